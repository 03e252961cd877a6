using QHtml.Fragments;
using SkiaSharp;

namespace QHtml.Painting;

/// <summary>The shaders of one layout's gradients, each made when it is first drawn.</summary>
internal sealed class GradientShaders : IDisposable
{
    private readonly Dictionary<GradientBrush, SKShader> _shaders = [];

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

        _shaders.Clear();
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

        return SKShader.CreateLinearGradient(gradient.Start, gradient.End, colors, offsets, SKShaderTileMode.Clamp);
    }
}
