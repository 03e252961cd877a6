using QHtml.Language.Schema;
using QHtml.Language.Templates;
using static QHtml.Language.Css.Quantities;
using P = QHtml.Language.Templates.Property;

namespace QHtml.Language.Css;

/// <summary>Every CSS property of the language. Parsing, suggestions, editor help and docs/styles.md all come from here.</summary>
internal static class PropertyTable
{
    private const string AColor = "a colour";
    private const string ASize = "a length or a percentage";
    private const string ContentSizes = "`min-content`, `max-content` or `fit-content`";
    private const string APosition = "a position, such as `center`, `30% 10px` or `right 4px top`";
    private const string LineWidth = "a length, `thin`, `medium` or `thick`";

    public static IReadOnlyList<PropertyInfo> All { get; } =
    [
        .. InGroup("Font", Font()), .. InGroup("Text", Text()), .. InGroup("Wrapping", Wrapping()), .. InGroup("Box", Box()),
        .. InGroup("Flex", Flex()), .. InGroup("Place", Place()), .. InGroup("Paint", Paint()), .. InGroup("Pictures", Pictures()),
    ];

    // After All, which it is made from.
    private static readonly NameTable<PropertyInfo> ByName = new(All.Select(property => (property.Name, property)).ToList());

    public static IReadOnlyList<string> Names => ByName.Names;

    public static PropertyInfo? Find(string name) => ByName.TryFind(name, out var property) ? property : null;

    private static PropertyInfo[] Font() =>
    [
        One("color", P.Color, ColorValues.Color, AColor),
        new("font", "a style and a weight if any, the size, `/` and the line height if any, and the families",
            [P.FontStyle, P.FontWeight, P.FontSize, P.LineHeight, P.FontFamily, P.FontVariantNumeric, P.FontFeatureSettings],
            FontValues.Font),
        One("font-family", P.FontFamily, FontValues.Families,
            "families, or `system-ui`, `sans-serif`, `serif` and `monospace`, with commas"),
        One("font-size", P.FontSize, FontValues.Size, "a length, a percentage, `xx-small` to `xxx-large`, `smaller` or `larger`"),
        One("font-weight", P.FontWeight, FontValues.Weight, "1 to 1000, `normal`, `bold`, `bolder` or `lighter`"),
        Words("font-style", P.FontStyle, FontValues.Styles),
        One("font-variant-numeric", P.FontVariantNumeric, FontValues.NumericVariant,
            "`normal`, or any of `lining-nums`, `oldstyle-nums`, `proportional-nums`, `tabular-nums`, `diagonal-fractions`, "
            + "`stacked-fractions`, `ordinal` and `slashed-zero`"),
        One("font-feature-settings", P.FontFeatureSettings, FontValues.Features, "`normal`, or features such as `'liga' off, 'ss01'`"),
        new("color-scheme", "`normal`, `light`, `dark` and `only`, which change nothing: the theme decides", [],
            reader => reader.Repeat(TextValues.Of(Keywords.InOrder("normal light dark only"))).Count > 0 ? [] : null),
    ];

    private static PropertyInfo[] Text() =>
    [
        One("line-height", P.LineHeight, FontValues.LineHeight, "`normal`, a number, a length or a percentage"),
        One("letter-spacing", P.LetterSpacing, TextValues.Spacing, "`normal` or a length"),
        One("word-spacing", P.WordSpacing, TextValues.Spacing, "`normal` or a length"),
        Words("text-align", P.TextAlign, "- left center right justify start end"),
        One("text-indent", P.TextIndent, LengthOrPercent, ASize),
        Words("text-transform", P.TextTransform, "none uppercase lowercase capitalize"),
        new("text-decoration", "lines, a colour, a style and a thickness, in any order",
            [P.TextDecorationLine, P.TextDecorationColor, P.TextDecorationStyle, P.TextDecorationThickness], TextValues.Decoration),
        One("text-decoration-line", P.TextDecorationLine, TextValues.DecorationLine,
            "`none`, or any of `underline`, `overline` and `line-through`"),
        One("text-decoration-color", P.TextDecorationColor, ColorValues.Color, AColor),
        Words("text-decoration-style", P.TextDecorationStyle, TextValues.DecorationStyles),
        One("text-decoration-thickness", P.TextDecorationThickness, TextValues.DecorationThickness, "`auto`, " + ASize),
        One("text-shadow", P.TextShadow, EffectValues.TextShadows, "`none`, or shadows with commas: x, y, and a blur and a colour if any"),
        new("-webkit-text-stroke", "a width and a colour", [P.TextStrokeWidth, P.TextStrokeColor], TextValues.Stroke),
        One("-webkit-text-stroke-width", P.TextStrokeWidth, BoxValues.BorderWidth, LineWidth),
        One("-webkit-text-stroke-color", P.TextStrokeColor, ColorValues.Color, AColor),
        One("-webkit-text-fill-color", P.TextFillColor, ColorValues.Color, AColor),
        One("paint-order", P.PaintOrder, TextValues.PaintOrder, "`normal`, or `fill` and `stroke` in the order to paint them"),
        One("vertical-align", P.VerticalAlign, TextValues.VerticalAlign,
            "`baseline`, `sub`, `super`, `top`, `middle`, `bottom`, `text-top`, `text-bottom`, " + ASize),
        Words("direction", P.Direction, "- ltr rtl"),
        Words("list-style-type", P.ListStyleType, TextValues.ListStyles),
        new("list-style", "what `list-style-type` does", [P.ListStyleType], TextValues.ListStyle),
    ];

    private static PropertyInfo[] Wrapping() =>
    [
        new("white-space", "`normal`, `nowrap`, `pre`, `pre-wrap`, `pre-line` or `break-spaces`",
            [P.WhiteSpaceCollapse, P.TextWrapMode], TextValues.WhiteSpaceAndWrap),
        new("text-wrap", "`wrap`, `nowrap` or `balance`", [P.TextWrapMode, P.TextWrapStyle], TextValues.TextWrap),
        Words("text-wrap-mode", P.TextWrapMode, TextValues.WrapModes),
        Words("text-wrap-style", P.TextWrapStyle, TextValues.WrapStyles),
        Words("overflow-wrap", P.OverflowWrap, "break-word normal anywhere"),
        Words("word-wrap", P.OverflowWrap, "break-word normal anywhere"),
        Words("word-break", P.WordBreak, "normal break-all keep-all break-word"),
        Words("text-overflow", P.TextOverflow, "clip ellipsis"),
        One("line-clamp", P.LineClamp, TextValues.LineClamp, "`none` or a number of lines"),
        One("-webkit-line-clamp", P.WebkitLineClamp, TextValues.LineClamp, "`none` or a number of lines, for a vertical `-webkit-box`"),
        Words("-webkit-box-orient", P.WebkitBoxOrient, "horizontal vertical"),
    ];

    private static PropertyInfo[] Box() =>
    [
        Words("display", P.Display, "inline block inline-block flex inline-flex flow-root none list-item table -webkit-box"),
        Words("box-sizing", P.BoxSizing, "content-box border-box"),
        One("width", P.Width, BoxValues.Width, $"`auto`, a length, a percentage, {ContentSizes}"),
        One("min-width", P.MinWidth, BoxValues.Width, $"`auto`, a length, a percentage, {ContentSizes}"),
        One("max-width", P.MaxWidth, BoxValues.MaxWidth, $"`none`, a length, a percentage, {ContentSizes}"),
        One("height", P.Height, BoxValues.Height, "`auto`, " + ASize),
        One("min-height", P.MinHeight, BoxValues.Height, "`auto`, " + ASize),
        One("max-height", P.MaxHeight, BoxValues.MaxHeight, "`none`, " + ASize),
        One("aspect-ratio", P.AspectRatio, BoxValues.AspectRatio, "`auto`, a number, or a ratio such as `16 / 9`"),
        .. SideProperties.Of("margin{0}", P.MarginTop, BoxValues.AutoOrOffset, $"`auto`, {ASize}, for each side"),
        .. SideProperties.Of("padding{0}", P.PaddingTop, LengthOrPercentFromZero, $"{ASize}, for each side"),
        .. SideProperties.Borders(),
        .. SideProperties.Of("border{0}-width", P.BorderTopWidth, BoxValues.BorderWidth, $"{LineWidth}, for each side"),
        .. SideProperties.Of("border{0}-style", P.BorderTopStyle, BoxValues.BorderStyle,
            $"{Listed(BoxValues.BorderStyles)}, for each side"),
        .. SideProperties.Of("border{0}-color", P.BorderTopColor, ColorValues.Color, $"{AColor}, for each side"),
        Words("border-collapse", P.BorderCollapse, "separate collapse"),
    ];

    private static PropertyInfo[] Flex() =>
    [
        new("flex", "`none`, `auto`, or the grow factor, the shrink factor and the basis", [P.FlexGrow, P.FlexShrink, P.FlexBasis],
            BoxValues.Flex),
        One("flex-grow", P.FlexGrow, NumberFromZero, "a number"),
        One("flex-shrink", P.FlexShrink, NumberFromZero, "a number"),
        One("flex-basis", P.FlexBasis, BoxValues.FlexBasis, "`content`, or what `width` does"),
        new("flex-flow", "a direction and a wrap", [P.FlexDirection, P.FlexWrap],
            reader => reader.AnyOrder(TextValues.Of(BoxValues.FlexDirections), TextValues.Of(BoxValues.FlexWraps))),
        Words("flex-direction", P.FlexDirection, BoxValues.FlexDirections),
        Words("flex-wrap", P.FlexWrap, BoxValues.FlexWraps),
        One("order", P.Order, reader => Integer(reader), "a whole number"),
        new("gap", "the gap between rows, and that between columns if it differs", [P.RowGap, P.ColumnGap],
            reader => BoxValues.TwoSides(reader, BoxValues.Gap)),
        One("row-gap", P.RowGap, BoxValues.Gap, "`normal`, " + ASize),
        One("column-gap", P.ColumnGap, BoxValues.Gap, "`normal`, " + ASize),
        Words("justify-content", P.JustifyContent, BoxValues.Justifications),
        Words("align-items", P.AlignItems, BoxValues.ItemAligns),
        Words("align-self", P.AlignSelf, BoxValues.SelfAligns),
        Words("align-content", P.AlignContent, BoxValues.ContentAligns),
    ];

    private static PropertyInfo[] Place() =>
    [
        Words("position", P.Position, "static relative absolute"),
        .. SideProperties.Of("inset{0}", P.InsetTop, BoxValues.AutoOrOffset, $"`auto`, {ASize}, for each side"),
        One("z-index", P.ZIndex, BoxValues.ZIndex, "`auto` or a whole number"),
        new("overflow", Listed(BoxValues.Overflows), [P.OverflowX, P.OverflowY],
            reader => BoxValues.TwoSides(reader, TextValues.Of(BoxValues.Overflows))),
        Words("overflow-x", P.OverflowX, BoxValues.Overflows),
        Words("overflow-y", P.OverflowY, BoxValues.Overflows),
        One("transform", P.Transform, EffectValues.Transform,
            "`none`, or any of `translate()`, `scale()`, `skew()`, their X and Y forms, `rotate()` and `matrix()`"),
        One("transform-origin", P.TransformOrigin, Positions.Position, APosition),
    ];

    private static PropertyInfo[] Paint() =>
    [
        new("background", "layers with commas: an image, a position, `/` and a size, a repeat and boxes, and in the last a colour",
            [
                P.BackgroundColor, P.BackgroundImage, P.BackgroundSize, P.BackgroundPositionX, P.BackgroundPositionY,
                P.BackgroundRepeat, P.BackgroundOrigin, P.BackgroundClip,
            ],
            BackgroundValues.Background),
        One("background-color", P.BackgroundColor, ColorValues.Color, AColor),
        Layers("background-image", P.BackgroundImage, BackgroundValues.Image,
            "`none`, `url()`, `linear-gradient()`, `radial-gradient()` or their `repeating-` forms"),
        Layers("background-size", P.BackgroundSize, BackgroundValues.Size, "`cover`, `contain`, or a width and a height"),
        new("background-position", APosition + ", for each layer", [P.BackgroundPositionX, P.BackgroundPositionY],
            BackgroundValues.Position),
        Layers("background-position-x", P.BackgroundPositionX, Positions.Across, "`left`, `center`, `right`, " + ASize),
        Layers("background-position-y", P.BackgroundPositionY, Positions.Down, "`top`, `center`, `bottom`, " + ASize),
        Layers("background-repeat", P.BackgroundRepeat, BackgroundValues.Repeat, "`repeat`, `repeat-x`, `repeat-y` or `no-repeat`"),
        Layers("background-origin", P.BackgroundOrigin, BackgroundValues.Origin, "`border-box`, `padding-box` or `content-box`"),
        Layers("background-clip", P.BackgroundClip, BackgroundValues.Clip, "`border-box`, `padding-box`, `content-box` or `text`"),
        Layers("-webkit-background-clip", P.BackgroundClip, BackgroundValues.Clip, "`border-box`, `padding-box`, `content-box` or `text`"),
        new("border-radius", "one to four lengths or percentages, and after `/` as many for the vertical radii",
            [P.TopLeftRadius, P.TopRightRadius, P.BottomRightRadius, P.BottomLeftRadius], BoxValues.Corners),
        One("border-top-left-radius", P.TopLeftRadius, BoxValues.Corner, "one or two lengths or percentages"),
        One("border-top-right-radius", P.TopRightRadius, BoxValues.Corner, "one or two lengths or percentages"),
        One("border-bottom-right-radius", P.BottomRightRadius, BoxValues.Corner, "one or two lengths or percentages"),
        One("border-bottom-left-radius", P.BottomLeftRadius, BoxValues.Corner, "one or two lengths or percentages"),
        One("box-shadow", P.BoxShadow, EffectValues.BoxShadows,
            "`none`, or shadows with commas: x, y, and a blur, a spread, a colour and `inset` if any"),
        One("opacity", P.Opacity, EffectValues.Fraction, "0 to 1, or a percentage"),
        Words("visibility", P.Visibility, "visible hidden"),
    ];

    private static PropertyInfo[] Pictures() =>
    [
        Words("object-fit", P.ObjectFit, "fill contain cover none scale-down"),
        One("object-position", P.ObjectPosition, Positions.Position, APosition),
        Words("image-rendering", P.ImageRendering, "auto|smooth pixelated|crisp-edges"),
    ];

    private static PropertyInfo[] InGroup(string group, PropertyInfo[] properties)
    {
        Array.ForEach(properties, property => property.Group = group);
        return properties;
    }

    private static PropertyInfo One(string name, P longhand, Grammar grammar, string values) =>
        new(name, values, [longhand], reader => grammar(reader) is { } term ? [term] : null);

    private static PropertyInfo Layers(string name, P longhand, Grammar layer, string values) =>
        One(name, longhand, reader => reader.CommaList(layer), values + ", for each layer");

    private static PropertyInfo Words(string name, P longhand, string words) => Words(name, longhand, Keywords.InOrder(words));

    private static PropertyInfo Words(string name, P longhand, Keywords words) => One(name, longhand, TextValues.Of(words), Listed(words));

    private static string Listed(Keywords words) =>
        $"`{string.Join("`, `", words.Names.Take(words.Names.Count - 1))}` or `{words.Names[words.Names.Count - 1]}`";
}
