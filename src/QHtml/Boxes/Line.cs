namespace QHtml.Boxes;

/// <summary>A line of pieces, from left to right.</summary>
internal struct Line
{
    /// <summary>The box's next line, or 0.</summary>
    public int Next;

    public int FirstPiece, PieceCount;

    /// <summary>Its place in the tree's stretches, once it is positioned.</summary>
    public int FirstStretch, StretchCount;

    /// <summary>From the top of the box's content at first, and in the view once it is positioned.</summary>
    public double Top, Left;

    /// <summary>With the indent.</summary>
    public double Width;

    public double Height;

    /// <summary>From the line's top.</summary>
    public float Baseline;

    public float Indent;
    public bool IsRightToLeft;
}

/// <summary>The part of an item that lies on one line.</summary>
internal struct Piece
{
    public int Item;
    public int GlyphStart, GlyphCount;
    public int CharStart, CharCount;
    public float Width;

    /// <summary>From the line's top: the line's own baseline, or that of the span that anchors the item.</summary>
    public float Baseline;

    public static Piece Whole(int index, in Item item)
    {
        var piece = default(Piece);
        piece.TakeWhole(index, item);
        return piece;
    }

    public void TakeWhole(int index, in Item item)
    {
        Item = index;
        GlyphStart = item.GlyphStart;
        GlyphCount = item.GlyphCount;
        CharStart = item.CharStart;
        CharCount = item.CharCount;
        Width = item.Width;
    }
}

/// <summary>The border box of the part of a span that lies on one line, in the view.</summary>
internal struct Stretch
{
    public int Span;
    public double Left, Top, Right, Bottom;

    /// <summary>False on a side where the span goes on in another line, and so has no border or corners.</summary>
    public bool HasLeftEdge, HasRightEdge;
}
