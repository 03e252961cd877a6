using QHtml.Language.Schema;
using QHtml.Language.Tree;

namespace QHtml.Language.Mending;

/// <summary>A table part, block, IF or FOR that is still open, with what its mending must remember.</summary>
internal sealed class OpenBox(Element element, OpenBox? parent, OpenBox? outerOfKind, int depth)
{
    public Element Element { get; } = element;

    public OpenBox? Parent { get; } = parent;

    public OpenBox? OuterOfKind { get; } = outerOfKind;

    /// <summary>How far it is towards the nesting limit.</summary>
    public int Depth { get; } = depth;

    public TagKind Kind => Element.Kind;

    public int Token => Element.Token;

    public Holds Holds => Element.Holds;

    public bool IsImplied => Element.Tag is null;

    public bool IsLogic => Element.IsLogic;

    public bool IsOpen { get; set; } = true;

    /// <summary>Its end tag was reported as misplaced, so its absence is no second mistake.</summary>
    public bool IsExcused { get; set; }

    /// <summary>Its end tag came too early, so it closes as soon as it is innermost.</summary>
    public bool IsEnded { get; set; }

    /// <summary>An IF's latest branch.</summary>
    public Element? Branch { get; set; }

    public bool HasElse { get; set; }
}
