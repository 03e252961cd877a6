using System.Diagnostics.CodeAnalysis;
using QHtml.Primitives;
using SkiaSharp;

namespace QHtml.Painting;

/// <summary>The Skia objects that a thread paints every view with, so that painting allocates nothing.</summary>
[SuppressMessage("Design", "CA1001", Justification = "They live as long as their thread, and finalizers free them.")]
internal sealed class Brushes
{
    [ThreadStatic]
    private static Brushes? _current;

    private readonly SKPaint _paint = new();
    private readonly SKPoint[] _radii = new SKPoint[4];
    private uint _color = Colors.Black;
    private bool _isSmooth;
    private SKRoundRect? _outer, _inner;
    private SKPaint? _ditherEraser;

    public static Brushes Current => _current ??= new Brushes();

    /// <summary>Clears every other pixel.</summary>
    public SKPaint DitherEraser => _ditherEraser ??= NewDitherEraser();

    public SKPaint Paint(uint color, bool isSmooth)
    {
        // Each setter is a call into Skia, and most steps repeat the last one's settings.
        if (color != _color)
        {
            _paint.Color = _color = color;
        }

        if (isSmooth != _isSmooth)
        {
            _paint.IsAntialias = _isSmooth = isSmooth;
        }

        return _paint;
    }

    public SKRoundRect Outer(SKRect rect, in Corners corners) => corners.Shape(_outer ??= new SKRoundRect(), rect, _radii);

    public SKRoundRect Inner(SKRect rect, in Corners corners) => corners.Shape(_inner ??= new SKRoundRect(), rect, _radii);

    private static SKPaint NewDitherEraser()
    {
        using var checks = SKImage.FromPixelCopy(new SKImageInfo(2, 2, SKColorType.Alpha8), new byte[] { 0, 255, 255, 0 });
        using var shader = checks.ToShader(SKShaderTileMode.Repeat, SKShaderTileMode.Repeat);
        return new SKPaint { Shader = shader, BlendMode = SKBlendMode.DstOut };
    }
}
