using QHtml.Primitives;
using SkiaSharp;
using static QHtml.Saving.Svg.SvgText;

namespace QHtml.Saving.Svg;

/// <summary>Writes rounded rectangles and paths.</summary>
internal static class SvgShapes
{
    /// <summary>Starts the shortest element that has the shape. The caller adds its paint, and ends it.</summary>
    public static SvgText Box(this SvgText svg, SKRect rect, in Corners corners)
    {
        var fitted = corners.FittedTo(rect.Size);
        if (fitted.IsSquare)
        {
            return svg.Raw("<rect").Place(rect);
        }

        return fitted.IsUniform
            ? svg.Raw("<rect").Place(rect).Set("rx", fitted.TopLeft.Width).Set("ry", fitted.TopLeft.Height, fitted.TopLeft.Width)
            : svg.Raw("<path").Set("d", BoxPath(rect, fitted));
    }

    /// <summary>Starts an element for any path.</summary>
    /// <param name="svg">Where it goes.</param>
    /// <param name="path">In pixels.</param>
    /// <param name="ruleName">The attribute that says what is inside: <c>fill-rule</c> or <c>clip-rule</c>.</param>
    public static SvgText Path(this SvgText svg, SKPath path, string ruleName)
    {
        svg.Raw("<path").Set("d", SvgPath.Of(path, stepsInUnit: 100));
        return path.FillType == SKPathFillType.EvenOdd ? svg.Set(ruleName, "evenodd") : svg;
    }

    public static string BoxPath(SKRect rect, in Corners corners)
    {
        var fitted = corners.FittedTo(rect.Size);
        var topLeft = Round(fitted.TopLeft);
        var topRight = Round(fitted.TopRight);
        var bottomRight = Round(fitted.BottomRight);
        var bottomLeft = Round(fitted.BottomLeft);
        return $"M{Number((double)rect.Left + topLeft.Width)} {Number(rect.Top)}"
            + $"H{Number((double)rect.Right - topRight.Width)}{Arc(topRight, 1, 1)}"
            + $"V{Number((double)rect.Bottom - bottomRight.Height)}{Arc(bottomRight, -1, 1)}"
            + $"H{Number((double)rect.Left + bottomLeft.Width)}{Arc(bottomLeft, -1, -1)}"
            + $"V{Number((double)rect.Top + topLeft.Height)}{Arc(topLeft, 1, -1)}z";
    }

    private static SKSize Round(SKSize corner) => corner is { Width: > 0, Height: > 0 } ? corner : default;

    private static string Arc(SKSize radii, int across, int down) => radii.IsEmpty
        ? ""
        : $"a{Number(radii.Width)} {Number(radii.Height)} 0 0 1 {Number(across * radii.Width)} {Number(down * radii.Height)}";
}
