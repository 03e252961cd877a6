using QHtml.CompilerServices;
using QHtml.Language.Templates;

namespace QHtml.Styles;

/// <summary>Works out an element's display, which its text and its box both depend on.</summary>
internal static class Displays
{
    /// <summary>What a rule says, or else what the tag is by itself.</summary>
    public static Display Declared(NodeKind kind, Winners winners, ComputedStyle parent) => winners[Property.Display] switch
    {
        null => kind switch
        {
            NodeKind.ListItem => Display.ListItem,
            NodeKind.Document or NodeKind.Block or NodeKind.List or NodeKind.Rule => Display.Block,
            _ => Display.Inline,
        },
        { Kind: TermKind.Inherit } => parent.Display,
        var keyword => (Display)keyword.Number,
    };

    public static Positioning PositionOf(Winners winners, ComputedStyle parent) =>
        winners[Property.Position] == Term.Inherit ? parent.Box.Position : (Positioning)(winners.Keyword(Property.Position) ?? 0);

    public static bool IsVerticalBox(Display declared, Winners winners) =>
        declared == Display.WebkitBox && winners.Keyword(Property.WebkitBoxOrient) == 1;

    /// <summary>Whether it is the old way to ask for a line clamp, which lays out as a block.</summary>
    public static bool IsClampingBox(Display declared, Winners winners) =>
        IsVerticalBox(declared, winners) && winners[Property.WebkitLineClamp] is { Kind: not (TermKind.Initial or TermKind.Inherit) };

    public static Display Computed(NodeKind kind, Display declared, bool isBlockified, Winners winners) => declared switch
    {
        Display.None => Display.None,
        _ when kind is NodeKind.Section or NodeKind.Row => Display.Block,
        _ when kind == NodeKind.Table && declared is Display.Flex or Display.WebkitBox => Display.Block,
        _ when kind == NodeKind.Table && declared == Display.InlineFlex => isBlockified ? Display.Block : Display.Inline,
        Display.Table => kind == NodeKind.Table ? Display.Block : Display.FlowRoot,
        Display.WebkitBox => IsClampingBox(declared, winners) ? Display.FlowRoot : Display.Flex,
        _ when !isBlockified && kind is not (NodeKind.Document or NodeKind.Cell) => declared,
        Display.Inline or Display.InlineBlock => Display.Block,
        Display.InlineFlex => Display.Flex,
        _ => declared,
    };
}
