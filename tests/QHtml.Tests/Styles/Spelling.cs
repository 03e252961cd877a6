using System.Globalization;
using System.Text.RegularExpressions;
using QHtml.CompilerServices;
using QHtml.Language.Templates;
using QHtml.Styles;

namespace QHtml.Tests.Styles;

/// <summary>Spells a computed style's properties as a browser does, so that the two can be compared.</summary>
internal static class Spelling
{
    private static readonly Dictionary<string, Func<ComputedStyle, string>> Properties = new(Text().Concat(Box()).Concat(Paint())
        .Select(entry => KeyValuePair.Create(entry.Name, entry.Spell)));

    public static string Of(ComputedStyle style, string property) => Properties[property](style);

    public static string All(ComputedStyle style) => string.Join("; ", Properties.Select(entry => $"{entry.Key}: {entry.Value(style)}"));

    /// <summary>Rounds each number, since the two differ in their last digits.</summary>
    public static string Rounded(string value) =>
        Regex.Replace(value, @"-?\d+\.\d+(e-?\d+)?", match => Number(double.Parse(match.Value, CultureInfo.InvariantCulture)));

    public static string Of(StyleColor color)
    {
        var channels = $"{(color.Argb >> 16) & 255}, {(color.Argb >> 8) & 255}, {color.Argb & 255}";
        return color.Argb >> 24 == 255 ? $"rgb({channels})" : $"rgba({channels}, {Number((color.Argb >> 24) / 255d)})";
    }

    private static IEnumerable<(string Name, Func<ComputedStyle, string> Spell)> Text() =>
    [
        ("color", s => Of(s.Text.Color)),
        ("-webkit-text-fill-color", s => Of(s.Text.FillColor)),
        ("font-family", s => s.Text.Families ?? "default"),
        ("font-size", s => Pixels(s.Text.FontSize)),
        ("font-weight", s => Number(s.Text.Weight)),
        ("font-style", s => s.Text.IsItalic ? "italic" : "normal"),
        ("features", s => Listed(s.Text.Features, feature => $"{TagOf(feature.Tag)} {feature.Value}")),
        ("line-height", s => s.Text.LineHeight is { } height ? Pixels(height) : "normal"),
        ("letter-spacing", s => s.Text.LetterSpacing == 0 ? "normal" : Pixels(s.Text.LetterSpacing)),
        ("word-spacing", s => Pixels(s.Text.WordSpacing)),
        ("text-align", s => s.Text.Align == TextAlign.Unset ? "start" : Word(s.Text.Align)),
        ("text-indent", s => Of(s.Text.Indent)),
        ("text-transform", s => Word(s.Text.Transform)),
        ("underline", s => Of(s.Text.Underline)),
        ("overline", s => Of(s.Text.Overline)),
        ("line-through", s => Of(s.Text.LineThrough)),
        ("text-shadow", s => Listed(s.Text.Shadows, Of)),
        ("-webkit-text-stroke-width", s => Pixels(s.Text.StrokeWidth)),
        ("-webkit-text-stroke-color", s => Of(s.Text.StrokeColor)),
        ("paint-order", s => s.Text.IsStrokeFirst ? "stroke" : "normal"),
        ("white-space-collapse", s => Word(s.Text.WhiteSpace)),
        ("text-wrap-mode", s => s.Text.NoWrap ? "nowrap" : "wrap"),
        ("text-wrap-style", s => s.Text.IsBalanced ? "balance" : "auto"),
        ("overflow-wrap", s => Word(s.Text.OverflowWrap)),
        ("word-break", s => Word(s.Text.WordBreak)),
        ("direction", s => s.Text.Direction == Direction.RightToLeft ? "rtl" : "ltr"),
        ("list-style-type", s => Word(s.Text.ListStyle).Replace("letter", "alpha")),
        ("visibility", s => s.Text.IsHidden ? "hidden" : "visible"),
        ("image-rendering", s => s.Text.IsPixelated ? "pixelated" : "auto"),
        ("lang", s => s.Text.Language ?? "none"),
    ];

    private static IEnumerable<(string Name, Func<ComputedStyle, string> Spell)> Box() =>
    [
        ("display", s => Word(s.Display)),
        ("box-sizing", s => s.Box.IsBorderBox ? "border-box" : "content-box"),
        ("width", s => Of(s.Box.Width)), ("min-width", s => Of(s.Box.MinWidth)), ("max-width", s => Of(s.Box.MaxWidth)),
        ("height", s => Of(s.Box.Height)), ("min-height", s => Of(s.Box.MinHeight)), ("max-height", s => Of(s.Box.MaxHeight)),
        ("ratio", s => Number(s.Box.AspectRatio) + (s.Box.PrefersNaturalRatio ? " auto" : "")),
        .. EachSide("margin-{0}", box => box.Margin, Of),
        .. EachSide("padding-{0}", box => box.Padding, Of),
        .. EachSide("{0}", box => box.Inset, Of),
        .. EachSide("border-{0}-width", box => box.Border, side => Pixels(side.Width)),
        .. EachSide("border-{0}-style", box => box.Border, side => Word(side.Style)),
        .. EachSide("border-{0}-color", box => box.Border, side => Of(side.Color)),
        ("flex-direction", s => Word(s.Box.FlexDirection)),
        ("flex-wrap", s => Word(s.Box.FlexWrap).Replace("no-", "no")),
        ("flex-grow", s => Number(s.Box.FlexGrow)), ("flex-shrink", s => Number(s.Box.FlexShrink)),
        ("flex-basis", s => Of(s.Box.FlexBasis)),
        ("order", s => Number(s.Box.Order)),
        ("row-gap", s => Of(s.Box.RowGap)), ("column-gap", s => Of(s.Box.ColumnGap)),
        ("justify-content", s => Word(s.Box.JustifyContent)),
        ("align-items", s => Word(s.Box.AlignItems)),
        ("align-self", s => Word(s.Box.AlignSelf).Replace("normal", "auto")),
        ("align-content", s => Word(s.Box.AlignContent)),
        ("position", s => Word(s.Box.Position)),
        ("z-index", s => s.Box.ZIndex is { } index ? Number(index) : "auto"),
        ("overflow-x", s => Word(s.Box.OverflowX)), ("overflow-y", s => Word(s.Box.OverflowY)),
        ("text-overflow", s => s.Box.HasEllipsis ? "ellipsis" : "clip"),
        ("lines", s => Number(s.Box.LineClamp)),
        ("vertical-align", s => s.Box.VerticalAlign == VerticalAlign.Length ? Of(s.Box.VerticalShift) : Word(s.Box.VerticalAlign)),
        ("border-collapse", s => s.Box.CollapsesBorders ? "collapse" : "separate"),
    ];

    private static IEnumerable<(string Name, Func<ComputedStyle, string> Spell)> Paint() =>
    [
        ("background-color", s => Of(s.Paint.BackgroundColor)),
        ("images", s => Listed(s.Paint.Backgrounds, ImageOf)),
        ("background-size",
            s => Listed(s.Paint.Backgrounds, layer => layer.Fit == BackgroundFit.Sized ? SizeOf(layer.Size) : Word(layer.Fit))),
        ("background-position", s => Listed(s.Paint.Backgrounds, layer => Of(layer.Position))),
        ("background-repeat", s => Listed(s.Paint.Backgrounds, RepeatOf)),
        ("background-origin", s => Listed(s.Paint.Backgrounds, layer => Word(layer.Origin))),
        ("background-clip",
            s => s.Paint.Backgrounds is [] ? Word(s.Paint.BackgroundClip) : Listed(s.Paint.Backgrounds, layer => Word(layer.Clip))),
        ("border-top-left-radius", s => RadiusOf(s.Paint.TopLeftRadius)),
        ("border-top-right-radius", s => RadiusOf(s.Paint.TopRightRadius)),
        ("border-bottom-right-radius", s => RadiusOf(s.Paint.BottomRightRadius)),
        ("border-bottom-left-radius", s => RadiusOf(s.Paint.BottomLeftRadius)),
        ("box-shadow", s => Listed(s.Paint.Shadows, shadow => $"{Of(shadow)} {Pixels(shadow.Spread)}{(shadow.IsInset ? " inset" : "")}")),
        ("opacity", s => Number(s.Paint.Opacity)),
        ("transform", s => s.Paint.Transform is { } transform ? MatrixOf(transform, s.Box) : "none"),
        ("origin", s => Of(s.Paint.TransformOrigin)),
        ("object-fit", s => Word(s.Paint.ObjectFit)),
        ("object-position", s => Of(s.Paint.ObjectPosition)),
    ];

    private static (string, Func<ComputedStyle, string>)[] EachSide<T>(
        string pattern, Func<BoxStyle, Sides<T>> sides, Func<T, string> spell) =>
    [
        (pattern.Replace("{0}", "top"), s => spell(sides(s.Box).Top)),
        (pattern.Replace("{0}", "right"), s => spell(sides(s.Box).Right)),
        (pattern.Replace("{0}", "bottom"), s => spell(sides(s.Box).Bottom)),
        (pattern.Replace("{0}", "left"), s => spell(sides(s.Box).Left)),
    ];

    private static string Number(double number) => (Math.Round(number + 1e-4, 2) + 0).ToString(CultureInfo.InvariantCulture);

    private static string Pixels(float pixels) => Number(pixels) + "px";

    private static string Word(Enum keyword) => Regex.Replace(keyword.ToString(), "(?<=.)[A-Z]", "-$0").ToLowerInvariant();

    private static string TagOf(uint tag) =>
        new([(char)(tag >> 24), (char)((tag >> 16) & 255), (char)((tag >> 8) & 255), (char)(tag & 255)]);

    private static string Listed<T>(T[] items, Func<T, string> spell) =>
        items.Length == 0 ? "none" : string.Join(", ", items.Select(spell));

    private static string Of(Length length) => length switch
    {
        { Kind: LengthKind.Pixels } => Pixels(length.Pixels),
        { HasPercent: true, Pixels: 0 } => Number(length.Percent) + "%",
        { HasPercent: true } => $"calc({Number(length.Percent)}% {(length.Pixels < 0 ? '-' : '+')} {Pixels(Math.Abs(length.Pixels))})",
        _ => Word(length.Kind),
    };

    private static string Of(LengthPair pair) => $"{Of(pair.X)} {Of(pair.Y)}";

    private static string Of(Shadow shadow) => $"{Of(shadow.Color)} {Pixels(shadow.X)} {Pixels(shadow.Y)} {Pixels(shadow.Blur)}";

    private static string Of(Decoration line) =>
        line is null ? "none" : $"{Word(line.Style)} {Of(line.Color)}{(line.Thickness is { } thickness ? " " + Pixels(thickness) : "")}";

    private static string RadiusOf(LengthPair radius) => radius.X == radius.Y ? Of(radius.X) : Of(radius);

    private static string SizeOf(LengthPair size) => size.X.IsAuto && size.Y.IsAuto ? Of(size.X) : Of(size);

    private static string RepeatOf(BackgroundLayer layer) =>
        layer.RepeatsX == layer.RepeatsY ? (layer.RepeatsX ? "repeat" : "no-repeat") : layer.RepeatsX ? "repeat-x" : "repeat-y";

    private static string MatrixOf(Transform transform, BoxStyle box)
    {
        var m = transform.For(box.Width.Pixels, box.Height.Pixels, default);
        return $"matrix({Listed([m.M11, m.M12, m.M21, m.M22, m.M31, m.M32], part => Number(part))})";
    }

    private static string ImageOf(BackgroundLayer layer)
    {
        var form = layer.Gradient switch
        {
            LinearGradient { CornerX: 0 } line => $"linear({Number(line.Angle)}deg",
            LinearGradient line => $"linear(corner {line.CornerX} {line.CornerY}",
            RadialGradient round => $"radial({(round.IsCircle ? "circle" : "ellipse")} "
                + $"{(round.Extent == RadialExtent.Sized ? Of(round.Radius) : Word(round.Extent))} at {Of(round.Center)}",
            _ => null,
        };
        if (form is null)
        {
            return $"url({Language.Bound.Spell(layer.Picture[Setting.Source])})";
        }

        var stops = Listed(layer.Gradient.Stops, stop => $"{Of(stop.Color)} {Of(stop.Position)}");
        return $"{(layer.Gradient.IsRepeating ? "repeating " : "")}{form}, {stops})";
    }
}
