namespace QHtml.Language.Pictures;

/// <summary>Reads the start of what may be XML or HTML, and may be faulty or cut off.</summary>
internal static class XmlHead
{
    private const string Doctype = "<!DOCTYPE";

    /// <summary>The first element's name, in lower case and without its prefix. Null if the text is no markup.</summary>
    public static string? RootOf(string text)
    {
        var at = SkipSpace(text, 0);
        while (at < text.Length && text[at] == '<')
        {
            var end = Has(text, at, "<?") ? "?>" : Has(text, at, "<!--") ? "-->" : null;
            if (end is null)
            {
                return NameAt(text, Has(text, at, Doctype) ? SkipSpace(text, at + Doctype.Length) : at + 1);
            }

            var close = text.IndexOf(end, at, StringComparison.Ordinal);
            at = close < 0 ? text.Length : SkipSpace(text, close + end.Length);
        }

        return null;
    }

    private static string? NameAt(string text, int at)
    {
        var name = string.Concat(text.Skip(at).TakeWhile(c => char.IsLetterOrDigit(c) || c is ':' or '-' or '_'));
        return name.Length == 0 ? null : name.Substring(name.IndexOf(':') + 1).ToLowerInvariant();
    }

    private static bool Has(string text, int at, string start) =>
        string.Compare(text, at, start, 0, start.Length, StringComparison.OrdinalIgnoreCase) == 0;

    private static int SkipSpace(string text, int at)
    {
        while (at < text.Length && char.IsWhiteSpace(text[at]))
        {
            at++;
        }

        return at;
    }
}
