using QHtml.Boxes;
using QHtml.Primitives;
using QHtml.Text;

namespace QHtml.Layout;

/// <summary>Makes the pieces of one line of a paragraph that wraps, with all that is drawn on it, and takes them back on request.</summary>
internal sealed class LineFiller(BoxTree tree)
{
    private readonly BreakMap _map = new(tree);
    private readonly RunJoiner _joiner = new(tree);
    private readonly ShapedText _hyphen = new();
    private readonly Buffer<Item> _cutItems = new();
    private Paragraph _paragraph;
    private int _itemCount, _glyphCount, _charCount;

    /// <summary>Where the line that is being filled starts among the tree's pieces.</summary>
    public int FirstPiece { get; private set; }

    public BreakMap Read(in Paragraph paragraph)
    {
        _paragraph = paragraph;
        _map.Read(paragraph);
        return _map;
    }

    /// <summary>How wide a line from one break to another would be.</summary>
    public double Measure(int start, int next, double indent)
    {
        var end = _map.Trim(start, next);
        if (!_map.IsUnsafe(start) && !_map.IsUnsafe(end) && !_map.IsHyphenated(next))
        {
            return _map.WidthOf(start, end, indent);
        }

        FillToBreak(start, next);
        var width = Width(indent);
        Undo();
        return width;
    }

    /// <summary>Fills a line that ends where it may break, with a hyphen if it needs one.</summary>
    public void FillToBreak(int start, int next)
    {
        Fill(start, _map.Trim(start, next), next);
        if (_map.IsHyphenated(next))
        {
            var item = _map[next - 1].Item;
            AddMark(HyphenFor(item), tree.Items[item], tree.Items[item].Level);
        }
    }

    /// <summary>Fills a line with the text up to <paramref name="end"/>, and the edges of spans up to <paramref name="next"/>.</summary>
    public void Fill(int start, int end, int next)
    {
        FirstPiece = tree.Pieces.Count;
        _itemCount = tree.Items.Count;
        _glyphCount = tree.Glyphs.Count;
        _charCount = tree.Chars.Count;
        var position = start;
        var last = FirstItemFrom(next);
        for (var index = FirstItemFrom(start); index < last || position < next; index++)
        {
            var isText = tree.Items[index].Length > 0;
            var stop = position;
            while (isText && stop < next && _map[stop].Item == index)
            {
                stop++;
            }

            if (!isText)
            {
                tree.Pieces.Add() = Piece.Whole(index, tree.Items[index]);
            }
            else if (position < end)
            {
                tree.Pieces.Add() = PieceOf(index, position, Math.Min(stop, end));
            }

            position = stop;
        }

        if (_map.IsUnsafe(start) || _map.IsUnsafe(end))
        {
            ShapeAgain(start);
        }
    }

    /// <summary>Adds an ellipsis or a hyphen in the style of an item. It is in no plain text.</summary>
    public void AddMark(ShapedText mark, in Item model, byte level, bool takesHeight = true)
    {
        var like = model with { Kind = ItemKind.Text, Level = level, CharStart = tree.Chars.Count };
        tree.Chars.AddRange(mark.Text);
        var first = tree.Items.Count;
        tree.Items.Add() = like;
        TextItems.FillLast(tree, mark, tree.Items);
        for (var index = first; !takesHeight && index < tree.Items.Count; index++)
        {
            tree.Items[index].Ascent = 0;
            tree.Items[index].Descent = 0;
        }

        AddWholeItems(first);
    }

    public ShapedText HyphenFor(int item)
    {
        var font = tree.Items[item].Style!.Font;
        if (_hyphen.ShapedWith != font)
        {
            _hyphen.SetText("-");
            font.Shape(_hyphen);
        }

        return _hyphen;
    }

    public double Width(double indent)
    {
        var width = indent;
        foreach (ref readonly var piece in tree.Pieces.Slice(FirstPiece))
        {
            ref readonly var item = ref tree.Items[piece.Item];
            width += item.Kind == ItemKind.Tab ? Lengths.Tab(width, item.Style!.SpaceWidth) : piece.Width;
        }

        return width;
    }

    public void Undo()
    {
        tree.Pieces.Count = FirstPiece;
        tree.Items.Truncate(_itemCount);
        tree.Glyphs.Count = _glyphCount;
        tree.Chars.Count = _charCount;
    }

    /// <summary>The first item of a line that starts at a character. Spans that start just before the character go with it.</summary>
    private int FirstItemFrom(int position)
    {
        if (position == _map.Length)
        {
            return position == 0 ? _paragraph.First : _paragraph.End;
        }

        var index = position == 0 ? _paragraph.First : _map[position].Item;
        var startsItem = position > 0 && _map[position - 1].Item != index;
        while (startsItem && tree.Items[index - 1].Kind == ItemKind.SpanStart)
        {
            index--;
        }

        return index;
    }

    private Piece PieceOf(int index, int start, int end)
    {
        ref readonly var item = ref tree.Items[index];
        var piece = Piece.Whole(index, item);
        if (item.Kind != ItemKind.Text || end - start == item.CharCount)
        {
            return piece;
        }

        var endsItem = end == _map.Length || _map[end].Item != index;
        piece.GlyphStart = _map[start].Glyph;
        piece.GlyphCount = (endsItem ? item.GlyphStart + item.GlyphCount : _map[end].Glyph) - piece.GlyphStart;
        piece.CharStart = _map[start].Char;
        piece.CharCount = end - start;
        piece.Width = tree.WidthOf(piece.GlyphStart, piece.GlyphCount);
        return piece;
    }

    /// <summary>Kerning and ligatures do not reach across a line's end, so the line's text is shaped by itself.</summary>
    private void ShapeAgain(int start)
    {
        _cutItems.Clear();
        foreach (ref readonly var piece in tree.Pieces.Slice(FirstPiece))
        {
            _cutItems.Add() = tree.Items[piece.Item] with { CharStart = piece.CharStart, CharCount = piece.CharCount };
        }

        tree.Pieces.Count = FirstPiece;
        var first = tree.Items.Count;
        _joiner.Shape(_cutItems.Slice(0), _map.Text, start, keepsLoneItems: false, tree.Items);
        AddWholeItems(first);
    }

    private void AddWholeItems(int first)
    {
        for (var index = first; index < tree.Items.Count; index++)
        {
            tree.Pieces.Add() = Piece.Whole(index, tree.Items[index]);
        }
    }
}
