using QHtml.Language.Templates;

namespace QHtml.Language.Css;

/// <summary>Makes the rows of a property that has a form for each side, for each pair of sides, and for all four.</summary>
internal static class SideProperties
{
    // Each form's sides, as places in a run of longhands. Lines are horizontal, so the block axis runs from top to bottom.
    private static readonly (string Suffix, int[] Sides)[] Forms =
    [
        ("", [0, 1, 2, 3]), ("-top", [0]), ("-right", [1]), ("-bottom", [2]), ("-left", [3]),
        ("-inline", [4, 5]), ("-inline-start", [4]), ("-inline-end", [5]), ("-block", [0, 2]), ("-block-start", [0]), ("-block-end", [2]),
    ];

    /// <param name="pattern">The name, with {0} where the side goes.</param>
    /// <param name="top">The first of the run of longhands.</param>
    /// <param name="side">Reads one side's value.</param>
    /// <param name="values">What it takes.</param>
    public static IEnumerable<PropertyInfo> Of(string pattern, Property top, Grammar side, string values) =>
        Forms.Select(form => Row(pattern, form.Suffix, values, Longhands(form.Sides, top), form.Sides.Length switch
        {
            4 => reader => BoxValues.FourSides(reader, side),
            2 => reader => BoxValues.TwoSides(reader, side),
            _ => reader => side(reader) is { } term ? [term] : null,
        }));

    public static IEnumerable<PropertyInfo> Borders() => Forms.Select(form => Row(
        "border{0}",
        form.Suffix,
        "a width, a style and a colour, in any order",
        Longhands(form.Sides, Property.BorderTopWidth, Property.BorderTopStyle, Property.BorderTopColor),
        reader => BoxValues.Border(reader) is { } parts ? [.. form.Sides.SelectMany(_ => parts)] : null));

    private static PropertyInfo Row(string pattern, string suffix, string values, Property[] longhands, Expansion read) =>
        new(NameOf(pattern, suffix), values, longhands, read) { SideOf = suffix.Length == 0 ? null : NameOf(pattern, "") };

    private static Property[] Longhands(int[] sides, params Property[] tops) =>
        [.. sides.SelectMany(side => tops.Select(top => (Property)((int)top + side)))];

    private static string NameOf(string pattern, string suffix) =>
        pattern == "inset{0}" && suffix is "-top" or "-right" or "-bottom" or "-left"
            ? suffix.TrimStart('-')
            : pattern.Replace("{0}", suffix);
}
