using System.Text.RegularExpressions;

namespace QHtml.Tests.Language;

/// <summary>Every slip of one kind or another that a writer can make in sound markup, one at a time.</summary>
internal static partial class SingleEdits
{
    public static IEnumerable<(string Kind, int At, string Text)> Of(string markup)
    {
        for (var at = 0; at < markup.Length; at++)
        {
            yield return ("character left out", at, markup.Remove(at, 1));
            if (at + 1 < markup.Length && markup[at] != markup[at + 1])
            {
                yield return ("characters swapped", at, markup.Remove(at, 1).Insert(at + 1, markup[at].ToString()));
            }
        }

        foreach (Match tag in Tag().Matches(markup))
        {
            yield return ("tag left out", tag.Index, markup.Remove(tag.Index, tag.Length));
            yield return ("tag typed twice", tag.Index, markup.Insert(tag.Index, tag.Value));
        }

        foreach (Match attribute in Attribute().Matches(markup))
        {
            yield return ("attribute left out", attribute.Index, markup.Remove(attribute.Index, attribute.Length));
        }
    }

    [GeneratedRegex("""</?[a-z]("[^"]*"|[^>"])*>""", RegexOptions.IgnoreCase)]
    private static partial Regex Tag();

    [GeneratedRegex("""\s[a-z:]+=("[^"]*"|[^\s>]+)""", RegexOptions.IgnoreCase)]
    private static partial Regex Attribute();
}
