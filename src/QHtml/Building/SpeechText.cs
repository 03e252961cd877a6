using System.Text;
using QHtml.CompilerServices;

namespace QHtml.Building;

/// <summary>Weaves comments and speech tags into the plain text.</summary>
internal static class SpeechText
{
    public static string Compose(string plainText, List<Aside> asides, bool text, bool comments, QHtmlSpeechTags tags)
    {
        var speech = new StringBuilder();
        var position = 0;
        foreach (var (at, node) in asides)
        {
            var end = Math.Clamp(at, position, plainText.Length);
            Append(speech, text ? plainText.AsSpan(position, end - position) : "", tags);
            position = end;

            var content = node[Setting.Text].Text?.Trim();
            var isTag = node.Kind == NodeKind.Speech;
            if (isTag ? tags == QHtmlSpeechTags.Bare : comments)
            {
                Append(speech, $" {content} ", tags);
            }
            else if (isTag && tags != QHtmlSpeechTags.None)
            {
                Append(speech, tags == QHtmlSpeechTags.Backslashes ? $"\\{content}\\" : $"<{content}>", QHtmlSpeechTags.None);
            }
        }

        Append(speech, text ? plainText.AsSpan(position) : "", tags);
        return speech.ToString().TrimEnd(' ');
    }

    private static void Append(StringBuilder speech, ReadOnlySpan<char> text, QHtmlSpeechTags escapeFor)
    {
        foreach (var c in text)
        {
            _ = (c, escapeFor) switch
            {
                (' ' or '\t' or '\r' or '\n', _) => speech.Length == 0 || speech[^1] == ' ' ? speech : speech.Append(' '),
                ('\\', QHtmlSpeechTags.Backslashes) => speech.Append(@"\\"),
                ('<', QHtmlSpeechTags.AngleBrackets) => speech.Append("&lt;"),
                ('>', QHtmlSpeechTags.AngleBrackets) => speech.Append("&gt;"),
                ('&', QHtmlSpeechTags.AngleBrackets) => speech.Append("&amp;"),
                _ => speech.Append(c),
            };
        }
    }
}
