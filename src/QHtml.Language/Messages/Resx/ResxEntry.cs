using QHtml.Language.Diagnostics;

namespace QHtml.Language.Messages;

/// <summary>A data element of a .resx file.</summary>
/// <param name="key">Its name.</param>
/// <param name="keySpan">Where the name stands in the file.</param>
/// <param name="text">Its value, with XML's escapes undone. Null for a picture, a file or another object.</param>
/// <param name="source">The file's text.</param>
/// <param name="valueStart">Where the value starts in that.</param>
internal sealed class ResxEntry(string key, SourceSpan keySpan, string? text, string source, int valueStart)
{
    private const string SectionStart = "<![CDATA[";
    private const string SectionEnd = "]]>";

    private ParsedEntry? _parsed;
    private SourceSpan[]? _places;

    public string Key => key;

    public SourceSpan KeySpan => keySpan;

    public string? Text => text;

    /// <summary>An entry that no markup shows is never parsed, so a file can also hold what only C# reads.</summary>
    public ParsedEntry Parsed => LazyInitializer.EnsureInitialized(ref _parsed, () => EntryParser.Parse(text ?? ""))!;

    /// <summary>Where a stretch of <see cref="Text"/> stands in the file.</summary>
    public SourceSpan InFile(SourceSpan span)
    {
        var places = LazyInitializer.EnsureInitialized(ref _places, FindPlaces)!;
        if (places.Length == 0)
        {
            return keySpan;
        }

        var first = places[Math.Min(span.Start, places.Length - 1)];
        var last = places[Math.Min(Math.Max(span.Start, span.End - 1), places.Length - 1)];
        return SourceSpan.Between(first.Start, last.End);
    }

    // The XML reader tells only where a value starts, so the value is followed through the source from there.
    private SourceSpan[] FindPlaces()
    {
        var places = new SourceSpan[text?.Length ?? 0];
        var at = valueStart;
        var isInSection = false;
        for (var index = 0; index < places.Length && at < source.Length;)
        {
            if (IsAt(at, isInSection ? SectionEnd : SectionStart))
            {
                at += (isInSection ? SectionEnd : SectionStart).Length;
                isInSection = !isInSection;
            }
            else if (!isInSection && source[at] == '<')
            {
                at = After(at, IsAt(at, "<!--") ? "-->" : "?>");
            }
            else
            {
                var isEscape = !isInSection && source[at] == '&';
                var end = isEscape ? After(at, ";") : at + (IsAt(at, "\r\n") ? 2 : 1);
                var place = SourceSpan.Between(at, end);
                if (isEscape && char.IsSurrogatePair(text!, index))
                {
                    places[index++] = place;
                }

                places[index++] = place;
                at = end;
            }
        }

        return places;
    }

    private bool IsAt(int at, string word) => string.CompareOrdinal(source, at, word, 0, word.Length) == 0;

    private int After(int at, string word) =>
        source.IndexOf(word, at, StringComparison.Ordinal) is >= 0 and var found ? found + word.Length : source.Length;
}
