using System.Buffers;
using QHtml.Painting;
using QHtml.Saving.Png;
using SkiaSharp;

namespace QHtml.Saving;

/// <summary>Writes PNG, JPEG and WebP.</summary>
internal static class RasterEncoder
{
    private const int JpegQuality = 92;
    private const int LosslessWebPEffort = 50;

    // Fresh memory costs more to touch than a card does to draw. Rare large pictures should not stay in the pool, though.
    private const int MostPooledBytes = 16 << 20;

    public static unsafe void Encode(Sheet sheet, Stream stream, QHtmlImageFormat format, SKSizeI size)
    {
        var mostSide = format switch { QHtmlImageFormat.WebP => 16_383, QHtmlImageFormat.Jpeg => 65_500, _ => 1_000_000 };
        if (Math.Max(size.Width, size.Height) > mostSide)
        {
            throw new InvalidOperationException(
                $"The picture would be {size.Width} × {size.Height}, and a side of a {format} file has a limit of {mostSide} pixels.");
        }

        var info = new SKImageInfo(size.Width, size.Height);
        var pooled = info.BytesSize64 <= MostPooledBytes ? ArrayPool<byte>.Shared.Rent(info.BytesSize) : null;
        fixed (byte* memory = pooled)
        {
            using var surface = (pooled is null ? SKSurface.Create(info) : SKSurface.Create(info, (nint)memory))
                ?? throw new InvalidOperationException($"There is not enough memory for a picture of {size.Width} × {size.Height}.");
            if (!sheet.HidesEveryPixel)
            {
                var window = sheet.Layout.Options.Theme[QHtmlSystemColor.Window];
                surface.Canvas.Clear(format == QHtmlImageFormat.Jpeg ? window : SKColors.Transparent);
            }

            surface.Canvas.Scale(sheet.Options.Scale);
            sheet.Paint(surface.Canvas, PaintMode.Normal);
            using var pixels = surface.PeekPixels();
            Write(pixels, stream, format, sheet.Options.Quality);
        }

        if (pooled is not null)
        {
            ArrayPool<byte>.Shared.Return(pooled);
        }
    }

    private static void Write(SKPixmap pixels, Stream stream, QHtmlImageFormat format, int? quality)
    {
        if (format == QHtmlImageFormat.Png)
        {
            PngWriter.Write(pixels, stream);
            return;
        }

        using var data = (format == QHtmlImageFormat.Jpeg ? AsJpeg(pixels, quality) : AsWebP(pixels, quality))
            ?? throw new InvalidOperationException($"Skia could not encode a {format} picture of {pixels.Width} × {pixels.Height}.");
        stream.Write(data.AsSpan());
    }

    private static SKData? AsJpeg(SKPixmap pixels, int? quality) => pixels.Encode(
        new SKJpegEncoderOptions(quality ?? JpegQuality, SKJpegEncoderDownsample.Downsample444, SKJpegEncoderAlphaOption.Ignore));

    private static SKData? AsWebP(SKPixmap pixels, int? quality) => pixels.Encode(quality is { } lossy
        ? new SKWebpEncoderOptions(SKWebpEncoderCompression.Lossy, lossy)
        : new SKWebpEncoderOptions(SKWebpEncoderCompression.Lossless, LosslessWebPEffort));
}
