using QHtml.Fragments;
using SkiaSharp;

namespace QHtml.Painting.Pdf;

/// <summary>
/// Writes a gradient whose colours come round again as a picture. Readers sample a PDF's own gradient at a few places, and where
/// those agree, as they do in stripes, they paint one flat colour.
/// </summary>
internal static class PdfStripes
{
    // A linear gradient needs only one row of dots, so it can have more of them.
    private const float LinearDotsPerPixel = 8, RadialDotsPerPixel = 3;
    private const float MostDotsInRow = 16_384, MostRadialDotsInSide = 2048;

    public static bool Suits(GradientBrush gradient)
    {
        var stops = gradient.Stops;
        var changes = stops.Where((stop, i) => i == 0 || stop.Color != stops[i - 1].Color).Select(stop => stop.Color).ToList();
        return gradient.IsRepeating || changes.Distinct().Count() < changes.Count;
    }

    /// <summary>Covers at least a rectangle. The caller clips to the shape.</summary>
    public static void Draw(SKCanvas canvas, GradientBrush gradient, SKRect rect, SKPaint paint)
    {
        var line = gradient.End - gradient.Start;
        var turn = gradient.IsRadial ? SKMatrix.Identity : SKMatrix.CreateRotation(MathF.Atan2(line.Y, line.X));
        var covered = turn.Invert().MapRect(rect);
        var dots = gradient.IsRadial
            ? new SKSizeI(RadialDots(covered.Width), RadialDots(covered.Height))
            : new SKSizeI(Dots(covered.Width * LinearDotsPerPixel, MostDotsInRow), 1);

        using var surface = SKSurface.Create(new SKImageInfo(dots.Width, dots.Height));
        using var shader = GradientShader.Of(gradient);
        using var fill = new SKPaint { Shader = shader };
        surface.Canvas.Scale(dots.Width / covered.Width, dots.Height / covered.Height);
        surface.Canvas.Translate(-covered.Left, -covered.Top);
        surface.Canvas.Concat(turn.Invert());
        surface.Canvas.DrawPaint(fill);

        using var image = surface.Snapshot();
        using var restore = new SKAutoCanvasRestore(canvas);
        canvas.Concat(turn);
        canvas.DrawImage(image, covered, SKSamplingOptions.Default, paint);
    }

    private static int RadialDots(float length) => Dots(length * RadialDotsPerPixel, MostRadialDotsInSide);

    private static int Dots(float wanted, float most) => wanted >= 1 ? (int)Math.Min(MathF.Ceiling(wanted), most) : 1;
}
