using QHtml.Language;
using QHtml.Painting;
using QHtml.Primitives;
using SkiaSharp;

namespace QHtml.Saving;

/// <summary>Draws a view into a picture file's bytes.</summary>
internal static class ViewEncoder
{
    private const int JpegQuality = 92;
    private const float PointsPerPixel = 72f / 96;

    public static QHtmlImageFormat FormatOf(string path) => Path.GetExtension(path).ToUpperInvariant() switch
    {
        ".PNG" => QHtmlImageFormat.Png,
        ".JPG" or ".JPEG" => QHtmlImageFormat.Jpeg,
        ".WEBP" => QHtmlImageFormat.WebP,
        ".SVG" => QHtmlImageFormat.Svg,
        ".PDF" => QHtmlImageFormat.Pdf,
        _ => throw new ArgumentException($"'{path}' must end in .png, .jpg, .jpeg, .webp, .svg or .pdf.", nameof(path)),
    };

    public static void Encode(QHtmlView view, Stream stream, QHtmlImageFormat format, float scale)
    {
        if (!(scale > 0 && float.IsFinite(scale)))
        {
            throw new ArgumentOutOfRangeException(nameof(scale), scale, "The scale must be a number above 0.");
        }

        // No format can hold a picture with no pixels.
        var size = view.SizeWithMargins;
        var pixels = new SKSizeI(Math.Max(1, Lengths.Round((double)size.Width * scale)), Math.Max(1, Lengths.Round((double)size.Height * scale)));
        if ((long)pixels.Width * pixels.Height > Limits.Pixels)
        {
            throw new InvalidOperationException($"The picture would be {pixels.Width} × {pixels.Height}, which is past the limit of 100 megapixels.");
        }

        switch (format)
        {
            case QHtmlImageFormat.Png or QHtmlImageFormat.Jpeg or QHtmlImageFormat.WebP: EncodeRaster(view, stream, format, pixels, scale); break;
            case QHtmlImageFormat.Svg: SvgEncoder.Encode(view, stream, scale); break;
            case QHtmlImageFormat.Pdf: EncodePdf(view, stream, scale * PointsPerPixel); break;
            default: throw new ArgumentOutOfRangeException(nameof(format), format, "That is no picture format.");
        }
    }

    private static void EncodeRaster(QHtmlView view, Stream stream, QHtmlImageFormat format, SKSizeI pixels, float scale)
    {
        var mostSide = format switch { QHtmlImageFormat.WebP => 16_383, QHtmlImageFormat.Jpeg => 65_500, _ => 1_000_000 };
        if (Math.Max(pixels.Width, pixels.Height) > mostSide)
        {
            throw new InvalidOperationException($"The picture would be {pixels.Width} × {pixels.Height}, and a side of a {format} file has a limit of {mostSide} pixels.");
        }

        using var surface = SKSurface.Create(new SKImageInfo(pixels.Width, pixels.Height))
            ?? throw new InvalidOperationException($"There is not enough memory for a picture of {pixels.Width} × {pixels.Height}.");
        surface.Canvas.Clear(format == QHtmlImageFormat.Jpeg ? view.Options.Theme[QHtmlSystemColor.Window] : SKColors.Transparent);
        surface.Canvas.Scale(scale);
        view.DrawWithMargins(surface.Canvas);

        using var pixmap = surface.PeekPixels();
        using var data = format switch
        {
            QHtmlImageFormat.Jpeg => pixmap.Encode(new SKJpegEncoderOptions(JpegQuality, SKJpegEncoderDownsample.Downsample444, SKJpegEncoderAlphaOption.Ignore)),
            QHtmlImageFormat.WebP => pixmap.Encode(new SKWebpEncoderOptions(SKWebpEncoderCompression.Lossless, 50)),
            _ => pixmap.Encode(SKPngEncoderOptions.Default),
        } ?? throw new InvalidOperationException($"Skia could not encode a {format} picture of {pixels.Width} × {pixels.Height}.");
        stream.Write(data.AsSpan());
    }

    private static void EncodePdf(QHtmlView view, Stream stream, float scale)
    {
        // Skia writes to memory, because an exception from the caller's stream cannot pass through native code.
        using var bytes = new SKDynamicMemoryWStream();
        using (var document = SKDocument.CreatePdf(bytes))
        {
            var size = view.SizeWithMargins;
            var canvas = document.BeginPage(MathF.Ceiling(Math.Max(1, size.Width * scale)), MathF.Ceiling(Math.Max(1, size.Height * scale)));
            canvas.Scale(scale);
            view.PaintWithMargins(canvas, 0, 0, PaintMode.Vector);
            document.EndPage();
            document.Close();
        }

        using var data = bytes.DetachAsData();
        stream.Write(data.AsSpan());
    }
}
