using System.Buffers.Binary;
using SkiaSharp;

namespace QHtml.Saving.Png;

/// <summary>Writes PNG with the framework's zlib, in the fewest channels that lose nothing.</summary>
internal static class PngWriter
{
    private const byte ColorType = 2, PaletteType = 3, ColorAndAlphaType = 6;

    // A palette cannot be compressed, so where it is more than this share of the file, plain colours may come out smaller.
    private const int LargestPaletteShare = 12;

    private static readonly uint[] s_crcTable = NewCrcTable();

    /// <param name="pixels">Premultiplied, in the platform's 32-bit colour type.</param>
    /// <param name="stream">Where the file goes.</param>
    public static void Write(SKPixmap pixels, Stream stream)
    {
        var rows = new PixelRows(pixels);
        var palette = Palette.Of(rows);
        var indexed = palette is null ? null : CompressIndexes(rows with { Palette = palette });
        if (indexed is not null && palette!.ByteCount * LargestPaletteShare <= indexed.Length)
        {
            WriteFile(stream, pixels, PaletteType, palette, indexed);
            return;
        }

        var direct = Compress(rows, isFiltered: true);
        if (indexed is not null && palette!.ByteCount + indexed.Length <= direct.Length)
        {
            WriteFile(stream, pixels, PaletteType, palette, indexed);
        }
        else
        {
            WriteFile(stream, pixels, rows.IsOpaque ? ColorType : ColorAndAlphaType, null, direct);
        }
    }

    // Text is smaller unfiltered, and a fade is smaller filtered. With one byte to a pixel, trying both is quick.
    private static MemoryStream CompressIndexes(PixelRows rows)
    {
        var plain = Compress(rows, isFiltered: false);
        var filtered = Compress(rows, isFiltered: true);
        return plain.Length <= filtered.Length ? plain : filtered;
    }

    private static MemoryStream Compress(PixelRows rows, bool isFiltered)
    {
        var compressed = new MemoryStream();
        using var zlib = new RowCompressor(compressed);
        using var filter = new RowFilter(rows.RowLength, rows.BytesPerPixel);
        for (var y = 0; y < rows.Count; y += 1 + rows.RepeatsAfter(y))
        {
            rows.Read(y, filter.NextRow());
            zlib.Write(isFiltered ? filter.Best() : filter.Unfiltered());
            zlib.WriteRepeats(filter.Repeat(), rows.RepeatsAfter(y));
        }

        return compressed;
    }

    private static void WriteFile(Stream stream, SKPixmap pixels, byte colorType, Palette? palette, MemoryStream rows)
    {
        const byte BitDepth = 8;
        Span<byte> header = [0, 0, 0, 0, 0, 0, 0, 0, BitDepth, colorType, 0, 0, 0];
        BinaryPrimitives.WriteInt32BigEndian(header, pixels.Width);
        BinaryPrimitives.WriteInt32BigEndian(header[4..], pixels.Height);

        stream.Write([0x89, (byte)'P', (byte)'N', (byte)'G', 0x0D, 0x0A, 0x1A, 0x0A]);
        WriteChunk(stream, "IHDR"u8, header);
        if (palette is not null)
        {
            WriteChunk(stream, "PLTE"u8, palette.Colors);
        }

        if (palette is { Alphas.Length: > 0 })
        {
            WriteChunk(stream, "tRNS"u8, palette.Alphas);
        }

        WriteChunk(stream, "IDAT"u8, rows.GetBuffer().AsSpan(0, (int)rows.Length));
        WriteChunk(stream, "IEND"u8, []);
    }

    private static void WriteChunk(Stream stream, ReadOnlySpan<byte> name, ReadOnlySpan<byte> data)
    {
        Span<byte> number = stackalloc byte[4];
        BinaryPrimitives.WriteInt32BigEndian(number, data.Length);
        stream.Write(number);
        stream.Write(name);
        stream.Write(data);
        BinaryPrimitives.WriteUInt32BigEndian(number, ~Crc(Crc(uint.MaxValue, name), data));
        stream.Write(number);
    }

    private static uint Crc(uint crc, ReadOnlySpan<byte> bytes)
    {
        var table = s_crcTable;
        foreach (var value in bytes)
        {
            crc = table[(byte)(crc ^ value)] ^ (crc >> 8);
        }

        return crc;
    }

    private static uint[] NewCrcTable()
    {
        const uint Polynomial = 0xEDB88320;
        var table = new uint[256];
        for (var i = 0u; i < table.Length; i++)
        {
            var crc = i;
            for (var bit = 0; bit < 8; bit++)
            {
                crc = (crc >> 1) ^ ((crc & 1) * Polynomial);
            }

            table[i] = crc;
        }

        return table;
    }
}
