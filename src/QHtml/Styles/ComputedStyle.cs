using QHtml.Language.Templates;

namespace QHtml.Styles;

/// <summary>
/// All that layout and painting need to know of an element's style. Only the resolver writes to its parts, before it hands
/// them out; after that views and threads share them.
/// </summary>
internal sealed class ComputedStyle(Display display, TextStyle text, BoxStyle box, PaintStyle paint)
{
    public static readonly ComputedStyle Default = new(Display.Inline, TextStyle.Default, BoxStyle.Default, PaintStyle.Default);

    /// <summary>The tag's own where no rule gives one. A flex item or an absolute box is never inline.</summary>
    public readonly Display Display = display;

    /// <summary>The parent's own instance, where the element changes nothing in it.</summary>
    public readonly TextStyle Text = text;

    public readonly BoxStyle Box = box;
    public readonly PaintStyle Paint = paint;

    /// <summary>Whether it is a THEAD, TBODY or TFOOT, whose rows take its background and its vertical-align.</summary>
    public bool IsSection { get; init; }

    public bool IsFlexContainer => Display is Display.Flex or Display.InlineFlex;

    public bool IsInlineLevel => Display is Display.Inline or Display.InlineBlock or Display.InlineFlex;

    /// <summary>Whether the element sets nothing but its display and its text.</summary>
    public bool IsBare => Box == BoxStyle.Default && Paint == PaintStyle.Default;
}
