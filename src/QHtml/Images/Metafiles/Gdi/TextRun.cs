using System.Text;
using SkiaSharp;

namespace QHtml.Images.Metafiles.Gdi;

[Flags]
internal enum TextOptions : uint
{
    None = 0,
    Opaque = 0x2,
    Clipped = 0x4,
    GlyphIndexes = 0x10,
    RightToLeft = 0x80,
    NoBox = 0x100,
    SmallCharacters = 0x200,
    AlreadyOrdered = 0x1000,
    VerticalAdvances = 0x2000,
}

/// <summary>The arguments of ExtTextOut, in logical units.</summary>
/// <param name="Text">Characters, or glyph indexes.</param>
/// <param name="Advances">One for each UTF-16 unit, with y upwards; null for the font's own.</param>
internal sealed record TextRun(string Text, SKPoint[]? Advances)
{
    public SKPoint Origin { get; init; }

    public TextOptions Options { get; init; }

    public SKRect? Box { get; init; }

    /// <summary>Whether glyphs are stretched and mirrored with the coordinates, as in GDI's advanced mode.</summary>
    public bool IsTransformed { get; init; }

    /// <param name="bytes">Text in the font's character set.</param>
    /// <param name="advances">One for each byte, so those of a two-byte character are added up.</param>
    /// <param name="font">The font in force.</param>
    public static TextRun FromBytes(ReadOnlySpan<byte> bytes, SKPoint[]? advances, LogFont font)
    {
        var encoding = Charsets.EncodingOf(SymbolFonts.TableOf(font) is null ? font.Charset : Charsets.Symbol);
        if (advances is null || encoding.IsSingleByte)
        {
            return new(encoding.GetString(bytes), advances);
        }

        var decoder = encoding.GetDecoder();
        var text = new StringBuilder();
        var merged = new List<SKPoint>();
        var pending = SKPoint.Empty;
        Span<char> decoded = stackalloc char[8];
        for (var i = 0; i < bytes.Length; i++)
        {
            pending += advances[i];
            foreach (var character in decoded[..decoder.GetChars(bytes.Slice(i, 1), decoded, flush: false)])
            {
                text.Append(character);
                merged.Add(pending);
                pending = default;
            }
        }

        return new(text.ToString(), [.. merged]);
    }
}
