using HarfBuzzSharp;

namespace QHtml.Text.Fonts;

/// <summary>A face's vertical measures in font units. They come from its tables, so every platform agrees.</summary>
internal sealed class FaceMetrics
{
    public FaceMetrics(Font font, int unitsPerEm)
    {
        UnitsPerEm = unitsPerEm;
        var hasExtents = font.TryGetHorizontalFontExtents(out var extents) && extents.Ascender > 0;
        Ascent = hasExtents ? extents.Ascender : unitsPerEm;
        Descent = hasExtents ? Math.Abs(extents.Descender) : unitsPerEm / 4;
        LineGap = hasExtents ? Math.Max(0, extents.LineGap) : 0;
        XHeight = Read(font, OpenTypeMetricsTag.XHeight, 0) is > 0 and var stated ? stated : MeasureXHeight(font);
        LineThickness = Read(font, OpenTypeMetricsTag.UnderlineSize, unitsPerEm / 16);
        UnderlineOffset = -Read(font, OpenTypeMetricsTag.UnderlineOffset, -unitsPerEm / 10);
        StrikeOffset = -Read(font, OpenTypeMetricsTag.StrikeoutOffset, unitsPerEm * 3 / 10);
    }

    public int UnitsPerEm { get; }

    public int Ascent { get; }

    public int Descent { get; }

    public int LineGap { get; }

    public int XHeight { get; }

    public int LineThickness { get; }

    public int UnderlineOffset { get; }

    public int StrikeOffset { get; }

    private static int Read(Font font, OpenTypeMetricsTag tag, int otherwise) =>
        font.OpenTypeMetrics.TryGetPosition(tag, out var value) && value != 0 ? value : otherwise;

    // Chromium's guess for a face without an x is 56% of its ascent.
    private int MeasureXHeight(Font font) =>
        font.TryGetNominalGlyph('x', out var glyph) && font.TryGetGlyphExtents(glyph, out var extents) && extents.YBearing > 0
            ? extents.YBearing
            : Ascent * 56 / 100;
}
