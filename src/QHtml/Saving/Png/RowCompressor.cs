using System.Buffers.Binary;
using System.IO.Compression;

namespace QHtml.Saving.Png;

/// <summary>
/// Writes filtered rows as a zlib stream (RFC 1950). Most rows of a card repeat the one above, and deflating them all would take as
/// long as the rest. So a stretch of them is deflated once, and its blocks are copied in. That needs a checksum of our own.
/// </summary>
internal sealed class RowCompressor : IDisposable
{
    // How far back deflate refers. Once that holds only repeats, more of them can go in without the deflater's knowing.
    private const int WindowBytes = 32 << 10;

    // Each copy brings its own code tables, so shorter stretches would make the file larger.
    private const int StretchBytes = 128 << 10;

    private const uint AdlerModulus = 65521;

    private readonly MemoryStream _output;
    private readonly DeflateStream _deflater;
    private byte[]? _stretch;
    private ulong _sum = 1;
    private ulong _sumOfSums;

    public RowCompressor(MemoryStream output)
    {
        ReadOnlySpan<byte> zlibHeader = [0x78, 0x9C];
        output.Write(zlibHeader);
        _output = output;
        _deflater = NewDeflater(output);
    }

    public void Write(ReadOnlySpan<byte> row)
    {
        _deflater.Write(row);
        var sum = _sum;
        var sumOfSums = _sumOfSums;
        foreach (var value in row)
        {
            sum += value;
            sumOfSums += sum;
        }

        _sum = sum % AdlerModulus;
        _sumOfSums = sumOfSums % AdlerModulus;
    }

    /// <param name="row">The same in every call: a filter's number, and then zeros.</param>
    /// <param name="count">How often it is written.</param>
    public void WriteRepeats(ReadOnlySpan<byte> row, int count)
    {
        var rowsInWindow = (WindowBytes / row.Length) + 1;
        var rowsInStretch = (StretchBytes / row.Length) + 1;
        var copies = Math.Max(0, count - rowsInWindow) / rowsInStretch;
        WriteTimes(_deflater, row, count - (copies * rowsInStretch));
        if (copies > 0)
        {
            _stretch ??= Deflated(row, rowsInStretch);
            _deflater.Flush();
            WriteTimes(_output, _stretch, copies);
        }

        for (var i = 0; i < count; i++)
        {
            _sum = (_sum + row[0]) % AdlerModulus;
            _sumOfSums = (_sumOfSums + (_sum * (ulong)row.Length)) % AdlerModulus;
        }
    }

    /// <summary>Ends the stream.</summary>
    public void Dispose()
    {
        _deflater.Dispose();
        Span<byte> checksum = stackalloc byte[4];
        BinaryPrimitives.WriteUInt32BigEndian(checksum, (uint)((_sumOfSums << 16) | _sum));
        _output.Write(checksum);
    }

    // A quicker level makes a slanted gradient's file half as large again.
    private static DeflateStream NewDeflater(Stream output) => new(output, CompressionLevel.Optimal, leaveOpen: true);

    /// <summary>Blocks that refer to nothing before them, of which none is the last, and which end on a whole byte.</summary>
    private static byte[] Deflated(ReadOnlySpan<byte> row, int count)
    {
        using var blocks = new MemoryStream();
        using var deflater = NewDeflater(blocks);
        WriteTimes(deflater, row, count);
        deflater.Flush();
        return blocks.ToArray();
    }

    private static void WriteTimes(Stream stream, ReadOnlySpan<byte> bytes, int count)
    {
        for (var i = 0; i < count; i++)
        {
            stream.Write(bytes);
        }
    }
}
