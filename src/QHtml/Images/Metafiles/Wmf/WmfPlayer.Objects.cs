using QHtml.Images.Metafiles.Gdi;
using QHtml.Resources;
using SkiaSharp;

namespace QHtml.Images.Metafiles.Wmf;

// Pens, brushes, fonts, palettes and regions. A region is its rectangles.
internal sealed partial class WmfPlayer
{
    private readonly List<object?> _objects = [];
    private readonly SortedSet<int> _freeSlots = [];

    private bool TryObject(WmfRecord type, ByteReader fields)
    {
        switch (type)
        {
            case WmfRecord.CreatePenIndirect or WmfRecord.CreateBrushIndirect or WmfRecord.CreateFontIndirect or WmfRecord.CreatePalette
                or WmfRecord.CreateRegion or WmfRecord.CreatePatternBrush or WmfRecord.DibCreatePatternBrush:
                // An object that cannot be read still takes its slot, or all later ones would be misnumbered.
                var slot = TakeSlot();
                _objects[slot] = Create(type, fields);
                break;
            case WmfRecord.DeleteObject:
                if (fields.UInt16() is var index && index < _objects.Count)
                {
                    _objects[index] = null;
                    _freeSlots.Add(index);
                }

                break;
            case WmfRecord.SelectObject or WmfRecord.SelectClipRegion:
                Select(Object(ref fields), type == WmfRecord.SelectClipRegion);
                break;
            case WmfRecord.SelectPalette: State.Palette = Object(ref fields) as Palette ?? State.Palette; break;
            case WmfRecord.SetPalEntries or WmfRecord.AnimatePalette: State.Palette?.Set(fields.UInt16(), fields.Bytes(fields.UInt16() * 4)); break;
            case WmfRecord.PaintRegion: Painter.FillRectangles(Region(ref fields), State.Brush, State.Mix); break;
            case WmfRecord.InvertRegion: Painter.FillRectangles(Region(ref fields), Brush.White, RasterOp.Invert); break;
            case WmfRecord.FillRegion: Painter.FillRectangles(Region(ref fields), Object(ref fields) as Brush ?? Brush.Null, State.Mix); break;
            case WmfRecord.FrameRegion: Painter.FrameRegion(Region(ref fields), Object(ref fields) as Brush ?? Brush.Null, fields.PointYX()); break;
            default: return false;
        }

        return true;
    }

    private int TakeSlot()
    {
        Recording.Spend(0);
        if (_freeSlots.Count == 0)
        {
            _objects.Add(null);
            return _objects.Count - 1;
        }

        var lowest = _freeSlots.Min;
        _freeSlots.Remove(lowest);
        return lowest;
    }

    private object? Object(ref ByteReader fields) => _objects.ElementAtOrDefault(fields.UInt16());

    private SKRect[] Region(ref ByteReader fields) => Object(ref fields) as SKRect[] ?? [];

    private void Select(object? selected, bool isClip)
    {
        if (selected is SKRect[] region)
        {
            Device.CombineClip(Device.Shape(region), Device.Replace);
        }
        else if (isClip)
        {
            Device.ResetClip();
        }
        else
        {
            State.Select(selected);
        }
    }

    private object Create(WmfRecord type, ByteReader fields) => type switch
    {
        WmfRecord.CreatePenIndirect => Pen.Plain(fields.UInt16(), fields.Point16().X, fields.UInt32()),
        WmfRecord.CreateBrushIndirect => Brush.From(fields.UInt16(), fields.UInt32(), fields.Remaining >= 2 ? fields.UInt16() : 0u),
        WmfRecord.CreateFontIndirect => ReadFont(fields),
        WmfRecord.CreatePalette => ReadPalette(fields),
        WmfRecord.CreateRegion => ReadRegion(fields),
        WmfRecord.CreatePatternBrush => ReadPatternBrush(fields),
        _ => ReadDibBrush(fields),
    };

    private static LogFont ReadFont(ByteReader fields)
    {
        const int FaceLength = 32;
        var (height, width, escapement, _, weight) = (fields.Int16(), fields.Int16(), fields.Int16(), fields.Int16(), fields.Int16());
        var font = new LogFont(height, width, escapement, weight).With(fields.Bytes(8));
        return font with { Face = Charsets.EncodingOf(font.Charset).GetString(fields.Bytes(Math.Min(FaceLength, fields.Remaining))).Split('\0')[0] };
    }

    private static Palette ReadPalette(ByteReader fields)
    {
        fields.Skip(2);
        return new Palette().Set(0, fields.Bytes(fields.UInt16() * 4));
    }

    private static SKRect[] ReadRegion(ByteReader fields)
    {
        fields.Skip(10);
        var (scans, _, bounds) = (fields.UInt16(), fields.UInt16(), fields.Rect16());
        var rectangles = new List<SKRect>();
        for (var scan = 0; scan < scans; scan++)
        {
            var (edges, top, bottom) = (fields.UInt16(), fields.Int16(), fields.Int16());
            for (var i = 0; i < edges / 2; i++)
            {
                rectangles.Add(new(fields.Int16(), top, fields.Int16(), bottom));
            }

            fields.Skip(2);
        }

        return scans == 0 ? [bounds] : [.. rectangles];
    }

    private Brush ReadPatternBrush(ByteReader fields)
    {
        const int PatternOffset = 32;
        return ReadBitmap16(fields, PatternOffset, out var isMonochrome) is { } pattern
            ? new(0) { Pattern = Recording.Own(pattern), IsMonochrome = isMonochrome }
            : Brush.Null;
    }

    private Brush ReadDibBrush(ByteReader fields)
    {
        const int PatternStyle = 3;
        var (style, usage) = (fields.UInt16(), fields.UInt16());
        return new(0) { Pattern = Recording.Own(Blitter.ReadPacked(fields.Rest, style == PatternStyle ? 0u : usage)) };
    }
}
