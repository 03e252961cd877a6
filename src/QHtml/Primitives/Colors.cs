namespace QHtml.Primitives;

/// <summary>Arithmetic on ARGB colours.</summary>
internal static class Colors
{
    public const uint Black = 0xFF000000;
    public const uint White = 0xFFFFFFFF;
    public const uint Blue = 0xFF0000FF;

    public static uint Alpha(uint color) => color >> 24;

    public static bool IsClear(uint color) => Alpha(color) == 0;

    public static bool IsOpaque(uint color) => Alpha(color) == 255;

    public static uint WithAlpha(uint color, uint alpha) => (color & 0x00FFFFFF) | (alpha << 24);

    public static uint Faded(uint color, float opacity) => WithAlpha(color, (uint)((Alpha(color) * opacity) + 0.5f));

    /// <summary>Mixes two colours, each counting for as much as it is opaque.</summary>
    public static uint MixPremultiplied(uint from, uint to, float amount)
    {
        var fromWeight = Alpha(from) * (1 - amount);
        var toWeight = Alpha(to) * amount;
        var alpha = fromWeight + toWeight;
        var mixed = (uint)(alpha + 0.5f) << 24;
        for (var shift = 0; alpha > 0 && shift < 24; shift += 8)
        {
            var channel = ((((from >> shift) & 255) * fromWeight) + (((to >> shift) & 255) * toWeight)) / alpha;
            mixed |= (uint)(channel + 0.5f) << shift;
        }

        return mixed;
    }

    /// <summary>Whether white has more contrast on it than black, by WCAG's measure.</summary>
    public static bool IsDark(uint color) =>
        (0.2126 * Linear(color >> 16)) + (0.7152 * Linear(color >> 8)) + (0.0722 * Linear(color)) < 0.1791;

    /// <summary>What shows where <paramref name="top"/> lies over an opaque colour.</summary>
    public static uint Over(uint top, uint below) => Mix(below, top, top >> 24) | Black;

    public static uint Midway(uint a, uint b) => Mix(a, b, 128);

    private static uint Mix(uint from, uint to, uint amount)
    {
        uint mixed = 0;
        for (var shift = 0; shift < 32; shift += 8)
        {
            mixed |= ((((from >> shift) & 255) * (255 - amount)) + (((to >> shift) & 255) * amount)) / 255 << shift;
        }

        return mixed;
    }

    private static double Linear(uint channel)
    {
        var value = (channel & 255) / 255.0;
        return value <= 0.04045 ? value / 12.92 : Math.Pow((value + 0.055) / 1.055, 2.4);
    }
}
