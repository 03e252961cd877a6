using System.Xml.Linq;

namespace QHtml.Testing;

internal static class Resx
{
    /// <summary>A .resx file with each entry on a line of its own, from the second line on.</summary>
    public static string Of(params (string Key, string Text)[] entries)
    {
        var elements = entries.Select(entry => new XElement("data", new XAttribute("name", entry.Key), new XElement("value", entry.Text)));
        return $"<root>\n{string.Concat(elements.Select(element => element.ToString(SaveOptions.DisableFormatting) + "\n"))}</root>";
    }
}
