using QHtml.Resources;
using SkiaSharp;

namespace QHtml.Images;

/// <summary>Decodes BMP, GIF, JPEG, PNG and WebP through Skia, whole or not at all.</summary>
internal static class BitmapDecoder
{
    /// <summary>Skia would also take formats whose signature is so weak that any file may match.</summary>
    public static bool Matches(ReadOnlySpan<byte> bytes) =>
        bytes.StartsWith("BM"u8) || bytes.StartsWith("GIF8"u8) || IsJpeg(bytes) || IsPng(bytes)
        || (bytes.StartsWith("RIFF"u8) && bytes.Length >= 12 && bytes[8..].StartsWith("WEBP"u8));

    public static bool IsPng(ReadOnlySpan<byte> bytes) => bytes is [0x89, (byte)'P', (byte)'N', (byte)'G', ..];

    public static bool IsJpeg(ReadOnlySpan<byte> bytes) => bytes is [0xFF, 0xD8, ..];

    /// <summary>Keeps the bytes of a JPEG or PNG, which must not change afterwards.</summary>
    public static BitmapPicture DecodePicture(byte[] file, PixelBudget budget)
    {
        var bitmap = TryDecode(file, budget, out var origin);
        if (bitmap is null)
        {
            bitmap = DecodeUnended(file);
            file = UnendedJpeg.Ended(file);
        }

        var mediaType = IsJpeg(file) ? "image/jpeg" : IsPng(file) ? "image/png" : null;
        return new(Freeze(bitmap), isOwned: true) { Encoded = mediaType is null ? null : new(file, mediaType, origin) };
    }

    /// <summary>The first frame, upright, in premultiplied BGRA.</summary>
    public static SKBitmap Decode(ReadOnlySpan<byte> bytes, PixelBudget budget) =>
        TryDecode(bytes, budget, out _) ?? DecodeUnended(bytes);

    public static SKBitmap Allocate(int width, int height, SKAlphaType alpha)
    {
        var bitmap = new SKBitmap();
        if (!bitmap.TryAllocPixels(new(width, height, SKColorType.Bgra8888, alpha, SKColorSpace.CreateSrgb()), SKBitmapAllocFlags.ZeroPixels))
        {
            bitmap.Dispose();
            throw new ContentException(ProblemKind.TooLarge, "does not fit in memory");
        }

        return bitmap;
    }

    /// <summary>Hands a bitmap's pixels to an image without copying them, and disposes the bitmap.</summary>
    public static SKImage Freeze(SKBitmap bitmap)
    {
        using (bitmap)
        {
            bitmap.SetImmutable();
            return SKImage.FromBitmap(bitmap);
        }
    }

    /// <summary>Null where the file ends before its pixels do.</summary>
    private static unsafe SKBitmap? TryDecode(ReadOnlySpan<byte> bytes, PixelBudget budget, out SKEncodedOrigin origin)
    {
        fixed (byte* start = bytes)
        {
            using var data = SKData.Create((IntPtr)start, bytes.Length);
            using var codec = (Matches(bytes) ? SKCodec.Create(data) : null) ?? throw ContentException.CutShort();
            origin = codec.EncodedOrigin;
            var info = codec.Info;
            budget.Take(info.Width, info.Height);
            var bitmap = Allocate(info.Width, info.Height, info.IsOpaque ? SKAlphaType.Opaque : SKAlphaType.Premul);

            // Skia does not touch zeroed memory that a short file fails to fill.
            var result = codec.GetPixels(bitmap.Info, bitmap.GetPixels(), new SKCodecOptions(SKZeroInitialized.Yes));
            if (result != SKCodecResult.Success)
            {
                bitmap.Dispose();
                return null;
            }

            return origin == SKEncodedOrigin.TopLeft ? bitmap : Upright(bitmap, origin);
        }
    }

    /// <summary>The first try has been charged for the pixels.</summary>
    private static SKBitmap DecodeUnended(ReadOnlySpan<byte> bytes)
    {
        if (IsJpeg(bytes) && UnendedJpeg.Continuations(bytes) is { } files && TryDecode(files.First, new(), out _) is { } first)
        {
            using var second = TryDecode(files.Second, new(), out _);
            if (second is not null && first.GetPixelSpan().SequenceEqual(second.GetPixelSpan()))
            {
                return first;
            }

            first.Dispose();
        }

        throw ContentException.CutShort();
    }

    private static SKBitmap Upright(SKBitmap stored, SKEncodedOrigin origin)
    {
        using var image = Freeze(stored);
        var isTurned = origin is SKEncodedOrigin.LeftTop or SKEncodedOrigin.RightTop
            or SKEncodedOrigin.RightBottom or SKEncodedOrigin.LeftBottom;
        var width = isTurned ? image.Height : image.Width;
        var height = isTurned ? image.Width : image.Height;
        var upright = Allocate(width, height, image.AlphaType);
        using var canvas = new SKCanvas(upright);
        canvas.SetMatrix(origin switch
        {
            SKEncodedOrigin.TopRight => new SKMatrix(-1, 0, width, 0, 1, 0, 0, 0, 1),
            SKEncodedOrigin.BottomRight => new SKMatrix(-1, 0, width, 0, -1, height, 0, 0, 1),
            SKEncodedOrigin.BottomLeft => new SKMatrix(1, 0, 0, 0, -1, height, 0, 0, 1),
            SKEncodedOrigin.LeftTop => new SKMatrix(0, 1, 0, 1, 0, 0, 0, 0, 1),
            SKEncodedOrigin.RightTop => new SKMatrix(0, -1, width, 1, 0, 0, 0, 0, 1),
            SKEncodedOrigin.RightBottom => new SKMatrix(0, -1, width, -1, 0, height, 0, 0, 1),
            _ => new SKMatrix(0, 1, 0, -1, 0, height, 0, 0, 1),
        });
        canvas.DrawImage(image, 0, 0, new SKSamplingOptions(SKFilterMode.Nearest));
        return upright;
    }
}
