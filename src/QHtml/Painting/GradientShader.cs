using QHtml.Fragments;
using SkiaSharp;

namespace QHtml.Painting;

/// <summary>Makes Skia's shader for a gradient.</summary>
internal static class GradientShader
{
    private const int MostUnrolledStops = 8192;

    public static SKShader Of(GradientBrush gradient) =>
        Create(gradient, first: 0, periods: 1, gradient.IsRepeating ? SKShaderTileMode.Repeat : SKShaderTileMode.Clamp);

    /// <summary>
    /// A repeating gradient as a plain one, with each period that reaches into a rectangle. In a PDF, Skia would write the repeats
    /// as a PostScript function, which readers sample so coarsely that the stripes are lost.
    /// </summary>
    public static SKShader Unrolled(GradientBrush gradient, SKRect rect)
    {
        SKPoint[] corners = [rect.Location, new(rect.Right, rect.Top), new(rect.Left, rect.Bottom), new(rect.Right, rect.Bottom)];
        var first = gradient.IsRadial ? 0 : MathF.Floor(corners.Min(corner => OffsetAt(gradient, corner)));
        var periods = MathF.Floor(corners.Max(corner => OffsetAt(gradient, corner))) + 1 - first;
        var canUnroll = periods >= 1 && periods * gradient.Stops.Count <= MostUnrolledStops;
        return canUnroll ? Create(gradient, first, (int)periods, SKShaderTileMode.Clamp) : Of(gradient);
    }

    private static float OffsetAt(GradientBrush gradient, SKPoint point)
    {
        var away = point - gradient.Start;
        var line = gradient.End - gradient.Start;
        return gradient.IsRadial
            ? new SKPoint(away.X / gradient.End.X, away.Y / gradient.End.Y).Length
            : ((away.X * line.X) + (away.Y * line.Y)) / line.LengthSquared;
    }

    private static SKShader Create(GradientBrush gradient, float first, int periods, SKShaderTileMode mode)
    {
        var colors = new SKColor[gradient.Stops.Count * periods];
        var offsets = new float[colors.Length];
        for (var i = 0; i < colors.Length; i++)
        {
            var period = Math.DivRem(i, gradient.Stops.Count, out var stop);
            colors[i] = gradient.Stops[stop].Color;
            offsets[i] = (period + gradient.Stops[stop].Offset) / periods;
        }

        if (gradient.IsRadial)
        {
            var squeeze = SKMatrix.CreateScale(1, gradient.End.Y / gradient.End.X, gradient.Start.X, gradient.Start.Y);
            return SKShader.CreateRadialGradient(gradient.Start, gradient.End.X * periods, colors, offsets, mode, squeeze);
        }

        var line = gradient.End - gradient.Start;
        var further = first + periods - 1;
        var start = gradient.Start + new SKPoint(line.X * first, line.Y * first);
        var end = gradient.End + new SKPoint(line.X * further, line.Y * further);
        return SKShader.CreateLinearGradient(start, end, colors, offsets, mode);
    }
}
