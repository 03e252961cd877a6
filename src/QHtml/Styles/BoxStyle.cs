using QHtml.Language.Templates;

namespace QHtml.Styles;

/// <summary>The part of a style that sizes and places a box.</summary>
internal sealed class BoxStyle
{
    public static readonly BoxStyle Default = new();

    public bool IsBorderBox;
    public Length Width = Length.Auto;
    public Length Height = Length.Auto;
    public Length MinWidth = Length.Auto;
    public Length MinHeight = Length.Auto;
    public Length MaxWidth = Length.None;
    public Length MaxHeight = Length.None;

    /// <summary>The width over the height, or 0 for none.</summary>
    public float AspectRatio;

    /// <summary>Whether a picture's own ratio beats <see cref="AspectRatio"/>, as in <c>auto 16 / 9</c>.</summary>
    public bool PrefersNaturalRatio;

    public Sides<Length> Margin;
    public Sides<Length> Padding;
    public Sides<BorderSide> Border;

    /// <summary>The margins that were given, even as 0. They replace the gaps of paragraphs, headings and lists.</summary>
    public SideSet GivenMargins;

    /// <summary>The padding that was given, even as 0. It replaces a list's indent.</summary>
    public SideSet GivenPadding;

    public FlexDirection FlexDirection;
    public FlexWrap FlexWrap;
    public float FlexGrow;
    public float FlexShrink = 1;
    public Length FlexBasis = Length.Auto;
    public int Order;
    public Length RowGap;
    public Length ColumnGap;
    public FlexAlign JustifyContent;
    public FlexAlign AlignItems;
    public FlexAlign AlignSelf;
    public FlexAlign AlignContent;

    public Positioning Position;
    public Sides<Length> Inset = new(Length.Auto);

    /// <summary>Null is <c>auto</c>.</summary>
    public int? ZIndex;

    /// <summary>Whether an absolute box would have stood in a line, which decides where it is without insets.</summary>
    public bool WasInline;

    public Overflow OverflowX;
    public Overflow OverflowY;

    /// <summary>Whether text-overflow is <c>ellipsis</c>.</summary>
    public bool HasEllipsis;

    /// <summary>The most lines, or 0 for no limit.</summary>
    public int LineClamp;

    public VerticalAlign VerticalAlign;

    /// <summary>How far the box is raised where <see cref="VerticalAlign"/> is a length. A percentage is of the line's height.</summary>
    public Length VerticalShift;

    public bool CollapsesBorders;

    private BoxEdges? _edges;

    /// <summary>Whether nothing in it sets or limits the height, or moves the content within that.</summary>
    public bool LeavesHeightToContent =>
        !Height.IsNumeric && !MinHeight.IsNumeric && !MaxHeight.IsNumeric && AspectRatio == 0 && AlignContent == FlexAlign.Normal;

    /// <summary>Only to be read once the style is complete.</summary>
    public BoxEdges Edges => _edges ??= new BoxEdges(this);

    public BoxStyle Copy()
    {
        var copy = (BoxStyle)MemberwiseClone();
        copy._edges = null;
        return copy;
    }
}

/// <summary>One side of a border.</summary>
internal struct BorderSide
{
    /// <summary>Whole pixels, and 0 where the style is <c>none</c>.</summary>
    public float Width;

    public BorderStyle Style;
    public StyleColor Color;
}
