using QHtml.Language.Schema;
using QHtml.Language.Templates;
using static QHtml.Language.Css.Quantities;

namespace QHtml.Language.Css;

/// <summary>Reads shadows and transforms.</summary>
internal static class EffectValues
{
    private static readonly Term Zero = Term.Of(0);
    private static readonly Term One = Term.Of(1);
    private static readonly Term NoLength = Term.Pixels(0);

    private static readonly NameTable<Grammar> Transforms = new(
    [
        ("translate", Step(TransformStep.Translate, LengthOrPercent, 2, given => [given[0], given.ElementAtOrDefault(1) ?? NoLength])),
        ("translateX", Step(TransformStep.Translate, LengthOrPercent, 1, given => [given[0], NoLength])),
        ("translateY", Step(TransformStep.Translate, LengthOrPercent, 1, given => [NoLength, given[0]])),
        ("scale", Step(TransformStep.Scale, Fraction, 2, given => [given[0], given[given.Length - 1]])),
        ("scaleX", Step(TransformStep.Scale, Fraction, 1, given => [given[0], One])),
        ("scaleY", Step(TransformStep.Scale, Fraction, 1, given => [One, given[0]])),
        ("rotate", Step(TransformStep.Rotate, Angle, 1, given => given)),
        ("skew", Step(TransformStep.Skew, Angle, 2, given => [given[0], given.ElementAtOrDefault(1) ?? Zero])),
        ("skewX", Step(TransformStep.Skew, Angle, 1, given => [given[0], Zero])),
        ("skewY", Step(TransformStep.Skew, Angle, 1, given => [Zero, given[0]])),
        ("matrix", Step(TransformStep.Matrix, Number, 6, given => given.Length == 6 ? given : null)),
    ]);

    public static Term? Fraction(ValueReader reader) => NumberOrShare(reader, 1);

    public static Term? TextShadows(ValueReader reader) =>
        reader.Take("none") ? Term.Initial : reader.CommaList(inner => Shadow(inner, isOfBox: false));

    public static Term? BoxShadows(ValueReader reader) =>
        reader.Take("none") ? Term.Initial : reader.CommaList(inner => Shadow(inner, isOfBox: true));

    public static Term? Transform(ValueReader reader)
    {
        if (reader.Take("none"))
        {
            return Term.Initial;
        }

        return reader.Repeat(TransformFunction) is { Count: > 0 } steps ? Term.List([.. steps]) : null;
    }

    private static Term? Shadow(ValueReader reader, bool isOfBox)
    {
        var found = reader.AnyOrder(inner => Offsets(inner, isOfBox), ColorValues.Color, isOfBox ? TextValues.Word("inset", 1) : _ => null);
        return found is [{ } offsets, var color, var inset]
            ? Term.List([.. offsets.Parts, color ?? Term.CurrentColor, inset ?? Term.Keyword(0)])
            : null;
    }

    private static Term? Offsets(ValueReader reader, bool hasSpread)
    {
        if (Length(reader) is not { } x || Length(reader) is not { } y)
        {
            return null;
        }

        var blur = LengthFromZero(reader);
        var spread = blur is not null && hasSpread ? Length(reader) : null;
        return Term.List(x, y, blur ?? NoLength, spread ?? NoLength);
    }

    private static Term? TransformFunction(ValueReader reader) => reader.Next switch
    {
        { Kind: ComponentKind.Choice } => reader.Choice(TransformFunction),
        { Kind: ComponentKind.Function } function when Transforms.TryFind(function.Text, out var grammar) => reader.Arguments(grammar),
        _ => reader.Fail(Transforms.Names),
    };

    private static Grammar Step(TransformStep step, Grammar argument, int most, Func<Term[], Term[]?> complete) => reader =>
        reader.CommaList(argument) is { } given && given.Parts.Length <= most && complete(given.Parts) is { } arguments
            ? Term.List([Term.Keyword((int)step), .. arguments])
            : null;
}
