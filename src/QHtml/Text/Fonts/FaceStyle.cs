using SkiaSharp;

namespace QHtml.Text.Fonts;

/// <summary>A weight and a slant, asked for or found.</summary>
internal readonly struct FaceStyle(int weight, bool italic, int axisWeight = 0)
{
    public const int NormalWeight = 400;
    public const int NormalWidth = 5;

    public static FaceStyle Regular => new(NormalWeight, italic: false);

    public int Weight { get; } = weight;

    /// <summary>What a variable font is set to. It is never rounded.</summary>
    public int AxisWeight { get; } = axisWeight > 0 ? axisWeight : weight;

    public bool Italic { get; } = italic;

    public bool IsBold => Weight >= 600;

    /// <summary>The style as one small number, for caches.</summary>
    public int Key => (AxisWeight << 11) | (Weight << 1) | (Italic ? 1 : 0);

    /// <summary>The part of <see cref="Key"/> that picks among installed faces.</summary>
    public int SearchKey => (Weight << 1) | (Italic ? 1 : 0);

    /// <summary>Unless it is exact, the weight picks a face by its nearest hundred, as families are made.</summary>
    public static FaceStyle Wanted(int weight, bool italic, bool isExact)
    {
        var exact = weight <= 0 ? NormalWeight : Math.Min(weight, 1000);
        var rounded = (Math.Max(exact, 100) + 49) / 100 * 100;
        return new FaceStyle(isExact ? exact : rounded, italic, exact);
    }

    public SKFontStyle ToSkia() => new(Weight, NormalWidth, Italic ? SKFontStyleSlant.Italic : SKFontStyleSlant.Upright);

    /// <summary>Ranks a face as CSS does, lowest first: by slant, then by weight on the side that this weight leans to.</summary>
    public int DistanceTo(FaceStyle face)
    {
        var onFavouredSide = Weight > 500 ? face.Weight >= Weight : face.Weight <= Weight;
        var isNearNormal = Weight >= NormalWeight && face.Weight >= Weight && face.Weight <= 500;
        var side = isNearNormal ? 0 : onFavouredSide ? 1 : 2;
        return (Italic == face.Italic ? 0 : 3000) + (side * 1000) + Math.Abs(Weight - face.Weight);
    }
}
