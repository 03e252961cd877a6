using QHtml.Language.Schema;
using QHtml.Language.Templates;

namespace QHtml.Language.Css;

[Flags]
internal enum Units { None = 0, Number = 1, Length = 2, Percent = 4, Angle = 8, LengthOrPercent = Length | Percent }

/// <summary>Reads numbers, lengths, percentages and angles, with calc() and holes.</summary>
internal static class Quantities
{
    private const double Inch = 96;

    private static readonly NameTable<(Units Units, TermKind Kind, double Factor)> UnitTable = new(
    [
        ("", (Units.Number, TermKind.Number, 1)),
        ("%", (Units.Percent, TermKind.Percent, 1)),
        ("px", (Units.Length, TermKind.Pixels, 1)),
        ("pt", (Units.Length, TermKind.Pixels, Inch / 72)),
        ("em", (Units.Length, TermKind.Em, 1)),
        ("rem", (Units.Length, TermKind.Rem, 1)),
        ("in", (Units.Length, TermKind.Pixels, Inch)),
        ("cm", (Units.Length, TermKind.Pixels, Inch / 2.54)),
        ("mm", (Units.Length, TermKind.Pixels, Inch / 25.4)),
        ("pc", (Units.Length, TermKind.Pixels, Inch / 6)),
        ("deg", (Units.Angle, TermKind.Number, 1)),
        ("grad", (Units.Angle, TermKind.Number, 0.9)),
        ("rad", (Units.Angle, TermKind.Number, 180 / Math.PI)),
        ("turn", (Units.Angle, TermKind.Number, 360)),
    ]);

    public static IReadOnlyList<string> UnitNames => UnitTable.Names;

    public static Term? Length(ValueReader reader) => Read(reader, Units.Length);

    public static Term? LengthFromZero(ValueReader reader) => Read(reader, Units.Length, least: 0);

    public static Term? LengthOrPercent(ValueReader reader) => Read(reader, Units.LengthOrPercent);

    public static Term? LengthOrPercentFromZero(ValueReader reader) => Read(reader, Units.LengthOrPercent, least: 0);

    public static Term? Number(ValueReader reader) => Read(reader, Units.Number);

    public static Term? NumberFromZero(ValueReader reader) => Read(reader, Units.Number, least: 0);

    public static Term? Angle(ValueReader reader) => Read(reader, Units.Angle);

    public static Term? Integer(ValueReader reader, double least = double.MinValue) =>
        reader.Next is { Kind: ComponentKind.Number, IsInteger: false, Text: "" }
            ? reader.Fail(reason: "It must be a whole number.")
            : Read(reader, Units.Number, least);

    /// <summary>A number, or a percentage as that share of <paramref name="whole"/>.</summary>
    public static Term? NumberOrShare(ValueReader reader, double whole) => Number(reader)
        ?? (Read(reader, Units.Percent) is { } percent ? Calculation.ShareOf(percent, whole) : null);

    /// <summary>Only a plain number must be within the bounds. What calc() or a hole gives is clamped when it is used.</summary>
    public static Term? Read(ValueReader reader, Units allowed, double least = double.MinValue, double most = double.MaxValue)
    {
        var next = reader.Next;
        if (next is { Kind: ComponentKind.Choice })
        {
            return reader.Choice(side => Read(side, allowed, least, most));
        }

        var takesLength = (allowed & Units.Length) != 0;
        if (next is { Kind: ComponentKind.Number, Number: 0, Text: "" } && (takesLength || allowed == Units.Angle))
        {
            return reader.Advance(takesLength ? Term.Pixels(0) : Term.Of(0));
        }

        if (next is { Kind: ComponentKind.Function } && Calculation.IsFunction(next))
        {
            return reader.Attempt(calc => Calculation.Operand(calc, out var units) is { } term && (units & ~allowed) == 0 ? term : null)
                ?? reader.Fail();
        }

        if (Plain(next, out var given) is not { } plain || (given & ~allowed) != 0)
        {
            return reader.Fail(expectedLength: takesLength);
        }

        if (next!.Kind == ComponentKind.Number && (next.Number < least || next.Number > most))
        {
            return reader.Fail(reason: least == 0 && next.Number < 0 ? "It cannot be negative." : "It is out of range.");
        }

        return reader.Advance(plain);
    }

    /// <summary>A number or a hole, with its unit.</summary>
    public static Term? Plain(Component? token, out Units units)
    {
        units = Units.None;
        if (token is not { Kind: ComponentKind.Number or ComponentKind.Hole } || !UnitTable.TryFind(token.Text, out var unit))
        {
            return null;
        }

        units = unit.Units;
        if (token.Hole is null)
        {
            return new Term(unit.Kind, token.Number * unit.Factor);
        }

        var hole = new HoleTerm(TermKind.Slot, token.Hole, HoleUse.Number);
        return units == Units.Number ? hole : Term.From(TermKind.Product, new Term(unit.Kind, unit.Factor), hole);
    }
}
