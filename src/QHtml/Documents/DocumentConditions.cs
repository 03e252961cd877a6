using System.Globalization;
using QHtml.CompilerServices;
using QHtml.Language.Binding;
using QHtml.Values;

namespace QHtml.Documents;

/// <summary>Works out a run-time document's tests.</summary>
internal sealed class DocumentConditions(DocumentReader reader)
{
    public bool Holds(Condition condition) => condition switch
    {
        FixedCondition constant => constant.Outcome,
        Truth truth => reader.Read(truth.Hole) is { } value && ValueWriter.IsTrue(value),
        Negation negation => !Holds(negation.Inner),
        Junction junction => junction.NeedsAll ? junction.Parts.All(Holds) : junction.Parts.Any(Holds),
        _ => Compare((Comparison)condition),
    };

    private static bool Satisfies(double order, Relation relation) => relation switch
    {
        Relation.Less => order < 0,
        Relation.LessOrEqual => order <= 0,
        Relation.Greater => order > 0,
        Relation.GreaterOrEqual => order >= 0,
        _ => order == 0,
    };

    // JSON has no dates and no enums, and often quotes its numbers.
    private static object Like(object value, object other) => (value, other) switch
    {
        (string text, Enum) => Enum.TryParse(other.GetType(), text, ignoreCase: true, out var member) ? member : value,
        (string, not string) => DeclaredTypes.Convert(value, other.GetType().Name)!,
        (Enum, decimal) => Convert.ToDecimal(value, CultureInfo.InvariantCulture),
        (decimal, double or float) => DeclaredTypes.Convert(value, "double")!,
        _ => value,
    };

    private bool Compare(Comparison comparison)
    {
        var left = reader.Read(comparison.Left);
        if (left == DocumentReader.Placeholder)
        {
            return comparison.Right is not LiteralOperand { Value: null };
        }

        switch (comparison.Right)
        {
            case ConstantOperand { Namesake: { } hole } when left is not (null or Enum or string or IConvertible):
                return Compare(comparison, left, reader.Read(hole));
            case ConstantOperand constant:
                return left is not null && CompareWithConstant(comparison, left, constant);
            case HoleOperand other:
                return Compare(comparison, left, reader.Read(other.Hole));
            default:
                var literal = ((LiteralOperand)comparison.Right).Value;
                return Compare(comparison, left, left is float && literal is decimal ? DeclaredTypes.Convert(literal, "float") : literal);
        }
    }

    private bool Compare(Comparison comparison, object? left, object? right)
    {
        var isEquality = comparison.Relation == Relation.Equal;
        if (left is null || right is null || right == DocumentReader.Placeholder)
        {
            return right == DocumentReader.Placeholder || (isEquality && left == right);
        }

        if (left is string && right is string && !isEquality)
        {
            left = DeclaredTypes.Guess(left);
            right = DeclaredTypes.Guess(right);
        }

        left = Like(left, right);
        right = Like(right, left);
        if (LooseOrder.Of(left, right) is { } order)
        {
            return Satisfies(order, comparison.Relation);
        }

        if (!isEquality || (left is IConvertible && left.GetType() != right.GetType()))
        {
            reader.Mismatch(comparison.Left, "of a type that this test can compare");
        }

        return isEquality && left.Equals(right);
    }

    // No compiler has looked the constant up, so the value's own type must tell what it is.
    private bool CompareWithConstant(Comparison comparison, object left, ConstantOperand constant)
    {
        var name = constant.Path[^1].Name;
        if (left is not Enum && KnownConstants.Find(constant.Path[^2].Name, name) is { } known)
        {
            return Compare(comparison, left, known);
        }

        if (left is Enum && Enum.TryParse(left.GetType(), name, out var member))
        {
            return Compare(comparison, left, member);
        }

        if (left is string text && comparison.Relation == Relation.Equal)
        {
            return text.Equals(name, StringComparison.OrdinalIgnoreCase);
        }

        reader.Problems.TryAdd(constant.Span.Start,
            $"'{constant.Text}' is not known at run time. There a constant is a member of the value's enum, or equals its own name.");
        return false;
    }
}
