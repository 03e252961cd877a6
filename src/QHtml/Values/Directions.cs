using System.Globalization;
using QHtml.Language.Templates;

namespace QHtml.Values;

/// <summary>Reads the value of a hole in DIR, and the direction of a culture.</summary>
internal static class Directions
{
    // The long names are those of the FlowDirection of WPF and of Avalonia.
    private static readonly Dictionary<string, Direction> ByName = new(StringComparer.OrdinalIgnoreCase)
    {
        ["auto"] = Direction.Auto,
        ["ltr"] = Direction.LeftToRight,
        ["rtl"] = Direction.RightToLeft,
        ["locale"] = Direction.Locale,
        ["LeftToRight"] = Direction.LeftToRight,
        ["RightToLeft"] = Direction.RightToLeft,
    };

    /// <summary>Null where the value is no direction.</summary>
    public static Direction? Of(object value) => value switch
    {
        bool isRightToLeft => Of(isRightToLeft),
        CultureInfo culture => Of(IsRightToLeft(culture)),
        string or Enum when ByName.TryGetValue(value.ToString()!, out var named) => named,
        _ => null,
    };

    public static Direction Of(bool isRightToLeft) => isRightToLeft ? Direction.RightToLeft : Direction.LeftToRight;

    /// <summary>Without culture data, as in a slim container, every culture has the invariant one's facts under its own name.</summary>
    public static bool IsRightToLeft(CultureInfo culture) =>
        culture.ThreeLetterISOLanguageName == "ivl" ? IsRightToLeftName(culture.Name) : culture.TextInfo.IsRightToLeft;

    private static bool IsRightToLeftName(ReadOnlySpan<char> name)
    {
        const int ScriptLength = 4;
        Span<Range> parts = stackalloc Range[3];
        var count = name.Split(parts, '-');
        if (count > 1 && name[parts[1]] is { Length: ScriptLength } script)
        {
            // Such a culture's name is in capitals after its language.
            return script is "ADLM" or "ARAB" or "HEBR" or "NKOO" or "ROHG" or "SYRC" or "THAA";
        }

        return name[parts[0]] is "ar" or "ckb" or "dv" or "fa" or "he" or "ks" or "lrc" or "mzn" or "nqo" or "ps" or "sd" or "syr"
            or "ug" or "ur" or "yi";
    }
}
