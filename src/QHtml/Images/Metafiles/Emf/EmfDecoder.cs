using QHtml.Images.Metafiles.Gdi;
using QHtml.Resources;
using SkiaSharp;

namespace QHtml.Images.Metafiles.Emf;

/// <summary>Reads an enhanced metafile's header, whose frame is the picture, and plays its records.</summary>
internal static class EmfDecoder
{
    private const int RecordHeaderSize = 8;
    private const float PixelsInMillimetre = 96 / Mapping.MillimetresInInch;

    public static Recorded Record(ReadOnlySpan<byte> bytes, PixelBudget budget, Playback playback)
    {
        var header = new ByteReader(bytes).At(RecordHeaderSize);
        var (bounds, frame) = (header.Rect32(), header.Rect32());
        var length = header.At(48).UInt32();
        header = header.At(72);
        var (pixels, millimetres) = (header.Point32(), header.Point32());
        var density = pixels is { X: > 0, Y: > 0 } && millimetres is { X: > 0, Y: > 0 }
            ? new SKPoint(pixels.X / millimetres.X, pixels.Y / millimetres.Y)
            : new SKPoint(PixelsInMillimetre, PixelsInMillimetre);

        // The frame is in hundredths of a millimetre, and the bounds are in pixels with both ends included.
        var area = frame is { Width: > 0, Height: > 0 }
            ? SKMatrix.CreateScale(density.X / 100, density.Y / 100).MapRect(frame)
            : new SKRect(bounds.Left, bounds.Top, bounds.Right + 1, bounds.Bottom + 1);
        var size = VectorPicture.SizeOf(area.Width / density.X * PixelsInMillimetre, area.Height / density.Y * PixelsInMillimetre);

        // Where only rounding parts the device's pixels from ours, they stay whole.
        if (Math.Abs(area.Width - size.Width) < 1 && Math.Abs(area.Height - size.Height) < 1)
        {
            area = SKRect.Create(MathF.Round(area.Left), MathF.Round(area.Top), size.Width, size.Height);
        }

        using var recording = new Recording(size, budget, playback);
        var toPicture = SKMatrix.CreateScale(size.Width / area.Width, size.Height / area.Height).PreConcat(SKMatrix.CreateTranslation(-area.Left, -area.Top));
        using var player = new EmfPlayer(new(recording, toPicture, hasPixels: true), density);
        Play(new(bytes), length, player);
        if (player.HasEmfPlusDrawing && recording.Measure() is null)
        {
            const string Why = "has only EMF+ records, which are not supported. Save it as plain EMF, or as SVG";
            throw new ContentException(ProblemKind.Unsupported, Why);
        }

        return recording.Finish();
    }

    private static void Play(ByteReader records, long length, EmfPlayer player)
    {
        while (records.Remaining >= RecordHeaderSize || records.Position < length)
        {
            var header = records;
            var type = (EmfRecord)header.Int32();
            var fields = new ByteReader(records.Bytes(header.UInt32())).At(RecordHeaderSize);
            if (type == EmfRecord.Eof)
            {
                return;
            }

            player.Play(type, fields);
        }
    }
}
