using QHtml.Language;

namespace QHtml.Primitives;

/// <summary>Arithmetic on pixels that saturates where it would overflow.</summary>
internal static class Lengths
{
    /// <summary>The largest extent. A few of them can be added without overflow.</summary>
    public const int Most = 1 << 28;

    // Sums of advances carry float noise, which must not add a pixel.
    public const double Noise = 1.0 / 2048;

    public static int Clamp(long length) => (int)Math.Min(length, Most);

    /// <summary>Clamps more quickly than <see cref="Math"/> does, and takes NaN for the least.</summary>
    public static double Within(double length, double least, double most) => length > least ? (length < most ? length : most) : least;

    public static int RoundUp(double width) => (int)Within(Math.Ceiling(width - Noise), 0, Most);

    /// <summary>Rounds a line's width up: to a pixel as QHTML does, or to a browser's 64th of one.</summary>
    public static double Settle(double width, bool isExact) =>
        Within(isExact ? Math.Ceiling((width - Noise) * 64) / 64 : Math.Ceiling(width - Noise), 0, Most);

    /// <summary>To the nearest whole pixel. A half goes up, so that a length is the same wherever it lies.</summary>
    public static int Round(double pixels) => (int)Math.Clamp(Math.Floor(pixels + 0.5), int.MinValue, int.MaxValue);

    /// <summary>A percentage of a length, rounded down.</summary>
    public static int Share(long whole, float percent) => (int)((whole * (double)percent / 100) + Noise);

    /// <summary>A length that a hole or a callback gave, which nothing has checked.</summary>
    public static int FromValue(double length) => length > 0 ? (int)(Math.Min(length, Limits.Length) + 0.5) : 0;

    /// <summary>How far a tab moves on from <paramref name="x"/>.</summary>
    public static float Tab(double x, float spaceWidth)
    {
        var stop = 8.0 * spaceWidth;
        return stop > 0 ? (float)(((Math.Floor((x + Noise) / stop) + 1) * stop) - x) : 0;
    }
}
