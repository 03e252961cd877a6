using QHtml.Language.Templates;

namespace QHtml.Language.Css;

/// <summary>Reads the arguments of linear and radial gradients.</summary>
internal static class Gradients
{
    private static readonly Keywords Across = new(("left", Term.Of(-1)), ("right", Term.Of(1)));
    private static readonly Keywords Down = new(("top", Term.Of(-1)), ("bottom", Term.Of(1)));
    private static readonly Keywords Shapes = Keywords.InOrder("ellipse circle");
    private static readonly Keywords Extents = Keywords.InOrder("farthest-corner farthest-side closest-corner closest-side");
    private static readonly Term Zero = Term.Of(0);
    private static readonly Term ToBottom = Term.List(Term.Of(180), Zero, Zero);

    public static Term? Linear(ValueReader reader, bool repeats)
    {
        var line = reader.Take("to") ? Side(reader) : Quantities.Angle(reader) is { } angle ? Term.List(angle, Zero, Zero) : ToBottom;
        if (line is null || (line != ToBottom && !reader.Take(',')) || Stops(reader) is not { } stops)
        {
            return null;
        }

        return new Term(TermKind.LinearGradient, repeats ? 1 : 0, null, [stops, .. line.Parts]);
    }

    public static Term? Radial(ValueReader reader, bool repeats)
    {
        var form = reader.AnyOrder(TextValues.Of(Shapes), Size);
        var hasCenter = reader.Take("at");
        var center = hasCenter ? Positions.Position(reader) : Term.List(Term.Percent(50), Term.Percent(50));
        if (center is null || ((form is not null || hasCenter) && !reader.Take(',')))
        {
            return null;
        }

        var size = form?[1] ?? Term.Keyword((int)RadialExtent.FarthestCorner);
        var radii = size.Parts;
        var isCircle = form?[0] is { } shape ? shape.Number == 1 : radii.Length == 1;
        var fitsShape = radii.Length == 0 || (isCircle ? radii is [{ Kind: not TermKind.Percent }] : radii.Length == 2);
        if (!fitsShape || Stops(reader) is not { } stops)
        {
            return null;
        }

        Term[] extent = radii.Length == 0 ? [size, Zero, Zero] : [Term.Keyword((int)RadialExtent.Sized), radii[0], radii[radii.Length - 1]];
        return new Term(TermKind.RadialGradient, repeats ? 1 : 0, null,
            [stops, Term.Keyword(isCircle ? 1 : 0), .. extent, .. center.Parts]);
    }

    private static Term? Size(ValueReader reader) => reader.Keyword(Extents)
        ?? (reader.Repeat(Quantities.LengthOrPercentFromZero, most: 2) is { Count: > 0 } radii ? Term.List([.. radii]) : null);

    private static Term? Side(ValueReader reader) => reader.AnyOrder(TextValues.Of(Across), TextValues.Of(Down)) switch
    {
        [{ } x, { } y] => Term.List(Zero, x, y),
        [{ } x, null] => Term.List(Term.Of(x.Number > 0 ? 90 : 270), Zero, Zero),
        [null, { } y] => Term.List(Term.Of(y.Number > 0 ? 180 : 0), Zero, Zero),
        _ => null,
    };

    private static Term? Stops(ValueReader reader)
    {
        if (reader.CommaList(Stop) is not { } list)
        {
            return null;
        }

        Term[] stops = [.. list.Parts.SelectMany(stop => stop.Parts)];
        return Term.List(stops.Length == 1 ? [stops[0], stops[0]] : stops);
    }

    // A colour with two positions is two stops.
    private static Term? Stop(ValueReader reader)
    {
        if (ColorValues.Color(reader) is not { } color)
        {
            return null;
        }

        var positions = reader.Repeat(Quantities.LengthOrPercent, most: 2).DefaultIfEmpty(Term.Keyword(LengthKind.Auto));
        return Term.List([.. positions.Select(position => Term.List(color, position))]);
    }
}
