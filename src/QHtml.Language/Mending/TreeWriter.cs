using QHtml.Language.Diagnostics;
using QHtml.Language.Schema;
using QHtml.Language.Tree;

namespace QHtml.Language.Mending;

/// <summary>Records elements as they open and close, and cuts those that overlap into pieces.</summary>
internal sealed class TreeWriter
{
    private readonly ElementTree _tree;
    private readonly Stack<Element> _interrupted = new();
    private Piece _piece;
    private Element _container;
    private int _continuations;

    public TreeWriter(ElementTree tree)
    {
        _tree = tree;
        _container = tree.Root;
        _piece = new Piece(tree.PieceCount++, tree.Root, null, isContinuation: false);
    }

    /// <summary>Whether overlaps have made so many pieces that no more may be read.</summary>
    public bool IsSpent => _continuations > Limits.Overlaps;

    /// <summary>Makes an element that is not among its parent's children.</summary>
    public Element Detached(TagKind kind, TagInfo? tag, int token) => new(_tree.ElementCount++, kind, tag, token)
    {
        Parent = _container.Holds == Holds.Content ? _piece.Host : _container,
        Container = _container,
    };

    public Element Open(TagKind kind, TagInfo? tag, int token, Holds holds)
    {
        var element = Detached(kind, tag, token);
        element.Holds = holds;
        var isStyle = tag is { IsStyle: true };

        // A style tag between cells must not count as one of them.
        if (!isStyle || _container.Holds == Holds.Content)
        {
            element.Parent!.Append(element);
        }

        _container = isStyle ? _container : element;
        _piece = NewPiece(element, isContinuation: false);
        _tree.Steps.Add(new Step(StepKind.Open, _piece, element, default));
        return element;
    }

    public void Close(Element element)
    {
        if (element == _container)
        {
            _container = element.Container!;
        }

        if (element == _piece.Element)
        {
            _piece = _piece.Outer!;
        }
        else
        {
            CutOut(element);
        }

        _tree.Steps.Add(new Step(StepKind.Close, _piece, element, default));
    }

    public Element Leaf(TagInfo tag, int token, bool isDrawn)
    {
        var element = Detached(tag.Kind, tag, token);
        if (isDrawn)
        {
            element.Parent!.Append(element);
        }

        _tree.Steps.Add(new Step(StepKind.Leaf, NewPiece(element, isContinuation: false), element, default));
        return element;
    }

    public void Ignore(TagInfo tag, int token) =>
        _tree.Steps.Add(new Step(StepKind.Ignored, _piece, Detached(tag.Kind, tag, token), default));

    public void Text(StepKind kind, SourceSpan text) => _tree.Steps.Add(new Step(kind, _piece, null, text));

    /// <summary>Between rows and cells it is left out.</summary>
    public void Character(char character)
    {
        if (_container.Holds == Holds.Content)
        {
            _tree.Steps.Add(new Step(StepKind.Character, _piece, null, default) { Character = character });
        }
    }

    private Piece NewPiece(Element element, bool isContinuation) => new(_tree.PieceCount++, element, _piece, isContinuation);

    // Ends an element that is not the innermost. Those inside it go on, unless the limit has ended the reading.
    private void CutOut(Element element)
    {
        // Elements are numbered as they open, so the numbers fall outwards.
        while (_piece.Element.Index >= element.Index)
        {
            if (_piece.Element != element && !IsSpent)
            {
                _interrupted.Push(_piece.Element);
            }

            _piece = _piece.Outer!;
        }

        _continuations += _interrupted.Count;
        while (_interrupted.Count > 0)
        {
            _piece = NewPiece(_interrupted.Pop(), isContinuation: true);
        }
    }
}
