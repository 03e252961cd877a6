using QHtml.Language.Css;
using QHtml.Language.Diagnostics;
using QHtml.Language.Schema;
using QHtml.Language.Tree;

namespace QHtml.Language.Cascade;

/// <summary>The start or the end of a span, which comes before a step of the tree.</summary>
internal readonly record struct SpanEdge(int Step, StyledElement Span, bool IsStart);

/// <summary>
/// The elements that CSS sees, which nest properly. An inline tag is cut where it overlaps another. It goes around a block or
/// a table only if it outlasts that, and otherwise starts again inside.
/// </summary>
internal sealed class Outline
{
    private readonly ElementTree _tree;
    private readonly Reporter _reporter;
    private readonly Func<Element, CssAttributes> _read;

    // By element.
    private readonly int[] _closingSteps;
    private readonly StyledElement?[] _firstPieces;

    // The inline tags that the markup has open, and the spans, boxes, IFs and FORs that are open here.
    private readonly List<Element> _openTags = [];
    private readonly HashSet<Element> _openSpans = [];
    private readonly List<OpenNode> _open = [];
    private int _continuations;
    private bool _isPastLimit;

    public Outline(ElementTree tree, StyledElement root, Func<Element, CssAttributes> read, Reporter reporter)
    {
        _tree = tree;
        _reporter = reporter;
        _read = read;
        _closingSteps = new int[tree.ElementCount];
        _firstPieces = new StyledElement?[tree.ElementCount];
        Elements.Add(_firstPieces[root.Element.Index] = root);
        _open.Add(new OpenNode(root.Element, root));
        for (var step = 0; step < tree.Steps.Count; step++)
        {
            if (tree.Steps[step].Kind == StepKind.Close)
            {
                _closingSteps[tree.Steps[step].Element!.Index] = step;
            }
        }

        for (var step = 0; step < tree.Steps.Count; step++)
        {
            Take(tree.Steps[step], step);
        }
    }

    /// <summary>In the order of the text, so each comes after its parent.</summary>
    public List<StyledElement> Elements { get; } = [];

    public List<SpanEdge> SpanEdges { get; } = [];

    private OpenNode Top => _open[_open.Count - 1];

    private bool HoldsContent => Top.IsSpan || Top.Element.Holds == Holds.Content;

    /// <summary>A box's own element, or the first piece of an inline tag.</summary>
    public StyledElement? Of(Element element) => _firstPieces[element.Index];

    private void Take(Step step, int index)
    {
        var element = step.Element;
        switch (step.Kind)
        {
            case StepKind.Open when element!.Tag is { IsStyle: true }:
                OpenTag(element, index);
                break;
            case StepKind.Close when element!.Tag is { IsStyle: true }:
                CloseTag(element, index);
                break;
            case StepKind.Open:
                OpenBox(element!, index);
                break;
            case StepKind.Close:
                EndSpans(index, keep: 0);
                _open.RemoveAt(_open.Count - 1);
                break;
            case StepKind.Leaf when element!.Kind is not (TagKind.Body or TagKind.Sound):
                ResumeSpans(index, index);
                Add(element);
                break;
            case StepKind.Character or StepKind.Text:
                ResumeSpans(index, index);
                break;
        }
    }

    private void OpenTag(Element tag, int step)
    {
        ResumeSpans(step, step);
        if (_openTags.Count == CssLimits.SpanNesting)
        {
            Refuse(tag, $"Inline tags are nested deeper than the limit of {CssLimits.SpanNesting}, which holds in markup with CSS.");
            return;
        }

        // The span starts after the step, at which the binder reads the tag's attributes.
        _openTags.Add(tag);
        if (HoldsContent)
        {
            StartSpan(tag, step + 1);
        }
    }

    private void CloseTag(Element tag, int step)
    {
        if (_openTags.LastIndexOf(tag) is >= 0 and var place)
        {
            _openTags.RemoveAt(place);
        }

        while (_openSpans.Contains(tag) && Top.IsSpan)
        {
            EndSpans(step, keep: _open.Count - 1);
        }
    }

    private void OpenBox(Element box, int step)
    {
        var closingStep = _closingSteps[box.Index];
        var outlasting = _open.Count;
        for (var i = _open.Count - 1; _open[i].IsSpan; i--)
        {
            outlasting = _closingSteps[_open[i].Element.Index] < closingStep ? i : outlasting;
        }

        EndSpans(step, keep: outlasting);
        ResumeSpans(step, closingStep);
        var varies = box.Kind != TagKind.Part || Top.Varies;
        _open.Add(box.IsLogic ? new OpenNode(box, Top.Host, varies) : new OpenNode(box, Add(box)));
    }

    // Starts the open tags that have no span and last past a step.
    private void ResumeSpans(int step, int lastingPast)
    {
        if (_openTags.Count == _openSpans.Count || !HoldsContent || _isPastLimit)
        {
            return;
        }

        foreach (var tag in _openTags)
        {
            if (!_openSpans.Contains(tag) && _closingSteps[tag.Index] > lastingPast)
            {
                StartSpan(tag, step);
                _continuations++;
            }
        }

        if (_continuations > CssLimits.Continuations)
        {
            Refuse(_openTags[0], "Inline tags run on into other cells and blocks more than the limit of "
                + $"{Reporter.Figure(CssLimits.Continuations)} times, which holds in markup with CSS. Close each where it starts.");
        }
    }

    private void StartSpan(Element tag, int step)
    {
        var span = Add(tag);
        SpanEdges.Add(new SpanEdge(step, span, IsStart: true));
        _open.Add(new OpenNode(tag, span));
        _openSpans.Add(tag);
    }

    // Ends the spans in the innermost box, but leaves a number of nodes open.
    private void EndSpans(int step, int keep)
    {
        while (Top.IsSpan && _open.Count > keep)
        {
            SpanEdges.Add(new SpanEdge(step, Top.Host, IsStart: false));
            _openSpans.Remove(Top.Element);
            _open.RemoveAt(_open.Count - 1);
        }
    }

    private StyledElement Add(Element element)
    {
        var styled = new StyledElement(element, Top.Host, _read(element)) { IsContinuation = _firstPieces[element.Index] is not null };
        Top.Host.Adopt(styled, isInLogic: Top.Varies);
        _firstPieces[element.Index] ??= styled;
        Elements.Add(styled);
        return styled;
    }

    private void Refuse(Element tag, string message)
    {
        if (!_isPastLimit)
        {
            _reporter.Add(Rules.PastLimit, _tree.TokenOf(tag).Span, message);
        }

        _isPastLimit = true;
    }

    /// <param name="Element">The tag.</param>
    /// <param name="Host">The parent of what starts in it: its own element, or for IF and FOR the one around.</param>
    /// <param name="Varies">Whether an IF or FOR lies between the host and what starts in it.</param>
    private readonly record struct OpenNode(Element Element, StyledElement Host, bool Varies = false)
    {
        public bool IsSpan => Element.Tag is { IsStyle: true };
    }
}
