using QHtml.Language;
using QHtml.Language.Templates;

namespace QHtml.Styles;

/// <summary>
/// Turns terms and settings into numbers, lengths and colours. Whatever a hole holds, what comes out is finite and in range.
/// </summary>
internal sealed class Evaluator(ISlotScopes slots, Conditions conditions)
{
    public StyleEnvironment Environment;

    public float Em { get; set; }

    public float Rem { get; set; }

    public StyleColor CurrentColor { get; set; }

    public static float Within(double number, double least = -Limits.Length, double most = Limits.Length) =>
        (float)Math.Clamp(double.IsNaN(number) ? 0 : number, least, most);

    public void MoveTo(TextStyle text)
    {
        Em = text.FontSize;
        Rem = text.RootSize;
        CurrentColor = text.Color;
    }

    public Term Pick(Term term) => conditions.Pick(term);

    public float Number(Term term, double least = -Limits.Length, double most = Limits.Length) =>
        Within(Evaluate(term).Number, least, most);

    public int Integer(Term term, int least = int.MinValue)
    {
        var rounded = Math.Floor(Evaluate(term).Number + 0.5);
        return (int)Math.Clamp(double.IsNaN(rounded) ? 0 : rounded, least, int.MaxValue);
    }

    /// <summary>A length in which 100% is <paramref name="whole"/>.</summary>
    public float Pixels(Term term, float whole = 0, double least = -Limits.Length) => Within(Length(term).Resolve(whole), least);

    public Length Length(Term term)
    {
        if (term.Kind == TermKind.Keyword)
        {
            return Styles.Length.Of((LengthKind)term.Number);
        }

        var quantity = Evaluate(term);
        return new Length(Within(quantity.Number), Within(quantity.Percent), quantity.HasPercent ? LengthKind.Percent : LengthKind.Pixels);
    }

    /// <summary>A length that cannot be negative.</summary>
    public Length Size(Term term)
    {
        var length = Length(term);
        return length is { Pixels: <= 0, Percent: <= 0 } ? new Length(0, 0, length.Kind) : length;
    }

    public LengthPair Point(Term list) => new(Length(list.Parts[0]), Length(list.Parts[1]));

    public LengthPair Sizes(Term list) => new(Size(list.Parts[0]), Size(list.Parts[1]));

    public StyleColor Color(Term term)
    {
        term = Pick(term);
        var parts = term.Parts;
        return term.Kind switch
        {
            TermKind.Color => new StyleColor((uint)term.Number),
            TermKind.SystemColor => Environment.ColorOf((QHtmlSystemColor)(int)term.Number),
            TermKind.Slot => new StyleColor((uint)slots.SlotOf(term.Slot).Number),
            TermKind.Rgb => new StyleColor(ColorMath.FromRgb(Plain(parts[0]), Plain(parts[1]), Plain(parts[2]), Plain(parts[3]))),
            TermKind.Hsl => new StyleColor(ColorMath.FromHsl(Plain(parts[0]), Plain(parts[1]), Plain(parts[2]), Plain(parts[3]))),
            _ => CurrentColor with { FollowsText = true },
        };
    }

    public Shadow[] Shadows(Term list) => Array.ConvertAll(list.Parts, shadow =>
    {
        var parts = shadow.Parts;
        var blur = Pixels(parts[2], least: 0);
        return new Shadow(Pixels(parts[0]), Pixels(parts[1]), blur, Pixels(parts[3]), Color(parts[4]), IsInset: parts[5].Number != 0);
    });

    /// <summary>An attribute's colour. Null where it is absent, or its hole is null.</summary>
    public StyleColor? Color(in Value value) => value.Kind switch
    {
        ValueKind.Color => new StyleColor(value.Argb),
        ValueKind.SystemColor => Environment.ColorOf(value.SystemColor),
        ValueKind.Slot when slots.SlotOf(value).HasValue => new StyleColor((uint)slots.SlotOf(value).Number),
        _ => null,
    };

    public double? Number(in Value value) => value.Kind switch
    {
        ValueKind.Number => value.Number,
        ValueKind.Slot when slots.SlotOf(value) is { HasValue: true } slot && !double.IsNaN(slot.Number) => slot.Number,
        _ => null,
    };

    /// <summary>An attribute's whole pixels.</summary>
    public int? Pixels(in Value value) => Number(value) is { } number ? Primitives.Lengths.FromValue(number) : null;

    public string? Text(in Value value) => value.Kind == ValueKind.Slot ? slots.SlotOf(value).Object as string : value.Text;

    private double Plain(Term term) => Evaluate(term).Number;

    private Quantity Evaluate(Term term)
    {
        term = Pick(term);
        return term.Kind switch
        {
            TermKind.Percent => new Quantity(0, term.Number, hasPercent: true),
            TermKind.Em => new Quantity(term.Number * Em),
            TermKind.Rem => new Quantity(term.Number * Rem),
            TermKind.DefaultEm => new Quantity(term.Number * TextComputer.DefaultSize(Environment)),
            TermKind.Slot => new Quantity(Within(slots.SlotOf(term.Slot).Number, float.MinValue, float.MaxValue)),
            TermKind.Sum => Evaluate(term.Parts[0]).Plus(Evaluate(term.Parts[1])),
            TermKind.Product => Evaluate(term.Parts[0]).Times(Plain(term.Parts[1])),
            TermKind.Quotient => Evaluate(term.Parts[0]).Over(Evaluate(term.Parts[1])),
            TermKind.Least or TermKind.Greatest => Extreme(term),
            _ => new Quantity(term.Number),
        };
    }

    // The parts are all percentages, or none is.
    private Quantity Extreme(Term comparison)
    {
        var best = Evaluate(comparison.Parts[0]);
        foreach (var part in comparison.Parts.AsSpan(1))
        {
            var next = Evaluate(part);
            var isLess = next.Number + next.Percent < best.Number + best.Percent;
            best = isLess == (comparison.Kind == TermKind.Least) ? next : best;
        }

        return best;
    }

    /// <summary>A plain number or pixels, plus a percentage.</summary>
    private readonly struct Quantity(double number, double percent = 0, bool hasPercent = false)
    {
        public readonly double Number = number;
        public readonly double Percent = percent;
        public readonly bool HasPercent = hasPercent;

        public Quantity Plus(Quantity other) => new(Number + other.Number, Percent + other.Percent, HasPercent || other.HasPercent);

        public Quantity Times(double factor) => new(Number * factor, Percent * factor, HasPercent);

        public Quantity Over(Quantity divisor) => divisor.HasPercent
            ? new Quantity(Percent / divisor.Percent)
            : new Quantity(Number / divisor.Number, Percent / divisor.Number, HasPercent);
    }
}
