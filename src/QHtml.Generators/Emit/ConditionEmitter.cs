using System.Globalization;
using QHtml.Generators.Naming;
using QHtml.Language.Binding;

namespace QHtml.Generators.Emit;

/// <summary>Writes a test as one C# expression, with C#'s own operators, so that the compiler checks its types.</summary>
internal sealed class ConditionEmitter(CodeWriter code, PathEmitter paths, ConstantNames constants, ComponentScopes scopes)
{
    private const string Writer = "qh::ValueWriter";
    private const string Indent = "    ";

    public void Emit(int slot, Condition condition)
    {
        code.Line($"values.Test({Literals.Of(slot)},");
        Emit(condition, Indent, ");");
    }

    private static string SignOf(Relation relation) => relation switch
    {
        Relation.Less => "<",
        Relation.LessOrEqual => "<=",
        Relation.Greater => ">",
        Relation.GreaterOrEqual => ">=",
        _ => "==",
    };

    // For a value that is declared as object, C#'s operator alone would compare references.
    private static string Equality(string left, string right) => $"({left} == {right} || {Writer}.AreEqualObjects({left}, {right}))";

    private static string CompareWithNumber(string value, string sign, decimal number)
    {
        var digits = number.ToString(CultureInfo.InvariantCulture);
        if (number == decimal.Truncate(number) && number is >= long.MinValue and <= ulong.MaxValue)
        {
            return $"{value} {sign} {number.ToString("0", CultureInfo.InvariantCulture)}";
        }

        // No one C# literal can be compared with a float, a double and a decimal alike.
        return $"{Writer}.Compare({value}, {digits}m, {digits}d) {sign} 0";
    }

    private void Emit(Condition condition, string before, string after)
    {
        switch (condition)
        {
            case FixedCondition constant:
                code.Line(before + (constant.Outcome ? "true" : "false") + after);
                break;
            case Truth truth:
                var value = paths.Emit(truth.Hole, before + "(", "");
                code.Line($"{Indent}&& {Writer}.IsTrue({value})){after}", truth.Hole.Span);
                break;
            case Negation negation:
                Emit(negation.Inner, before + "!", after);
                break;
            case Junction junction:
                EmitJunction(junction, before, after);
                break;
            case Comparison { Right: LiteralOperand { Value: null } } comparison:
                paths.Emit(comparison.Left, before + "(!(", "))" + after);
                break;
            case Comparison { Relation: Relation.Equal, Right: HoleOperand other } comparison:
                EmitEqualHoles(comparison, other.Hole, before, after);
                break;
            case Comparison comparison:
                EmitComparison(comparison, before, after);
                break;
        }
    }

    private void EmitJunction(Junction junction, string before, string after)
    {
        var joint = Indent + (junction.NeedsAll ? "&& " : "|| ");
        for (var i = 0; i < junction.Parts.Count; i++)
        {
            Emit(junction.Parts[i], i == 0 ? before + "(" : joint, i == junction.Parts.Count - 1 ? ")" + after : "");
        }
    }

    private void EmitComparison(Comparison comparison, string before, string after)
    {
        var left = paths.Emit(comparison.Left, before + "(", "");
        var sign = SignOf(comparison.Relation);
        var test = comparison.Right switch
        {
            HoleOperand other => $"{left} {sign} {paths.Emit(other.Hole, Indent + "&& ", "")}",
            ConstantOperand constant => CompareWithConstant(left, comparison.Relation, constant),
            LiteralOperand { Value: decimal number } => CompareWithNumber(left, sign, number),
            LiteralOperand { Value: string text } => Equality(left, Literals.Of(text)),
            _ => $"{left} == {(comparison.Right is LiteralOperand { Value: true } ? "true" : "false")}",
        };
        code.Line($"{Indent}&& {test}){after}", comparison.Span);
    }

    private string CompareWithConstant(string left, Relation relation, ConstantOperand constant)
    {
        var right = paths.NewName("c");
        if (scopes.IsInComponent(constant.Span))
        {
            var namesake = constant.Namesake?.Local is { Target: not null } local ? ", " + paths.Locals[local].Name : "";
            return $"{scopes.Order(constant)}({left}{namesake}) {SignOf(relation)} 0";
        }

        if (constant.Namesake is not null)
        {
            // The name may turn out to be the PARAM's, and so be null.
            code.Line($"{Indent}&& (object?){Identifiers.Escape(constant.Path[0].Name)} is not null", constant.Span);
        }

        code.Line($"{Indent}&& {constants.Spell(constant)} is var {right}", constant.Span);
        return relation == Relation.Equal ? Equality(left, right) : $"{left} {SignOf(relation)} {right}";
    }

    private void EmitEqualHoles(Comparison comparison, Hole other, string before, string after)
    {
        var hasLeft = paths.NewName("has");
        var hasRight = paths.NewName("has");
        var left = paths.Emit(comparison.Left, before + "((", "");
        code.Line($"{Indent}|| {Writer}.Absent(out {left})) is var {hasLeft}", comparison.Left.Span);
        var right = paths.Emit(other, Indent + "&& (", "");
        code.Line($"{Indent}|| {Writer}.Absent(out {right})) is var {hasRight}", other.Span);
        code.Line($"{Indent}&& ({hasLeft} && {hasRight} ? {Equality(left, right)} : {hasLeft} == {hasRight})){after}", comparison.Span);
    }
}
