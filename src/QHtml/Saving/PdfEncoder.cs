using System.Globalization;
using System.Text;
using QHtml.Painting;
using SkiaSharp;

namespace QHtml.Saving;

/// <summary>Writes a PDF of one page.</summary>
internal static class PdfEncoder
{
    private const float PointsPerInch = 72, PixelsPerInch = 96;

    // Skia rounds a page to whole dots, and draws a blur in them. With whole dots to each pixel, the page's size is exact.
    private const int DotsPerPixel = 2;

    public static void Encode(Sheet sheet, Stream stream)
    {
        var pointsPerPixel = sheet.Options.Scale * PointsPerInch / PixelsPerInch;
        var metadata = new SKDocumentPdfMetadata(DotsPerPixel * PixelsPerInch / sheet.Options.Scale)
        {
            Title = (sheet.Options.Title ?? sheet.MarkupTitle)?.Replace('\0', ' '),
            Creator = "QHtml",
        };

        // Skia writes to memory, because an exception from the caller's stream cannot pass through native code.
        using var bytes = new SKDynamicMemoryWStream();
        using (var document = SKDocument.CreatePdf(bytes, metadata))
        {
            var canvas = document.BeginPage(sheet.Size.Width * pointsPerPixel, sheet.Size.Height * pointsPerPixel);
            canvas.Scale(pointsPerPixel);
            PageBleed.Paint(sheet, canvas);
            sheet.Paint(canvas, PaintMode.Pdf);
            document.EndPage();
            document.Close();
        }

        using var data = bytes.DetachAsData();
        stream.Write(data.AsSpan());
        if (sheet.Language is { } language)
        {
            stream.Write(Encoding.Latin1.GetBytes(LanguageUpdate(data.AsSpan(), language)));
        }
    }

    /// <summary>SkiaSharp cannot state a language, so this is an update to follow its file, with a catalogue that does.</summary>
    private static string LanguageUpdate(ReadOnlySpan<byte> file, string language)
    {
        var ending = Encoding.Latin1.GetString(file[file.LastIndexOf("trailer"u8)..]);
        var trailer = Between(ending, "<<", "startxref").TrimEnd()[..^">>".Length];
        var lastTable = Between(ending, "startxref", "%%EOF").Trim();
        var root = Between(trailer, "/Root ", " ");
        var catalogue = Encoding.Latin1.GetString(file[file.LastIndexOf(Encoding.Latin1.GetBytes($"\n{root} 0 obj"))..]);

        var updated = $"\n{root} 0 obj\n<</Lang ({language})\n{Between(catalogue, "<<", "endobj")}endobj\n";
        return string.Create(CultureInfo.InvariantCulture,
            $"{updated}xref\n0 1\n0000000000 65535 f \n{root} 1\n{file.Length + 1:D10} 00000 n \n"
            + $"trailer\n<<{trailer}\n/Prev {lastTable}>>\nstartxref\n{file.Length + updated.Length}\n%%EOF\n");
    }

    private static string Between(string text, string start, string end)
    {
        var from = text.IndexOf(start, StringComparison.Ordinal) + start.Length;
        return text[from..text.IndexOf(end, from, StringComparison.Ordinal)];
    }
}
