using System.Text;
using System.Xml;
using QHtml.Svg.Reading;
using SkiaSharp;

namespace QHtml.Svg;

/// <summary>Writes an SVG out again, for a place in another SVG file.</summary>
internal static class SvgFile
{
    // Browsers draw an SVG image as vectors. Other viewers make pixels of it at its own size, so that is made larger.
    private const float Fineness = 4, LongestSide = 2048;

    private static readonly XmlWriterSettings Writing = new() { Encoding = new UTF8Encoding(false), OmitXmlDeclaration = true };

    public static byte[] Write(SvgSource source, SKSize size, uint currentColor)
    {
        using var file = new MemoryStream();
        using (var from = XmlReader.Create(new MemoryStream(source.Xml, writable: false)))
        using (var to = XmlWriter.Create(file, Writing))
        {
            from.MoveToContent();
            var changed = RootAttributes(source.Frame, size, from.GetAttribute("color"), currentColor);
            to.WriteStartElement(from.LocalName, from.NamespaceURI);
            while (from.MoveToNextAttribute())
            {
                if (!changed.ContainsKey(from.Name))
                {
                    to.WriteAttributeString(from.Prefix, from.LocalName, from.NamespaceURI, from.Value);
                }
            }

            foreach (var (name, value) in changed)
            {
                to.WriteAttributeString(name, FormattableString.Invariant(value));
            }

            from.Read();
            while (from.Depth > 0)
            {
                to.WriteNode(from, defattr: false);
            }
        }

        return file.ToArray();
    }

    private static Dictionary<string, FormattableString> RootAttributes(SvgFrame frame, SKSize size, string? ownColor, SKColor color)
    {
        var scale = Math.Clamp(LongestSide / Math.Max(size.Width, size.Height), 1, Fineness);
        var attributes = new Dictionary<string, FormattableString>
        {
            ["width"] = $"{size.Width * scale}",
            ["height"] = $"{size.Height * scale}",
        };
        if (!frame.HasViewBox)
        {
            attributes["viewBox"] = $"0 0 {frame.Size.Width} {frame.Size.Height}";
            attributes["preserveAspectRatio"] = $"none";
        }

        if (!SvgSource.IsOwnColor(ownColor ?? ""))
        {
            attributes["color"] = $"rgba({color.Red},{color.Green},{color.Blue},{color.Alpha / 255f:0.###})";
        }

        return attributes;
    }
}
