using QHtml.Fragments;
using SkiaSharp;

namespace QHtml.Painting;

/// <summary>The shaders of one layout's gradients and the filters of its blurs, each made when it is first drawn.</summary>
internal sealed class ShaderCache : IDisposable
{
    private readonly Dictionary<GradientBrush, SKShader> _shaders = [];
    private readonly Dictionary<float, SKMaskFilter> _blurs = [];

    public SKMaskFilter Blur(float deviation)
    {
        if (!_blurs.TryGetValue(deviation, out var blur))
        {
            blur = SKMaskFilter.CreateBlur(SKBlurStyle.Normal, deviation);
            _blurs.Add(deviation, blur);
        }

        return blur;
    }

    public SKShader For(GradientBrush gradient)
    {
        if (!_shaders.TryGetValue(gradient, out var shader))
        {
            shader = Create(gradient);
            _shaders.Add(gradient, shader);
        }

        return shader;
    }

    /// <summary>Frees the shaders. It can be used again afterwards.</summary>
    public void Dispose()
    {
        foreach (var shader in _shaders.Values)
        {
            shader.Dispose();
        }

        foreach (var blur in _blurs.Values)
        {
            blur.Dispose();
        }

        _shaders.Clear();
        _blurs.Clear();
    }

    private static SKShader Create(GradientBrush gradient)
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
