using QHtml.Language.Diagnostics;
using QHtml.Language.Syntax;

namespace QHtml.Language.Tree;

/// <summary>
/// A document with its mistakes of structure mended: every element is closed, rows stand in tables and cells in rows,
/// nothing crosses the edge of an IF or FOR, and nesting is within its limit.
/// </summary>
internal sealed class ElementTree(TokenList source, List<Step> steps)
{
    public TokenList Source { get; } = source;

    /// <summary>Stands for the view. It has no tag, and HTML, HEAD and BODY are not among its children.</summary>
    public Element Root { get; } = new(0, Schema.TagKind.Body, null, -1);

    /// <summary>The first BODY tag, wherever it stands.</summary>
    public Element? Body { get; set; }

    /// <summary>The first HTML tag.</summary>
    public Element? Html { get; set; }

    /// <summary>What stands inside the first TITLE.</summary>
    public SourceSpan? Title { get; set; }

    public List<Element> Parameters { get; } = [];

    /// <summary>The PARAMs of each component that is used.</summary>
    public ILookup<Segment, Element> ComponentParameters { get; set; } = null!;

    /// <summary>The STYLE and LINK tags, in order.</summary>
    public List<SheetTag> Sheets { get; } = [];

    /// <summary>The whole tree in the order of the text, so that it is walked without recursion.</summary>
    public List<Step> Steps { get; } = steps;

    public int ElementCount { get; set; } = 1;

    public int PieceCount { get; set; }

    /// <summary>The start tag of an element that has one.</summary>
    public Token TokenOf(Element element) => Source.Tokens[element.Token];

    /// <summary>The first attribute of that name, as typed.</summary>
    public AttributeSyntax? FindAttribute(Element element, string name) =>
        element.Tag is null ? null : Source.FindAttribute(TokenOf(element), name);
}

/// <summary>A LINK tag, or a STYLE tag and the text between it and its end tag.</summary>
internal sealed record SheetTag(Element Element, SourceSpan Text);
