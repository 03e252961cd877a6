using ShimSkiaSharp;
using Svg.Skia;
using Skia = SkiaSharp;

namespace QHtml.Svg.Drawing;

/// <summary>Records a drawing as the library would, but with its patterns blended. The library's have jagged edges.</summary>
internal sealed class SmoothPatterns(SkiaModel skia)
{
    private const Skia.SKShaderTileMode Repeat = Skia.SKShaderTileMode.Repeat;

    private readonly Dictionary<SKPicture, Skia.SKPicture> _recorded = new(ReferenceEqualityComparer.Instance);

    public Skia.SKPicture Record(SKPicture picture)
    {
        if (_recorded.TryGetValue(picture, out var known))
        {
            return known;
        }

        using var recorder = new Skia.SKPictureRecorder();
        var canvas = recorder.BeginRecording(skia.ToSKRect(picture.CullRect));
        foreach (var command in picture.Commands ?? [])
        {
            Play(command, canvas);
        }

        return _recorded[picture] = recorder.EndRecording();
    }

    private void Play(CanvasCommand command, Skia.SKCanvas canvas)
    {
        switch (command)
        {
            case DrawPictureCanvasCommand { Picture: { } inner }:
                canvas.DrawPicture(Record(inner));
                break;
            case DrawPathCanvasCommand { Path: { } path, Paint: { Shader: PictureShader { Src: not null } pattern } paint }:
                DrawPath(canvas, path, paint, pattern);
                break;
            default:
                skia.Draw(command, canvas);
                break;
        }
    }

    private void DrawPath(Skia.SKCanvas canvas, SKPath path, SKPaint paint, PictureShader pattern)
    {
        var plain = paint.Clone();
        plain.Shader = null;
        var matrix = skia.ToSKMatrix(pattern.LocalMatrix);
        using var shader = Record(pattern.Src!).ToShader(Repeat, Repeat, Skia.SKFilterMode.Linear, matrix, skia.ToSKRect(pattern.Tile));
        using var brush = skia.ToSKPaint(plain)!;
        using var outline = skia.ToSKPath(path);
        brush.Shader = shader;
        canvas.DrawPath(outline, brush);
    }
}
