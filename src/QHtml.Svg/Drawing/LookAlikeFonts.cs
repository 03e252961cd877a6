using QHtml.Text.Fonts;
using SkiaSharp;
using Svg.Skia.TypefaceProviders;

namespace QHtml.Svg.Drawing;

/// <summary>Gives a missing family its look-alike, since an SVG's text is placed for the widths of its own font.</summary>
internal sealed class LookAlikeFonts : ITypefaceProvider
{
    public SKTypeface? FromFamilyName(
        string fontFamily, SKFontStyleWeight fontWeight, SKFontStyleWidth fontWidth, SKFontStyleSlant fontStyle)
    {
        using var style = new SKFontStyle(fontWeight, fontWidth, fontStyle);
        foreach (var family in LookAlikes.Of(fontFamily.Trim(' ', '"', '\'')))
        {
            var typeface = SKFontManager.Default.MatchFamily(family, style);
            if (family.Equals(typeface?.FamilyName, StringComparison.OrdinalIgnoreCase))
            {
                return typeface;
            }
        }

        return null;
    }
}
