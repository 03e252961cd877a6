using SkiaSharp;

namespace QHtml.Primitives;

/// <summary>The two radii of each corner of a rectangle. The default is square.</summary>
internal readonly record struct Corners(SKSize TopLeft, SKSize TopRight, SKSize BottomRight, SKSize BottomLeft)
{
    public bool IsSquare => !IsRound(TopLeft) && !IsRound(TopRight) && !IsRound(BottomRight) && !IsRound(BottomLeft);

    public bool IsUniform => TopLeft == TopRight && TopLeft == BottomRight && TopLeft == BottomLeft;

    public static Corners All(float radius)
    {
        var corner = new SKSize(radius, radius);
        return new Corners(corner, corner, corner, corner);
    }

    /// <summary>Gives Skia's shape these corners. The array is only scratch space, for four points.</summary>
    public SKRoundRect Shape(SKRoundRect shape, SKRect rect, SKPoint[] radii)
    {
        radii[0] = TopLeft.ToPoint();
        radii[1] = TopRight.ToPoint();
        radii[2] = BottomRight.ToPoint();
        radii[3] = BottomLeft.ToPoint();
        shape.SetRectRadii(rect, radii);
        return shape;
    }

    /// <summary>Scales all the radii alike, until no two on one side overlap.</summary>
    public Corners FittedTo(SKSize size)
    {
        var widest = Math.Max(TopLeft.Width + TopRight.Width, BottomLeft.Width + BottomRight.Width);
        var tallest = Math.Max(TopLeft.Height + BottomLeft.Height, TopRight.Height + BottomRight.Height);
        if (widest <= size.Width && tallest <= size.Height)
        {
            return this;
        }

        var across = widest > 0 ? (double)size.Width / widest : 1;
        var down = tallest > 0 ? (double)size.Height / tallest : 1;
        var factor = Math.Clamp(Math.Min(across, down), 0, 1);
        return new Corners(Scale(TopLeft, factor), Scale(TopRight, factor), Scale(BottomRight, factor), Scale(BottomLeft, factor));
    }

    /// <summary>The corners of what some edges leave of the rectangle.</summary>
    public Corners Inside(in Edges edges) => new(
        Shrink(TopLeft, edges.Left, edges.Top),
        Shrink(TopRight, edges.Right, edges.Top),
        Shrink(BottomRight, edges.Right, edges.Bottom),
        Shrink(BottomLeft, edges.Left, edges.Bottom));

    /// <summary>Whether a point lies in a rectangle that has these corners. Its right and bottom edges are outside.</summary>
    public bool Hold(SKRect rect, SKPoint point)
    {
        var left = point.X - rect.Left;
        var top = point.Y - rect.Top;
        var right = rect.Right - point.X;
        var bottom = rect.Bottom - point.Y;
        var isInRect = left >= 0 && top >= 0 && right > 0 && bottom > 0;
        return isInRect
            && !Cuts(TopLeft, left, top) && !Cuts(TopRight, right, top)
            && !Cuts(BottomRight, right, bottom) && !Cuts(BottomLeft, left, bottom);
    }

    /// <summary>Whether an area lies in a rectangle that has these corners, clear of all four.</summary>
    public bool Hold(SKRect rect, SKRect area)
    {
        var left = area.Left - rect.Left;
        var top = area.Top - rect.Top;
        var right = rect.Right - area.Right;
        var bottom = rect.Bottom - area.Bottom;
        return rect.Contains(area)
            && !Nears(TopLeft, left, top) && !Nears(TopRight, right, top)
            && !Nears(BottomRight, right, bottom) && !Nears(BottomLeft, left, bottom);
    }

    private static bool IsRound(SKSize corner) => corner.Width > 0 && corner.Height > 0;

    private static SKSize Scale(SKSize corner, double factor) => new((float)(corner.Width * factor), (float)(corner.Height * factor));

    private static SKSize Shrink(SKSize corner, float x, float y) => new(Math.Max(0, corner.Width - x), Math.Max(0, corner.Height - y));

    private static bool Nears(SKSize corner, float x, float y) => x < corner.Width && y < corner.Height;

    private static bool Cuts(SKSize corner, float x, float y) =>
        Nears(corner, x, y) && new SKPoint(1 - (x / corner.Width), 1 - (y / corner.Height)).LengthSquared > 1;
}
