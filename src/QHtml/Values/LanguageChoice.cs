using System.Globalization;
using QHtml.Language.Messages;

namespace QHtml.Values;

/// <summary>Picks the language of a message as .NET picks a satellite assembly: the culture's own, and then each parent's.</summary>
internal static class LanguageChoice
{
    /// <summary>The name as the list spells it, or the empty string.</summary>
    public static string Among(string languages, CultureInfo culture)
    {
        for (var parent = culture; parent.Name.Length > 0; parent = parent.Parent)
        {
            if (Find(languages, parent.Name) is { } found)
            {
                return found;
            }
        }

        // A program without culture data knows no parents.
        for (var name = LanguageNames.ParentOf(culture.Name); name.Length > 0; name = LanguageNames.ParentOf(name))
        {
            if (Find(languages, name) is { } found)
            {
                return found;
            }
        }

        return "";
    }

    private static string? Find(string languages, string name)
    {
        for (var rest = languages.AsSpan(); !rest.IsEmpty;)
        {
            var language = rest.IndexOf(' ') is >= 0 and var space ? rest[..space] : rest;
            if (language.Equals(name, StringComparison.OrdinalIgnoreCase))
            {
                return language.SequenceEqual(name) ? name : language.ToString();
            }

            rest = rest[Math.Min(rest.Length, language.Length + 1)..];
        }

        return null;
    }
}
