using QHtml.Boxes;
using QHtml.Language.Templates;

namespace QHtml.Layout;

internal struct Table
{
    public Fill Fill;
    public int FirstRow, RowCount;

    /// <summary>Where the columns' tracks start. The rows' tracks follow them.</summary>
    public int FirstTrack, ColumnCount;

    public int Border, Spacing, Padding, Radius;
    public uint BorderColor;
    public Extent AskedWidth;
    public bool HasSpans, HasSpanPercent, HasLeast, IsRightToLeft;
    public int NaturalWidth;
    public LeastWidths Least;
    public int Width, Height;

    /// <summary>The width that is not columns.</summary>
    public readonly long Chrome => (2L * Border) + ((long)Spacing * (ColumnCount - 1));
}

/// <summary>A WIDTH: at least so many pixels, or a percentage of the room. Zero is none.</summary>
internal readonly record struct Extent(int Pixels, float Percent);

internal struct Row
{
    public Fill Fill;
    public int Next, FirstCell;
}

internal struct Cell
{
    public Fill Fill;
    public int Next, Flow;
    public int Row, Column, RowSpan, ColumnSpan;
    public Extent AskedWidth;
    public int AskedHeight, Radius;
    public VAlign VAlign;
}

/// <summary>A column or a row.</summary>
internal struct Track
{
    /// <summary>From the table's outer edge.</summary>
    public int Start;

    public int Size;
    public int Natural, Word, Floor;
    public float Percent;
    public bool HasPixelWidth;

    /// <summary>How far the grid line after this track has been drawn.</summary>
    public int LineDrawnTo;

    public readonly int End => Start + Size;
}
