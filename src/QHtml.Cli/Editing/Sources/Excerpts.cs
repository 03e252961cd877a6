using QHtml.Language.Diagnostics;

namespace QHtml.Cli.Editing;

/// <summary>Stretches of a file as a tip shows them.</summary>
internal static class Excerpts
{
    private const int Longest = 300;

    public static string OneLine(string text) => OneLine(text, new SourceSpan(0, text.Length));

    public static string OneLine(string text, SourceSpan span)
    {
        var length = Math.Min(span.Length, Longest);
        var isCut = length < span.Length;
        if (isCut && char.IsHighSurrogate(text[span.Start + length - 1]))
        {
            length--;
        }

        var words = text.Substring(span.Start, length).Split((char[]?)null, StringSplitOptions.RemoveEmptyEntries);
        return string.Join(' ', words) + (isCut ? "…" : "");
    }
}
