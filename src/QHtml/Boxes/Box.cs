using QHtml.Language.Templates;
using QHtml.Primitives;
using QHtml.Styles;

namespace QHtml.Boxes;

/// <summary>How a box arranges what is in it.</summary>
internal enum Arrangement : byte
{
    /// <summary>Items, set in lines.</summary>
    Inline,

    /// <summary>Children, one below another.</summary>
    Block,

    Flex,

    /// <summary>Its children are rows, and theirs are cells.</summary>
    Table,

    /// <summary>A picture, a DOC or a control. A missing picture's one child is its ALT.</summary>
    Replaced,

    /// <summary>Nothing of its own: a row, which its table arranges, or a span, which lies on its paragraph's lines.</summary>
    Part,
}

/// <summary>Every element's box, and those that hold loose text. One serves layout after layout.</summary>
internal sealed class Box(int index)
{
    public readonly int Index = index;

    public BoxStyle Style = BoxStyle.Default;
    public PaintStyle Paint = PaintStyle.Default;
    public TextStyle Text = TextStyle.Default;
    public Box? FirstChild, Next;

    /// <summary>What few boxes have.</summary>
    public BoxDetails? Details;

    public BoxContent Content;
    public BoxGeometry Geometry;
    public Arrangement Arrangement;
    public BoxTraits Traits;

    public bool IsAbsolute => Has(BoxTraits.IsAbsolute);

    public bool IsRightToLeft => Content.Direction == Direction.RightToLeft;

    /// <summary>Whether its overflow is <c>hidden</c>, which unlike <c>clip</c> also frees it of its content's least size.</summary>
    public bool HidesOverflow => Style.OverflowX == Overflow.Hidden || Style.OverflowY == Overflow.Hidden;

    public bool Clips => Style.OverflowX != Overflow.Visible || Style.OverflowY != Overflow.Visible;

    /// <summary>Whether absolute boxes inside it are placed against it.</summary>
    public bool IsContainingBlock => Style.Position != Positioning.Static || Paint.Transform is not null;

    /// <summary>Whether all inside it is painted together, at one place in the order.</summary>
    public bool IsStackingContext => HasZIndex || Paint.Opacity < 1 || Paint.Transform is not null;

    public bool IsLayer => Style.Position != Positioning.Static || IsStackingContext;

    public bool HasZIndex => Style.ZIndex is not null && (Style.Position != Positioning.Static || Has(BoxTraits.IsFlexItem));

    /// <summary>A block that only stacks lines and blocks, so that it can be stretched after it was laid out.</summary>
    public bool IsPlainBlock => Style == BoxStyle.Default && Arrangement is Arrangement.Inline or Arrangement.Block;

    /// <summary>For a span: whether its edges part the text on their two sides, by taking room, moving it or isolating it.</summary>
    public bool DividesText =>
        Geometry.Inset.Horizontal != 0 || Geometry.Margin.Left != 0 || Geometry.Margin.Right != 0 || Has(BoxTraits.HasPercentEdges)
        || Style.VerticalAlign is not (VerticalAlign.Unset or VerticalAlign.Baseline) || Details!.Span!.Isolation is not null;

    /// <summary>CSS's width, or else that of a picture's or a control's attribute.</summary>
    public Length AskedWidth => Style.Width.IsAuto && Details?.Replaced is { } replaced ? replaced.AskedWidth : Style.Width;

    public Length AskedHeight => Style.Height.IsAuto && Details?.Replaced is { } replaced ? replaced.AskedHeight : Style.Height;

    public ref readonly Sides<BorderSide> Border => ref Details?.SharedBorder is { } shared ? ref shared.Sides : ref Style.Border;

    public Edges BorderWidths => BoxEdges.WidthsOf(Border);

    public bool Has(BoxTraits traits) => (Traits & traits) != 0;

    public BoxDetails Detailed() => Details ??= new BoxDetails();

    /// <summary>Makes the whole box part of a link, unless the number is 0.</summary>
    public void TakeLink(int link)
    {
        if (link != 0)
        {
            Content.Link = link;
            Traits |= BoxTraits.IsLink;
        }
    }

    /// <summary>Works out the margins, and the border with the padding.</summary>
    /// <param name="across">What percentages are of.</param>
    public void ResolveEdges(double across)
    {
        Geometry.Margin = MarginIn(across);
        Geometry.Inset = InsetIn(across);
    }

    /// <summary>An <c>auto</c> margin counts as 0.</summary>
    public Edges MarginIn(double across)
    {
        var given = Has(BoxTraits.IsView) ? default : BoxEdges.MarginIn(Style, (float)across);
        return Details is null ? given : given + Details.TagMargin;
    }

    public Edges InsetIn(double across)
    {
        var inset = BorderWidths + BoxEdges.PaddingIn(Style, (float)across);
        return Details is null ? inset : inset + Details.TagPadding;
    }
}
