using SkiaSharp;

namespace QHtml.Text.Fonts;

/// <summary>A colour glyph's pixels, and where they lie about its origin.</summary>
internal sealed record GlyphImage(SKImage Image, SKRect Place);

/// <summary>A face with its thickening and slant, for vector files. Lengths are in <see cref="Em"/>.</summary>
internal readonly record struct GlyphShapes(FontFace Face, float Slant, bool IsThickened)
{
    /// <summary>So fine that whole numbers are exact enough at any size.</summary>
    public const int Em = 2048;

    public static GlyphShapes Of(SizedFace face) => new(face.Face, face.Font.SkewX, face.Font.Embolden);

    /// <summary>About the glyph's origin, with y pointing down. It is empty where the glyph has no outline.</summary>
    public SKPath OutlineOf(ushort glyph)
    {
        using var font = NewFont(Em);
        return font.GetGlyphPath(glyph) ?? new SKPath();
    }

    /// <summary>Pixels to the em for a colour glyph that is shown at a size. Most sizes share one picture.</summary>
    public static int DetailFor(float size) => size <= 64 ? 128 : 384;

    /// <summary>Draws a glyph of a colour font, which has no one outline. Returns null for a space.</summary>
    /// <param name="glyph">The glyph.</param>
    /// <param name="detail">Pixels to the em.</param>
    /// <param name="color">The text's colour, which some such glyphs take.</param>
    public GlyphImage? Render(ushort glyph, int detail, uint color)
    {
        using var font = NewFont(detail);
        Span<SKRect> bounds = stackalloc SKRect[1];
        font.GetGlyphWidths([glyph], stackalloc float[1], bounds);
        var box = SKRectI.Inflate(SKRectI.Ceiling(bounds[0], outwards: true), 1, 1);
        using var surface = bounds[0].Width > 0 && bounds[0].Height > 0 ? SKSurface.Create(new SKImageInfo(box.Width, box.Height)) : null;
        if (surface is null)
        {
            return null;
        }

        using var builder = new SKTextBlobBuilder();
        builder.AddRun([glyph], font);
        using var blob = builder.Build();
        using var paint = new SKPaint { Color = color };
        surface.Canvas.DrawText(blob, -box.Left, -box.Top, paint);
        var scale = (float)Em / detail;
        return new GlyphImage(surface.Snapshot(), SKMatrix.CreateScale(scale, scale).MapRect(box));
    }

    private SKFont NewFont(int size) => new(Face.Typeface, size, 1, Slant)
    {
        Embolden = IsThickened,
        Subpixel = true,
        LinearMetrics = true,
        Hinting = SKFontHinting.None,
    };
}
