using QHtml.Text.Fonts;
using SkiaSharp;

namespace QHtml.Text;

/// <summary>The face of the glyphs from the previous run's end up to <paramref name="GlyphEnd"/>.</summary>
internal readonly record struct FontRun(SizedFace Face, int GlyphEnd)
{
    public SKFont Font => Face.Font;
}
