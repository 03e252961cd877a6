namespace QHtml.Boxes;

/// <summary>A table's grid. Its columns are QHTML's, in whole pixels.</summary>
internal struct Table
{
    /// <summary>Where the columns' tracks start. The rows' tracks follow them.</summary>
    public int FirstTrack;

    public int ColumnCount, RowCount;

    /// <summary>The thickness of the lines between cells.</summary>
    public int Spacing;

    public uint LineColor;
    public Extent AskedWidth;
    public bool HasSpans, HasSpanPercent, HasPercentColumn;

    /// <summary>The width of all the lines between columns.</summary>
    public readonly long Lines => (long)Spacing * (ColumnCount - 1);
}

/// <summary>A WIDTH: at least so many pixels, or a percentage of the room.</summary>
/// <param name="Pixels">0 for none.</param>
/// <param name="Percent">0 for none.</param>
/// <param name="IsGiven">True even for a WIDTH of 0, which asks for no spare room.</param>
internal readonly record struct Extent(int Pixels, float Percent, bool IsGiven = true);

/// <summary>A cell's place in its table.</summary>
internal struct Cell
{
    public int Row, Column, RowSpan, ColumnSpan;
    public Extent AskedWidth;
    public int AskedHeight;

    /// <summary>The height that its content needs, with its padding and border.</summary>
    public double ContentHeight;

    public readonly int LastColumn => Column + ColumnSpan - 1;

    public readonly int LastRow => Row + RowSpan - 1;
}

/// <summary>A column or a row.</summary>
internal struct Track
{
    /// <summary>From the inner edge of the table's border.</summary>
    public int Start;

    public int Size;
    public int Natural, Word, Floor;
    public float Percent;

    /// <summary>Whether a cell of its own has a WIDTH.</summary>
    public bool HasAskedWidth;

    /// <summary>Whether it keeps its size for as long as another column can take spare room.</summary>
    public bool IsHeld;

    /// <summary>How far the grid line after this track has been drawn.</summary>
    public int LineDrawnTo;

    public readonly int End => Start + Size;
}
