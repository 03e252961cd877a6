using System.Buffers.Binary;
using System.Diagnostics.CodeAnalysis;
using HarfBuzzSharp;
using SkiaSharp;

namespace QHtml.Text.Fonts;

/// <summary>The tables of one font, as Skia and HarfBuzz opened them. Both read the same memory. Thread-safe.</summary>
[SuppressMessage("Design", "CA1001", Justification = "Any number of views share a font, so only the collector knows its end.")]
[SuppressMessage("Usage", "CA1816", Justification = "This class takes over the finalizing of what it owns.")]
internal sealed class FontProgram
{
    /// <summary>The bytes that FreeType and HarfBuzz build for a font, roughly.</summary>
    public const int Overhead = 64 << 10;

    private const uint VariationsTable = 0x66766172; // fvar

    private readonly SKStreamAsset _bytes;
    private readonly long _pressure;
    private string[]? _familyNames;
    private volatile Palette _palette;

    private FontProgram(SKTypeface typeface, SKStreamAsset bytes, Face face, long pressure)
    {
        // HarfBuzzSharp's finalizers free nothing, and the bytes must outlast the face that reads them.
        _bytes = bytes;
        Face = face;
        GC.SuppressFinalize(_bytes);
        GC.SuppressFinalize(face);

        Typeface = typeface;
        Style = new FaceStyle(typeface.FontWeight, typeface.FontSlant != SKFontStyleSlant.Upright);
        Axes = typeface.GetTableSize(VariationsTable) > 0 ? FontAxes.Read(face, typeface, StatedStyle()) : null;
        _pressure = pressure;
        if (pressure > 0)
        {
            GC.AddMemoryPressure(pressure);
        }
    }

    ~FontProgram()
    {
        Face?.Dispose();
        _bytes?.Dispose();
        if (_pressure > 0)
        {
            GC.RemoveMemoryPressure(_pressure);
        }
    }

    private enum Palette
    {
        Unknown,
        Plain,
        Color,
    }

    public SKTypeface Typeface { get; }

    public Face Face { get; }

    public FaceStyle Style { get; }

    /// <summary>Null unless the font is variable.</summary>
    public FontAxes? Axes { get; }

    /// <summary>Whether the system slants or thickens the glyphs as it draws them, as fontconfig does for a missing style.</summary>
    public bool IsAlteredBySystem
    {
        get
        {
            var own = Axes?.StyleAt(Axes.Opened) ?? StatedStyle();
            return (Style.Italic && !own.Italic) || (Style.IsBold && !own.IsBold);
        }
    }

    /// <summary>Whether the font has colour glyphs, as emoji fonts do.</summary>
    public bool IsColor
    {
        get
        {
            if (_palette == Palette.Unknown)
            {
                _palette = HasTable("CBDT") || HasTable("COLR") || HasTable("sbix") ? Palette.Color : Palette.Plain;
            }

            return _palette == Palette.Color;
        }
    }

    /// <summary>Returns null for anything but TrueType and OpenType, since HarfBuzz reads nothing else.</summary>
    /// <param name="typeface">The typeface.</param>
    /// <param name="pressure">The native bytes that die with the font, so that the collector runs in time.</param>
    public static FontProgram? Open(SKTypeface typeface, long pressure)
    {
        var bytes = typeface.OpenStream(out var index);
        if (bytes is null)
        {
            return null;
        }

        if (bytes.GetMemoryBase() == IntPtr.Zero)
        {
            bytes = CopyToMemory(bytes);
        }

        using var blob = new Blob(bytes.GetMemoryBase(), bytes.Length, MemoryMode.ReadOnly);
        var face = new Face(blob, index);
        if (face.GlyphCount > 0)
        {
            return new FontProgram(typeface, bytes, face, pressure);
        }

        face.Dispose();
        bytes.Dispose();
        return null;
    }

    /// <summary>Whether this is one of the font's family names, in any language.</summary>
    public bool IsNamed(string family)
    {
        if (FamilyNames.AreSame(Typeface.FamilyName, family))
        {
            return true;
        }

        foreach (var name in _familyNames ??= FamilyNames.Read(Typeface))
        {
            if (FamilyNames.AreSame(name, family))
            {
                return true;
            }
        }

        return false;
    }

    /// <summary>The box that the font says all its glyphs lie in, with y pointing down.</summary>
    public SKRect StatedBounds()
    {
        const int BoxStart = 36, BoxEnd = 44;
        if (!Typeface.TryGetTableData(Tag.Parse("head"), out var head) || head.Length < BoxEnd)
        {
            return SKRect.Empty;
        }

        int Field(int index) => BinaryPrimitives.ReadInt16BigEndian(head.AsSpan(BoxStart + (2 * index)));
        return new SKRect(Field(0), -Field(3), Field(2), -Field(1));
    }

    public bool HasTable(string tag) => Typeface.GetTableSize(Tag.Parse(tag)) > 0;

    private FaceStyle StatedStyle()
    {
        const int WeightField = 4, SelectionField = 62, ItalicOrOblique = 0x201;
        if (!Typeface.TryGetTableData(Tag.Parse("OS/2"), out var table) || table.Length < SelectionField + 2)
        {
            return Style;
        }

        int Field(int offset) => BinaryPrimitives.ReadUInt16BigEndian(table.AsSpan(offset));
        return new FaceStyle(Field(WeightField), (Field(SelectionField) & ItalicOrOblique) != 0);
    }

    private static SKMemoryStream CopyToMemory(SKStreamAsset stream)
    {
        using (stream)
        {
            using var data = SKData.Create(stream);
            return new SKMemoryStream(data);
        }
    }
}
