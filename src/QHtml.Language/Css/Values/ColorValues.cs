using QHtml.Language.Schema;
using QHtml.Language.Templates;

namespace QHtml.Language.Css;

/// <summary>Reads colours.</summary>
internal static class ColorValues
{
    private static readonly Keywords CssOnly = new(
        ("currentColor", Term.CurrentColor),
        ("Canvas", Term.Color(QHtmlSystemColor.Window)),
        ("CanvasText", Term.Color(QHtmlSystemColor.WindowText)),
        ("LinkText", Term.Color(QHtmlSystemColor.HotLight)),
        ("ButtonFace", Term.Color(QHtmlSystemColor.ButtonFace)),
        ("ButtonText", Term.Color(QHtmlSystemColor.ButtonText)),
        ("rebeccapurple", Term.Color(0xFF663399)));

    private static readonly string[] Functions = ["rgb", "rgba", "hsl", "hsla", "light-dark"];

    public static Term? Color(ValueReader reader) => reader.Next switch
    {
        null => null,
        { Kind: ComponentKind.Choice } => reader.Choice(Color),
        { Kind: ComponentKind.Hole, Text: "", Hole: { } hole } => reader.Advance(new HoleTerm(TermKind.Slot, hole, HoleUse.Color)),
        { Kind: ComponentKind.Hash } hash => Hex(hash.Text) is { } color
            ? reader.Advance(color)
            : reader.Fail(reason: "A colour has 3, 4, 6 or 8 hex digits."),
        { Kind: ComponentKind.Identifier } name => ColorNames.Table.TryFind(name.Text, out var named)
            ? reader.Advance(TermOf(named))
            : reader.Fail(ColorNames.Table.Names) ?? reader.Keyword(CssOnly),
        var function when function.IsFunction("rgb") || function.IsFunction("rgba") => reader.Arguments(Rgb),
        var function when function.IsFunction("hsl") || function.IsFunction("hsla") => reader.Arguments(Hsl),
        var function when function.IsFunction("light-dark") => reader.Arguments(LightDark),
        _ => reader.Fail(Functions),
    };

    private static Term TermOf(Value color) => color.Kind == ValueKind.Color ? Term.Color(color.Argb) : Term.Color(color.SystemColor);

    private static Term? Hex(string digits)
    {
        var full = digits.Length == 4 ? string.Concat(digits.Select(digit => new string(digit, 2))) : digits;
        return full.Trim() == full && ColorParser.TryParse("#" + full, out var color) ? TermOf(color) : null;
    }

    private static Term? LightDark(ValueReader reader) =>
        Color(reader) is { } light && reader.Take(',') && Color(reader) is { } dark ? Term.Choice(Term.IsDark, dark, light) : null;

    private static Term? Rgb(ValueReader reader) => Channels(reader, TermKind.Rgb, Level, Level);

    private static Term? Hsl(ValueReader reader) => Channels(reader, TermKind.Hsl, Hue, Share);

    private static Term? Level(ValueReader reader) => Quantities.NumberOrShare(reader, 255);

    private static Term? Share(ValueReader reader) => Quantities.NumberOrShare(reader, 100);

    private static Term? Hue(ValueReader reader) => Quantities.Number(reader) ?? Quantities.Angle(reader);

    private static Term? Channels(ValueReader reader, TermKind kind, Grammar firstChannel, Grammar laterChannel)
    {
        if (firstChannel(reader) is not { } first)
        {
            return null;
        }

        var hasCommas = reader.Take(',');
        if (laterChannel(reader) is not { } second || (hasCommas && !reader.Take(',')) || laterChannel(reader) is not { } third)
        {
            return null;
        }

        if ((reader.Take(hasCommas ? ',' : '/') ? Quantities.NumberOrShare(reader, 1) : Term.Of(1)) is not { } alpha)
        {
            return null;
        }

        var color = Term.From(kind, first, second, third, alpha);
        if (Array.Exists(color.Parts, part => part.Kind != TermKind.Number))
        {
            return color;
        }

        // Only the form with commas stops at full saturation.
        var saturation = hasCommas ? Math.Min(second.Number, 100) : second.Number;
        return Term.Color(kind == TermKind.Rgb
            ? ColorMath.FromRgb(first.Number, second.Number, third.Number, alpha.Number)
            : ColorMath.FromHsl(first.Number, saturation, third.Number, alpha.Number));
    }
}
