using QHtml.Images.Metafiles.Gdi;
using QHtml.Resources;

namespace QHtml.Images.Metafiles.Emf;

// Pens, brushes, fonts and palettes.
internal sealed partial class EmfPlayer
{
    private const uint StockBit = 0x8000_0000;

    private readonly Dictionary<uint, object> _objects = [];

    private bool TryObject(EmfRecord type, ByteReader fields)
    {
        switch (type)
        {
            case EmfRecord.CreatePen: Add(fields.UInt32(), Pen.Plain(fields.UInt32(), fields.Point32().X, fields.UInt32())); break;
            case EmfRecord.ExtCreatePen: Add(fields.UInt32(), ReadPen(fields)); break;
            case EmfRecord.CreateBrushIndirect: Add(fields.UInt32(), Brush.From(fields.UInt32(), fields.UInt32(), fields.UInt32())); break;
            case EmfRecord.CreateDibPatternBrushPt or EmfRecord.CreateMonoBrush: Add(fields.UInt32(), ReadPatternBrush(fields, type == EmfRecord.CreateMonoBrush)); break;
            case EmfRecord.ExtCreateFontIndirectW: Add(fields.UInt32(), ReadFont(fields)); break;
            case EmfRecord.CreatePalette: Add(fields.UInt32(), new Palette().Set(0, fields.Bytes((fields.UInt32() >> 16) * 4))); break;
            case EmfRecord.SetPaletteEntries: (Object(fields.UInt32()) as Palette)?.Set(fields.UInt32(), fields.Bytes(fields.UInt32() * 4L)); break;
            case EmfRecord.SelectPalette: State.Palette = Object(fields.UInt32()) as Palette; break;
            case EmfRecord.SelectObject: State.Select(Object(fields.UInt32())); break;
            case EmfRecord.DeleteObject: _objects.Remove(fields.UInt32()); break;
            default: return false;
        }

        return true;
    }

    private void Add(uint index, object created)
    {
        Recording.Spend(0);
        _objects[index] = created;
    }

    private object? Object(uint index) => index < StockBit ? _objects.GetValueOrDefault(index) : (index - StockBit) switch
    {
        0 or 18 => Brush.White,
        1 => new Brush(0xC0C0C0),
        2 => new Brush(0x808080),
        3 => new Brush(0x404040),
        4 => new Brush(0),
        5 => Brush.Null,
        6 => Pen.Black with { Brush = Brush.White },
        7 or 19 => Pen.Black,
        8 => Pen.Black with { Brush = Brush.Null },
        10 or 11 or 16 => LogFont.Default with { PitchAndFamily = 1 },
        12 or 13 or 14 or 17 => LogFont.Default,
        _ => null,
    };

    private Pen ReadPen(ByteReader fields)
    {
        const int Geometric = 0x10000, DashLimit = 16;
        var bitmap = fields;
        fields.Skip(16);
        var (style, width, brushStyle, color, hatch) = (fields.UInt32(), fields.UInt32(), fields.UInt32(), fields.UInt32(), fields.UInt32());
        var dashes = new float[(PenLine)(style & 0xF) == PenLine.UserStyle ? Math.Min(fields.UInt32(), DashLimit) : 0];
        for (var i = 0; i < dashes.Length; i++)
        {
            dashes[i] = fields.UInt32();
        }

        var brush = brushStyle is 3 or 5 or 6 && ReadBitmap(ref bitmap, brushStyle == 3 ? Blitter.NoColors : color & 0xFFFF) is { } pattern
            ? new Brush(0) { Pattern = Recording.Own(pattern), IsMonochrome = brushStyle == 3 }
            : Brush.From(brushStyle, color, hatch);

        // A cosmetic pen must have the width 1. Writers that give it another mean that width.
        return new(style, (style & Geometric) != 0 || width > 1 ? width : 0, brush, dashes);
    }

    private Brush ReadPatternBrush(ByteReader fields, bool isMonochrome)
    {
        var usage = fields.UInt32();
        var pattern = ReadBitmap(ref fields, isMonochrome ? Blitter.NoColors : usage) ?? throw ContentException.CutShort();
        return new(0) { Pattern = Recording.Own(pattern), IsMonochrome = isMonochrome };
    }

    private static LogFont ReadFont(ByteReader fields)
    {
        const int FaceLength = 32;
        var (height, width, escapement, _, weight) = (fields.Int32(), fields.Int32(), fields.Int32(), fields.Int32(), fields.Int32());
        return new LogFont(height, width, escapement, weight).With(fields.Bytes(8)) with
        {
            Face = fields.Utf16(Math.Min(FaceLength, fields.Remaining / 2)).Split('\0')[0],
        };
    }
}
