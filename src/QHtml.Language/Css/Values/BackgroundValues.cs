using QHtml.Language.Templates;

namespace QHtml.Language.Css;

/// <summary>Reads one layer's share of the background properties, and their shorthand.</summary>
internal static class BackgroundValues
{
    private const int Across = 1;
    private const int Down = 2;

    private static readonly Keywords Origins = Keywords.InOrder("border-box padding-box content-box");
    private static readonly Keywords Clips = Keywords.InOrder("border-box padding-box content-box text");
    private static readonly Keywords Fits = Keywords.InOrder("- cover contain");
    private static readonly Keywords OneWayRepeats = Keywords.InOrder("- repeat-x repeat-y");
    private static readonly Keywords Repeats = Keywords.InOrder("no-repeat repeat");
    private static readonly Term Auto = Term.Keyword(LengthKind.Auto);

    private static readonly string[] Functions =
        ["url", "linear-gradient", "radial-gradient", "repeating-linear-gradient", "repeating-radial-gradient"];

    public static Term? Image(ValueReader reader) => reader.Next switch
    {
        null => null,
        { Kind: ComponentKind.Choice } => reader.Choice(Image),
        { Kind: ComponentKind.Url } url => reader.Advance(url is { Text: "", Hole: null } ? Term.Initial : new UrlTerm(url)),
        { Kind: ComponentKind.Function } function => Gradient(reader, function),
        _ => reader.Take("none") ? Term.Initial : null,
    };

    public static Term? Size(ValueReader reader) => reader.Keyword(Fits)
        ?? (BoxValues.AutoOrSize(reader) is { } width ? Term.List(width, BoxValues.AutoOrSize(reader) ?? Auto) : null);

    public static Term? Repeat(ValueReader reader) => reader.Keyword(OneWayRepeats)
        ?? (BoxValues.TwoSides(reader, TextValues.Of(Repeats)) is [var x, var y]
            ? Term.Keyword(((int)x.Number * Across) + ((int)y.Number * Down))
            : null);

    public static Term? Origin(ValueReader reader) => reader.Keyword(Origins);

    public static Term? Clip(ValueReader reader) => reader.Keyword(Clips);

    public static Term?[]? Position(ValueReader reader) =>
        reader.CommaList(Positions.Position) is { } layers ? [Column(layers, 0), Column(layers, 1)] : null;

    /// <summary>The colour, then the lists of images, sizes, x, y, repeats, origins and clips.</summary>
    public static Term?[]? Background(ValueReader reader)
    {
        Term? color = null;

        // Only the last layer may have a colour.
        var layers = reader.CommaList(inner => color is null ? Layer(inner, out color) : null);
        return layers is null ? null : [color, .. Enumerable.Range(0, layers.Parts[0].Parts.Length).Select(index => Column(layers, index))];
    }

    private static Term Column(Term layers, int index) => Array.TrueForAll(layers.Parts, layer => layer.Parts[index] == Term.Initial)
        ? Term.Initial
        : Term.List(Array.ConvertAll(layers.Parts, layer => layer.Parts[index]));

    private static Term? Layer(ValueReader reader, out Term? color)
    {
        var found = reader.AnyOrder(Image, PositionAndSize, Repeat, Origin, Clip, ColorValues.Color);
        color = found?[5];
        if (found is not [var image, var place, var repeat, var origin, var clip, _])
        {
            return null;
        }

        Term?[] parts = [image, place?.Parts[2], place?.Parts[0], place?.Parts[1], repeat, origin, clip ?? origin];
        return Term.List(Array.ConvertAll(parts, part => part ?? Term.Initial));
    }

    private static Term? PositionAndSize(ValueReader reader) =>
        Positions.Position(reader) is { } position && (reader.Take('/') ? Size(reader) : Term.Initial) is { } size
            ? Term.List(position.Parts[0], position.Parts[1], size)
            : null;

    private static Term? Gradient(ValueReader reader, Component function)
    {
        var repeats = function.IsFunction("repeating-linear-gradient") || function.IsFunction("repeating-radial-gradient");
        if (function.IsFunction("linear-gradient") || function.IsFunction("repeating-linear-gradient"))
        {
            return reader.Arguments(inner => Gradients.Linear(inner, repeats));
        }

        return repeats || function.IsFunction("radial-gradient")
            ? reader.Arguments(inner => Gradients.Radial(inner, repeats))
            : reader.Fail(Functions);
    }
}
