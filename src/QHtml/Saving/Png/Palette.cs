using SkiaSharp;

namespace QHtml.Saving.Png;

/// <summary>The colours of a picture that has at most 256.</summary>
internal sealed class Palette
{
    private const int MostColors = 256;
    private const int SlotBits = 10;

    // A table with open addressing. An index is stored plus one, so that 0 is an empty slot.
    private readonly uint[] _pixels = new uint[1 << SlotBits];
    private readonly ushort[] _indexes = new ushort[1 << SlotBits];
    private readonly uint[] _found = new uint[MostColors];
    private int _count;

    /// <summary>Red, green and blue for each entry.</summary>
    public byte[] Colors { get; private set; } = [];

    /// <summary>The alpha of the first entries. The rest are opaque.</summary>
    public byte[] Alphas { get; private set; } = [];

    /// <summary>What its chunks add to a file.</summary>
    public int ByteCount => Colors.Length + 12 + (Alphas.Length > 0 ? Alphas.Length + 12 : 0);

    /// <summary>Returns null where there are too many colours.</summary>
    public static Palette? Of(PixelRows rows)
    {
        var palette = new Palette();
        for (var y = 0; y < rows.Count; y += 1 + rows.RepeatsAfter(y))
        {
            if (!palette.TryAdd(rows.Source(y)))
            {
                return null;
            }
        }

        palette.Sort();
        return palette;
    }

    public void WriteIndexes(ReadOnlySpan<uint> row, Span<byte> indexes)
    {
        for (var x = 0; x < row.Length;)
        {
            var length = RunLength(row[x..]);
            indexes.Slice(x, length).Fill((byte)(_indexes[SlotOf(row[x])] - 1));
            x += length;
        }
    }

    private static int RunLength(ReadOnlySpan<uint> row)
    {
        if (row.Length == 1 || row[1] != row[0])
        {
            return 1;
        }

        var end = row.IndexOfAnyExcept(row[0]);
        return end < 0 ? row.Length : end;
    }

    private bool TryAdd(ReadOnlySpan<uint> row)
    {
        for (var x = 0; x < row.Length; x += RunLength(row[x..]))
        {
            var slot = SlotOf(row[x]);
            if (_indexes[slot] != 0)
            {
                continue;
            }

            if (_count == MostColors)
            {
                return false;
            }

            _found[_count++] = row[x];
            _pixels[slot] = row[x];
            _indexes[slot] = (ushort)_count;
        }

        return true;
    }

    private int SlotOf(uint pixel)
    {
        var slot = (int)((pixel * 0x9E3779B1) >> (32 - SlotBits));
        while (_indexes[slot] != 0 && _pixels[slot] != pixel)
        {
            slot = (slot + 1) & (_pixels.Length - 1);
        }

        return slot;
    }

    // Alpha is a pixel's top byte. So the translucent colours come first, and a fade's get neighbouring indexes, which filter well.
    private void Sort()
    {
        Array.Sort(_found, 0, _count);
        var alphas = new List<byte>();
        Colors = new byte[3 * _count];
        for (var i = 0; i < _count; i++)
        {
            _indexes[SlotOf(_found[i])] = (ushort)(i + 1);
            var color = SKPMColor.UnPreMultiply(new SKPMColor(_found[i]));
            Colors[3 * i] = color.Red;
            Colors[(3 * i) + 1] = color.Green;
            Colors[(3 * i) + 2] = color.Blue;
            if (color.Alpha < byte.MaxValue)
            {
                alphas.Add(color.Alpha);
            }
        }

        Alphas = alphas.ToArray();
    }
}
