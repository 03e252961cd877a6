using QHtml.Language;
using QHtml.Primitives;
using QHtml.Saving.Svg;
using SkiaSharp;

namespace QHtml.Saving;

/// <summary>Draws a layout into a picture file's bytes.</summary>
internal static class ViewEncoder
{
    public static QHtmlImageFormat FormatOf(string path) => Path.GetExtension(path).ToUpperInvariant() switch
    {
        ".PNG" => QHtmlImageFormat.Png,
        ".JPG" or ".JPEG" => QHtmlImageFormat.Jpeg,
        ".WEBP" => QHtmlImageFormat.WebP,
        ".SVG" => QHtmlImageFormat.Svg,
        ".PDF" => QHtmlImageFormat.Pdf,
        _ => throw new ArgumentException($"'{path}' must end in .png, .jpg, .jpeg, .webp, .svg or .pdf.", nameof(path)),
    };

    /// <summary>Nothing is written until all has been drawn.</summary>
    public static void Encode(Sheet sheet, Stream stream, QHtmlImageFormat format)
    {
        int Scaled(int length) => Math.Max(1, Lengths.Round((double)length * sheet.Options.Scale));
        var pixels = new SKSizeI(Scaled(sheet.Covered.Width), Scaled(sheet.Covered.Height));
        if ((long)pixels.Width * pixels.Height > Limits.Pixels)
        {
            throw new InvalidOperationException(
                $"The picture would be {pixels.Width} × {pixels.Height}, which is past the limit of 100 megapixels.");
        }

        switch (format)
        {
            case QHtmlImageFormat.Png or QHtmlImageFormat.Jpeg or QHtmlImageFormat.WebP:
                RasterEncoder.Encode(sheet, stream, format, pixels);
                break;
            case QHtmlImageFormat.Svg:
                SvgEncoder.Encode(sheet, stream);
                break;
            case QHtmlImageFormat.Pdf:
                PdfEncoder.Encode(sheet, stream);
                break;
            default:
                throw new ArgumentOutOfRangeException(nameof(format), format, "That is no picture format.");
        }
    }
}
