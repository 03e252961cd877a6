using QHtml.Language.Templates;
using QHtml.Primitives;
using QHtml.Text.Unicode;

namespace QHtml.Layout;

/// <summary>Makes one line of pieces: its size, its baseline, and its order from left to right.</summary>
internal sealed class LineSetter(BoxTree tree)
{
    private byte[] _levels = [];
    private int[] _order = [];
    private Piece[] _logical = [];

    /// <summary>Sets a whole paragraph on one line.</summary>
    public void SetWhole(in Paragraph paragraph, ref LineStack stack)
    {
        var firstPiece = tree.Pieces.Count;
        for (var index = paragraph.First; index != paragraph.End;)
        {
            ref var item = ref tree.Items[index];
            tree.Pieces.Add() = new Piece { Item = index, GlyphStart = item.GlyphStart, GlyphCount = item.GlyphCount, Width = item.Width };
            index = item.Next;
        }

        Set(firstPiece, paragraph, ref stack);
    }

    /// <summary>Sets the pieces that were added from <paramref name="firstPiece"/> on, which are in logical order.</summary>
    public void Set(int firstPiece, in Paragraph paragraph, ref LineStack stack)
    {
        var pieces = tree.Pieces.Items.AsSpan(firstPiece, tree.Pieces.Count - firstPiece);
        var (width, ascent, descent, tallestBox, tallestAlign, levels) = (0.0, 0, 0, 0, VAlign.Top, 0);
        foreach (ref var piece in pieces)
        {
            ref var item = ref tree.Items[piece.Item];
            if (item.Kind == ItemKind.Tab)
            {
                piece.Width = Lengths.Tab(width, item.Style!.Font.SpaceWidth);
            }

            width += piece.Width;
            levels |= item.Level;
            var align = item.Kind < ItemKind.Atom ? VAlign.Baseline : tree.Atoms[item.Kind == ItemKind.Atom ? item.Box : 0].VAlign;
            if (align == VAlign.Baseline)
            {
                (ascent, descent) = (Math.Max(ascent, item.Ascent), Math.Max(descent, item.Descent));
            }
            else if (item.Ascent > tallestBox || (item.Ascent == tallestBox && align == VAlign.Top))
            {
                (tallestBox, tallestAlign) = (item.Ascent, align);
            }
        }

        var height = Math.Max(ascent + descent, tallestBox);
        ref var end = ref tree.Items[paragraph.End];
        if (height == 0 && end.Kind == ItemKind.Break)
        {
            (ascent, descent, height) = (end.Ascent, end.Descent, end.Ascent + end.Descent);
        }

        if (levels != 0)
        {
            Reorder(pieces);
        }

        // Text stays at the top unless the box that makes the line taller asks to share its middle or its bottom.
        var spare = height - ascent - descent;
        ref var line = ref stack.Add(tree, Lengths.RoundUp(width), height);
        line.Baseline = ascent + (tallestAlign == VAlign.Middle ? spare / 2 : tallestAlign == VAlign.Bottom ? spare : 0);
        (line.FirstPiece, line.PieceCount, line.IsRightToLeft) = (firstPiece, pieces.Length, tree.Items[paragraph.First].BaseLevel == 1);
    }

    private void Reorder(Span<Piece> pieces)
    {
        if (_levels.Length < pieces.Length)
        {
            (_levels, _order, _logical) = (new byte[pieces.Length * 2], new int[pieces.Length * 2], new Piece[pieces.Length * 2]);
        }

        pieces.CopyTo(_logical);
        for (var i = 0; i < pieces.Length; i++)
        {
            _levels[i] = tree.Items[pieces[i].Item].Level;
        }

        Bidi.Reorder(_levels.AsSpan(0, pieces.Length), _order.AsSpan(0, pieces.Length));
        for (var i = 0; i < pieces.Length; i++)
        {
            pieces[i] = _logical[_order[i]];
        }
    }
}
