using SkiaSharp;

namespace QHtml.Images.Metafiles.Gdi;

internal enum PenLine
{
    Solid,
    Dash,
    Dot,
    DashDot,
    DashDotDot,
    Null,
    InsideFrame,
    UserStyle,
    Alternate,
}

/// <param name="Style">GDI's bits for the line, its caps and its joins.</param>
/// <param name="Width">In logical units. Zero is one device pixel at any scale.</param>
/// <param name="Brush">What the line is painted with.</param>
/// <param name="Dashes">A user style's lengths.</param>
internal sealed record Pen(uint Style, float Width, Brush Brush, float[]? Dashes = null)
{
    public static Pen Black { get; } = new(0, 0, new Brush(0));

    public PenLine Line => Brush.IsNull ? PenLine.Null : (PenLine)(Style & 0xF);

    /// <summary>True of CreatePen's pens, which have their dashes only while they are one pixel wide.</summary>
    public bool IsSolidWhenWide { get; init; }

    public bool HasStockDashes => Line is PenLine.Dash or PenLine.Dot or PenLine.DashDot or PenLine.DashDotDot;

    public SKStrokeCap Cap => (Style & 0xF00) switch
    {
        0x100 => SKStrokeCap.Square,
        0x200 => SKStrokeCap.Butt,
        _ => SKStrokeCap.Round,
    };

    public SKStrokeJoin Join => (Style & 0xF000) switch
    {
        0x1000 => SKStrokeJoin.Bevel,
        0x2000 => SKStrokeJoin.Miter,
        _ => SKStrokeJoin.Round,
    };

    /// <summary>A pen of CreatePen or CreatePenIndirect.</summary>
    public static Pen Plain(uint style, float width, uint color) => new(style, Math.Abs(width), new(color)) { IsSolidWhenWide = true };
}

/// <param name="Color">A COLORREF, which may be an index into the palette in force when it is used.</param>
internal sealed record Brush(uint Color)
{
    public static Brush White { get; } = new(0xFFFFFF);

    public static Brush Null { get; } = new(0) { IsNull = true };

    public bool IsNull { get; private init; }

    /// <summary>Horizontal, vertical, falling, rising, a cross or a diagonal cross.</summary>
    public uint? Hatch { get; private init; }

    public SKBitmap? Pattern { get; init; }

    /// <summary>Whether the pattern's black and white stand for the text and background colours.</summary>
    public bool IsMonochrome { get; init; }

    public bool IsSolid => !IsNull && Hatch is null && Pattern is null;

    public static Brush From(uint style, uint color, uint hatch) => style switch
    {
        1 => Null,
        2 when hatch <= 5 => new(color) { Hatch = hatch },
        _ => new(color),
    };
}

/// <param name="Height">Negative for the em, positive for ascent plus descent, zero for the default size.</param>
/// <param name="Width">The average character's, or zero.</param>
/// <param name="Escapement">The baseline's angle in tenths of a degree, counterclockwise.</param>
/// <param name="Weight">From 100 to 900, or zero.</param>
internal sealed record LogFont(int Height, int Width, int Escapement, int Weight)
{
    public static LogFont Default { get; } = new(0, 0, 0, 0);

    public bool IsItalic { get; init; }

    public bool IsUnderlined { get; init; }

    public bool IsStruck { get; init; }

    public byte Charset { get; init; }

    public byte PitchAndFamily { get; init; }

    public string Face { get; init; } = "";

    /// <summary>Adds the eight bytes that follow the weight in both formats.</summary>
    public LogFont With(ReadOnlySpan<byte> flags) =>
        this with { IsItalic = flags[0] != 0, IsUnderlined = flags[1] != 0, IsStruck = flags[2] != 0, Charset = flags[3], PitchAndFamily = flags[7] };
}

internal sealed class Palette
{
    private readonly Dictionary<long, SKColor> _colors = [];

    public SKColor this[long index] => _colors.GetValueOrDefault(index, SKColors.Black);

    /// <param name="start">The first index to set.</param>
    /// <param name="entries">Red, green, blue and flags for each.</param>
    public Palette Set(long start, ReadOnlySpan<byte> entries)
    {
        for (var i = 0; i < entries.Length && start + (i / 4) <= ushort.MaxValue; i += 4)
        {
            _colors[start + (i / 4)] = new(entries[i], entries[i + 1], entries[i + 2]);
        }

        return this;
    }
}
