using System.Buffers.Binary;
using QHtml.Resources;
using SkiaSharp;

namespace QHtml.Images.Metafiles.Gdi;

/// <summary>Where a bitmap goes.</summary>
/// <param name="Source">In the bitmap's pixels from its top left. A negative side mirrors it.</param>
/// <param name="Origin">The logical place of the source's first corner.</param>
/// <param name="Across">From there to the place of its second corner.</param>
/// <param name="Down">From there to the place of its last corner.</param>
internal readonly record struct Placement(SKRect Source, SKPoint Origin, SKPoint Across, SKPoint Down)
{
    public Placement(SKRect source, SKRect target)
        : this(source, target.Location, new(target.Width, 0), new(0, target.Height))
    {
    }

    public SKMatrix Matrix => new SKMatrix(Across.X, Down.X, Origin.X, Across.Y, Down.Y, Origin.Y, 0, 0, 1)
        .PreConcat(SKMatrix.CreateScale(1 / Source.Width, 1 / Source.Height))
        .PreConcat(SKMatrix.CreateTranslation(-Source.Left, -Source.Top));

    /// <summary>For a source whose y counts up from the bottom of so many rows.</summary>
    public static SKRect FromBottom(SKRect source, float rows) => new(source.Left, rows - source.Bottom, source.Right, rows - source.Top);
}

/// <summary>Decodes and draws a metafile's bitmaps. Whatever takes a bitmap disposes it.</summary>
internal sealed class Blitter(Device device, Painter painter)
{
    public const uint PaletteColors = 1, NoColors = 2;
    public const byte SourceCopy = 0xCC;

    private const uint Black = 0xFF00_0000, White = 0xFFFF_FFFF;

    /// <summary>The truth table in a raster operation's code: bit 4 × brush + 2 × source + target holds the result.</summary>
    public static byte Ternary(uint code) => (byte)(code >> 16);

    /// <summary>Reads a bitmap whose bits follow its colours.</summary>
    public SKBitmap ReadPacked(ReadOnlySpan<byte> dib, uint usage, long? rows = null)
    {
        var header = DibHeader.Read(dib);
        var reader = new ByteReader(dib);
        var info = reader.Bytes(usage == PaletteColors && header.BitCount <= 8 ? header.Size + (header.Colors * 2) : header.BitsOffset);
        return Read(info, reader.Rest, usage, rows);
    }

    public SKBitmap Read(ReadOnlySpan<byte> info, ReadOnlySpan<byte> bits, uint usage, long? rows = null, SKAlphaType alpha = SKAlphaType.Opaque)
    {
        var header = DibHeader.Read(info);
        if (usage is PaletteColors or NoColors && header.BitCount is > 0 and <= 8)
        {
            info = WithColors(header, info, usage);
        }

        return Dib.Decode(info, bits, Math.Min(rows ?? header.Rows, header.Rows), device.Recording.Pixels, alpha);
    }

    /// <summary>A transfer that has no bitmap.</summary>
    public void Fill(SKRect target, byte ternary)
    {
        if (RasterOp.OfBrush(ternary) is { } mix)
        {
            painter.FillRectangles([target], mix.IgnoresSource ? Brush.White : device.State.Brush, mix);
        }
        else
        {
            device.Recording.Omit("a copy from one part of the picture to another");
        }
    }

    public void Draw(SKBitmap bitmap, Placement placement, byte ternary)
    {
        if (RasterOp.OfBitmap(ternary) is { } mix)
        {
            Draw(bitmap, placement, mix);
        }
        else if (RasterOp.OfBrush(ternary) is not null)
        {
            bitmap.Dispose();
            Fill(SKRect.Create(placement.Origin, new(placement.Across.X, placement.Down.Y)), ternary);
        }
        else if (!device.State.Brush.IsSolid || !DrawWithBrush(bitmap, placement, ternary))
        {
            device.Recording.Omit(FormattableString.Invariant($"the raster operation 0x{ternary:X2}"));
            Draw(bitmap, placement, RasterOp.Copy);
        }
    }

    public void Draw(SKBitmap bitmap, Placement placement, RasterOp mix, byte opacity = 255)
    {
        if (mix.InvertsTarget)
        {
            device.Recording.Pixels.Take(bitmap.Width, bitmap.Height);
            Draw(bitmap.Copy(), placement, RasterOp.Invert);
        }

        if (mix != RasterOp.Copy)
        {
            foreach (ref var pixel in Dib.Edit(ref bitmap))
            {
                pixel = mix.Map(pixel);
            }
        }

        var matrix = device.Matrix.PreConcat(placement.Matrix);
        if (!float.IsNormal(Device.ScaleOf(matrix)) || mix == RasterOp.Nothing)
        {
            bitmap.Dispose();
            return;
        }

        var size = bitmap.Info.Size;
        var source = SKRect.Intersect(placement.Source.Standardized, SKRect.Create(size));
        device.Recording.Bitmaps.Add(bitmap, new(size, source, matrix, device.State.Clip), mix, device.State.SmoothsBitmaps, opacity);
    }

    /// <summary>Makes one colour transparent.</summary>
    public static void KeyOut(ref SKBitmap bitmap, SKColor color) => Dib.Edit(ref bitmap).Replace((uint)color, 0u);

    /// <summary>Keeps the pixels where a black and white mask, which repeats, is set or is not.</summary>
    public static void Mask(ref SKBitmap bitmap, SKBitmap mask, SKPointI shift, bool keepsSet)
    {
        var pixels = Dib.Edit(ref bitmap);
        var maskPixels = Dib.Pixels(mask);
        var (width, maskWidth, maskHeight) = (bitmap.Width, mask.Width, mask.Height);
        for (var i = 0; i < pixels.Length; i++)
        {
            var at = (Wrap((long)(i / width) + shift.Y, maskHeight) * maskWidth) + Wrap((long)(i % width) + shift.X, maskWidth);
            pixels[i] = maskPixels[at] == White == keepsSet ? pixels[i] : 0;
        }

        static int Wrap(long value, int size) => (int)(((value % size) + size) % size);
    }

    /// <summary>Takes the operations that, for a black and for a white source pixel, either keep the target or do not read it.</summary>
    private bool DrawWithBrush(SKBitmap bitmap, Placement placement, byte ternary)
    {
        var keepsAtBlack = (ternary & 0x33) == 0x22;
        var keepsAtWhite = (ternary & 0xCC) == 0x88;
        var readsTarget = ((ternary >> 1) ^ ternary) & 0x55 & (keepsAtBlack ? 0xCC : 0xFF) & (keepsAtWhite ? 0x33 : 0xFF);
        if (readsTarget != 0)
        {
            return false;
        }

        var brush = (uint)device.State.Resolve(device.State.Brush.Color);
        foreach (ref var pixel in Dib.Edit(ref bitmap))
        {
            var result = (Bits(0) & ~brush & ~pixel) | (Bits(2) & ~brush & pixel) | (Bits(4) & brush & ~pixel) | (Bits(6) & brush & pixel);
            pixel = pixel == 0 || (pixel == Black && keepsAtBlack) || (pixel == White && keepsAtWhite) ? 0 : result | Black;
        }

        Draw(bitmap, placement, RasterOp.Copy);
        return true;

        uint Bits(int index) => ((ternary >> index) & 1) == 0 ? 0 : uint.MaxValue;
    }

    /// <summary>Spells out the colours of a bitmap that has indexes into the palette, or none at all.</summary>
    private byte[] WithColors(DibHeader header, ReadOnlySpan<byte> info, uint usage)
    {
        var (count, entrySize) = ((int)Math.Min(header.Colors, 256), header.Size == DibHeader.CoreSize ? 3 : 4);
        var spelt = new byte[header.Size + (count * entrySize) + 1];
        var reader = new ByteReader(info);
        reader.Bytes(header.Size).CopyTo(spelt);
        for (var i = 0; i < count; i++)
        {
            var index = usage == NoColors ? i : reader.UInt16();
            var color = (usage == NoColors && header.BitCount == 1) || device.State.Palette is not { } palette ? (index == 0 ? Black : White) : (uint)palette[index];
            BinaryPrimitives.WriteUInt32LittleEndian(spelt.AsSpan(header.Size + (i * entrySize)), color & ~Black);
        }

        return spelt[..^1];
    }
}
