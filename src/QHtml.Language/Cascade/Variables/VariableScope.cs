using QHtml.Language.Css;
using QHtml.Language.Templates;

namespace QHtml.Language.Cascade;

/// <summary>Tokens with their variables written out. What varies in them is a Choice token, so nothing is multiplied.</summary>
/// <param name="tokens">They count only where it is defined.</param>
/// <param name="isDefined">The condition under which there is a value.</param>
internal sealed class VariableValue(IReadOnlyList<Component> tokens, Term isDefined)
{
    public static readonly VariableValue Undefined = new([], Term.False);

    public IReadOnlyList<Component> Tokens { get; } = tokens;

    public Term IsDefined { get; } = isDefined;

    /// <param name="place">What a Choice token is said to stand at.</param>
    /// <param name="condition">Picks a side.</param>
    /// <param name="then">The value where it holds.</param>
    /// <param name="otherwise">The value where it does not.</param>
    public static VariableValue Choose(Component place, Term condition, VariableValue then, VariableValue otherwise)
    {
        if (condition == Term.True || condition == Term.False)
        {
            return condition == Term.True ? then : otherwise;
        }

        var isDefined = then.IsDefined == Term.True
            ? Term.Or(condition, otherwise.IsDefined)
            : Term.Or(Term.And(condition, then.IsDefined), Term.And(Term.Not(condition), otherwise.IsDefined));
        var tokens = then.IsDefined == Term.False ? otherwise.Tokens
            : otherwise.IsDefined == Term.False ? then.Tokens
            : [Component.Choice(place, condition, then.Tokens, otherwise.Tokens)];
        return new VariableValue(tokens, isDefined);
    }
}

/// <summary>The custom properties that an element declares. One that declares none shares its parent's.</summary>
internal sealed class VariableScope(VariableScope? outer)
{
    public VariableScope? Outer { get; } = outer;

    public Dictionary<string, VariableValue> Values { get; } = [];

    /// <summary>What each declaration with a var() in it has come to under these variables.</summary>
    public Dictionary<Declaration, Term[]?> Results { get; } = [];
}
