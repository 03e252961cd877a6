using System.Globalization;
using QHtml.Language.Schema;
using QHtml.Language.Syntax;
using QHtml.Language.Templates;

namespace QHtml.Language.Binding;

/// <summary>Reads a PARAM's DEFAULT by the spelling of its TYPE.</summary>
internal static class DefaultValues
{
    /// <returns>
    /// The value, and what was expected where the text is not that. A wrong text still gives a value where the type has
    /// one, so that the property stays optional.
    /// </returns>
    public static (object? Value, string? Expected) Parse(TypeName? type, string text) =>
        TypeGrammar.Simplify(type?.Text ?? "string").TrimEnd('?') switch
        {
            "string" or "String" => (text, null),
            "bool" or "Boolean" => (Chars.Is(text, "true"), Chars.Is(text, "true") || Chars.Is(text, "false") ? null : "true or false"),
            "sbyte" or "SByte" => Whole(text, sbyte.MinValue, sbyte.MaxValue),
            "byte" or "Byte" => Whole(text, 0, byte.MaxValue),
            "short" or "Int16" => Whole(text, short.MinValue, short.MaxValue),
            "ushort" or "UInt16" => Whole(text, 0, ushort.MaxValue),
            "int" or "Int32" or "nint" => Whole(text, int.MinValue, int.MaxValue),
            "uint" or "UInt32" or "nuint" => Whole(text, 0, uint.MaxValue),
            "long" or "Int64" => Whole(text, long.MinValue, long.MaxValue),
            "ulong" or "UInt64" => Whole(text, 0, ulong.MaxValue),
            "float" or "Single" => Real(text, float.MaxValue),
            "double" or "Double" => Real(text, double.MaxValue),
            "decimal" or "Decimal" => decimal.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
                ? (number, null)
                : (0m, "a number such as 1.5"),
            "SKColor" or "SkiaSharp.SKColor" => ColorParser.TryParse(text, out var color) && color.Kind == ValueKind.Color
                ? (color.Argb, null)
                : (0u, "a colour such as #336699 or teal, and no system colour"),
            _ => (null, "absent: only a string, a number, a bool or an SKColor can have one"),
        };

    private static (object?, string?) Whole(string text, decimal least, decimal most) =>
        decimal.TryParse(text, NumberStyles.Integer, CultureInfo.InvariantCulture, out var number) && number >= least && number <= most
            ? (number, null)
            : (0m, $"a whole number from {least.ToString(CultureInfo.InvariantCulture)} to {most.ToString(CultureInfo.InvariantCulture)}");

    private static (object?, string?) Real(string text, double most) =>
        double.TryParse(text, NumberStyles.Float, CultureInfo.InvariantCulture, out var number) && Math.Abs(number) <= most
            ? (number, null)
            : (0d, "a number such as 1.5");
}
