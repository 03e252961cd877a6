using QHtml.Primitives;

namespace QHtml.Boxes;

/// <summary>What layout writes into a box.</summary>
internal struct BoxGeometry
{
    /// <summary>The border box. The corner is measured from the parent's at first, and from the view's once it is positioned.</summary>
    public double X, Y, Width, Height;

    public Edges Margin;

    /// <summary>The border and the padding.</summary>
    public Edges Inset;

    /// <summary>The content's own widths, each with one added so that 0 is unknown.</summary>
    public double Widest, Word, Floor;

    /// <summary>How far its content is moved down: by a cell's vertical-align, or by align-content.</summary>
    public float ContentShift;

    /// <summary>An inline box's first line in the tree's lines, or 0.</summary>
    public int FirstLine;

    /// <summary>The latest of its measurements in the layouter's cache, or 0.</summary>
    public int Measurement;

    /// <summary>The fragment whose inner edges its content keeps to on a scaled canvas, or 0.</summary>
    public int Guide;

    /// <summary>Whether it was laid out for good. What lies past a line limit is not.</summary>
    public bool IsShown;

    /// <summary>Whether it has a place in the view. A box that was laid out may still fall past a line limit.</summary>
    public bool IsPlaced;

    public bool HasDefiniteHeight;

    public readonly double InnerWidth => Math.Max(0, Width - Inset.Horizontal);

    public readonly double InnerHeight => Math.Max(0, Height - Inset.Vertical);
}
