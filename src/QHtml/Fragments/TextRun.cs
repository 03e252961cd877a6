using QHtml.Text.Fonts;

namespace QHtml.Fragments;

/// <summary>Glyphs of one face and direction on one baseline, with the characters that they stand for.</summary>
internal struct TextRun
{
    public SizedFace Face;

    /// <summary>In <see cref="FragmentList.Glyphs"/>, in logical order. The pen starts at the fragment's left edge.</summary>
    public int GlyphStart, GlyphCount;

    /// <summary>In <see cref="FragmentList.Chars"/>. Runs sorted by it are in reading order, with ellipses and hyphens last.</summary>
    public int CharStart, CharCount;

    /// <summary>Added to a glyph's cluster, gives its first character's place in <see cref="FragmentList.Chars"/>.</summary>
    public int ClusterOffset;

    public float Baseline;

    /// <summary>The face's glyph for a space, which has no ink; or -1 where that is not known.</summary>
    public int SpaceGlyph;

    /// <summary>Whether the glyphs are drawn from the last to the first.</summary>
    public bool IsRightToLeft;
}
