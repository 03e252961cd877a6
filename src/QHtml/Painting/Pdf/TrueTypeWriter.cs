using System.Buffers.Binary;
using System.Numerics;
using System.Text;
using QHtml.Text.Fonts;
using SkiaSharp;

namespace QHtml.Painting.Pdf;

/// <summary>A glyph of a font that is being written, and the one character that it stands for.</summary>
internal readonly record struct FontEntry(int Character, int Advance, TrueTypeGlyph Glyph);

/// <summary>Writes a TrueType font with just the tables that OpenType requires. Glyph 0 is blank, and the entries follow it.</summary>
internal sealed class TrueTypeWriter
{
    /// <summary>The 16-bit character map holds about twice as many.</summary>
    public const int MostEntries = 4000;

    private const int Version1 = 0x00010000;
    private const int Em = GlyphShapes.Em;
    private const int WindowsPlatform = 3, BasicPlane = 1, AllPlanes = 10;

    private readonly FontFace _like;
    private readonly FontEntry[] _glyphs;
    private readonly (int Character, int Glyph)[] _map;
    private readonly SKRectI _bounds;
    private readonly int _ascent;
    private readonly int _descent;

    private TrueTypeWriter(FontFace like, List<FontEntry> entries)
    {
        _like = like;
        _glyphs = [new(0, 0, TrueTypeGlyph.Blank), .. entries];
        _map = [.. entries.Select((entry, i) => (entry.Character, i + 1)).Order()];
        _bounds = entries.Select(entry => entry.Glyph.Bounds).Aggregate(SKRectI.Union);
        _ascent = Units(like.Metrics.Ascent);
        _descent = Units(like.Metrics.Descent);
    }

    /// <param name="like">The face whose name and vertical measures the font takes.</param>
    /// <param name="entries">At least one, each of another character.</param>
    public static byte[] Write(FontFace like, List<FontEntry> entries) => new TrueTypeWriter(like, entries).Assemble();

    /// <summary>The count of a sorted list, followed by the three numbers that guide a binary search of it.</summary>
    private static int[] SearchHeader(int count, int stated, int entrySize)
    {
        var depth = BitOperations.Log2((uint)count);
        return [stated, entrySize << depth, depth, (count * entrySize) - (entrySize << depth)];
    }

    private int Units(int own) => (int)Math.Clamp((long)own * Em / _like.Metrics.UnitsPerEm, 0, short.MaxValue);

    private byte[] Assemble()
    {
        var outlines = new TableBytes();
        var offsets = new TableBytes().Longs(0);
        var advances = new TableBytes();
        foreach (var entry in _glyphs)
        {
            entry.Glyph.Write(outlines);
            offsets.Longs(outlines.Count);
            advances.Words(entry.Advance, entry.Glyph.Bounds.Left);
        }

        // The tags are in order. Readers refuse an empty glyf, and post's version 3 has no glyph names.
        (string Tag, TableBytes Bytes)[] tables =
        [
            ("OS/2", WindowsMetrics()), ("cmap", CharacterMap()), ("glyf", outlines.Zeros(4)), ("head", Header()),
            ("hhea", LineMetrics()), ("hmtx", advances), ("loca", offsets), ("maxp", Maximums()), ("name", Names()),
            ("post", new TableBytes().Words(3, 0).Zeros(28)),
        ];
        const int RecordSize = 16;
        var file = new TableBytes().Longs(Version1).Words(SearchHeader(tables.Length, tables.Length, RecordSize));
        var body = new TableBytes();
        var bodyStart = file.Count + (tables.Length * RecordSize);
        var headerStart = 0;
        foreach (var (tag, bytes) in tables)
        {
            headerStart = tag == "head" ? bodyStart + body.Count : headerStart;
            file.AddRange(Encoding.ASCII.GetBytes(tag));
            file.Longs(bytes.Checksum(), bodyStart + body.Count, bytes.Count);
            body.AddRange(bytes);
            body.Align();
        }

        const int AdjustmentField = 8;
        const uint WholeChecksum = 0xB1B0AFBA;
        file.AddRange(body);
        var font = file.ToArray();
        BinaryPrimitives.WriteUInt32BigEndian(font.AsSpan(headerStart + AdjustmentField), WholeChecksum - (uint)file.Checksum());
        return font;
    }

    private TableBytes Header()
    {
        const int Magic = 0x5F0F3CF5, BaselineAtZero = 1, TwoDates = 16, SmallestSize = 8, MixedDirections = 2, LongOffsets = 1;
        return new TableBytes()
            .Longs(Version1, Version1, 0, Magic).Words(BaselineAtZero, Em).Zeros(TwoDates)
            .Words(_bounds.Left, _bounds.Top, _bounds.Right, _bounds.Bottom)
            .Words(0, SmallestSize, MixedDirections, LongOffsets, 0);
    }

    private TableBytes LineMetrics()
    {
        const int UprightCaret = 1, CaretAndReserved = 14;
        var leastRightBearing = _glyphs.Min(entry => entry.Advance - entry.Glyph.Bounds.Right);
        return new TableBytes()
            .Longs(Version1).Words(_ascent, -_descent, 0)
            .Words(_glyphs.Max(entry => entry.Advance), _bounds.Left, leastRightBearing, _bounds.Right)
            .Words(UprightCaret).Zeros(CaretAndReserved).Words(_glyphs.Length);
    }

    private TableBytes Maximums()
    {
        const int Zones = 1, HintingAndComposites = 16;
        return new TableBytes()
            .Longs(Version1).Words(_glyphs.Length)
            .Words(_glyphs.Max(entry => entry.Glyph.PointCount), _glyphs.Max(entry => entry.Glyph.ContourCount))
            .Words(0, 0, Zones).Zeros(HintingAndComposites);
    }

    // The outlines are as bold and as slanted as they should be, so the font calls itself regular.
    private TableBytes WindowsMetrics()
    {
        const int TableVersion = 1, Installable = 0, ScriptsAndClasses = 52, Regular = 0x40, LatinCodePage = 1;
        return new TableBytes()
            .Words(TableVersion, Em / 2, FaceStyle.NormalWeight, FaceStyle.NormalWidth, Installable).Zeros(ScriptsAndClasses)
            .Words(Regular, Math.Min(_map[0].Character, ushort.MaxValue), Math.Min(_map[^1].Character, ushort.MaxValue))
            .Words(_ascent, -_descent, 0, _ascent, _descent).Longs(LatinCodePage, 0);
    }

    private TableBytes Names()
    {
        const int English = 0x409, RecordSize = 12, HeaderSize = 6, LongestName = 63;
        const int Family = 1, Subfamily = 2, UniqueName = 3, FullName = 4, PostScriptName = 6;
        var own = _like.Typeface.PostScriptName ?? _like.Typeface.FamilyName ?? "";
        var name = string.Concat(own.Where(c => char.IsAsciiLetterOrDigit(c) || c == '-').Take(LongestName).DefaultIfEmpty('F'));
        (int Id, string Text)[] names =
            [(Family, name), (Subfamily, "Regular"), (UniqueName, name), (FullName, name), (PostScriptName, name)];

        var table = new TableBytes().Words(0, names.Length, HeaderSize + (names.Length * RecordSize));
        var texts = new TableBytes();
        foreach (var (id, text) in names)
        {
            table.Words(WindowsPlatform, BasicPlane, English, id, 2 * text.Length, texts.Count);
            texts.AddRange(Encoding.BigEndianUnicode.GetBytes(text));
        }

        table.AddRange(texts);
        return table;
    }

    // Each character is a range of its own, in format 4 for the basic plane and in format 12 for all.
    private TableBytes CharacterMap()
    {
        (int Character, int Glyph)[] basic = [.. _map.Where(entry => entry.Character < ushort.MaxValue), (ushort.MaxValue, 0)];
        var characters = Array.ConvertAll(basic, entry => entry.Character);
        var narrow = new TableBytes()
            .Words(4, 16 + (8 * basic.Length), 0).Words(SearchHeader(basic.Length, 2 * basic.Length, 2))
            .Words(characters).Words(0).Words(characters)
            .Words(Array.ConvertAll(basic, entry => entry.Glyph - entry.Character)).Zeros(2 * basic.Length);

        const int HeaderSize = 20;
        var table = new TableBytes()
            .Words(0, 2)
            .Words(WindowsPlatform, BasicPlane).Longs(HeaderSize)
            .Words(WindowsPlatform, AllPlanes).Longs(HeaderSize + narrow.Count);
        table.AddRange(narrow);
        table.Words(12, 0).Longs(16 + (12 * _map.Length), 0, _map.Length);
        foreach (var (character, glyph) in _map)
        {
            table.Longs(character, character, glyph);
        }

        return table;
    }
}
