namespace QHtml.Language.Templates;

/// <summary>Works out rgb() and hsl(): at build time where the channels are fixed, and at run time where a hole gives one.</summary>
internal static class ColorMath
{
    public static uint FromRgb(double red, double green, double blue, double alpha) =>
        (Level(alpha * 255) << 24) | (Level(red) << 16) | (Level(green) << 8) | Level(blue);

    /// <summary>The conversion of CSS Color 4, with saturation and lightness from 0 to 100.</summary>
    public static uint FromHsl(double degrees, double saturation, double lightness, double alpha)
    {
        var hue = double.IsNaN(degrees % 360) ? 0 : ((degrees % 360) + 360) % 360;
        var light = Within(lightness, 100) / 100;
        var reach = Within(saturation, float.MaxValue) / 100 * Math.Min(light, 1 - light);
        return FromRgb(Channel(0), Channel(8), Channel(4), alpha);

        double Channel(int offset)
        {
            var turn = (offset + (hue / 30)) % 12;
            return 255 * (light - (reach * Math.Max(-1, Math.Min(Math.Min(turn - 3, 9 - turn), 1))));
        }
    }

    private static uint Level(double level) => (uint)Math.Round(Within(level, 255), MidpointRounding.AwayFromZero);

    private static double Within(double number, double most) => number > 0 ? Math.Min(number, most) : 0;
}
