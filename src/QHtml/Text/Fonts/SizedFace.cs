using System.Collections.Concurrent;
using System.Runtime.CompilerServices;
using SkiaSharp;
using Buffer = HarfBuzzSharp.Buffer;

namespace QHtml.Text.Fonts;

/// <summary>A face at one size, thickened or slanted where it lacks the style that was asked for. Thread-safe.</summary>
internal sealed class SizedFace
{
    private const float SyntheticSlant = -0.25f;
    private const float MostSystemSlant = -0.4f;

    // Skia thickens by at most a 24th of the em, and a mitred corner reaches further.
    private const float MostThickening = 1 / 12f;

    private readonly FontFeatures? _features;
    private ConcurrentDictionary<ushort, SKRect>? _ink;
    private ConcurrentDictionary<(ushort Glyph, float Top, float Height), SKRect?>? _crossings;
    private StrongBox<SKRect>? _anyGlyphBounds;

    public SizedFace(FontFace face, float size, FaceStyle wanted, FontFeatures? features = null)
    {
        var metrics = face.Metrics;
        Face = face;
        _features = features;
        Scale = (double)size / metrics.UnitsPerEm;
        Ascent = RoundUp(metrics.Ascent, size, metrics.UnitsPerEm);
        Descent = RoundUp(metrics.Descent, size, metrics.UnitsPerEm);

        var slant = wanted.Italic && !face.Style.Italic && !face.IsColor ? SyntheticSlant : 0;
        Font = new SKFont(face.Typeface, size, 1, slant)
        {
            Subpixel = true,
            BaselineSnap = true,
            LinearMetrics = true,
            Hinting = SKFontHinting.None,
            Edging = SKFontEdging.Antialias,
        };
        if (wanted.IsBold && !face.Style.IsBold && !face.IsColor)
        {
            Font.Embolden = true;
        }
    }

    public FontFace Face { get; }

    public SKFont Font { get; }

    /// <summary>Pixels for each font unit. As a double, it makes a length that should be whole come out whole as a float.</summary>
    public double Scale { get; }

    public int Ascent { get; }

    public int Descent { get; }

    public CssMetrics Css =>
        new(Round(Face.Metrics.Ascent), Round(Face.Metrics.Descent), Round(Face.Metrics.LineGap), (float)(Face.Metrics.XHeight * Scale));

    /// <summary>Whether the face's <see cref="NumberTable"/> applies. It is learnt without features.</summary>
    public bool PredictsNumbers => _features is null && !Face.Numbers.IsBroken;

    /// <summary>A box about the origin, with y pointing down, that holds the ink of whichever glyph is drawn there.</summary>
    public SKRect AnyGlyphBounds => (_anyGlyphBounds ??= new StrongBox<SKRect>(MeasureAnyGlyph())).Value;

    public int Round(int units) => (int)Math.Floor((units * Scale) + 0.5);

    public void Shape(Buffer buffer) => Face.Shape(buffer, _features?.Settings);

    /// <summary>The box around one glyph's ink, about its origin and with y pointing down. It is empty for a space.</summary>
    public SKRect InkOf(ushort glyph) => (_ink ??= new()).GetOrAdd(glyph, static (glyph, face) => face.MeasureInk(glyph), this);

    /// <summary>The box around the part of a glyph's ink that lies in a level band, about its origin. Null where none does.</summary>
    public SKRect? CrossingOf(ushort glyph, float top, float height)
    {
        var ink = InkOf(glyph);
        return ink.Bottom <= top || ink.Top >= top + height
            ? null
            : (_crossings ??= new()).GetOrAdd((glyph, top, height), static (key, face) => face.MeasureCrossing(key), this);
    }

    // The product is exact in a double, so that an exact 12 never becomes 13.
    private static int RoundUp(int units, float size, int unitsPerEm) =>
        (int)Math.Min(int.MaxValue, Math.Ceiling((double)units * size / unitsPerEm));

    private float Pixels(float units) => (float)(units * Scale);

    private SKRect? MeasureCrossing((ushort Glyph, float Top, float Height) asked)
    {
        using var outline = Font.GetGlyphPath(asked.Glyph);
        if (outline is null)
        {
            return null;
        }

        using var band = new SKPath();
        band.AddRect(SKRect.Create(outline.Bounds.Left - 1, asked.Top, outline.Bounds.Width + 2, asked.Height));
        using var crossing = outline.Op(band, SKPathOp.Intersect);
        return crossing is { IsEmpty: false } ? crossing.TightBounds : null;
    }

    private SKRect MeasureInk(ushort glyph)
    {
        using var outline = Face.IsColor ? null : Font.GetGlyphPath(glyph);
        if (outline is not null)
        {
            return outline.TightBounds;
        }

        Span<SKRect> bounds = stackalloc SKRect[1];
        Font.GetGlyphWidths([glyph], stackalloc float[1], bounds);
        return bounds[0];
    }

    private SKRect MeasureAnyGlyph()
    {
        // A font of pictures, or a variable one, may state no box or one for another instance.
        var stated = Face.Outlines.StatedBounds();
        var size = Font.Size;
        var box = new SKRect(Pixels(stated.Left), Pixels(stated.Top), Pixels(stated.Right), Pixels(stated.Bottom));
        if (stated.IsEmpty || Face.IsColor || Face.Outlines.Axes is not null)
        {
            box = SKRect.Inflate(SKRect.Union(box, new SKRect(0, -Ascent, size, Descent)), size, size / 2);
        }

        var isAltered = Face.Outlines.IsAlteredBySystem;
        var thickening = Font.Embolden || isAltered ? size * MostThickening : 0;
        var slant = isAltered ? MostSystemSlant : Font.SkewX;
        box.Inflate(thickening, thickening);
        return new SKRect(box.Left + Math.Min(0, box.Bottom * slant), box.Top, box.Right + Math.Max(0, box.Top * slant), box.Bottom);
    }
}
