using System.Buffers.Binary;
using SkiaSharp;

namespace QHtml.Images;

/// <summary>Readies a JPEG to be put into another file as it is.</summary>
internal static class JpegFile
{
    public const string MediaType = "image/jpeg";

    private const byte Exif = 0xE1, StartOfScan = 0xDA;

    /// <summary>The file less its EXIF segments. Some readers of SVG and PDF obey their orientation, and others do not.</summary>
    public static byte[] WithoutOrientation(ReadOnlySpan<byte> file)
    {
        using var kept = new MemoryStream(file.Length);
        kept.Write(file[..2]);
        file = file[2..];
        while (file is [0xFF, not StartOfScan and var marker, _, _, ..])
        {
            // A marker may be padded with more bytes of 0xFF.
            var length = marker == 0xFF ? 1 : Math.Min(file.Length, 2 + BinaryPrimitives.ReadUInt16BigEndian(file[2..]));
            kept.Write(marker is Exif or 0xFF ? default : file[..length]);
            file = file[length..];
        }

        kept.Write(file);
        return kept.ToArray();
    }

    /// <summary>From the square of side 1 that holds the stored pixels to the one that holds the upright picture.</summary>
    public static SKMatrix Turn(SKEncodedOrigin origin) => origin switch
    {
        SKEncodedOrigin.TopRight => new SKMatrix(-1, 0, 1, 0, 1, 0, 0, 0, 1),
        SKEncodedOrigin.BottomRight => new SKMatrix(-1, 0, 1, 0, -1, 1, 0, 0, 1),
        SKEncodedOrigin.BottomLeft => new SKMatrix(1, 0, 0, 0, -1, 1, 0, 0, 1),
        SKEncodedOrigin.LeftTop => new SKMatrix(0, 1, 0, 1, 0, 0, 0, 0, 1),
        SKEncodedOrigin.RightTop => new SKMatrix(0, -1, 1, 1, 0, 0, 0, 0, 1),
        SKEncodedOrigin.RightBottom => new SKMatrix(0, -1, 1, -1, 0, 1, 0, 0, 1),
        SKEncodedOrigin.LeftBottom => new SKMatrix(0, 1, 0, -1, 0, 1, 0, 0, 1),
        _ => SKMatrix.Identity,
    };

    /// <summary>From the square of side 1 that holds the stored pixels to where the upright picture is drawn.</summary>
    public static SKMatrix Onto(SKRect place, SKEncodedOrigin origin) =>
        SKMatrix.CreateScaleTranslation(place.Width, place.Height, place.Left, place.Top).PreConcat(Turn(origin));
}
