using QHtml.Language.Templates;
using QHtml.Templates;

namespace QHtml.Boxes;

/// <summary>What building writes into a box, besides its styles and children.</summary>
internal struct BoxContent
{
    /// <summary>An inline box's place in the tree's items.</summary>
    public int FirstItem, ItemCount;

    /// <summary>The size of its items on one line, where it <see cref="BoxTraits.IsOneRun"/>.</summary>
    public double RunWidth;

    public float RunAscent, RunDescent;

    /// <summary>A table's place in the tree's tables, or a cell's in its cells.</summary>
    public int Grid;

    /// <summary>The link and the innermost element with an id that it is, or lies in. They count from 1, and 0 is none.</summary>
    public int Link, Element;

    /// <summary>What an automatic colour is on the fills behind it.</summary>
    public uint Ink;

    /// <summary>QHTML's room above and below a paragraph, a heading or a list.</summary>
    public float GapAbove, GapBelow;

    /// <summary>Null where the markup gives none.</summary>
    public Direction? Direction;

    /// <summary>The style of its own text, where text-overflow or a line-clamp may cut its lines.</summary>
    public RunStyle? EllipsisStyle;

    public LinePlace LinePlace;
}

/// <summary>Where a box or a span stands in its line.</summary>
internal enum LinePlace : byte
{
    Top,

    /// <summary>In the middle of the line, as VALIGN has it. CSS's <c>middle</c> goes by the baseline.</summary>
    Middle,

    Bottom,

    /// <summary>Somewhere from the baseline, as its vertical-align says.</summary>
    Baseline,
}
