using QHtml.Boxes;
using QHtml.Fragments;
using QHtml.Styles;
using SkiaSharp;

namespace QHtml.Composing;

/// <summary>
/// A piece of text at its place in the view. Its baseline is on a whole pixel, and its glyphs keep their fractions across.
/// </summary>
internal readonly ref struct PlacedPiece
{
    public readonly ref readonly Item Item;
    public readonly ref readonly Piece Piece;
    public readonly float Baseline;

    /// <summary>Its advance, and its font's height.</summary>
    public readonly SKRect Rect;

    private readonly BoxTree _tree;

    public PlacedPiece(BoxTree tree, in Line line, ref readonly Piece piece, double x)
    {
        _tree = tree;
        Piece = ref piece;
        Item = ref tree.Items[piece.Item];
        var style = Item.Style!;
        var y = line.Top + piece.Baseline - style.Text.Rise;
        if (tree.SpanAt(Item.Span) is { } span)
        {
            x += span.Offset.X;
            y += span.Offset.Y - span.Rise;
        }

        Baseline = (float)Math.Floor(y + 0.5);
        Rect = new SKRect((float)x, Baseline - style.FontAscent, (float)(x + piece.Width), Baseline + style.FontDescent);
    }

    public TextStyle Text => Item.Style!.Text;

    public PlacedGlyphs Glyphs => new(_tree.Glyphs.Slice(Piece.GlyphStart, Piece.GlyphCount), Rect.Left, Baseline, Item.IsRightToLeft);

    public char CharacterOf(in PlacedGlyph glyph) => _tree.Chars[glyph.Cluster + Item.ClusterOffset];
}
