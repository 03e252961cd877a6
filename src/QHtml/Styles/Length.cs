using QHtml.Language.Templates;

namespace QHtml.Styles;

/// <summary>Pixels plus a percentage, or a keyword. The numbers are finite and within the limit of a length. The default is 0px.</summary>
internal readonly record struct Length(float Pixels, float Percent, LengthKind Kind)
{
    public static Length Auto => Of(LengthKind.Auto);

    public static Length None => Of(LengthKind.None);

    public bool IsAuto => Kind == LengthKind.Auto;

    public bool HasPercent => Kind == LengthKind.Percent;

    /// <summary>False for a keyword.</summary>
    public bool IsNumeric => Kind is LengthKind.Pixels or LengthKind.Percent;

    public static Length Of(LengthKind keyword) => new(0, 0, keyword);

    public static Length FromPixels(float pixels) => new(pixels, 0, LengthKind.Pixels);

    public static Length FromPercent(float percent) => new(0, percent, LengthKind.Percent);

    /// <summary>The pixels where 100% is <paramref name="whole"/>. A keyword gives 0, and calc() may give less than 0.</summary>
    public float Resolve(float whole) => HasPercent ? Pixels + (Percent * whole / 100) : Pixels;
}

/// <summary>Two lengths: a point, a size, or the radii of a corner.</summary>
internal readonly record struct LengthPair(Length X, Length Y)
{
    public static LengthPair Center => new(Length.FromPercent(50), Length.FromPercent(50));
}

/// <summary>A value for each side of a box.</summary>
internal struct Sides<T>(T all)
{
    public T Top = all;
    public T Right = all;
    public T Bottom = all;
    public T Left = all;
}

[Flags]
internal enum SideSet : byte { None = 0, Top = 1, Right = 2, Bottom = 4, Left = 8 }
