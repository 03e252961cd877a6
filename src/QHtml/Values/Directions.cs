using System.Globalization;
using QHtml.Language.Templates;

namespace QHtml.Values;

/// <summary>Reads the value of a hole in DIR.</summary>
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
        CultureInfo culture => Of(culture.TextInfo.IsRightToLeft),
        string or Enum when ByName.TryGetValue(value.ToString()!, out var named) => named,
        _ => null,
    };

    public static Direction Of(bool isRightToLeft) => isRightToLeft ? Direction.RightToLeft : Direction.LeftToRight;
}
