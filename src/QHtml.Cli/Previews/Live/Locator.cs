using QHtml.Cli.Checking;
using QHtml.Cli.Files;
using QHtml.Language.Binding;
using QHtml.Language.Diagnostics;
using QHtml.Language.Links;

namespace QHtml.Cli.Previews.Live;

/// <summary>Turns spans in a view and in its linked files into places that a person can find.</summary>
internal sealed class Locator(TextFile markup)
{
    private readonly Mapped _markup = new(markup, new LineMap(markup.Text));
    private readonly Dictionary<LinkedFile, Mapped> _linked = [];

    public Place Locate(SourcePlace place)
    {
        var (file, lines) = Find(place.File);
        var start = lines.Locate(place.Span.Start);
        var end = lines.Locate(place.Span.End);
        var text = Reporter.Shorten(file.Text.Substring(place.Span.Start, place.Span.Length));
        return new Place(file.Name, place.File?.Name, start.Line + 1, start.Column + 1, end.Line + 1, end.Column + 1, text);
    }

    public Mistake Describe(MarkupDiagnostic found)
    {
        var mistake = new Mistake(DiagnosticPrinter.WordFor(found.Rule.Severity), found.Rule.Id, found.Message);
        return At(new SourcePlace(found.File, found.Span), mistake);
    }

    /// <summary>For what was met while drawing.</summary>
    public Mistake Describe(QHtmlDiagnostic found)
    {
        var mistake = new Mistake(DiagnosticPrinter.WordFor((Severity)found.Severity), found.Id, found.Message);
        if (found.File is not null || found.Line < 1 || found.Line > _markup.Lines.LineCount)
        {
            return mistake;
        }

        var start = Math.Min(_markup.Lines.StartOf(found.Line - 1) + found.Column - 1, markup.Text.Length);
        return At(new SourcePlace(null, new SourceSpan(start, 0)), mistake);
    }

    private Mistake At(SourcePlace where, Mistake mistake)
    {
        var (file, lines) = Find(where.File);
        var place = Locate(where);
        var (source, caret) = Excerpt.Of(file.Text, lines.StartOf(place.Line - 1), where.Span);
        return mistake with { Place = place, Excerpt = $"{source}\n{caret}" };
    }

    private Mapped Find(LinkedFile? file)
    {
        if (file is null)
        {
            return _markup;
        }

        if (!_linked.TryGetValue(file, out var mapped))
        {
            mapped = new Mapped(TextFile.Of(file), new LineMap(file.Text));
            _linked[file] = mapped;
        }

        return mapped;
    }

    private sealed record Mapped(TextFile File, LineMap Lines);
}
