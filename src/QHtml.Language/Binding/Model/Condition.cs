using QHtml.Language.Diagnostics;

namespace QHtml.Language.Binding;

/// <summary>What IF, ELSEIF or <c>class:</c> tests.</summary>
internal abstract record Condition
{
    /// <summary>The holes that its outcome depends on.</summary>
    public virtual IEnumerable<Hole> Holes => [];
}

internal sealed record FixedCondition(bool Outcome) : Condition;

/// <summary>Holds unless the value is null, false, zero or empty.</summary>
internal sealed record Truth(Hole Hole) : Condition
{
    public override IEnumerable<Hole> Holes => [Hole];
}

internal sealed record Negation(Condition Inner) : Condition
{
    public override IEnumerable<Hole> Holes => Inner.Holes;
}

/// <summary>Conditions that are joined by "and", or else by "or".</summary>
internal sealed record Junction(bool NeedsAll, IReadOnlyList<Condition> Parts) : Condition
{
    public override IEnumerable<Hole> Holes => Parts.SelectMany(part => part.Holes);
}

internal enum Relation { Equal, Less, LessOrEqual, Greater, GreaterOrEqual }

/// <summary>As in C#, null equals null alone, and is neither less nor greater than anything.</summary>
internal sealed record Comparison(Hole Left, Relation Relation, Operand Right, SourceSpan Span) : Condition
{
    public override IEnumerable<Hole> Holes => Right switch
    {
        HoleOperand other => [Left, other.Hole],
        ConstantOperand { Namesake: { } other } => [Left, other],
        _ => [Left],
    };
}

internal abstract record Operand;

internal sealed record HoleOperand(Hole Hole) : Operand;

/// <summary>Null, a bool, a string or a decimal.</summary>
internal sealed record LiteralOperand(object? Value) : Operand;

/// <summary>A name that C# looks up, such as <c>Grade.Rare</c>.</summary>
/// <param name="Path">The names between its dots.</param>
/// <param name="Namesake">The same path as a hole, where a PARAM has the name of its own type.</param>
internal sealed record ConstantOperand(IReadOnlyList<PathStep> Path, Hole? Namesake) : Operand
{
    public string Text => string.Join(".", Path.Select(step => step.Name));

    public SourceSpan Span => SourceSpan.Between(Path[0].Span.Start, Path[Path.Count - 1].Span.End);
}
