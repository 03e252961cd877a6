using System.Globalization;
using QHtml.Values;
using SkiaSharp;

namespace QHtml.Documents;

/// <summary>Gives a loose value the type that its PARAM declares, so that it is formatted as in the compiled class.</summary>
internal static class DeclaredTypes
{
    private static readonly CultureInfo Invariant = CultureInfo.InvariantCulture;

    /// <summary>The value as it is, where the type is none of the framework's simple ones or the value does not fit it.</summary>
    public static object? Convert(object? value, string? type)
    {
        if (value is null || type is null)
        {
            return value;
        }

        var name = type.AsSpan(type.LastIndexOfAny(['.', ':']) + 1).TrimEnd('?');
        return value is string text ? FromText(text, name) ?? text
            : BoxedNumber.TryRead(value, out _) ? FromNumber(((IFormattable)value).ToString(null, Invariant), name) ?? value
            : value;
    }

    /// <summary>A DEFAULT, or a component's literal argument.</summary>
    public static object? FromLiteral(object value, string? type) => value is uint argb ? new SKColor(argb) : Convert(value, type);

    /// <summary>A date for a string in ISO 8601's form, and a number for one of digits. Anything else stays as it is.</summary>
    public static object Guess(object value)
    {
        if (value is not string text)
        {
            return value;
        }

        var date = FromText(text, HasOffset(text) ? "DateTimeOffset" : "DateTime");
        return date ?? FromNumber(text, "long") ?? FromNumber(text, "decimal") ?? text;
    }

    private static bool HasOffset(string text) => text.Length > 10 && text.AsSpan(10).IndexOfAny("Z+-") >= 0;

    private static bool StartsAsIsoDate(string text) => text is [_, _, _, _, '-', _, _, '-', _, _, ..];

    private static object? FromText(string text, ReadOnlySpan<char> type) => type switch
    {
        "DateTime" when StartsAsIsoDate(text) && DateTime.TryParse(text, Invariant, DateTimeStyles.AdjustToUniversal, out var date) => date,
        "DateTimeOffset" when StartsAsIsoDate(text) && DateTimeOffset.TryParse(text, Invariant, DateTimeStyles.AssumeUniversal, out var date) => date,
        "DateOnly" when StartsAsIsoDate(text) && DateOnly.TryParse(text.AsSpan(0, 10), Invariant, out var date) => date,
        "TimeOnly" when TimeOnly.TryParse(text, Invariant, out var time) => time,
        "TimeSpan" when TimeSpan.TryParse(text, Invariant, out var span) => span,
        "Guid" when Guid.TryParse(text, out var id) => id,
        "bool" or "Boolean" when bool.TryParse(text, out var flag) => flag,
        _ => FromNumber(text, type),
    };

    // By way of its text, because a cast from decimal to double can miss the nearest double.
    private static object? FromNumber(string text, ReadOnlySpan<char> type) => type switch
    {
        "double" or "Double" when double.TryParse(text, NumberStyles.Float, Invariant, out var number) => number,
        "float" or "Single" when float.TryParse(text, NumberStyles.Float, Invariant, out var number) => number,
        "decimal" or "Decimal" when decimal.TryParse(text, NumberStyles.Float, Invariant, out var number) => number,
        "int" or "Int32" when int.TryParse(text, NumberStyles.Float, Invariant, out var number) => number,
        "short" or "Int16" when short.TryParse(text, NumberStyles.Float, Invariant, out var number) => number,
        "sbyte" or "SByte" when sbyte.TryParse(text, NumberStyles.Float, Invariant, out var number) => number,
        "long" or "Int64" when long.TryParse(text, NumberStyles.Float, Invariant, out var number) => number,
        "ulong" or "UInt64" or "uint" or "UInt32" or "ushort" or "UInt16" or "byte" or "Byte"
            when ulong.TryParse(text, NumberStyles.Float, Invariant, out var number) => number,
        _ => null,
    };
}
