using System.Diagnostics.CodeAnalysis;
using HarfBuzzSharp;
using SkiaSharp;
using Buffer = HarfBuzzSharp.Buffer;

namespace QHtml.Text.Fonts;

/// <summary>A font in one style, as Skia draws it and as HarfBuzz shapes it, in font units. Thread-safe.</summary>
[SuppressMessage("Design", "CA1001", Justification = "Any number of views share a face, so only the collector knows its end.")]
[SuppressMessage("Usage", "CA1816", Justification = "This class takes over the finalizing of what it owns.")]
internal sealed class FontFace
{
    private readonly FontProgram _program;
    private readonly float[]? _place;
    private readonly FontInstances? _instances;
    private readonly Font _font;
    private NumberTable? _numbers;

    /// <param name="program">The font to shape with.</param>
    /// <param name="outlines">The font to draw with.</param>
    /// <param name="place">Where a variable font stands on its axes.</param>
    /// <param name="style">The style that the face has, and so needs no thickening or slanting for.</param>
    /// <param name="instances">The other styles of a variable font.</param>
    public FontFace(FontProgram program, FontProgram outlines, float[]? place, FaceStyle style, FontInstances? instances)
    {
        _program = program;
        _place = place;
        _instances = instances;
        Outlines = outlines;
        Style = style;

        // HarfBuzzSharp's finalizers free nothing. A new font's scale is its units per em.
        _font = new Font(program.Face);
        GC.SuppressFinalize(_font);
        if (place is not null)
        {
            FontAxes.Apply(_font, place);
        }

        Metrics = new FaceMetrics(_font, program.Face.UnitsPerEm);
    }

    ~FontFace() => _font?.Dispose();

    /// <summary>The font that Skia draws. It is a static copy where a variable font has been moved along its axes.</summary>
    public FontProgram Outlines { get; }

    public SKTypeface Typeface => Outlines.Typeface;

    public FaceStyle Style { get; }

    public FaceMetrics Metrics { get; }

    public NumberTable Numbers => _numbers ??= new NumberTable();

    /// <summary>Whether the face has colour glyphs, as emoji fonts do.</summary>
    public bool IsColor => _program.IsColor;

    /// <inheritdoc cref="FontProgram.Open"/>
    public static FontFace? Open(SKTypeface typeface, long pressure = 0)
    {
        if (FontProgram.Open(typeface, pressure) is not { } program)
        {
            return null;
        }

        return program.Axes is { } axes
            ? new FontFace(program, program, axes.Opened, axes.StyleAt(axes.Opened), new FontInstances(program, axes))
            : new FontFace(program, program, null, program.Style, null);
    }

    /// <summary>The style that <see cref="At"/> would have, without the work of making it.</summary>
    public FaceStyle StyleNearest(FaceStyle wanted) => _program.Axes?.StyleNearest(wanted) ?? Style;

    /// <summary>This face, or a variable font's instance that is nearest the style.</summary>
    public FontFace At(FaceStyle wanted) => _instances?.At(wanted) ?? this;

    /// <summary>The same glyphs, taken to have a style that the font may not state.</summary>
    public FontFace Claiming(FaceStyle style) =>
        style.IsBold == Style.IsBold && style.Italic == Style.Italic ? this : new FontFace(_program, Outlines, _place, style, null);

    public bool Has(int codePoint)
    {
        var found = _font.TryGetNominalGlyph((uint)codePoint, out var glyph) && glyph != 0;
        GC.KeepAlive(this);
        return found;
    }

    /// <summary>A glyph's advance before kerning.</summary>
    public int AdvanceOf(ushort glyph)
    {
        var advance = _font.GetHorizontalGlyphAdvance(glyph);
        GC.KeepAlive(this);
        return advance;
    }

    /// <summary>Whether this is one of the face's family names, in any language.</summary>
    public bool IsNamed(string family) => _program.IsNamed(family);

    public void Shape(Buffer buffer, Feature[]? features = null)
    {
        _font.Shape(buffer, features, null);
        GC.KeepAlive(this);
    }
}
