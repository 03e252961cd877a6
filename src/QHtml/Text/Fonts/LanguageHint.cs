namespace QHtml.Text.Fonts;

/// <summary>The language of a text, which picks between the regional forms of a character.</summary>
internal sealed class LanguageHint(string tag)
{
    public const int DefaultCharSet = 1;

    // The length that BCP 47 asks programs to allow for. HarfBuzz keeps every tag that it is given.
    private const int LongestTag = 35;

    /// <summary>The BCP 47 tag by which the system's fonts are searched.</summary>
    public string Tag { get; } = ForSearching(tag);

    /// <summary>Whether the language has forms of its own for Han characters.</summary>
    public bool PicksHanForms => Tag.AsSpan(0, Tag.IndexOf('-') is >= 0 and var end ? end : Tag.Length) is "ja" or "ko" or "zh";

    public HarfBuzzSharp.Language ForShaping { get; } = new(tag);

    /// <summary>The tag with hyphens between its parts, or null for what is not written as a BCP 47 tag.</summary>
    public static string? WellFormed(string? tag) =>
        tag is { Length: >= 2 and <= LongestTag } && char.IsAsciiLetter(tag[0])
        && tag.All(c => char.IsAsciiLetterOrDigit(c) || c is '-' or '_')
            ? tag.Replace('_', '-')
            : null;

    public static LanguageHint? OfTag(string? tag) => WellFormed(tag) is { } plain ? new LanguageHint(plain.ToLowerInvariant()) : null;

    /// <summary>Returns null for a Windows character set that points to no one language.</summary>
    public static LanguageHint? OfCharSet(int charSet)
    {
        var tag = charSet switch
        {
            128 => "ja",
            129 or 130 => "ko",
            134 => "zh-CN",
            136 => "zh-TW",
            161 => "el",
            162 => "tr",
            163 => "vi",
            177 => "he",
            178 => "ar",
            204 => "ru",
            222 => "th",
            _ => null,
        };
        return tag is null ? null : new LanguageHint(tag);
    }

    // Fontconfig knows Chinese by its regions, and not by its scripts.
    private static string ForSearching(string tag)
    {
        var parts = tag.ToLowerInvariant().Split('-');
        if (parts[0] is not ("zh" or "yue"))
        {
            return tag;
        }

        bool Has(string part) => Array.IndexOf(parts, part) >= 0;
        if (Has("hans"))
        {
            return "zh-CN";
        }

        if (Has("hk") || Has("mo") || Has("yue"))
        {
            return "zh-HK";
        }

        return Has("hant") || Has("tw") ? "zh-TW" : "zh-CN";
    }
}
