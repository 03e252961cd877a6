using System.Text;
using static QHtml.Saving.Svg.SvgText;

namespace QHtml.Saving.Svg;

/// <summary>Writes SVG that needs no fonts, that screen readers can read, and that can share a page with others.</summary>
internal static class SvgEncoder
{
    public static void Encode(Sheet sheet, Stream stream)
    {
        var layout = sheet.Layout;
        var definitions = new SvgDefinitions();
        var body = new SvgText();
        if (!sheet.IsViewAlone && layout.Body.PaintsFill)
        {
            new SvgPainter(layout.BackgroundOver(sheet.Covered), body, definitions).Paint(first: 1);
        }

        var isMoved = !sheet.Origin.IsEmpty;
        body.Raw(isMoved ? $"<g transform=\"translate({Number(sheet.Origin.X)} {Number(sheet.Origin.Y)})\">\n" : "");
        var painter = new SvgPainter(layout.Fragments, body, definitions);
        painter.Paint(sheet.IsViewAlone ? 1 : layout.Fragments.FirstContent);
        var hasLinks = painter.AddLinks(layout.Parts.Areas);
        body.Raw(isMoved ? "</g>\n" : "");

        var defined = definitions.Text.Length == 0 ? "" : $"<defs>\n{definitions.Text}</defs>\n";
        var content = defined + body;
        stream.Write(Encoding.UTF8.GetBytes(Head(sheet, hasLinks) + content.Replace($"{IdMark}", IdPrefix(content)) + "</svg>\n"));
    }

    private static string Head(Sheet sheet, bool hasLinks)
    {
        var head = new SvgText().Raw("<?xml version=\"1.0\" encoding=\"utf-8\"?>\n<svg")
            .Set("xmlns", "http://www.w3.org/2000/svg").Set("xmlns:xlink", "http://www.w3.org/1999/xlink")
            .Set("width", Factor(sheet.Size.Width * sheet.Options.Scale)).Set("height", Factor(sheet.Size.Height * sheet.Options.Scale))
            .Set("viewBox", $"0 0 {Number(sheet.Size.Width)} {Number(sheet.Size.Height)}");

        // A screen reader does not look for links inside an image.
        head.Set("role", hasLinks ? "group" : "img");
        if (sheet.Language is { } language)
        {
            head.Set("xml:lang", language);
        }

        var text = Escape(sheet.Layout.PlainText);
        var title = sheet.Options.Title;
        head.Raw(title is null ? $">\n<title>{text}</title>\n" : $">\n<title>{Escape(title)}</title>\n<desc>{text}</desc>\n");
        return head.ToString();
    }

    /// <summary>Letters that follow from the content (by FNV-1a), so that two pictures share ids only where they are the same.</summary>
    private static string IdPrefix(string content)
    {
        const int Length = 8;
        const string Letters = "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ";
        var hash = 0xCBF29CE484222325;
        foreach (var c in content)
        {
            hash = (hash ^ c) * 0x100000001B3;
        }

        var prefix = new char[Length];
        for (var i = 0; i < Length; i++)
        {
            prefix[i] = Letters[(int)(hash % (ulong)Letters.Length)];
            hash /= (ulong)Letters.Length;
        }

        return new string(prefix);
    }
}
