using QHtml.Language.Diagnostics;
using QHtml.Language.Syntax;

namespace QHtml.Language.Expanding;

/// <summary>A text that has its place in the joined one, and whose attributes have theirs among all the attributes.</summary>
internal sealed class PlacedText(Segment segment, int firstAttribute)
{
    public Segment Segment => segment;

    public SourceSpan Shift(SourceSpan span) => span with { Start = span.Start + segment.Start };

    public Token Shift(Token token) =>
        token with { Span = Shift(token.Span), Inner = Shift(token.Inner), FirstAttribute = token.FirstAttribute + firstAttribute };
}

/// <summary>Ends the expanding of a document.</summary>
internal sealed class ExpansionLimitException(string message) : Exception(message);

/// <summary>Collects the tokens of an expanded document, and refuses to let it grow past its limits.</summary>
internal sealed class TokenWriter(SourceMap sources)
{
    // What a token counts as at least, so that many empty components are bounded too.
    private const int LeastTokenLength = 16;

    private readonly List<Token> _head = [];
    private readonly List<Token> _body = [];
    private readonly List<AttributeSyntax> _attributes = [];
    private readonly Dictionary<int, Mark> _marks = [];
    private long _length;
    private int _depth;

    /// <summary>Gives a segment that is in the source map its attributes' place.</summary>
    public PlacedText Place(Segment segment, TokenList source)
    {
        var placed = new PlacedText(segment, _attributes.Count);
        foreach (var attribute in source.Attributes)
        {
            _attributes.Add(attribute with { Name = placed.Shift(attribute.Name), Value = placed.Shift(attribute.Value) });
        }

        return placed;
    }

    public void AddToHead(Token token) => _head.Add(token);

    public void Add(Token token)
    {
        if (_depth > 0)
        {
            Spend(Math.Max(token.Span.Length, LeastTokenLength));
        }

        _body.Add(token);
    }

    public void Add(Token token, Mark mark)
    {
        _marks[_body.Count] = mark;
        Add(token);
    }

    /// <summary>Adds a tag that nobody typed, at a place.</summary>
    public void Add(TokenKind kind, SourceSpan place, Mark mark, bool isSelfClosing = false) =>
        Add(new Token(kind, place, place, IsSelfClosing: isSelfClosing), mark);

    public void OpenPart(Token tag, Mark mark)
    {
        if (++_depth > Limits.Nesting)
        {
            throw new ExpansionLimitException($"Components and their slots are nested deeper than the limit of {Limits.Nesting}.");
        }

        Add(tag with { IsSelfClosing = false }, mark);
    }

    /// <param name="offset">Where an end tag that the part's content lacks belongs.</param>
    public void ClosePart(int offset)
    {
        Add(TokenKind.EndTag, new SourceSpan(offset, 0), Mark.PartEnd);
        _depth--;
    }

    /// <summary>Counts work that adds no token.</summary>
    public void Spend(int length)
    {
        _length += length;
        if (_length > Limits.MarkupLength)
        {
            throw new ExpansionLimitException("Written out, the components and messages grow past the limit of 4 MiB.");
        }
    }

    /// <summary>The tag without one of its attributes.</summary>
    public Token Without(Token tag, SourceSpan name)
    {
        var kept = _attributes.GetRange(tag.FirstAttribute, tag.AttributeCount).FindAll(attribute => attribute.Name != name);
        _attributes.AddRange(kept);
        return tag with { FirstAttribute = _attributes.Count - kept.Count, AttributeCount = kept.Count };
    }

    /// <summary>Forgets all that was written, after a refusal.</summary>
    public void Restart()
    {
        _head.Clear();
        _body.Clear();
        _marks.Clear();
        _length = 0;
        _depth = 0;
    }

    public TokenList Finish() => new(sources.Join(), [.. _head, .. _body], _attributes)
    {
        Marks = _marks.ToDictionary(pair => pair.Key + _head.Count, pair => pair.Value),
    };
}
