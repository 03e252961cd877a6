using SkiaSharp;

namespace QHtml.Primitives;

/// <summary>A thickness for each side of a box, in pixels.</summary>
internal readonly record struct Edges(float Left, float Top, float Right, float Bottom)
{
    public float Horizontal => Left + Right;

    public float Vertical => Top + Bottom;

    public bool IsZero => Left == 0 && Top == 0 && Right == 0 && Bottom == 0;

    public static Edges All(float thickness) => new(thickness, thickness, thickness, thickness);

    public static Edges operator +(in Edges a, in Edges b) => new(a.Left + b.Left, a.Top + b.Top, a.Right + b.Right, a.Bottom + b.Bottom);

    public Edges Times(float factor) => new(Left * factor, Top * factor, Right * factor, Bottom * factor);

    /// <summary>What these edges leave of a rectangle. It is turned inside out where they overlap.</summary>
    public SKRect Inside(SKRect rect) => new(rect.Left + Left, rect.Top + Top, rect.Right - Right, rect.Bottom - Bottom);
}
