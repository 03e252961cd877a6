using QHtml.Language.Syntax;

namespace QHtml.Language.Messages;

/// <summary>Knows languages by their spelling alone, so that every machine finds the same translations.</summary>
internal static class LanguageNames
{
    private const string Extension = ".resx";
    private const int LongestSubtag = 8;

    /// <summary>Whether it is a name such as pl, pt-BR or zh-Hant. Words such as "old" and "bak" are not.</summary>
    public static bool IsLanguage(string name)
    {
        var subtags = name.Split('-');
        var first = subtags[0].ToLowerInvariant();
        var isKnown = first.Length == 2 || first == "qps" || Array.IndexOf(CldrTables.ThreeLetterLanguages.Split(' '), first) >= 0;
        return isKnown && first.All(Chars.IsLetter) && subtags.All(IsSubtag);
    }

    /// <summary>The name without its last part, or an empty one.</summary>
    public static string ParentOf(string name) => name.Substring(0, Math.Max(0, name.LastIndexOf('-')));

    /// <summary>Words.resx and pl give Words.pl.resx.</summary>
    public static string PathOf(string neutralPath, string language) =>
        neutralPath.Insert(neutralPath.Length - Extension.Length, "." + language);

    /// <summary>The reverse of <see cref="PathOf"/>. Null for a file that is no translation.</summary>
    public static (string NeutralPath, string Language)? Split(string path)
    {
        if (!path.EndsWith(Extension, StringComparison.OrdinalIgnoreCase))
        {
            return null;
        }

        var stem = path.Remove(path.Length - Extension.Length);
        var dot = stem.LastIndexOf('.');
        var language = stem.Remove(0, dot + 1);
        return dot > 0 && IsLanguage(language) ? (path.Remove(dot, language.Length + 1), language) : null;
    }

    /// <summary>The languages of those of the files that translate the neutral one, in order.</summary>
    public static IReadOnlyList<string> Among(IEnumerable<string> paths, string neutralPath, StringComparer comparer) => [.. paths
        .Select(Split)
        .Where(split => split is not null && comparer.Equals(split.Value.NeutralPath, neutralPath))
        .Select(split => split!.Value.Language)
        .OrderBy(language => language, StringComparer.Ordinal)
        .Distinct(StringComparer.OrdinalIgnoreCase)];

    /// <summary>The paths, each .resx file's followed by those of its translations.</summary>
    public static IEnumerable<string> WithTranslations(IEnumerable<string> paths, Func<string, IEnumerable<string>> languagesOf) => paths
        .SelectMany(path => path.EndsWith(Extension, StringComparison.OrdinalIgnoreCase)
            ? languagesOf(path).Select(language => PathOf(path, language)).Prepend(path)
            : [path]);

    private static bool IsSubtag(string subtag) =>
        subtag.Length is > 0 and <= LongestSubtag && subtag.All(c => Chars.IsLetter(c) || Chars.IsDigit(c));
}
