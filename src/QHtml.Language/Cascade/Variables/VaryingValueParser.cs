using QHtml.Language.Css;
using QHtml.Language.Diagnostics;
using QHtml.Language.Templates;

namespace QHtml.Language.Cascade;

/// <summary>
/// Parses one declaration once its variables are written out. A choice between colours or numbers stays inside the value.
/// For any other, the value is parsed once for each side.
/// </summary>
internal sealed class VaryingValueParser(Declaration declaration, CssMistakes mistakes, WorkBudget budget)
{
    private readonly PropertyInfo _property = declaration.Property!;
    private int _variants;

    public Term[] Parse(VariableValue value)
    {
        var terms = value.IsDefined == Term.False ? _property.Unset : Choose(value.IsDefined, Parse(value.Tokens), _property.Unset);
        if (Array.Exists(terms, term => term.Size > CssLimits.ValueTokens * CssLimits.SelectorParts))
        {
            throw TooManyVariants();
        }

        return terms;
    }

    private static CssLimitException TooManyVariants() => new(
        $"The variables in this value combine in more ways than the limit of {CssLimits.Variants}. Let each hold one colour or number.");

    private static Term[] Choose(Term condition, Term[] then, Term[] otherwise) =>
        [.. then.Zip(otherwise, (first, second) => Term.Choice(condition, first, second))];

    private static bool IsColorOrNumber(IReadOnlyList<Component> side) => side switch
    {
        [{ Kind: ComponentKind.Choice } choice] => IsColorOrNumber(choice.Children) && IsColorOrNumber(choice.Otherwise),
        [{ Kind: ComponentKind.Identifier }] => ColorValues.Color(new ValueReader(side, new ValueFailure())) is not null,
        _ => side is [{ Kind: not ComponentKind.String }],
    };

    // The outermost choices.
    private static IEnumerable<Component> Choices(IEnumerable<Component> tokens) =>
        tokens.Where(token => token.HasChoice).SelectMany(token => token.Kind == ComponentKind.Choice ? [token] : Choices(token.Children));

    private static List<Component> Assuming(Term condition, bool holds, IReadOnlyList<Component> tokens)
    {
        var settled = new List<Component>();
        foreach (var token in tokens)
        {
            if (token.Condition == condition)
            {
                settled.AddRange(Assuming(condition, holds, holds ? token.Children : token.Otherwise));
            }
            else
            {
                var holdsChoice = token.HasChoice && token.Kind != ComponentKind.Choice;
                settled.Add(holdsChoice ? token.With(Assuming(condition, holds, token.Children)) : token);
            }
        }

        return settled;
    }

    private Term[] Parse(IReadOnlyList<Component> tokens)
    {
        budget.Spend(1 + tokens.Sum(token => token.Size));
        var failure = new ValueFailure();
        var terms = _property.Parse(tokens, failure);
        var choices = terms is null ? Choices(tokens).ToList() : [];
        if (choices.Count == 0)
        {
            return terms ?? Refuse(failure);
        }

        if (++_variants >= CssLimits.Variants)
        {
            throw TooManyVariants();
        }

        var condition = (choices.Find(choice => !IsColorOrNumber([choice])) ?? choices[0]).Condition!;
        return Choose(condition, Parse(Assuming(condition, true, tokens)), Parse(Assuming(condition, false, tokens)));
    }

    private Term[] Refuse(ValueFailure failure)
    {
        var variable = DeclarationParser.Flatten(declaration.Value).First(token => token.IsFunction("var"));
        if (mistakes.HasReported(variable))
        {
            return _property.Unset;
        }

        var problem = failure.Culprit is { } culprit ? $"has '{culprit.Shown}', which does not fit" : "does not fit";
        var advice = (failure.Culprit is null ? null : LeftOut.Value(_property.Name, failure.Culprit)) ?? ValueMistakes.Takes(_property);
        mistakes.Report(variable, Rules.BadCssValue, $"With its variables written out, the value {problem}, so it is unset. {advice}");
        return _property.Unset;
    }
}
