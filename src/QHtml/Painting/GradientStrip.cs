using System.Runtime.InteropServices;
using QHtml.Fragments;
using QHtml.Primitives;
using SkiaSharp;

namespace QHtml.Painting;

/// <summary>
/// One line of device pixels of a gradient that runs straight across or down. Skia works out each pixel of a gradient anew, which
/// takes many times as long as a plain fill, so the line is worked out once and copied.
/// </summary>
internal sealed class GradientStrip : IDisposable
{
    // In device pixels. With fewer lines than the least, making a strip costs more than it saves.
    private const int LeastLines = 8, LeastArea = 1024, MostLength = 8192;

    // Skia stamps an image much more quickly than it stretches one. So the strip of a large fill is a band of several lines.
    private const int LeastLinesForBand = 128, LinesInBand = 16;

    private readonly SKImage _image;
    private readonly SKRectI _first;
    private readonly SKRectI _all;
    private readonly bool _runsAcross;

    /// <param name="fill">One that <see cref="Suits"/>.</param>
    /// <param name="rect">Its rectangle, on whole device pixels.</param>
    /// <param name="scale">Device pixels for each of the view's.</param>
    /// <param name="gradient">The gradient's own shader.</param>
    public GradientStrip(in Fragment fill, SKRect rect, SKPoint scale, SKShader gradient)
    {
        var brush = (GradientBrush)fill.Content!;
        Scale = scale;
        _all = InPixels(rect, scale);
        _runsAcross = RunsAcross(brush, rect);
        IsBand = fill.Corners == 0 && (_runsAcross ? _all.Height : _all.Width) >= LeastLinesForBand;
        var lines = IsBand ? LinesInBand : 1;
        _first = SKRectI.Create(_all.Location, _runsAcross ? new SKSizeI(_all.Width, lines) : new SKSizeI(lines, _all.Height));
        _image = Render(gradient);

        var ontoView = SKMatrix.CreateScale(1 / scale.X, 1 / scale.Y).PreConcat(SKMatrix.CreateTranslation(_first.Left, _first.Top));
        Shader = _image.ToShader(SKShaderTileMode.Clamp, SKShaderTileMode.Clamp, ontoView);
    }

    public SKPoint Scale { get; }

    /// <summary>Whether to call <see cref="Stamp"/>. Otherwise, fill the shape with <see cref="Shader"/>.</summary>
    public bool IsBand { get; }

    public SKShader Shader { get; }

    public static bool Suits(GradientBrush brush, SKRect rect, SKPoint scale)
    {
        var runsAcross = RunsAcross(brush, rect);
        if (brush.IsRadial || !(runsAcross || RunsDown(brush, rect)) || scale.X <= 0 || scale.Y <= 0)
        {
            return false;
        }

        var length = runsAcross ? rect.Width * scale.X : rect.Height * scale.Y;
        var lines = runsAcross ? rect.Height * scale.Y : rect.Width * scale.X;
        return length is >= 1 and <= MostLength && lines is >= LeastLines and <= MostLength && length * lines >= LeastArea;
    }

    /// <summary>Lays bands side by side. The canvas must have the strip's scale, and its origin on a whole pixel.</summary>
    public void Stamp(SKCanvas canvas, SKPaint paint)
    {
        var matrix = canvas.TotalMatrix;
        var saved = canvas.Save();
        canvas.SetMatrix(SKMatrix.CreateTranslation(MathF.Round(matrix.TransX), MathF.Round(matrix.TransY)));
        canvas.ClipRect(_all);
        var step = _runsAcross ? new SKPointI(0, LinesInBand) : new SKPointI(LinesInBand, 0);
        for (var at = _first.Location; _all.Contains(at); at += step)
        {
            canvas.DrawImage(_image, at.X, at.Y, SKSamplingOptions.Default, paint);
        }

        canvas.RestoreToCount(saved);
    }

    public void Dispose()
    {
        Shader.Dispose();
        _image.Dispose();
    }

    private static SKRectI InPixels(SKRect rect, SKPoint scale) => SKRectI.Round(SKMatrix.CreateScale(scale.X, scale.Y).MapRect(rect));

    private static bool RunsAcross(GradientBrush brush, SKRect rect) =>
        IsStraight(brush.End.X - brush.Start.X, brush.End.Y - brush.Start.Y, rect.Height);

    private static bool RunsDown(GradientBrush brush, SKRect rect) =>
        IsStraight(brush.End.Y - brush.Start.Y, brush.End.X - brush.Start.X, rect.Width);

    // A right angle's cosine is not quite 0. So this asks how far the colours shift from the first line to the last.
    private static bool IsStraight(float along, float aside, float breadth) => Math.Abs(aside) * breadth < Math.Abs(along) / 1000;

    private SKImage Render(SKShader gradient)
    {
        using var line = new SKBitmap(_runsAcross ? _first.Width : 1, _runsAcross ? 1 : _first.Height);
        using (var canvas = new SKCanvas(line))
        using (var paint = new SKPaint { Shader = gradient, BlendMode = SKBlendMode.Src })
        {
            canvas.Translate(-_first.Left, -_first.Top);
            canvas.Scale(Scale);
            canvas.DrawPaint(paint);
        }

        var colors = MemoryMarshal.Cast<byte, uint>(line.GetPixelSpan());
        var alpha = colors.ContainsAnyExceptInRange(Colors.Black, uint.MaxValue) ? SKAlphaType.Premul : SKAlphaType.Opaque;
        using var strip = new SKBitmap(line.Info.WithSize(_first.Width, _first.Height).WithAlphaType(alpha));
        var pixels = MemoryMarshal.Cast<byte, uint>(strip.GetPixelSpan());
        for (var y = 0; y < _first.Height; y++)
        {
            var row = pixels.Slice(y * _first.Width, _first.Width);
            if (_runsAcross)
            {
                colors.CopyTo(row);
            }
            else
            {
                row.Fill(colors[y]);
            }
        }

        // The image then shares the pixels.
        strip.SetImmutable();
        return SKImage.FromBitmap(strip);
    }
}
