using System.Globalization;
using QHtml.Language.Syntax;

namespace QHtml.Language.Messages;

/// <summary>A number as it is written, which is what plural rules go by: in English 1 is "one", and 1.0 is not.</summary>
/// <param name="Whole">The digits before the decimal separator.</param>
/// <param name="Fraction">Those after it.</param>
internal readonly record struct PluralNumber(string Whole, string Fraction)
{
    /// <summary>How a plural's number sign shows its number, as in ICU.</summary>
    public const string DefaultFormat = "#,0.###";

    // No rule looks at more than the last nine digits.
    private const long PastKeptDigits = 1_000_000_000;

    public bool IsWhole => Fraction.TrimEnd('0').Length == 0;

    /// <summary>Whether a .NET format shows a number in plain decimal digits.</summary>
    public static bool IsDecimal(string format) => Chars.ToUpper(format[0]) is 'N' or 'F' or 'C' or 'P' or '0' or '#';

    /// <summary>Null where the number has no digits, as NaN has none.</summary>
    public static PluralNumber? Of(IFormattable number, string format, CultureInfo culture)
    {
        var separator = Chars.ToUpper(format[0]) switch
        {
            'C' => culture.NumberFormat.CurrencyDecimalSeparator,
            'P' => culture.NumberFormat.PercentDecimalSeparator,
            _ => culture.NumberFormat.NumberDecimalSeparator,
        };
        var text = number.ToString(format, culture);
        var first = text.TakeWhile(c => !Chars.IsDigit(c)).Count();
        if (first == text.Length)
        {
            return null;
        }

        // Searched from the first digit, because a currency's symbol may hold a point.
        var point = text.IndexOf(separator, first, StringComparison.Ordinal);
        return point < 0 ? new(DigitsOf(text), "") : new(DigitsOf(text.Remove(point)), DigitsOf(text.Remove(0, point)));
    }

    /// <summary>One of CLDR's operands. The exponent is 0, since no number is shown in a compact form.</summary>
    public long Operand(char name) => name switch
    {
        'n' or 'i' => ValueOf(Whole),
        'v' => Fraction.Length,
        'w' => Fraction.TrimEnd('0').Length,
        'f' => ValueOf(Fraction),
        't' => ValueOf(Fraction.TrimEnd('0')),
        _ => 0,
    };

    private static string DigitsOf(string text) => new([.. text.Where(Chars.IsDigit)]);

    private static long ValueOf(string digits)
    {
        var value = 0L;
        foreach (var digit in digits)
        {
            value = (value * 10) + (digit - '0');
            value = value < PastKeptDigits ? value : PastKeptDigits + (value % PastKeptDigits);
        }

        return value;
    }
}
