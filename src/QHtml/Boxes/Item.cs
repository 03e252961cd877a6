using QHtml.Templates;
using QHtml.Text.Fonts;

namespace QHtml.Boxes;

internal enum ItemKind : byte
{
    Text,
    Tab,

    /// <summary>A box that lines never split.</summary>
    Box,

    /// <summary>Ends a paragraph.</summary>
    Break,

    SpanStart,
    SpanEnd,

    /// <summary>Where an absolute box would have stood.</summary>
    Placeholder,
}

/// <summary>One thing among an inline box's content.</summary>
internal struct Item
{
    /// <summary>Of the text, or of the text around a box. Without CSS, a table, a DOC and a control have none.</summary>
    public RunStyle? Style;

    /// <summary>The face of the glyphs: the style's, or one that stands in for it.</summary>
    public SizedFace? Face;

    /// <summary>The index of its box, or of the span whose edge it is.</summary>
    public int Box;

    /// <summary>The index of the innermost span that it lies in, or 0. A span's edges lie in it.</summary>
    public int Span;

    public int GlyphStart, GlyphCount;
    public int CharStart, CharCount;

    /// <summary>Added to a glyph's cluster, gives its place in the tree's characters.</summary>
    public int ClusterOffset;

    public float Width;

    /// <summary>How much of its line it takes above and below the baseline.</summary>
    public float Ascent, Descent;

    /// <summary>What an automatic colour is on the fills behind it.</summary>
    public uint Ink;

    /// <summary>Its link and its innermost element with an id. They count from 1, and 0 is none.</summary>
    public int Link, Element;

    /// <summary>The link that a whole box around it is part of, or 0.</summary>
    public int OuterLink;

    /// <summary>Tells the text of one value from the next. It is 0 for the markup's own text.</summary>
    public int Value;

    public ItemKind Kind;

    /// <summary>The item's bidirectional level, and its paragraph's.</summary>
    public byte Level, BaseLevel;

    public readonly bool IsRightToLeft => (Level & 1) != 0;

    public readonly bool IsSpanEdge => Kind is ItemKind.SpanStart or ItemKind.SpanEnd;

    /// <summary>For a span's edge: whether it is the left one, as the start is in text that runs from left to right.</summary>
    public readonly bool IsLeftEdge => (Kind == ItemKind.SpanStart) != IsRightToLeft;

    /// <summary>How many characters stand for it in its paragraph's text.</summary>
    public readonly int Length => Kind switch
    {
        ItemKind.Text => CharCount,
        ItemKind.Tab or ItemKind.Box => 1,
        _ => 0,
    };
}
