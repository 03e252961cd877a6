using QHtml.Fragments;
using SkiaSharp;

namespace QHtml.Painting;

/// <summary>The shaders of one layout's gradients and the filters of its blurs, each made when it is first drawn.</summary>
internal sealed class ShaderCache : IDisposable
{
    private readonly Dictionary<GradientBrush, SKShader> _shaders = [];
    private readonly Dictionary<float, SKMaskFilter> _blurs = [];
    private readonly Dictionary<int, GradientStrip> _strips = [];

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
            shader = GradientShader.Of(gradient);
            _shaders.Add(gradient, shader);
        }

        return shader;
    }

    /// <summary>The strip of the fragment at an index, or null where none suits it. One scale is kept for each.</summary>
    public GradientStrip? StripFor(int index, in Fragment fill, SKRect rect, SKPoint scale)
    {
        if (_strips.TryGetValue(index, out var strip) && strip.Scale == scale)
        {
            return strip;
        }

        if (fill.Content is not GradientBrush gradient || !GradientStrip.Suits(gradient, rect, scale))
        {
            return null;
        }

        strip?.Dispose();
        return _strips[index] = new GradientStrip(fill, rect, scale, For(gradient));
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

        foreach (var strip in _strips.Values)
        {
            strip.Dispose();
        }

        _strips.Clear();
        _shaders.Clear();
        _blurs.Clear();
    }
}
