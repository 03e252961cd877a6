using System.Buffers.Binary;
using System.IO.Compression;

namespace QHtml.Saving.Png;

/// <summary>Writes filtered rows as a zlib stream (RFC 1950). Long runs of one row go past the deflater, so the checksum is ours.</summary>
internal sealed class RowCompressor : IDisposable
{
    // How far back deflate refers. After a run of this length, a new deflater loses nothing by not knowing what came before.
    private const int WindowBytes = 32 << 10;

    // Each block brings its own code tables, which a shorter run would not pay for.
    private const int ShortestRunBytes = 2 * WindowBytes;

    private readonly MemoryStream _output;
    private DeflateStream? _deflater;
    private Adler32 _checksum = new();

    public RowCompressor(MemoryStream output)
    {
        ReadOnlySpan<byte> zlibHeader = [0x78, 0x9C];
        output.Write(zlibHeader);
        _output = output;
    }

    // A quicker level makes a slanted gradient's file half as large again.
    private DeflateStream Deflater => _deflater ??= new DeflateStream(_output, CompressionLevel.Optimal, leaveOpen: true);

    public void Write(ReadOnlySpan<byte> row)
    {
        Deflater.Write(row);
        _checksum.Add(row);
    }

    /// <param name="row">The filter Up, and then zeros.</param>
    /// <param name="count">How often it is written.</param>
    public void WriteRepeats(ReadOnlySpan<byte> row, int count)
    {
        var isLongRun = row.Length >= RepeatedRows.ShortestRow && (long)row.Length * count >= ShortestRunBytes;
        if (isLongRun)
        {
            Interrupt();
            RepeatedRows.Write(_output, row.Length - 1, count);
        }

        for (var i = 0; i < count; i++)
        {
            _checksum.AddWithZeros(row[0], row.Length - 1);
            if (!isLongRun)
            {
                Deflater.Write(row);
            }
        }
    }

    /// <summary>Ends the stream.</summary>
    public void Dispose()
    {
        ReadOnlySpan<byte> emptyLastBlock = [3, 0];
        _deflater?.Dispose();
        _output.Write(_deflater is null ? emptyLastBlock : []);
        Span<byte> checksum = stackalloc byte[4];
        BinaryPrimitives.WriteUInt32BigEndian(checksum, _checksum.Value);
        _output.Write(checksum);
    }

    // Flushing comes to a whole byte. Disposing then adds a last block, which must go.
    private void Interrupt()
    {
        _deflater?.Flush();
        var end = _output.Length;
        _deflater?.Dispose();
        _deflater = null;
        _output.SetLength(end);
    }
}
