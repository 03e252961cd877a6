namespace QHtml.Text;

/// <summary>One shaped glyph. Lengths are pixels in the canvas's directions, so y points down.</summary>
internal struct Glyph
{
    public float Advance;
    public float OffsetX;
    public float OffsetY;

    /// <summary>The index in the text at which this glyph's cluster starts.</summary>
    public int Cluster;
    public ushort Id;

    /// <summary>Whether the glyphs on both sides would be others, or lie elsewhere, if the text were cut before this cluster.</summary>
    public bool IsUnsafeToBreak;
}
