using QHtml.Boxes;
using QHtml.Fragments;
using SkiaSharp;

namespace QHtml.Composing;

/// <summary>Writes a line's text, with its highlight, shadows, lines and stroke.</summary>
internal sealed class LineTextWriter(BoxTree tree, FragmentWriter writer, PartWriter parts)
{
    /// <summary>Writes what lies under all of a line's glyphs, so that no piece's covers its neighbour's overhang.</summary>
    public void WriteUnderlay(in Line line)
    {
        var x = line.Left;
        foreach (ref readonly var piece in tree.PiecesOf(line))
        {
            ref readonly var item = ref tree.Items[piece.Item];
            if (item.Kind is ItemKind.Text or ItemKind.Tab && !item.Style!.IsUndecorated && !item.Style.Text.IsHidden)
            {
                WriteUnderlay(new PlacedPiece(tree, line, in piece, x));
            }

            x += piece.Width;
        }
    }

    public void Write(in PlacedPiece placed)
    {
        if (placed.Text.IsHidden)
        {
            return;
        }

        if (tree.HasParts)
        {
            parts.AddText(placed.Item, placed.Rect);
        }

        if (placed.Item.Style!.IsUndecorated && placed.Item.Span == 0)
        {
            WriteGlyphs(placed);
            return;
        }

        var outer = EnterOpacity(placed);
        if (placed.Text.IsStrokeFirst)
        {
            WriteStroke(placed);
        }

        WriteGlyphs(placed);
        if (!placed.Text.IsStrokeFirst)
        {
            WriteStroke(placed);
        }

        TextLines.WriteThrough(writer, placed);
        writer.Scope = outer;
    }

    private static bool IsStroked(in PlacedPiece placed) => placed.Text.StrokeWidth > 0 && placed.Item.Face?.Face.IsColor != true;

    private FragmentScope EnterOpacity(in PlacedPiece placed)
    {
        var outer = writer.Scope;
        if (tree.SpanAt(placed.Item.Span) is { Opacity: < 1 } span)
        {
            writer.EnterLayer(span.Opacity);
        }

        return outer;
    }

    private void WriteUnderlay(in PlacedPiece placed)
    {
        var outer = EnterOpacity(placed);
        var text = placed.Text;
        writer.Background(placed.Rect, default, text.Highlight.Or(placed.Item.Ink));
        for (var i = text.Shadows.Length - 1; i >= 0; i--)
        {
            var shape = GlyphPaths.Of(placed);
            TextLines.AddTo(shape, placed);
            if (IsStroked(placed))
            {
                shape = GlyphPaths.Stroked(shape, text.StrokeWidth, SKPaintStyle.StrokeAndFill);
            }

            var shadow = text.Shadows[i];
            shape.Offset(shadow.X, shadow.Y);
            writer.Path(shape, shadow.Color.Or(placed.Item.Ink), ShadowWriter.DeviationOf(shadow), isBackground: true);
        }

        TextLines.WriteUnderAndOver(writer, placed);
        writer.Scope = outer;
    }

    private void WriteStroke(in PlacedPiece placed)
    {
        if (IsStroked(placed))
        {
            var stroke = GlyphPaths.Stroked(GlyphPaths.Of(placed), placed.Text.StrokeWidth, SKPaintStyle.Stroke);
            writer.Path(stroke, placed.Text.StrokeColor.Or(placed.Item.Ink));
        }
    }

    private void WriteGlyphs(in PlacedPiece placed)
    {
        ref readonly var item = ref placed.Item;
        ref readonly var piece = ref placed.Piece;
        if (piece.GlyphCount == 0)
        {
            return;
        }

        var list = writer.List;
        var style = item.Style!;
        writer.Add(FragmentKind.Text, placed.Rect, style.Text.FillColor.Or(item.Ink)).Detail = list.Runs.Count;
        ref var run = ref list.Runs.Add();
        run.Face = item.Face!;
        run.GlyphStart = list.Glyphs.Count;
        run.GlyphCount = piece.GlyphCount;
        run.CharStart = piece.CharStart;
        run.CharCount = piece.CharCount;
        run.ClusterOffset = item.ClusterOffset;
        run.Baseline = placed.Baseline;
        run.SpaceGlyph = item.Face == style.Font.Main ? style.SpaceGlyph : -1;
        run.IsRightToLeft = item.IsRightToLeft;
        list.Glyphs.AddRange(tree.Glyphs.Slice(piece.GlyphStart, piece.GlyphCount));
    }
}
