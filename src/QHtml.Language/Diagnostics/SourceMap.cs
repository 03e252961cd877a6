using QHtml.Language.Links;

namespace QHtml.Language.Diagnostics;

/// <summary>A stretch of one file.</summary>
/// <param name="File">The linked file that it is in, or null for the markup.</param>
/// <param name="Span">Where it stands.</param>
internal readonly record struct SourcePlace(LinkedFile? File, SourceSpan Span);

/// <summary>
/// Lays a document's markup, its components and its entries end to end, so that the binder reads one text and a span is enough
/// to name any place. The document's own markup comes first, and so keeps its offsets.
/// </summary>
internal sealed class SourceMap(Segment own)
{
    // Keeps a segment's end apart from the next one's start.
    private const string Gap = "\n";

    private readonly List<Segment> _segments = [own];

    public Segment Own => own;

    public bool HasOthers => _segments.Count > 1;

    public int NextStart => _segments[_segments.Count - 1].Start + _segments[_segments.Count - 1].Text.Length + Gap.Length;

    /// <summary>Takes a segment that starts at <see cref="NextStart"/>.</summary>
    public Segment Add(Segment segment)
    {
        _segments.Add(segment);
        return segment;
    }

    public string Join() => HasOthers ? string.Join(Gap, _segments.Select(segment => segment.Text)) : own.Text;

    public Segment At(int offset)
    {
        var low = 0;
        var high = _segments.Count - 1;
        while (low < high)
        {
            var middle = (low + high + 1) / 2;
            if (_segments[middle].Start <= offset)
            {
                low = middle;
            }
            else
            {
                high = middle - 1;
            }
        }

        return _segments[low];
    }

    public SourcePlace Locate(SourceSpan span)
    {
        var segment = At(span.Start);
        var inSegment = span with { Start = span.Start - segment.Start };
        return new SourcePlace(segment.File, segment.InFile?.Invoke(inSegment) ?? inSegment);
    }

    /// <summary>The diagnostic at its place in its own file. It loses a fix that would not apply there as it is.</summary>
    public MarkupDiagnostic Locate(MarkupDiagnostic found)
    {
        var segment = At(found.Span.Start);
        var fix = found.Fix is { } given && segment.InFile is null && At(given.Span.Start) == segment
            ? given with { Span = Locate(given.Span).Span, SecondSpan = given.SecondSpan is { } second ? Locate(second).Span : null }
            : null;
        return found with { File = segment.File, Span = Locate(found.Span).Span, Fix = fix };
    }

    public FileMention Locate(FileMention mention) =>
        mention.File is null ? mention with { File = Locate(mention.Span).File, Span = Locate(mention.Span).Span } : mention;
}
