using QHtml.Images;
using QHtml.Language.Templates;
using QHtml.Primitives;
using QHtml.Styles;
using QHtml.Templates;
using SkiaSharp;

namespace QHtml.Boxes;

/// <summary>What few boxes have, kept apart so that the many stay small.</summary>
internal sealed class BoxDetails
{
    /// <summary>What the tag itself adds, such as a list's indent.</summary>
    public Edges TagMargin, TagPadding;

    /// <summary>The picture of each background layer, where it has one that loads.</summary>
    public Picture?[]? Backgrounds;

    /// <summary>What <c>currentColor</c> is in those pictures.</summary>
    public uint TextColor;

    /// <summary>Takes the place of the style's border, where a table has settled it among neighbours.</summary>
    public SharedBorder? SharedBorder;

    public Replaced? Replaced;
    public Marker? Marker;
    public Rule? Rule;
    public SpanDetails? Span;

    /// <summary>The first and last row of a THEAD, a TBODY or a TFOOT.</summary>
    public (Box First, Box Last)? Rows;

    /// <summary>A view's own limits, or 0 for none.</summary>
    public int MaxWidth, MaxLines;

    /// <summary>How much of an absolute box lies before the point where it would have stood: from 0 to 1 on each axis.</summary>
    public SKPoint StaticShare;
}

internal sealed class SharedBorder(in Sides<BorderSide> sides)
{
    public Sides<BorderSide> Sides = sides;
}

/// <summary>Content that has a size of its own.</summary>
/// <param name="Content">The Picture, DocRequest or QHtmlControl. Null for a missing picture.</param>
/// <param name="Size">Its natural size.</param>
/// <param name="AskedWidth">WIDTH, or <c>auto</c>.</param>
/// <param name="AskedHeight">HEIGHT, or <c>auto</c>.</param>
/// <param name="TextColor">What a picture's <c>currentColor</c> is.</param>
internal sealed record Replaced(object? Content, SKSizeI Size, Length AskedWidth, Length AskedHeight, uint TextColor = Colors.Black)
{
    /// <summary>Between a missing picture's border and its ALT.</summary>
    public const int AltInset = 2;

    /// <summary>The width over the height, or 0 where they do not go together.</summary>
    public double Ratio => Content is Picture && Size.Width > 0 && Size.Height > 0 ? (double)Size.Width / Size.Height : 0;
}

/// <summary>What hangs beside a list item's first line.</summary>
/// <param name="Box">The number, or an empty line of the right height for a bullet to be drawn on.</param>
/// <param name="Style">Which bullet, or any numbering.</param>
/// <param name="Em">The size of its font.</param>
/// <param name="Color">A bullet's colour.</param>
internal sealed record Marker(Box Box, ListStyle Style, int Em, uint Color)
{
    /// <summary>Between the marker and the text.</summary>
    public int Gap => (Em + 1) / 2;

    public bool IsBullet => IsBulletStyle(Style);

    public static bool IsBulletStyle(ListStyle style) => style is ListStyle.Disc or ListStyle.Circle or ListStyle.Square;
}

/// <summary>The bar of an HR. Its width is a percentage of the room.</summary>
internal sealed record Rule(int Height, double Percent, Align Align, RuleShape Shape, uint Color);

/// <summary>An inline element that has edges, paint, an id, a DIR or a vertical-align of its own.</summary>
internal sealed class SpanDetails(Box? parent, RunStyle style)
{
    public readonly Box? Parent = parent;
    public readonly RunStyle Style = style;

    /// <summary>It, or the span around it, that keeps to its line's top or bottom. Null where it goes by the line's baseline.</summary>
    public Box? Anchor;

    /// <summary>How far its baseline is raised above the anchor's or the line's.</summary>
    public float Rise;

    /// <summary>The direction in which its text is ordered apart from its neighbours. Null where it has no DIR.</summary>
    public Direction? Isolation;

    /// <summary>With that of the spans around it.</summary>
    public float Opacity = 1;

    /// <summary>How far relative positions have moved it, with those of the spans around it.</summary>
    public SKPoint Offset;

    /// <summary>For an anchor: how far its content reaches from its baseline, on the line that is being set.</summary>
    public float LineAscent, LineDescent;

    /// <summary>Its latest stretch in the tree's stretches, or 0.</summary>
    public int Stretch;
}
