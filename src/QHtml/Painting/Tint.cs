using QHtml.Primitives;
using SkiaSharp;

namespace QHtml.Painting;

/// <summary>Changes the colours that fragments are painted in, which keeps them vectors and needs no layer.</summary>
/// <param name="Ink">The one colour of all that is no background. Backgrounds are then left out.</param>
/// <param name="Opacity">From 0 to 1.</param>
internal readonly record struct Tint(uint? Ink, float Opacity)
{
    private const int MostCopyPixels = 16 << 20;

    // A vector canvas may be shown at any size, so a copy has more pixels than its place.
    private const float VectorDetail = 3;

    public static Tint None => new(null, 1);

    public bool IsNone => Ink is null && Opacity == 1;

    public uint Apply(uint color)
    {
        var inked = Ink is { } ink ? Colors.WithAlpha(ink, Colors.Alpha(color)) : color;
        return Opacity == 1 ? inked : Colors.Faded(inked, Opacity);
    }

    /// <summary>Tints what has colours of its own, such as a picture, by way of a copy of the part that shows.</summary>
    public void DrawCopy(SKCanvas canvas, SKRect area, Action<SKCanvas> draw)
    {
        var shown = SKRect.Intersect(area, canvas.LocalClipBounds);
        if (!(shown.Width > 0 && shown.Height > 0))
        {
            return;
        }

        var size = CopySize(canvas, shown);
        using var copy = SKSurface.Create(new SKImageInfo(size.Width, size.Height));
        copy.Canvas.Scale(size.Width / shown.Width, size.Height / shown.Height);
        copy.Canvas.Translate(-shown.Left, -shown.Top);
        using (var filter = SKColorFilter.CreateColorMatrix(ColorMatrix()))
        using (var paint = new SKPaint { ColorFilter = filter })
        {
            copy.Canvas.SaveLayer(paint);
            draw(copy.Canvas);
            copy.Canvas.RestoreToCount(1);
        }

        using var image = copy.Snapshot();
        using var smooth = new SKPaint { IsAntialias = canvas.TotalMatrix is not { SkewX: 0, SkewY: 0 } };
        canvas.DrawImage(image, shown, new SKSamplingOptions(SKFilterMode.Linear), smooth);
    }

    private static SKSizeI CopySize(SKCanvas canvas, SKRect area)
    {
        var matrix = canvas.TotalMatrix;
        double detail = CanvasProbe.IsVector(canvas) ? VectorDetail : 1;
        var width = area.Width * detail * new SKPoint(matrix.ScaleX, matrix.SkewY).Length;
        var height = area.Height * detail * new SKPoint(matrix.SkewX, matrix.ScaleY).Length;
        var shrink = Math.Min(1, Math.Sqrt(MostCopyPixels / (width * height)));
        return new SKSizeI(Side(width * shrink), Side(height * shrink));

        static int Side(double pixels) => Math.Clamp(Lengths.Round(pixels), 1, short.MaxValue);
    }

    private float[] ColorMatrix()
    {
        if (Ink is not { } argb)
        {
            return [1, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, 1, 0, 0, 0, 0, 0, Opacity, 0];
        }

        // The alpha loses nine tenths of the brightness. An opaque picture would otherwise be one solid block.
        SKColorF ink = new SKColor(argb);
        return
        [
            0, 0, 0, 0, ink.Red,
            0, 0, 0, 0, ink.Green,
            0, 0, 0, 0, ink.Blue,
            -0.19f * Opacity, -0.645f * Opacity, -0.065f * Opacity, Opacity, 0,
        ];
    }
}
