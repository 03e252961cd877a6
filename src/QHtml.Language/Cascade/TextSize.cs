using QHtml.CompilerServices;
using QHtml.Language.Templates;

namespace QHtml.Language.Cascade;

/// <summary>The size and baseline that FONT SIZE, headings, BIG, SMALL, SUB and SUP add up to.</summary>
internal sealed record TextSize
{
    public static readonly TextSize Plain = new();

    private const double StepFactor = 1.2;
    private const int MostSteps = 12;
    private const double Raise = 0.33;
    private const double Lower = -0.2;

    public Value Points { get; private init; }

    public Value Delta { get; private init; }

    public double Scale => InitialScale * HeadingScale * FactorOf(Steps - StepsAtSize);

    /// <summary>Each SUB and SUP moves the baseline by a share of the em around it, here put in ems of the innermost font.</summary>
    public double BaselineShift => (InitialShift / FactorOf(Steps)) + ShiftOf(Superscripts, Raise) + ShiftOf(Subscripts, Lower);

    private double InitialScale { get; init; } = 1;

    private double InitialShift { get; init; }

    private double HeadingScale { get; init; } = 1;

    // One up for each BIG around, and one down for each SMALL, SUB and SUP.
    private int Steps { get; init; }

    private int StepsAtSize { get; init; }

    // The steps outside each SUP, outermost first.
    private int[] Superscripts { get; init; } = [];

    private int[] Subscripts { get; init; } = [];

    public static TextSize From(Node initial) => new()
    {
        Points = initial[Setting.Size],
        Delta = initial[Setting.SizeDelta],
        InitialScale = initial.Has(Setting.SizeScale) ? initial[Setting.SizeScale].Number : 1,
        InitialShift = initial[Setting.BaselineShift].Number,
    };

    /// <summary>A SIZE is exact: only what is opened after it scales it.</summary>
    public TextSize Exactly(Value points, Value delta) =>
        this with { Points = points, Delta = delta, InitialScale = 1, HeadingScale = 1, StepsAtSize = Steps };

    public TextSize InHeading(double scale) => this with { HeadingScale = scale };

    public TextSize Stepped(int steps) => this with { Steps = Steps + steps };

    public TextSize Raised() => this with { Steps = Steps - 1, Superscripts = WithThisLevel(Superscripts) };

    public TextSize Lowered() => this with { Steps = Steps - 1, Subscripts = WithThisLevel(Subscripts) };

    private static double FactorOf(int steps) => steps == 0 ? 1 : Math.Pow(StepFactor, Math.Max(-MostSteps, Math.Min(steps, MostSteps)));

    private int[] WithThisLevel(int[] levels) => levels.Length < MostSteps ? [.. levels, Steps] : levels;

    private double ShiftOf(int[] levels, double share)
    {
        var shift = 0d;
        foreach (var stepsOutside in levels)
        {
            shift += share / FactorOf(Steps - stepsOutside);
        }

        return shift;
    }
}
