using System.Globalization;
using System.Text;
using QHtml.Language.Templates;

namespace QHtml.Building;

/// <summary>Applies text-transform, alike on every machine.</summary>
internal static class LetterCase
{
    /// <param name="text">The text.</param>
    /// <param name="transform">What to do with it.</param>
    /// <param name="language">Its LANG, since Turkish and Azerbaijani have two letters I.</param>
    /// <param name="before">All the text before it, which may end inside a word.</param>
    public static string Change(ReadOnlySpan<char> text, TextTransform transform, string? language, ReadOnlySpan<char> before)
    {
        var isTurkic = IsLanguage(language, "tr") || IsLanguage(language, "az");
        var changed = new StringBuilder(text.Length);
        var isInWord = EndsInWord(before);
        for (var rest = text; !rest.IsEmpty;)
        {
            Rune.DecodeFromUtf16(rest, out var rune, out var length);
            rest = rest[length..];
            if (transform == TextTransform.Lowercase)
            {
                var endsWord = isInWord && (rest.IsEmpty || !char.IsLetter(rest[0]));
                changed.Append(Lower(rune, isTurkic, endsWord));
            }
            else if (transform == TextTransform.Uppercase || !isInWord)
            {
                changed.Append(Upper(rune, isTurkic));
            }
            else
            {
                changed.Append(rune.ToString());
            }

            isInWord = Continues(rune, isInWord);
        }

        return changed.ToString();
    }

    private static bool IsLanguage(string? tag, string language) =>
        tag is not null && tag.StartsWith(language, StringComparison.OrdinalIgnoreCase) && (tag.Length == 2 || tag[2] == '-');

    private static bool EndsInWord(ReadOnlySpan<char> text)
    {
        var isInWord = false;
        foreach (var rune in text[Math.Max(0, text.Length - 4)..].EnumerateRunes())
        {
            isInWord = Continues(rune, isInWord);
        }

        return isInWord;
    }

    // An apostrophe or an accent goes on with a word, but starts none.
    private static bool Continues(Rune rune, bool isInWord) =>
        Rune.IsLetterOrDigit(rune)
        || (isInWord && (rune.Value is '\'' or '’' or '_' or '\u00AD'
            || Rune.GetUnicodeCategory(rune) == UnicodeCategory.NonSpacingMark));

    private static string Upper(Rune rune, bool isTurkic) => rune.Value switch
    {
        'ß' => "SS",
        'ı' => "I",
        'i' when isTurkic => "İ",
        >= '\uFB00' and <= '\uFB06' => rune.ToString().Normalize(NormalizationForm.FormKC).ToUpperInvariant(),
        _ => Rune.ToUpperInvariant(rune).ToString(),
    };

    private static string Lower(Rune rune, bool isTurkic, bool endsWord) => rune.Value switch
    {
        'I' when isTurkic => "ı",
        'İ' => isTurkic ? "i" : "i\u0307",
        'Σ' when endsWord => "ς",
        _ => Rune.ToLowerInvariant(rune).ToString(),
    };
}
