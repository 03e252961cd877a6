using QHtml.Images.Metafiles.Gdi;
using QHtml.Language;
using QHtml.Resources;
using SkiaSharp;

namespace QHtml.Images.Metafiles.Wmf;

/// <summary>Reads a Windows metafile's headers, works out which part of its plane is the picture, and plays its records.</summary>
internal static class WmfDecoder
{
    private const int PlaceableSize = 22, HeaderSize = 18, RecordHeaderSize = 6;
    private const float PixelsInInch = 96;

    // Without a placeable header the units have no size. They are taken for pixels, unless that makes a side longer than this.
    private const float UnsizedLimit = 1024;

    private delegate void Visitor(WmfRecord type, ByteReader fields);

    public static Recorded Record(ReadOnlySpan<byte> bytes, PixelBudget budget, Playback playback)
    {
        var box = SKRect.Empty;
        float? pixelsInUnit = null;
        if (IsPlaceable(bytes))
        {
            var header = new ByteReader(bytes).At(6);
            box = new(header.Int16(), header.Int16(), header.Int16(), header.Int16());
            pixelsInUnit = header.UInt16() is > 0 and var unitsInInch && HasArea(box) ? PixelsInInch / unitsInInch : null;
            bytes = header.At(PlaceableSize).Rest;
        }

        var (mode, origin, window, viewport) = Survey(bytes);
        var unit = Mapping.MillimetresInUnit(mode);
        if (!HasArea(box))
        {
            box = window is { } extent ? SKRect.Create(origin ?? default, new(extent)) : Measure(bytes, budget);
            pixelsInUnit = window is null ? unit * PixelsInInch / Mapping.MillimetresInInch : null;
        }

        if (window is null && unit is not null && box.Height > 0)
        {
            (box.Top, box.Bottom) = (box.Bottom, box.Top);
        }

        var (width, height) = (Math.Abs(box.Width), Math.Abs(box.Height));
        var scale = pixelsInUnit ?? Math.Min(1, UnsizedLimit / Math.Max(width, height));
        var size = VectorPicture.SizeOf(width * scale, height * scale);

        // A file should leave the viewport to its host. The first one that it sets anyway is taken to be the whole picture.
        var area = viewport ?? new(size.Width, size.Height);
        var toPicture = SKMatrix.CreateScale(size.Width / Math.Abs(area.X), size.Height / Math.Abs(area.Y));
        var mapping = new Mapping(Mapping.Anisotropic, box.Location, new(box.Width, box.Height), default, area);
        using var recording = new Recording(size, budget, playback);
        Play(bytes, recording, toPicture, mapping);
        if ((origin ?? box.Location) != box.Location || recording.Measure() is not { } drawn || !IsMisplaced(drawn, size))
        {
            return recording.Finish();
        }

        using var fitted = new Recording(size, budget, playback);
        var fit = SKMatrix.CreateTranslation(-drawn.Left, -drawn.Top).PostConcat(SKMatrix.CreateScale(size.Width / drawn.Width, size.Height / drawn.Height));
        Play(bytes, fitted, toPicture.PostConcat(fit), mapping);
        return fitted.Finish();
    }

    /// <summary>
    /// Some writers state the right size at the wrong origin: the drawing would just fit its frame, but lies well across the edge.
    /// A host on Windows that goes by what is drawn shows it whole, and so do we.
    /// </summary>
    private static bool IsMisplaced(SKRect drawn, SKSizeI size) =>
        drawn.Width / size.Width is > 0.9f and < 0.99f && drawn.Height / size.Height is > 0.9f and < 0.99f
        && !SKRect.Inflate(SKRect.Create(size), size.Width * 0.05f, size.Height * 0.05f).Contains(drawn);

    private static bool IsPlaceable(ReadOnlySpan<byte> bytes) => bytes is [0xD7, 0xCD, 0xC6, 0x9A, ..];

    private static bool HasArea(SKRect box) => box.Width != 0 && box.Height != 0;

    /// <summary>The first mapping mode, window and viewport that the file sets.</summary>
    private static (int Mode, SKPoint? Origin, SKPoint? Window, SKPoint? Viewport) Survey(ReadOnlySpan<byte> bytes)
    {
        int? mode = null;
        SKPoint? origin = null, window = null, viewport = null;
        Visit(bytes, (type, fields) =>
        {
            mode ??= type == WmfRecord.SetMapMode && fields.Remaining >= 2 ? fields.At(fields.Position).UInt16() : null;
            if (type is WmfRecord.SetWindowOrg or WmfRecord.SetWindowExt or WmfRecord.SetViewportExt && fields.Remaining >= 4)
            {
                var point = fields.PointYX();
                var isExtent = point.X != 0 && point.Y != 0;
                origin ??= type == WmfRecord.SetWindowOrg ? point : null;
                window ??= type == WmfRecord.SetWindowExt && isExtent ? point : null;
                viewport ??= type == WmfRecord.SetViewportExt && isExtent ? point : null;
            }
        });
        return (mode ?? Mapping.Text, origin, window, viewport);
    }

    /// <summary>A file that states no bounds is as large as what it draws.</summary>
    private static SKRect Measure(ReadOnlySpan<byte> bytes, PixelBudget budget)
    {
        using var recording = new Recording(new(Limits.Length, Limits.Length), budget, Playback.Plain);
        Play(bytes, recording, SKMatrix.Identity, Mapping.Identity with { Mode = Mapping.Anisotropic });
        return recording.Measure() is { } drawn
            ? new(MathF.Floor(drawn.Left), MathF.Floor(drawn.Top), MathF.Ceiling(drawn.Right), MathF.Ceiling(drawn.Bottom))
            : throw ContentException.Damaged("it has no size and draws nothing");
    }

    private static void Play(ReadOnlySpan<byte> bytes, Recording recording, SKMatrix toPicture, Mapping mapping)
    {
        var device = new Device(recording, toPicture, hasPixels: false);
        device.State.Mapping = mapping;
        using var player = new WmfPlayer(device);
        Visit(bytes, player.Play);
    }

    private static void Visit(ReadOnlySpan<byte> bytes, Visitor visit)
    {
        var records = new ByteReader(bytes).At(HeaderSize);
        if (records.At(2).UInt16() != HeaderSize / 2)
        {
            throw ContentException.Damaged("it has no metafile header");
        }

        // Some writers leave out the last record, and some state a wrong length. A file with both faults is cut short.
        var length = records.At(6).UInt32() * 2L;
        while (records.Remaining >= RecordHeaderSize || records.Position < length)
        {
            var header = records;
            var size = header.UInt32() * 2L;
            var type = (WmfRecord)header.UInt16();
            if (type == WmfRecord.Eof)
            {
                return;
            }

            visit(type, new ByteReader(records.Bytes(size)).At(RecordHeaderSize));
        }
    }
}
