using SkiaSharp;

namespace QHtml.Text.Fonts;

/// <summary>
/// The faces that a variable font gives. SkiaSharp 3 cannot set an axis, so HarfBuzz writes a static font for Skia to draw, while
/// the text is shaped with the variable one. Thread-safe.
/// </summary>
internal sealed class FontInstances(FontProgram program, FontAxes axes)
{
    // Writing a font takes tens of milliseconds, so weights this close share their outlines. Their advances still differ.
    private const int OutlineStep = 10;

    private readonly BoundedCache<FontFace> _faces = new(64);
    private readonly BoundedCache<FontProgram> _outlines = new(256);

    /// <summary>Returns null where the font cannot be fixed at that style.</summary>
    public FontFace? At(FaceStyle wanted)
    {
        var style = axes.StyleNearest(wanted);
        var key = new CacheKey(null, null, style.Key);
        if (_faces.Find(key) is { } known)
        {
            return known;
        }

        var place = axes.PlaceOf(wanted.AxisWeight, wanted.Italic);
        var isAsOpened = place.AsSpan().SequenceEqual(axes.Opened) && !program.IsAlteredBySystem;
        var outlines = isAsOpened ? program : Outlines(style);
        return outlines is null ? null : _faces.Add(key, new FontFace(program, outlines, place, style, this));
    }

    private FontProgram? Outlines(FaceStyle style)
    {
        var place = axes.PlaceOf((style.Weight + (OutlineStep / 2)) / OutlineStep * OutlineStep, style.Italic);
        var key = new CacheKey(null, null, axes.StyleAt(place).Key);
        if (_outlines.Find(key) is { } known)
        {
            return known;
        }

        using var data = StaticCopy.Of(program, axes, place);
        var typeface = data is null ? null : SKTypeface.FromData(data);
        var outlines = typeface is null ? null : FontProgram.Open(typeface, FontProgram.Overhead + data!.Size);
        return outlines is null ? null : _outlines.Add(key, outlines);
    }
}
