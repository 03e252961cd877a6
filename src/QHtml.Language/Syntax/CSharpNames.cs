using System.Globalization;
using System.Text;

namespace QHtml.Language.Syntax;

/// <summary>What C# takes as a name. Formatting characters are refused, because the compiler ignores them when it compares names.</summary>
internal static class CSharpNames
{
    /// <summary>Leaves room for prefixes within the 1,023 bytes that metadata allows a name.</summary>
    public const int Longest = 255;

    public static bool IsIdentifier(string name) => name.Length is > 0 and <= Longest && EndOfIdentifier(name, 0, name.Length) == name.Length;

    /// <summary>Where the identifier at <paramref name="start"/> ends, which is <paramref name="start"/> where there is none.</summary>
    public static int EndOfIdentifier(string text, int start, int end)
    {
        var at = start;
        while (at < end && (at == start ? CanStart(text[at]) : CanContinue(text[at])))
        {
            at++;
        }

        return at;
    }

    public static string Capitalize(string name) => char.ToUpperInvariant(name[0]) + name.Remove(0, 1);

    /// <summary>An identifier that is like the text: "my tip" gives MyTip.</summary>
    public static string Mend(string text)
    {
        var name = new StringBuilder();
        for (var i = 0; i < text.Length && name.Length < Longest - 4; i++)
        {
            if (CanContinue(text[i]))
            {
                name.Append(i == 0 || !CanContinue(text[i - 1]) ? char.ToUpperInvariant(text[i]) : text[i]);
            }
        }

        return (name.Length > 0 && CanStart(name[0]) ? "" : "Item") + name;
    }

    /// <summary>Makes a name of any text as .NET does for resources: my-tip.v2 gives my_tip_v2, and 404 gives _404.</summary>
    public static string From(string text)
    {
        // Some file systems store an accent apart from its letter, and nobody types it so.
        var name = new string([.. text.Select(c => CanContinue(c) ? c : '_')]).Normalize();
        return name.Length > 0 && CanStart(name[0]) ? name : "_" + name;
    }

    public static bool CanContinue(char c) => CanStart(c) || char.GetUnicodeCategory(c) is UnicodeCategory.DecimalDigitNumber
        or UnicodeCategory.ConnectorPunctuation or UnicodeCategory.NonSpacingMark or UnicodeCategory.SpacingCombiningMark;

    private static bool CanStart(char c) => char.IsLetter(c) || c == '_' || char.GetUnicodeCategory(c) == UnicodeCategory.LetterNumber;
}
