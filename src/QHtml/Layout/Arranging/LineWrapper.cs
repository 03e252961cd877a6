using QHtml.Primitives;
using QHtml.Text;

namespace QHtml.Layout;

/// <summary>Sets a paragraph that is wider than its room, or that ends at the line limit.</summary>
internal sealed class LineWrapper(BoxTree tree, LineSetter lines)
{
    private const char SoftHyphen = '\u00AD';

    private readonly BreakMap _map = new(tree);
    private readonly ShapedText _hyphen = new();

    public void Wrap(in Paragraph paragraph, in Room room, ref LineStack stack, ref int linesLeft)
    {
        _map.Read(paragraph.First, paragraph.NoWrap);
        var length = _map.Text.Length;
        var width = (room.CanGrow && !room.Wraps ? double.PositiveInfinity : room.Width) + Lengths.Noise;
        var start = 0;
        do
        {
            var next = room.Wraps ? FindLineEnd(start, width) : length;
            var firstPiece = tree.Pieces.Count;
            if (--linesLeft == 0 && (next < length || paragraph.MoreFollows || (room.Wraps && WidthOf(start, Trim(start, next)) > width)))
            {
                AddWithEllipsis(paragraph, start, width);
            }
            else
            {
                AddPieces(start, Trim(start, next));
                if (next < length && _map.Text[next - 1] == SoftHyphen)
                {
                    AddMark(HyphenFor(next - 1), _map.Items[next - 1], tree.Items[_map.Items[next - 1]].Level);
                }
            }

            lines.Set(firstPiece, paragraph, ref stack);
            start = next;
        }
        while (start < length && linesLeft > 0);
    }

    /// <summary>Where the next line starts. At least one cluster stays on this one.</summary>
    private int FindLineEnd(int start, double width)
    {
        var text = _map.Text;
        var stops = _map.Stops;
        var (x, lastBreak, lastCut) = (0.0, 0, 0);
        for (var i = start; i < text.Length; i++)
        {
            var hangs = _map.Hangs(i);
            if (i > start && stops[i] >= Stop.Cut && !hangs)
            {
                lastCut = i;
                if (stops[i] == Stop.Break && (text[i - 1] != SoftHyphen || x + HyphenFor(i - 1).Width <= width))
                {
                    lastBreak = i;
                }
            }

            var advance = _map.AdvanceAt(i, x);
            x += advance;
            if (x > width && lastCut > 0 && advance > 0 && !hangs)
            {
                return lastBreak > 0 ? lastBreak : lastCut;
            }
        }

        return text.Length;
    }

    private void AddWithEllipsis(in Paragraph paragraph, int start, double width)
    {
        var length = _map.Text.Length;
        var (end, endX, x) = (start, 0.0, 0.0);
        for (var i = start; i < length && x <= width; i++)
        {
            x += _map.AdvanceAt(i, x);
            var isWhole = i + 1 == length || _map.Stops[i + 1] != Stop.None;
            var isFirstBox = i == start && tree.Items[_map.Items[i]].Kind >= ItemKind.Atom;
            if (isFirstBox || (isWhole && !_map.Hangs(i) && x + EllipsisWidth(paragraph, i) <= width))
            {
                (end, endX) = (i + 1, x);
            }
        }

        AddPieces(start, end);
        var last = Math.Max(start, end - 1);
        if (StyledItem(paragraph, last) is not 0 and var item && (end == start || endX + EllipsisWidth(paragraph, last) <= width))
        {
            AddMark(tree.Items[item].Style!.Font.Ellipsis, item, tree.Items[paragraph.First].BaseLevel);
        }
    }

    private float EllipsisWidth(in Paragraph paragraph, int position) => tree.Items[StyledItem(paragraph, position)].Style?.Font.Ellipsis.Width ?? 0;

    /// <summary>The item whose style an ellipsis takes after a character: its own, or after a box with none that of the text nearby.</summary>
    private int StyledItem(in Paragraph paragraph, int position)
    {
        var item = position < _map.Text.Length ? _map.Items[position] : paragraph.End;
        if (tree.Items[item].Style is not null)
        {
            return item;
        }

        var next = tree.Items[item].Next;
        return tree.Items[next].Style is not null ? next : tree.Items[paragraph.First].Style is not null ? paragraph.First : 0;
    }

    private ShapedText HyphenFor(int position)
    {
        var font = tree.Items[_map.Items[position]].Style!.Font;
        if (_hyphen.ShapedWith != font)
        {
            _hyphen.SetText("-");
            font.Shape(_hyphen);
        }

        return _hyphen;
    }

    private int Trim(int start, int end)
    {
        while (end > start && _map.Hangs(end - 1) && _map.Stops[end - 1] != Stop.None)
        {
            end--;
        }

        return end;
    }

    private double WidthOf(int start, int end)
    {
        double x = 0;
        for (var i = start; i < end; i++)
        {
            x += _map.AdvanceAt(i, x);
        }

        return x;
    }

    private void AddPieces(int start, int end)
    {
        while (start < end)
        {
            var index = _map.Items[start];
            ref var item = ref tree.Items[index];
            var stop = start + 1;
            while (stop < end && _map.Items[stop] == index)
            {
                stop++;
            }

            var glyphStart = _map.Glyphs[start];
            var glyphEnd = stop < _map.Text.Length && _map.Items[stop] == index ? _map.Glyphs[stop] : item.GlyphStart + item.GlyphCount;
            var width = item.Kind == ItemKind.Text ? tree.WidthOf(glyphStart, glyphEnd - glyphStart) : item.Width;
            tree.Pieces.Add() = new Piece { Item = index, GlyphStart = glyphStart, GlyphCount = glyphEnd - glyphStart, Width = width };
            start = stop;
        }
    }

    /// <summary>Adds an ellipsis or a hyphen, which is in no flow and no plain text.</summary>
    private void AddMark(ShapedText mark, int likeItem, byte level)
    {
        var like = tree.Items[likeItem] with { Kind = ItemKind.Text, Level = level };
        var first = tree.Items.Count;
        for (var (index, last) = (first, tree.AddText(mark, like)); index <= last; index++)
        {
            ref var item = ref tree.Items[index];
            tree.Pieces.Add() = new Piece { Item = index, GlyphStart = item.GlyphStart, GlyphCount = item.GlyphCount, Width = item.Width };
        }
    }
}
