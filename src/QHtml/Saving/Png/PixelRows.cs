using System.Runtime.Intrinsics;
using SkiaSharp;

namespace QHtml.Saving.Png;

/// <summary>Turns a picture's rows into PNG's bytes: indexes, RGB, or RGBA that is not premultiplied.</summary>
internal readonly unsafe struct PixelRows
{
    private readonly SKPixmap _pixels;
    private readonly Palette? _palette;
    private readonly byte* _start;
    private readonly int _width;
    private readonly long _stride;

    public PixelRows(SKPixmap pixels, Palette palette)
        : this(pixels, bytesPerPixel: 1) => _palette = palette;

    public PixelRows(SKPixmap pixels, bool isOpaque)
        : this(pixels, bytesPerPixel: isOpaque ? 3 : 4)
    {
    }

    private PixelRows(SKPixmap pixels, int bytesPerPixel)
    {
        _pixels = pixels;
        _start = (byte*)pixels.GetPixels();
        _width = pixels.Width;
        _stride = pixels.RowBytes;
        Count = pixels.Height;
        BytesPerPixel = bytesPerPixel;
    }

    public int Count { get; }

    public int BytesPerPixel { get; }

    public int RowLength => _width * BytesPerPixel;

    public ReadOnlySpan<uint> Source(int y) => new(_start + (y * _stride), _width);

    /// <summary>Whether a row is the same as the one above it, as most are in a view.</summary>
    public bool Repeats(int y) => y > 0 && Source(y).SequenceEqual(Source(y - 1));

    public void Read(int y, Span<byte> row)
    {
        if (_palette is not null)
        {
            _palette.WriteIndexes(Source(y), row);
        }
        else if (BytesPerPixel == 3)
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
