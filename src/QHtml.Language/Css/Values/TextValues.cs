using QHtml.Language.Templates;

namespace QHtml.Language.Css;

/// <summary>Reads the values of the text and wrapping properties that are more than one keyword or length.</summary>
internal static class TextValues
{
    public static readonly Keywords DecorationStyles = Keywords.InOrder("solid double dotted dashed wavy");
    public static readonly Keywords WrapModes = Keywords.InOrder("wrap nowrap");
    public static readonly Keywords WrapStyles = Keywords.InOrder("auto|pretty|stable balance");

    public static readonly Keywords ListStyles = Keywords.InOrder(
        "disc circle square decimal lower-alpha|lower-latin upper-alpha|upper-latin lower-roman upper-roman none decimal-leading-zero");

    private static readonly Keywords VerticalAligns = Keywords.InOrder("- baseline sub super top middle bottom text-top text-bottom");
    private static readonly Keywords Thicknesses = new(("auto", Term.Initial), ("from-font", Term.Initial));

    private static readonly Keywords WhiteSpaces = new(
        ("normal", Pair(WhiteSpace.Collapse, wraps: true)),
        ("nowrap", Pair(WhiteSpace.Collapse, wraps: false)),
        ("pre", Pair(WhiteSpace.Preserve, wraps: false)),
        ("pre-wrap", Pair(WhiteSpace.Preserve, wraps: true)),
        ("pre-line", Pair(WhiteSpace.PreserveBreaks, wraps: true)),
        ("break-spaces", Pair(WhiteSpace.BreakSpaces, wraps: true)));

    public static Term?[]? WhiteSpaceAndWrap(ValueReader reader) => reader.Keyword(WhiteSpaces)?.Parts;

    public static Term?[]? TextWrap(ValueReader reader) => reader.AnyOrder(Of(WrapModes), Of(WrapStyles));

    public static Term? Spacing(ValueReader reader) => reader.Take("normal") ? Term.Initial : Quantities.Length(reader);

    public static Term? VerticalAlign(ValueReader reader) =>
        reader.Keyword(VerticalAligns) ?? (Quantities.LengthOrPercent(reader) is { } shift ? Term.List(shift) : null);

    public static Term? DecorationLine(ValueReader reader)
    {
        if (reader.Take("none"))
        {
            return Term.Keyword((int)DecorationLines.None);
        }

        var lines = reader.AnyOrder(
            Word("underline", (int)DecorationLines.Underline),
            Word("overline", (int)DecorationLines.Overline),
            Word("line-through", (int)DecorationLines.LineThrough));
        return lines is null ? null : Term.Keyword((int)lines.Sum(line => line?.Number ?? 0));
    }

    public static Term? DecorationThickness(ValueReader reader) => reader.Keyword(Thicknesses) ?? Quantities.LengthOrPercent(reader);

    public static Term?[]? Decoration(ValueReader reader) =>
        reader.AnyOrder(DecorationLine, ColorValues.Color, Of(DecorationStyles), DecorationThickness);

    public static Term?[]? Stroke(ValueReader reader) => reader.AnyOrder(BoxValues.BorderWidth, ColorValues.Color);

    /// <summary>1 where the stroke is painted before the fill.</summary>
    public static Term? PaintOrder(ValueReader reader)
    {
        if (reader.Take("normal"))
        {
            return Term.Initial;
        }

        Term? first = null;
        var found = reader.AnyOrder(Layer("fill", 0), Layer("stroke", 1), Word("markers", 0));
        return found is null ? null : first ?? Term.Initial;

        Grammar Layer(string name, int number) => inner => inner.Take(name) ? first ??= Term.Keyword(number) : null;
    }

    public static Term?[]? ListStyle(ValueReader reader) =>
        reader.AnyOrder(Of(ListStyles), Word("outside", 0), Word("none", 0)) is { } found ? [found[0]] : null;

    public static Term? LineClamp(ValueReader reader) => reader.Take("none") ? Term.Initial : Quantities.Integer(reader, least: 1);

    public static Grammar Of(Keywords keywords) => reader => reader.Keyword(keywords);

    public static Grammar Word(string word, int number) => reader => reader.Take(word) ? Term.Keyword(number) : null;

    private static Term Pair(WhiteSpace collapse, bool wraps) => Term.List(Term.Keyword((int)collapse), Term.Keyword(wraps ? 0 : 1));
}
