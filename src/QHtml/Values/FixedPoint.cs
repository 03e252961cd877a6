using System.Globalization;

namespace QHtml.Values;

/// <summary>
/// Writes a double in the formats F0 to F6, as the framework does but several times as fast. The framework works out
/// the exact decimal value, which only matters to a number that is huge or all but halfway between two results.
/// </summary>
internal static class FixedPoint
{
    private const int LongestText = 12;

    // Below this, a product is within a millionth of the exact one.
    private const double MostUnits = 1e9;
    private const double Doubt = 1e-6;

    private static readonly int[] PowersOfTen = [1, 10, 100, 1_000, 10_000, 100_000, 1_000_000];

    /// <summary>Gives the text at the end of the buffer, or nothing where the framework has to be asked.</summary>
    public static ReadOnlySpan<char> Write(double value, string? format, NumberFormatInfo symbols, Span<char> buffer)
    {
        if (format is not ['F' or 'f', >= '0' and <= '6'] || symbols.NumberDecimalSeparator is not [var point])
        {
            return default;
        }

        var decimals = format[1] - '0';
        var scaled = Math.Abs(value) * PowersOfTen[decimals];
        var rounded = Math.Floor(scaled + 0.5);
        var isSure = scaled < MostUnits && Math.Abs(scaled - rounded) < 0.5 - Doubt;
        var isNegative = double.IsNegative(value);
        if (!isSure || (isNegative && symbols.NegativeSign.Length != 1) || buffer.Length < LongestText)
        {
            return default;
        }

        var start = buffer.Length;
        var units = (uint)(int)rounded;
        for (var place = 0; place <= decimals || units != 0; place++)
        {
            if (place == decimals && decimals > 0)
            {
                buffer[--start] = point;
            }

            buffer[--start] = (char)('0' + (units % 10));
            units /= 10;
        }

        if (isNegative)
        {
            buffer[--start] = symbols.NegativeSign[0];
        }

        return buffer[start..];
    }
}
