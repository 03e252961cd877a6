using QHtml.Images.Metafiles.Gdi;
using QHtml.Resources;
using SkiaSharp;

namespace QHtml.Images.Metafiles.Emf;

/// <summary>Plays the records of an enhanced metafile.</summary>
/// <param name="device">What they are played on.</param>
/// <param name="density">The pixels in a millimetre of the device that the file was made for.</param>
internal sealed partial class EmfPlayer(Device device, SKPoint density) : Player<EmfRecord>(device, "EMR_", boxesExcludeEnd: false)
{
    private const int BoundsSize = 16;

    /// <summary>Whether EMF+ records draw something. Some files say that plain records draw the same, and have none.</summary>
    public bool HasEmfPlusDrawing { get; private set; }

    protected override bool TryPlay(EmfRecord type, ByteReader fields) =>
        TryDraw(type, fields) || TryObject(type, fields) || TryState(type, fields) || TryMap(type, fields)
        || TryClip(type, fields) || TryText(type, fields) || TryBitmap(type, fields);

    private static ByteReader AfterBounds(ByteReader fields) => fields.At(fields.Position + BoundsSize);

    private bool TryState(EmfRecord type, ByteReader fields)
    {
        switch (type)
        {
            case EmfRecord.SaveDc: Device.Save(); break;
            case EmfRecord.RestoreDc: Device.Restore(fields.Int32()); break;
            case EmfRecord.SetBkColor: State.BackgroundColor = fields.UInt32(); break;
            case EmfRecord.SetBkMode: State.SetBackgroundMode(fields.UInt32()); break;
            case EmfRecord.SetRop2: State.SetMixMode(fields.UInt32()); break;
            case EmfRecord.SetPolyFillMode: State.SetFillMode(fields.UInt32()); break;
            case EmfRecord.SetStretchBltMode: State.SetStretchMode(fields.UInt32()); break;
            case EmfRecord.SetTextColor: State.TextColor = fields.UInt32(); break;
            case EmfRecord.SetTextAlign: State.TextAlign = fields.UInt32(); break;
            case EmfRecord.SetTextJustification: State.SetJustification(fields.Int32(), fields.Int32()); break;
            case EmfRecord.SetBrushOrgEx: State.BrushOrigin = fields.Point32(); break;
            case EmfRecord.SetArcDirection: State.IsClockwise = fields.UInt32() == 2; break;
            case EmfRecord.SetMiterLimit: SetMiterLimit(fields.UInt32()); break;
            case EmfRecord.SetWorldTransform: ChangeWorld(fields.Transform(), mode: 4); break;
            case EmfRecord.ModifyWorldTransform: ChangeWorld(fields.Transform(), fields.UInt32()); break;
            case EmfRecord.SetLayout: return (fields.UInt32() & 1) == 0;
            case EmfRecord.Comment: ReadComment(fields); break;

            // These speak to printers, to font matching, to colour management and to screens of 256 colours.
            case EmfRecord.Header or EmfRecord.ExtEscape or EmfRecord.NamedEscape or EmfRecord.SetMapperFlags or EmfRecord.ForceUfiMapping
                or EmfRecord.SetLinkedUfis or EmfRecord.SetIcmMode or EmfRecord.CreateColorSpace or EmfRecord.CreateColorSpaceW or EmfRecord.SetColorSpace
                or EmfRecord.DeleteColorSpace or EmfRecord.RealizePalette or EmfRecord.ResizePalette:
                break;
            default: return false;
        }

        return true;
    }

    private bool TryMap(EmfRecord type, ByteReader fields)
    {
        var mapping = State.Mapping;
        Mapping? changed = type switch
        {
            EmfRecord.SetMapMode => mapping.WithMode(fields.Int32(), density),
            EmfRecord.SetWindowOrgEx => mapping with { WindowOrigin = fields.Point32() },
            EmfRecord.SetViewportOrgEx => mapping with { ViewportOrigin = fields.Point32() },
            EmfRecord.SetWindowExtEx => mapping.WithWindowExtent(fields.Point32()),
            EmfRecord.SetViewportExtEx => mapping.WithViewportExtent(fields.Point32()),
            EmfRecord.ScaleWindowExtEx => mapping.ScaleWindow(Ratio(ref fields), Ratio(ref fields)),
            EmfRecord.ScaleViewportExtEx => mapping.ScaleViewport(Ratio(ref fields), Ratio(ref fields)),
            _ => null,
        };
        State.Mapping = changed ?? mapping;
        return changed is not null;

        static float Ratio(ref ByteReader fields) => (float)fields.Int32() / fields.Int32();
    }

    private bool TryClip(EmfRecord type, ByteReader fields)
    {
        switch (type)
        {
            case EmfRecord.IntersectClipRect: Device.CombineClip(Device.Shape(fields.Rect32()), Device.And); break;
            case EmfRecord.ExcludeClipRect: Device.CombineClip(Device.Shape(fields.Rect32()), Device.Difference); break;
            case EmfRecord.OffsetClipRgn: Device.OffsetClip(fields.Point32()); break;
            case EmfRecord.SelectClipPath: Device.CombineClip(mode: fields.UInt32(), shape: Shapes.TakePath()); break;
            case EmfRecord.SetMetaRgn: State.MetaClip = State.Clip; break;
            case EmfRecord.ExtSelectClipRgn: SelectClipRegion(fields); break;
            case EmfRecord.PaintRgn or EmfRecord.InvertRgn or EmfRecord.FillRgn or EmfRecord.FrameRgn: PaintRegion(type, fields.At(fields.Position + BoundsSize + 4)); break;
            default: return false;
        }

        return true;
    }

    // The specification has a whole number here, and Windows's headers have a float. Files have both.
    private void SetMiterLimit(uint bits) => State.MiterLimit = Math.Max(1, bits <= ushort.MaxValue ? bits : BitConverter.UInt32BitsToSingle(bits));

    private void ChangeWorld(SKMatrix transform, uint mode)
    {
        var world = mode switch
        {
            1 => SKMatrix.Identity,
            2 => State.World.PreConcat(transform),
            3 => State.World.PostConcat(transform),
            4 => transform,
            _ => State.World,
        };

        // GDI refuses a transform that cannot be undone.
        State.World = float.IsNormal(Device.ScaleOf(world)) && float.IsFinite(world.TransX + world.TransY) ? world : State.World;
    }

    private void ReadComment(ByteReader fields)
    {
        const int Header = 0x4001, Dual = 1, Clear = 0x4009, DrawString = 0x401C, DrawDriverString = 0x4036, RecordHeaderSize = 12;
        if (fields.Rest is not [_, _, _, _, (byte)'E', (byte)'M', (byte)'F', (byte)'+', ..])
        {
            return;
        }

        fields.Skip(8);
        while (fields.Remaining >= RecordHeaderSize)
        {
            var record = fields;
            var type = record.UInt16();
            var flags = record.UInt16();
            var isPlusOnly = type == Header && (flags & Dual) == 0;
            if (isPlusOnly)
            {
                Recording.Omit("EMF+ records");
            }

            HasEmfPlusDrawing |= isPlusOnly || type is (>= Clear and <= DrawString) or DrawDriverString;
            fields.Skip(Math.Clamp(record.UInt32(), RecordHeaderSize, fields.Remaining));
        }
    }

    private void SelectClipRegion(ByteReader fields)
    {
        var (size, mode) = (fields.UInt32(), fields.UInt32());
        if (size != 0)
        {
            Device.CombineClip(Device.Shape(ReadRegion(fields), Device.DeviceToPicture), mode);
        }
        else if (mode == Device.Replace)
        {
            Device.ResetClip();
        }
    }

    private void PaintRegion(EmfRecord type, ByteReader fields)
    {
        var brush = type is EmfRecord.FillRgn or EmfRecord.FrameRgn ? Object(fields.UInt32()) as Brush ?? Brush.Null : State.Brush;
        switch (type)
        {
            case EmfRecord.FrameRgn: Painter.FrameRegion(thickness: fields.Point32(), region: ReadRegion(fields), brush: brush); break;
            case EmfRecord.InvertRgn: Painter.FillRectangles(ReadRegion(fields), Brush.White, RasterOp.Invert); break;
            default: Painter.FillRectangles(ReadRegion(fields), brush, State.Mix); break;
        }
    }

    private static SKRect[] ReadRegion(ByteReader fields)
    {
        fields.Skip(8);
        var count = fields.UInt32();
        fields.Skip(4 + BoundsSize);
        var rectangles = new SKRect[fields.Count(count, BoundsSize)];
        for (var i = 0; i < rectangles.Length; i++)
        {
            rectangles[i] = fields.Rect32();
        }

        return rectangles;
    }
}
