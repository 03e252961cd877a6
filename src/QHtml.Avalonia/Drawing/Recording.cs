using Avalonia;
using Avalonia.Controls;
using Avalonia.Layout;
using Avalonia.Skia;
using QHtml.Hosts;
using SkiaSharp;

namespace QHtml.Avalonia.Drawing;

/// <summary>A snapshot's picture, made for one way of scaling and turning it onto the display's pixels.</summary>
/// <param name="Shown">What was drawn.</param>
/// <param name="ToPixels">The transform that it was drawn through, which does not translate.</param>
/// <param name="Picture">In the display's pixels.</param>
internal sealed record Recording(Snapshot Shown, SKMatrix ToPixels, SharedPicture Picture)
{
    private const float Tolerance = 1e-4f;

    /// <summary>The display's scale, and the transforms of a control and all around it.</summary>
    public static SKMatrix ToPixelsOf(Control control)
    {
        var scale = LayoutHelper.GetLayoutScale(control);
        var toRoot = TopLevel.GetTopLevel(control) is { } root ? control.TransformToVisual(root) : null;
        var whole = ((toRoot ?? Matrix.Identity) * Matrix.CreateScale(scale, scale)).ToSKMatrix();
        var linear = new SKMatrix(whole.ScaleX, whole.SkewX, 0, whole.SkewY, whole.ScaleY, 0, 0, 0, 1);
        return linear.IsInvertible ? linear : SKMatrix.Identity;
    }

    public bool IsMadeFor(SKMatrix matrix) =>
        matrix is { Persp0: 0, Persp1: 0 }
        && Math.Abs(matrix.ScaleX - ToPixels.ScaleX) < Tolerance
        && Math.Abs(matrix.ScaleY - ToPixels.ScaleY) < Tolerance
        && Math.Abs(matrix.SkewX - ToPixels.SkewX) < Tolerance
        && Math.Abs(matrix.SkewY - ToPixels.SkewY) < Tolerance;
}
