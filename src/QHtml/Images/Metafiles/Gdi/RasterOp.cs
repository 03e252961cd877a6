using SkiaSharp;

namespace QHtml.Images.Metafiles.Gdi;

/// <summary>
/// One of the 16 bitwise functions of a source and a target, as steps that Skia has. Darken and Lighten stand for AND and OR,
/// which is exact where either side is black or white. Colours that change nothing become transparent, so masks also work where
/// there are no blend modes, as in SVG.
/// </summary>
/// <param name="Mode">Difference stands for XOR.</param>
/// <param name="InvertsSource">Whether the source is inverted first.</param>
/// <param name="InvertsTarget">Whether the target is inverted first.</param>
/// <param name="IgnoresSource">Whether the source counts as black.</param>
internal readonly record struct RasterOp(SKBlendMode Mode, bool InvertsSource = false, bool InvertsTarget = false, bool IgnoresSource = false)
{
    private const uint Rgb = 0xFFFFFF;

    // Files draw a shaped fill as XOR, mask, XOR, which needs a true XOR. The shading language has no bit operators.
    private const string XorProgram = """
        half4 main(half4 source, half4 target) {
            float3 a = floor(float3(source.rgb) / max(source.a, 0.001) * 255 + 0.5);
            float3 b = floor(float3(target.rgb + (1 - target.a)) * 255 + 0.5);
            float3 result = float3(0);
            float bit = 1;
            for (int i = 0; i < 8; i++) {
                result += bit * mod(floor(a / bit) + floor(b / bit), 2);
                bit *= 2;
            }
            return mix(target, half4(result / 255, 1), source.a);
        }
        """;

    private static readonly Lazy<SKBlender?> Xor = new(() =>
    {
        using var effect = SKRuntimeEffect.CreateBlender(XorProgram, out _);
        return effect?.ToBlender();
    });

    public static RasterOp Copy { get; } = new(SKBlendMode.SrcOver);

    public static RasterOp Invert { get; } = new(SKBlendMode.Difference, InvertsSource: true, IgnoresSource: true);

    public static RasterOp Nothing { get; } = new(SKBlendMode.Lighten, IgnoresSource: true);

    /// <summary>Smoothed edges would spoil a later step that counts on exact bits.</summary>
    public bool MaySmooth => Mode == SKBlendMode.SrcOver;

    public bool IsXor => Mode == SKBlendMode.Difference;

    /// <summary>The <see cref="DrawingWork"/> in one pixel of a flat colour.</summary>
    public int Steps => MaySmooth ? DrawingWork.Flat : IsXor && !IgnoresSource ? DrawingWork.Programmed : DrawingWork.Shaded;

    /// <param name="table">Bit 2 × source + target holds the result.</param>
    public static RasterOp FromTruthTable(uint table) => table switch
    {
        0b0000 => Copy with { IgnoresSource = true },
        0b1111 => Copy with { IgnoresSource = true, InvertsSource = true },
        0b1010 => Nothing,
        0b0101 => Invert,
        0b1100 or 0b0011 => new(SKBlendMode.SrcOver, InvertsSource: table == 0b0011),
        0b0110 or 0b1001 => new(SKBlendMode.Difference, InvertsSource: table == 0b1001),
        0b1000 or 0b0010 or 0b0100 or 0b0001 => new(SKBlendMode.Darken, InvertsSource: (table & 0b0011) != 0, InvertsTarget: (table & 0b0101) != 0),
        _ => new(SKBlendMode.Lighten, InvertsSource: (table & 0b1100) != 0b1100, InvertsTarget: (table & 0b1010) != 0b1010),
    };

    /// <summary>The operation of brush and target that a ternary one comes to, if it uses no bitmap.</summary>
    public static RasterOp? OfBrush(byte ternary) =>
        ((ternary >> 2) & 0x33) == (ternary & 0x33) ? FromTruthTable((uint)((ternary & 3) | ((ternary >> 2) & 0xC))) : null;

    /// <summary>The operation of bitmap and target that a ternary one comes to, if it uses no brush.</summary>
    public static RasterOp? OfBitmap(byte ternary) => ternary >> 4 == (ternary & 0xF) ? FromTruthTable(ternary & 0xFu) : null;

    /// <summary>What to draw for a source colour, given as 0xAARRGGBB.</summary>
    public uint Map(uint color)
    {
        if (color >> 24 != 0xFF)
        {
            return color;
        }

        var rgb = ((IgnoresSource ? 0 : color) ^ (InvertsSource ? Rgb : 0)) & Rgb;
        var changesNothing = Mode != SKBlendMode.SrcOver && rgb == (Mode == SKBlendMode.Darken ? Rgb : 0);
        return changesNothing ? 0 : rgb | ~Rgb;
    }

    public SKPaint CreatePaint()
    {
        var paint = new SKPaint { BlendMode = Mode };
        if (IsXor && !IgnoresSource && Xor.Value is { } xor)
        {
            paint.Blender = xor;
        }

        return paint;
    }
}
