using System.Globalization;
using System.Text;
using QHtml.CompilerServices;
using QHtml.Language.Links;
using QHtml.Language.Templates;

namespace QHtml.Language.Diagnostics;

/// <summary>Collects one document's diagnostics.</summary>
internal sealed class Reporter(string text, HashSet<string>? disabledIds = null)
{
    /// <summary>Counted for each severity apart, so that warnings cannot crowd out an error.</summary>
    public const int MostOfOneSeverity = 1000;

    private const int LongestQuotation = 60;

    private readonly List<MarkupDiagnostic> _found = [];
    private readonly List<SourceSpan> _muted = [];
    private readonly int[] _counts = new int[3];
    private int _firstLeftOut = -1;
    private LineMap? _lines;
    private List<(LinkedFile File, Reporter Reporter)>? _linked;

    // A component that is used twice is read twice.
    private HashSet<(Rule, SourceSpan, string)>? _seen;

    /// <summary>What its spans count in: the text, and after it whatever is written out into that.</summary>
    public SourceMap Sources { get; } = new(new Segment(text, 0) { DisabledIds = disabledIds ?? [] });

    public HashSet<string> DisabledIds => Sources.Own.DisabledIds;

    public BrokenTags BrokenTags { get; } = new();

    public Speller Speller { get; private init; } = new();

    /// <summary>Text as a message may show it: short, on one line, and with no half of a surrogate pair.</summary>
    public static string Shorten(string culprit) => Shorten(culprit, new SourceSpan(0, culprit.Length));

    public static string Figure(double number) => number.ToString("#,0.##", CultureInfo.InvariantCulture);

    /// <summary>Takes the reports at places in a linked file, which <see cref="Finish"/> lists after the document's own.</summary>
    public Reporter For(LinkedFile file)
    {
        _linked ??= [];
        var reporter = _linked.Find(known => known.File == file).Reporter;
        if (reporter is null)
        {
            reporter = new Reporter(file.Text, DisabledIds) { Speller = Speller };
            _linked.Add((file, reporter));
        }

        return reporter;
    }

    public string Show(SourceSpan span)
    {
        var segment = Sources.At(span.Start);
        return Shorten(segment.Text, span with { Start = span.Start - segment.Start });
    }

    /// <summary>The line and column, both from 1. An IMPORT stands for all that it leads to.</summary>
    public (int Line, int Column) Locate(int offset)
    {
        var segment = Sources.At(offset);
        var (line, column) = (_lines ??= new LineMap(text)).Locate(segment.File is null ? offset : segment.Anchor);
        return (line + 1, column + 1);
    }

    /// <summary>Tells a node where it stands, for the problems that only the runtime can find.</summary>
    public Node Place(Node node, int offset)
    {
        var (line, column) = Locate(offset);
        return node.Set(Setting.Line, Value.Of(line)).Set(Setting.Column, Value.Of(column));
    }

    /// <summary>Drops whatever else is reported inside a broken tag.</summary>
    public void Mute(SourceSpan span)
    {
        // Past this count the reports that led here are no longer kept either.
        if (_muted.Count < MostOfOneSeverity)
        {
            _muted.Insert(MutedUpTo(span.Start), span);
        }
    }

    /// <summary>Mutes a span, and takes back what an earlier stage has reported in it. That spoils all handles.</summary>
    public void Withdraw(SourceSpan span)
    {
        if (_muted.Count < MostOfOneSeverity)
        {
            _found.RemoveAll(found => found.Span.Start >= span.Start && found.Span.Start < span.End);
            Mute(span);
        }
    }

    /// <summary>Whether a report would be kept. One that would not need not be worded.</summary>
    public bool Wants(Rule rule, SourceSpan span)
    {
        if (IsDisabled(rule, span) || IsMuted(span.Start))
        {
            return false;
        }

        var isFull = _counts[(int)rule.Severity] >= MostOfOneSeverity;
        if (isFull && _firstLeftOut < 0 && rule.Severity != Severity.Hint)
        {
            _firstLeftOut = span.Start;
        }

        return !isFull;
    }

    /// <returns>A handle for <see cref="ExtendFix"/>, or -1 where the report is not kept.</returns>
    public int Add(Rule rule, SourceSpan span, string message, Fix? fix = null)
    {
        if (!Wants(rule, span) || (Sources.HasOthers && !(_seen ??= []).Add((rule, span, message))))
        {
            return -1;
        }

        _counts[(int)rule.Severity]++;
        _found.Add(new MarkupDiagnostic(rule, span, message, fix));
        return _found.Count - 1;
    }

    /// <summary>Reports a wrong word, with "did you mean" and a fix where there is a suggestion, and other advice where not.</summary>
    public int Suggest(Rule rule, SourceSpan span, string message, string? suggestion, string? advice = null) => suggestion is null
        ? Add(rule, span, advice is null ? message : $"{message} {advice}")
        : Add(rule, span, $"{message} Did you mean '{suggestion}'?", new Fix($"Change to '{suggestion}'", span, suggestion));

    /// <summary>A built-in name in the case that the author typed: upper where all of the span is, else lower.</summary>
    public string? InCaseOf(SourceSpan typed, string? name) =>
        name is null ? null : Show(typed).Any(char.IsLower) ? name.ToLowerInvariant() : name.ToUpperInvariant();

    public void ExtendFix(int handle, SourceSpan second)
    {
        if (handle >= 0 && _found[handle].Fix is { } fix)
        {
            _found[handle] = _found[handle] with { Fix = fix with { SecondSpan = second } };
        }
    }

    public IReadOnlyList<MarkupDiagnostic> Finish()
    {
        // What was reported before the file's comments were read is judged again.
        _found.RemoveAll(found => IsDisabled(found.Rule, found.Span));
        if (_firstLeftOut >= 0 && !DisabledIds.Contains(Rules.TooManyDiagnostics.Id))
        {
            _found.Add(new MarkupDiagnostic(Rules.TooManyDiagnostics, new SourceSpan(_firstLeftOut, 0),
                $"Only {Figure(MostOfOneSeverity)} errors and as many warnings are listed for one file. Mend those to see the rest."));
        }

        var own = _found.Count < 2 ? _found : _found.OrderBy(found => found.Span.Start).ToList();
        own = Sources.HasOthers ? [.. own.Select(Sources.Locate).Distinct()] : own;
        foreach (var (file, reporter) in _linked ?? [])
        {
            // A file that is linked twice is reported twice.
            own.AddRange(reporter.Finish().Distinct().Select(found => found with { File = file }));
        }

        return own;
    }

    private static string Shorten(string source, SourceSpan span)
    {
        var shown = new StringBuilder();
        var at = span.Start;
        for (; at < span.End && shown.Length < LongestQuotation; at++)
        {
            var c = source[at];
            if (at + 1 < span.End && char.IsSurrogatePair(c, source[at + 1]))
            {
                shown.Append(c).Append(source[++at]);
            }
            else
            {
                shown.Append(char.IsControl(c) || char.IsSurrogate(c) || c is '\u2028' or '\u2029' ? ' ' : c);
            }
        }

        return shown.Append(at < span.End ? "..." : "").ToString();
    }

    private bool IsDisabled(Rule rule, SourceSpan span) =>
        rule.Severity != Severity.Error && (DisabledIds.Contains(rule.Id) || Sources.At(span.Start).Markup.DisabledIds.Contains(rule.Id));

    private bool IsMuted(int offset) => MutedUpTo(offset) is > 0 and var count && offset < _muted[count - 1].End;

    // How many muted spans start at or before the offset.
    private int MutedUpTo(int offset)
    {
        var (low, high) = (0, _muted.Count);
        while (low < high)
        {
            var middle = (low + high) / 2;
            (low, high) = _muted[middle].Start <= offset ? (middle + 1, high) : (low, middle);
        }

        return low;
    }
}
