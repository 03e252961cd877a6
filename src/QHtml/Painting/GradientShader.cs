using QHtml.Fragments;
using SkiaSharp;

namespace QHtml.Painting;

/// <summary>Makes Skia's shader for a gradient.</summary>
internal static class GradientShader
{
    public static SKShader Of(GradientBrush gradient)
    {
        var colors = new SKColor[gradient.Stops.Count];
        var offsets = new float[colors.Length];
        for (var i = 0; i < colors.Length; i++)
        {
            colors[i] = gradient.Stops[i].Color;
            offsets[i] = gradient.Stops[i].Offset;
        }

        var mode = gradient.IsRepeating ? SKShaderTileMode.Repeat : SKShaderTileMode.Clamp;
        if (!gradient.IsRadial)
        {
            return SKShader.CreateLinearGradient(gradient.Start, gradient.End, colors, offsets, mode);
        }

        var squeeze = SKMatrix.CreateScale(1, gradient.End.Y / gradient.End.X, gradient.Start.X, gradient.Start.Y);
        return SKShader.CreateRadialGradient(gradient.Start, gradient.End.X, colors, offsets, mode, squeeze);
    }
}
