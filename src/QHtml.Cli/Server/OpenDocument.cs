using QHtml.Cli.Editing;
using QHtml.Language.Diagnostics;

namespace QHtml.Cli.Server;

/// <summary>One version of a document in the editor.</summary>
internal sealed class OpenDocument(string uri, int? version, string text)
{
    private LineMap? _lines;

    public string Uri => uri;

    public int? Version => version;

    public SourceFile File { get; } = new(FileUris.PathOf(uri), text, SourceFile.KindOf(uri));

    public string Text => text;

    /// <summary>Null where it is no file on disk.</summary>
    public string? Path => File.Path;

    public bool IsView => File.Kind == FileKind.View;

    /// <summary>The mistakes in this text, which the workspace finds.</summary>
    public IReadOnlyList<MarkupDiagnostic> Diagnostics { get; set; } = [];

    private LineMap Lines => _lines ??= new LineMap(text);

    public OpenDocument With(ContentChange change, int? newVersion)
    {
        var span = change.Range is { } range ? SpanOf(range) : new SourceSpan(0, text.Length);
        return new(uri, newVersion, string.Concat(text.AsSpan(0, span.Start), change.Text, text.AsSpan(span.End)));
    }

    /// <summary>A position past the end of its line, or of the text, means that end.</summary>
    public int OffsetOf(Position position)
    {
        if (position.Line < 0 || position.Line >= Lines.LineCount)
        {
            return position.Line < 0 ? 0 : text.Length;
        }

        var start = Lines.StartOf(position.Line);
        var length = text.AsSpan(start).IndexOfAny('\r', '\n') is >= 0 and var found ? found : text.Length - start;
        return start + Math.Clamp(position.Character, 0, length);
    }

    public SourceSpan SpanOf(TextRange range)
    {
        var (start, end) = (OffsetOf(range.Start), OffsetOf(range.End));
        return SourceSpan.Between(Math.Min(start, end), Math.Max(start, end));
    }

    public TextRange RangeOf(SourceSpan span) => new(PositionOf(span.Start), PositionOf(span.End));

    private Position PositionOf(int offset)
    {
        var (line, column) = Lines.Locate(offset);
        return new(line, column);
    }
}
