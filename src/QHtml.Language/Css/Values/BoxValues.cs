using QHtml.Language.Templates;
using static QHtml.Language.Css.Quantities;

namespace QHtml.Language.Css;

/// <summary>Reads the values of sizes, borders and flexbox.</summary>
internal static class BoxValues
{
    public static readonly Keywords BorderStyles = Keywords.InOrder("none|hidden solid dashed dotted");
    public static readonly Keywords FlexDirections = Keywords.InOrder("row row-reverse column column-reverse");
    public static readonly Keywords FlexWraps = Keywords.InOrder("nowrap wrap wrap-reverse");
    public static readonly Keywords Overflows = Keywords.InOrder("visible hidden clip");

    public static readonly Keywords Justifications = Keywords.InOrder(
        "normal flex-start flex-end center stretch - space-between space-around space-evenly start end left right");

    public static readonly Keywords ContentAligns =
        Keywords.InOrder("normal flex-start flex-end center stretch - space-between space-around space-evenly start end");

    public static readonly Keywords ItemAligns = Keywords.InOrder("normal flex-start flex-end center stretch baseline - - - start end");
    public static readonly Keywords SelfAligns =
        Keywords.InOrder("auto flex-start flex-end center stretch|normal baseline - - - start end");

    private static readonly Term Auto = Term.Keyword(LengthKind.Auto);

    private static readonly Keywords ContentSizes = new(
        ("min-content", Term.Keyword(LengthKind.MinContent)),
        ("max-content", Term.Keyword(LengthKind.MaxContent)),
        ("fit-content", Term.Keyword(LengthKind.FitContent)));

    private static readonly Keywords BorderWidths = new(("thin", Term.Pixels(1)), ("medium", Term.Pixels(3)), ("thick", Term.Pixels(5)));

    public static Term? Width(ValueReader reader) => reader.Keyword(ContentSizes) ?? AutoOrSize(reader);

    /// <summary>A box is as high as its content anyway, so the content keywords mean auto.</summary>
    public static Term? Height(ValueReader reader) => reader.Keyword(ContentSizes) is null ? AutoOrSize(reader) : Auto;

    public static Term? MaxWidth(ValueReader reader) => reader.Keyword(ContentSizes) ?? MaxHeight(reader);

    public static Term? MaxHeight(ValueReader reader) => reader.Take("none") ? Term.Initial : LengthOrPercentFromZero(reader);

    public static Term? AutoOrSize(ValueReader reader) => reader.Take("auto") ? Auto : LengthOrPercentFromZero(reader);

    public static Term? AutoOrOffset(ValueReader reader) => reader.Take("auto") ? Auto : LengthOrPercent(reader);

    public static Term? Gap(ValueReader reader) => reader.Take("normal") ? Term.Initial : LengthOrPercentFromZero(reader);

    public static Term? ZIndex(ValueReader reader) => reader.Take("auto") ? Term.Initial : Integer(reader);

    public static Term? BorderWidth(ValueReader reader) => reader.Keyword(BorderWidths) ?? LengthFromZero(reader);

    public static Term? BorderStyle(ValueReader reader) => reader.Keyword(BorderStyles);

    public static Term?[]? Border(ValueReader reader) => reader.AnyOrder(BorderWidth, BorderStyle, ColorValues.Color);

    public static Term? FlexBasis(ValueReader reader) => reader.Take("content") ? Term.Keyword(LengthKind.Content) : Width(reader);

    public static Term? AspectRatio(ValueReader reader)
    {
        if (reader.AnyOrder(TextValues.Word("auto", 1), Ratio) is not [var auto, var ratio])
        {
            return null;
        }

        return ratio is null ? Term.Initial : Term.List(ratio.Parts[0], ratio.Parts[1], auto ?? Term.Keyword(0));
    }

    /// <summary>The grow factor, the shrink factor and the basis.</summary>
    public static Term?[]? Flex(ValueReader reader)
    {
        if (reader.Take("none"))
        {
            return [Term.Of(0), Term.Of(0), Auto];
        }

        return reader.AnyOrder(Factors, FlexBasis) is [var factors, var basis]
            ? [factors?.Parts[0] ?? Term.Of(1), factors?.Parts[1], basis ?? Term.Percent(0)]
            : null;
    }

    /// <summary>One to four values, as the top, right, bottom and left.</summary>
    public static Term[]? FourSides(ValueReader reader, Grammar side) => reader.Repeat(side, most: 4) switch
    {
        [var all] => [all, all, all, all],
        [var vertical, var horizontal] => [vertical, horizontal, vertical, horizontal],
        [var top, var horizontal, var bottom] => [top, horizontal, bottom, horizontal],
        [var top, var right, var bottom, var left] => [top, right, bottom, left],
        _ => null,
    };

    /// <summary>Two values, or one for both.</summary>
    public static Term[]? TwoSides(ValueReader reader, Grammar side) =>
        reader.Repeat(side, most: 2) is { Count: > 0 } found ? [found[0], found[found.Count - 1]] : null;

    public static Term? Corner(ValueReader reader) => TwoSides(reader, LengthOrPercentFromZero) is { } radii ? Term.List(radii) : null;

    public static Term?[]? Corners(ValueReader reader)
    {
        var across = FourSides(reader, LengthOrPercentFromZero);
        var down = across is not null && reader.Take('/') ? FourSides(reader, LengthOrPercentFromZero) : across;
        return down is null ? null : [.. across!.Zip(down, (x, y) => Term.List(x, y))];
    }

    private static Term? Factors(ValueReader reader) =>
        NumberFromZero(reader) is { } grow ? Term.List(grow, NumberFromZero(reader) ?? Term.Of(1)) : null;

    private static Term? Ratio(ValueReader reader) =>
        NumberFromZero(reader) is { } width && (reader.Take('/') ? NumberFromZero(reader) : Term.Of(1)) is { } height
            ? Term.List(width, height)
            : null;
}
