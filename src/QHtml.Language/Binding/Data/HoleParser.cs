using QHtml.Language.Diagnostics;
using QHtml.Language.Syntax;

namespace QHtml.Language.Binding;

/// <summary>Reads what braces hold, in text and in values.</summary>
internal sealed class HoleParser(string text, Symbols symbols, Reporter reporter)
{
    private const int LongestPath = 64;
    private const int MostPrecisionDigits = 3;

    private readonly List<PathStep> _path = [];

    // One declaration mends all of such a name's holes, so only the first is reported.
    private HashSet<string>? _undeclared;

    /// <summary>The hole that opens at <paramref name="open"/>, or null where no brace closes it before another opens.</summary>
    public SourceSpan? Measure(int open, int end)
    {
        var at = open + 1;
        while (at < end && text[at] is not ('{' or '}'))
        {
            at++;
        }

        return at < end && text[open] == '{' && text[at] == '}' ? SourceSpan.Between(open, at + 1) : null;
    }

    public bool IsEscapedBrace(int at, int end) => at + 1 < end && text[at + 1] == text[at];

    /// <summary>Reports a brace that is neither doubled nor part of a hole.</summary>
    public void ReportLoneBrace(int at, int end)
    {
        var span = new SourceSpan(at, 1);
        var (first, last) = (at, text[at] == '{' ? CSharpNames.EndOfIdentifier(text, at + 1, end) : at);
        while (text[at] == '}' && first > 0 && CSharpNames.CanContinue(text[first - 1]))
        {
            first--;
        }

        var name = text[at] == '{' ? text.Substring(at + 1, last - at - 1) : text.Substring(first, at - first);
        symbols.MarkUsed(name);
        MarkNamesUsed(WordBefore(at));
        if (reporter.Wants(Rules.BadHole, span))
        {
            var doubled = new string(text[at], 2);
            reporter.Add(Rules.BadHole, span,
                text[at] == '{' ? "This '{' has no '}' to end its hole. Write '{{' for a brace." : "This '}' ends no hole. Write '}}' for a brace.",
                symbols.Find(name) is null ? new Fix($"Change to '{doubled}'", span, doubled) : null);
        }
    }

    /// <summary>In a file with no PARAM, warns where the brace starts what would be a hole in a file with one.</summary>
    public void WarnOfLookalike(int open, int end)
    {
        if (Measure(open, end) is { } span && !Chars.IsSpace(text[open + 1]) && ReadPath(open + 1, span.End - 1) is var after
            && _path.Count > 0 && text[after] is '}' or ':' && reporter.Wants(Rules.HoleWithoutParameter, span))
        {
            reporter.Add(Rules.HoleWithoutParameter, span,
                $"'{reporter.Show(span)}' stays as typed, because the file has no PARAM. Add <param name={Reporter.Shorten(_path[0].Name)}> to make it a hole.");
        }
    }

    /// <summary>The hole, or null where it has an error.</summary>
    public Hole? Parse(SourceSpan span, bool takesFormat)
    {
        var close = span.End - 1;
        var start = Chars.SkipSpace(text, span.Start + 1, close);
        var after = ReadPath(start, close);
        if (_path.Count == 0 || (after < close && text[after] != ':'))
        {
            return symbols.Nameless > 0 ? null : Refuse(span, "is no hole. A hole holds a name, then members, then a format, as in {Order.Total:C}: "
                + "logic belongs in C#. Write '{{' and '}}' for braces.");
        }

        var format = after + 1 < close ? Entities.Decode(text, SourceSpan.Between(after + 1, close)) : null;
        if (format is not null && !takesFormat)
        {
            return Refuse(span, "has a format, which only a hole that gives text can have.");
        }

        if (format is { Length: > MostPrecisionDigits + 1 } && Chars.IsLetter(format[0]) && format.Split('\0')[0].Skip(1).All(Chars.IsDigit))
        {
            return Refuse(span, "has a format whose precision is past the limit of 999.");
        }

        return Resolve(_path.ToArray(), span, format);
    }

    /// <summary>Null where the path's first name has an error.</summary>
    public Hole? Resolve(IReadOnlyList<PathStep> path, SourceSpan span, string? format = null) =>
        Resolve(path[0]) is { IsBroken: false } root
            ? new Hole(path, root.LoopDepth, format, span) { IsObserved = root.IsObserved, Local = root.Local }
            : null;

    /// <summary>Keeps the PARAMs that a broken hole names from being reported as unused.</summary>
    public void MarkNamesUsed(SourceSpan span)
    {
        for (var at = span.Start; at < span.End; at++)
        {
            var end = CSharpNames.EndOfIdentifier(text, at, span.End);
            symbols.MarkUsed(text.Substring(at, end - at));
            at = end;
        }
    }

    // What a hole that lacks its opening brace would hold, as "Price:N2" does.
    private SourceSpan WordBefore(int brace)
    {
        var start = brace;
        while (text[brace] == '}' && start > 0 && !Chars.IsSpace(text[start - 1]) && text[start - 1] is not ('>' or '{' or '}'))
        {
            start--;
        }

        return SourceSpan.Between(start, brace);
    }

    private Hole? Refuse(SourceSpan span, string problem)
    {
        MarkNamesUsed(span);
        if (reporter.Wants(Rules.BadHole, span))
        {
            reporter.Add(Rules.BadHole, span, $"'{reporter.Show(span)}' {problem}");
        }

        return null;
    }

    // Stops before the first thing that cannot continue the path.
    private int ReadPath(int at, int close)
    {
        _path.Clear();
        for (var start = at; _path.Count < LongestPath; start = at + 1)
        {
            var end = symbols.Frame.IsEntry ? EndOfArgument(start, close) : CSharpNames.EndOfIdentifier(text, start, close);
            if (end == start || end - start > CSharpNames.Longest)
            {
                break;
            }

            _path.Add(new PathStep(text.Substring(start, end - start), SourceSpan.Between(start, end)));
            at = end;
            if (text[at] != '.')
            {
                break;
            }
        }

        return Chars.SkipSpace(text, at, close);
    }

    private int EndOfArgument(int at, int close)
    {
        while (at < close && CSharpNames.CanContinue(text[at]))
        {
            at++;
        }

        return at;
    }

    private Symbol? Resolve(PathStep root)
    {
        if (symbols.Find(root.Name) is { } symbol)
        {
            symbol.IsUsed = true;
            return symbol;
        }

        if (symbols.Nameless == 0 && reporter.Wants(Rules.UnknownName, root.Span))
        {
            var suggestion = reporter.Speller.Nearest(root.Name, symbols.Names);
            symbols.MarkUsed(suggestion ?? "");
            if (!(_undeclared ??= []).Add(root.Name) || reporter.BrokenTags.MayDeclare(root.Name))
            {
                return null;
            }

            reporter.Suggest(Rules.UnknownName, root.Span, $"'{Reporter.Shorten(root.Name)}' is neither a PARAM nor a loop variable.", suggestion,
                $"Declare it with <param name={Reporter.Shorten(root.Name)}>.");
        }

        return null;
    }
}
