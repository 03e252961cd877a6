using QHtml.Language.Diagnostics;

namespace QHtml.Language.Binding;

/// <summary>A value in a test as it is typed. It is a literal where its path is empty.</summary>
internal sealed record TestValue(SourceSpan Span, IReadOnlyList<PathStep> Path, object? Literal)
{
    public bool IsLiteral => Path.Count == 0;
}

/// <summary>Tells a test's holes from its constants. Its methods give null after an error.</summary>
internal sealed class ComparisonBinder(HoleParser holes, Symbols symbols, Reporter reporter)
{
    public Condition? BindAlone(TestValue value)
    {
        if (value.Literal is bool outcome)
        {
            return new FixedCondition(outcome);
        }

        if (value.IsLiteral)
        {
            reporter.Add(Rules.BadTest, value.Span, $"{reporter.Show(value.Span)} is no test. Compare a value with it.");
            return null;
        }

        return HoleOf(value) is { } hole ? new Truth(hole) : null;
    }

    public Condition? Bind(TestValue left, Relation relation, TestValue right)
    {
        var span = SourceSpan.Between(left.Span.Start, right.Span.End);
        if (left.IsLiteral && right.IsLiteral)
        {
            reporter.Add(Rules.BadTest, span, $"'{reporter.Show(span)}' never changes. One side must be a PARAM or a loop variable.");
            return null;
        }

        var swaps = left.IsLiteral || (IsDeclared(right) && (!IsDeclared(left) || IsNamesake(left, right)));
        var subject = swaps ? right : left;
        var other = swaps ? left : right;
        if (relation != Relation.Equal && other is { IsLiteral: true, Literal: not decimal })
        {
            reporter.Add(Rules.BadTest, span, $"{reporter.Show(other.Span)} has no order. Compare it with '==' or '!='.");
            return null;
        }

        return HoleOf(subject) is { } hole && OperandOf(other, subject) is { } operand
            ? new Comparison(hole, swaps ? Mirror(relation) : relation, operand, span)
            : null;
    }

    private static Relation Mirror(Relation relation) => relation switch
    {
        Relation.Less => Relation.Greater,
        Relation.LessOrEqual => Relation.GreaterOrEqual,
        Relation.Greater => Relation.Less,
        Relation.GreaterOrEqual => Relation.LessOrEqual,
        _ => relation,
    };

    private Operand? OperandOf(TestValue value, TestValue subject)
    {
        if (value.IsLiteral)
        {
            return new LiteralOperand(value.Literal);
        }

        if (value.Path.Count > 1 && !IsDeclared(value))
        {
            return new ConstantOperand(value.Path, null);
        }

        return HoleOf(value) is not { } hole ? null
            : IsNamesake(value, subject) ? new ConstantOperand(value.Path, hole)
            : new HoleOperand(hole);
    }

    private bool IsDeclared(TestValue value) => !value.IsLiteral && symbols.Find(value.Path[0].Name) is not null;

    // In "Grade == Grade.Rare" the second Grade is the type, although a PARAM has its name.
    private bool IsNamesake(TestValue value, TestValue other) =>
        value.Path.Count == 2
        && symbols.Find(value.Path[0].Name) is { HasNameOfItsType: true }
        && other.Path[other.Path.Count - 1].Name == value.Path[0].Name;

    private Hole? HoleOf(TestValue value) => holes.Resolve(value.Path, value.Span);
}
