using System.Runtime.Intrinsics;
using SkiaSharp;

namespace QHtml.Saving.Png;

/// <summary>Turns a picture's rows into PNG's bytes: indexes, RGB, or RGBA that is not premultiplied.</summary>
internal readonly unsafe struct PixelRows
{
    private const uint OpaqueAlpha = 0xFF000000;

    private readonly SKPixmap _pixels;
    private readonly byte* _start;
    private readonly int _width;
    private readonly long _stride;
    private readonly bool[] _repeats;

    public PixelRows(SKPixmap pixels)
    {
        _pixels = pixels;
        _start = (byte*)pixels.GetPixels();
        _width = pixels.Width;
        _stride = pixels.RowBytes;
        _repeats = new bool[pixels.Height];
        IsOpaque = true;
        for (var y = 0; y < Count; y++)
        {
            _repeats[y] = y > 0 && Source(y).SequenceEqual(Source(y - 1));
            IsOpaque = IsOpaque && (_repeats[y] || !Source(y).ContainsAnyExceptInRange(OpaqueAlpha, uint.MaxValue));
        }
    }

    /// <summary>With one, rows are read as its indexes.</summary>
    public Palette? Palette { get; init; }

    public bool IsOpaque { get; }

    public int Count => _repeats.Length;

    public int BytesPerPixel => Palette is not null ? 1 : IsOpaque ? 3 : 4;

    public int RowLength => _width * BytesPerPixel;

    public ReadOnlySpan<uint> Source(int y) => new(_start + (y * _stride), _width);

    /// <summary>How many of the rows that follow this one are the same as it, as most are in a view.</summary>
    public int RepeatsAfter(int y)
    {
        var below = _repeats.AsSpan(y + 1);
        var count = below.IndexOf(false);
        return count < 0 ? below.Length : count;
    }

    public void Read(int y, Span<byte> row)
    {
        if (Palette is not null)
        {
            Palette.WriteIndexes(Source(y), row);
        }
        else if (IsOpaque)
        {
            DropAlpha(_start + (y * _stride), row);
        }
        else
        {
            fixed (byte* target = row)
            {
                _pixels.ReadPixels(new SKImageInfo(_width, 1, SKColorType.Rgba8888, SKAlphaType.Unpremul), (nint)target, row.Length, 0, y);
            }
        }
    }

    private static void DropAlpha(byte* source, Span<byte> row)
    {
        var isBlueFirst = SKImageInfo.PlatformColorType == SKColorType.Bgra8888;
        var at = 0;

        // Four pixels at a time. The last four bytes of each store are written over by the next.
        for (; at + Vector128<byte>.Count <= row.Length; at += 12, source += 16)
        {
            var four = Vector128.Load(source);
            var packed = isBlueFirst
                ? Vector128.Shuffle(four, Vector128.Create((byte)2, 1, 0, 6, 5, 4, 10, 9, 8, 14, 13, 12, 0, 0, 0, 0))
                : Vector128.Shuffle(four, Vector128.Create((byte)0, 1, 2, 4, 5, 6, 8, 9, 10, 12, 13, 14, 0, 0, 0, 0));
            packed.CopyTo(row[at..]);
        }

        for (; at < row.Length; at += 3, source += 4)
        {
            row[at] = source[isBlueFirst ? 2 : 0];
            row[at + 1] = source[1];
            row[at + 2] = source[isBlueFirst ? 0 : 2];
        }
    }
}
