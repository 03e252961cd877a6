using QHtml.Language.Templates;

namespace QHtml.Language.Css;

/// <summary>Reads calc(), min(), max() and clamp(), checks their units, and works out what is fixed.</summary>
internal static class Calculation
{
    public static bool IsFunction(Component token) =>
        token.IsFunction("calc") || token.IsFunction("min") || token.IsFunction("max") || token.IsFunction("clamp");

    public static Term Add(Term first, Term second) => IsFixed(first) && first.Kind == second.Kind
        ? Fixed(first.Kind, first.Number + second.Number)
        : Term.From(TermKind.Sum, first, second);

    public static Term Negate(Term term) => Multiply(term, Term.Of(-1));

    /// <summary>A percentage of a plain number.</summary>
    public static Term ShareOf(Term percent, double whole) => percent.Kind == TermKind.Percent
        ? Term.Of(percent.Number * whole / 100)
        : Term.From(TermKind.Quotient, Multiply(percent, Term.Of(whole)), Term.Percent(100));

    public static Term? Operand(ValueReader reader, out Units units)
    {
        var next = reader.Next;
        var found = Units.None;
        Term? term;
        if (next is { Kind: ComponentKind.Choice })
        {
            term = reader.Choice(side => Operand(side, out var own) is { } operand && Merge(ref found, own) ? operand : null);
        }
        else if (next is not null && (next.IsBrackets('(') || next.IsFunction("calc")))
        {
            term = reader.Arguments(inner => Sum(inner, out found));
        }
        else if (next is not null && IsFunction(next))
        {
            term = Comparison(reader, out found);
        }
        else
        {
            term = Quantities.Plain(next, out found) is { } plain ? reader.Advance(plain) : reader.Fail();
        }

        units = found;
        return term;
    }

    private static bool IsFixed(Term term) =>
        term.Kind is TermKind.Number or TermKind.Pixels or TermKind.Percent or TermKind.Em or TermKind.Rem;

    // Finite, so that generated code can spell it.
    private static Term Fixed(TermKind kind, double number) => new(kind, Math.Max(float.MinValue, Math.Min(number, float.MaxValue)));

    private static Term Multiply(Term quantity, Term factor) => IsFixed(quantity) && factor.Kind == TermKind.Number
        ? Fixed(quantity.Kind, quantity.Number * factor.Number)
        : Term.From(TermKind.Product, quantity, factor);

    private static Term Divide(Term quantity, Term divisor) => IsFixed(quantity) && divisor is { Kind: TermKind.Number, Number: not 0 }
        ? Fixed(quantity.Kind, quantity.Number / divisor.Number)
        : Term.From(TermKind.Quotient, quantity, divisor);

    // Only lengths and percentages mix.
    private static bool Merge(ref Units units, Units more)
    {
        units |= more;
        return units is Units.Number or Units.Angle || (units & ~Units.LengthOrPercent) == 0;
    }

    private static Term Checked(Term term) => term.Depth <= CssLimits.ValueNesting
        ? term
        : throw new CssLimitException($"This calc() has more steps than the limit of {CssLimits.ValueNesting}.");

    private static Term? Sum(ValueReader reader, out Units units)
    {
        var sum = Product(reader, out units);
        while (sum is not null && reader.Next is { FollowsSpace: true } sign && (reader.Take('+') || reader.Take('-')))
        {
            if (Product(reader, out var more) is not { } next || !Merge(ref units, more))
            {
                return null;
            }

            sum = Checked(Add(sum, sign.Is('-') ? Negate(next) : next));
        }

        return reader.Next is { HasSign: true } ? reader.Fail(reason: "In calc(), + and - need a space on both sides.") : sum;
    }

    private static Term? Product(ValueReader reader, out Units units)
    {
        var product = Operand(reader, out units);
        while (product is not null && reader.Next is { } sign && (reader.Take('*') || reader.Take('/')))
        {
            if (Operand(reader, out var nextUnits) is not { } next)
            {
                return null;
            }

            if (nextUnits == Units.Number)
            {
                product = Checked(sign.Is('*') ? Multiply(product, next) : Divide(product, next));
            }
            else if (units == Units.Number && sign.Is('*'))
            {
                product = Checked(Multiply(next, product));
                units = nextUnits;
            }
            else
            {
                return null;
            }
        }

        return product;
    }

    private static Term? Comparison(ValueReader reader, out Units units)
    {
        var function = reader.Next!;
        var found = Units.None;
        var term = reader.Arguments(inner => inner.CommaList(Argument) is { } list ? Compare(function, list.Parts) : null);
        units = found;
        return term;

        Term? Argument(ValueReader inner)
        {
            var argument = inner.Attempt(attempt => Sum(attempt, out var own) is { } sum && Merge(ref found, own) ? sum : null);
            return argument is not null && found == Units.LengthOrPercent ? null : argument;
        }
    }

    private static Term? Compare(Component function, Term[] arguments)
    {
        if (!function.IsFunction("clamp"))
        {
            return Term.From(function.IsFunction("min") ? TermKind.Least : TermKind.Greatest, arguments);
        }

        return arguments.Length == 3
            ? Term.From(TermKind.Greatest, arguments[0], Term.From(TermKind.Least, arguments[1], arguments[2]))
            : null;
    }
}
