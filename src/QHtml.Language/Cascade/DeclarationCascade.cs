using QHtml.Language.Css;
using QHtml.Language.Diagnostics;
using QHtml.Language.Templates;

namespace QHtml.Language.Cascade;

/// <summary>Where a declaration comes from, from the weakest to the strongest. HTML stands around BODY, so its rules are weaker.</summary>
internal enum Origin { Tag, Page, ImportantPage, Rule, Attribute, ImportantRule, ImportantAttribute }

/// <summary>A declaration that an element has where a condition holds.</summary>
internal readonly record struct AppliedDeclaration(
    Declaration Declaration, Term Condition, Origin Origin, int Specificity, int Order, int Place);

/// <summary>Ranks all that is declared for one element after another, and keeps what can win.</summary>
internal sealed class DeclarationCascade(VariableResolver variables, CssMistakes mistakes, WorkBudget budget)
{
    // A large value is work for each element that has it, when it is drawn.
    private const int TermsInStep = 4;

    private readonly SelectorMatcher _matcher = new(budget);
    private readonly List<AppliedDeclaration> _applied = [];
    private readonly bool[] _isSettled = new bool[Properties.Count];
    private readonly Dictionary<(VariableScope, RuleIndex), VariableScope> _withDefaults = [];

    /// <summary>The rules that match some element, or may.</summary>
    public HashSet<StyleRule> MatchedRules { get; } = [];

    public void Apply(StyledElement element, List<Declaration> ofTag)
    {
        _applied.Clear();
        Add(ofTag, Term.True, Origin.Tag, Origin.Tag);
        AddRules(element);
        Add(element.PageAttributes.Declarations, Term.True, Origin.Page, Origin.ImportantPage, int.MaxValue);
        Add(element.Attributes.Declarations, Term.True, Origin.Attribute, Origin.ImportantAttribute);
        _applied.Sort(CompareStrength);

        var outer = InheritedBy(element);
        var custom = _applied.FindAll(applied => applied.Declaration.Property is null);
        element.Variables = custom.Count == 0 ? outer : variables.Declare(outer, custom);

        // From the strongest down, so that what can never win is not even worked out.
        Array.Clear(_isSettled, 0, _isSettled.Length);
        for (var i = _applied.Count - 1; i >= 0; i--)
        {
            Keep(element, _applied[i]);
        }

        element.Declarations.Reverse();
    }

    private static int CompareStrength(AppliedDeclaration x, AppliedDeclaration y) =>
        x.Origin != y.Origin ? (int)x.Origin - (int)y.Origin
        : x.Specificity != y.Specificity ? x.Specificity.CompareTo(y.Specificity)
        : x.Order != y.Order ? x.Order - y.Order
        : x.Place - y.Place;

    // A component has no root. The custom properties that its sheets give the root hold where it inherits none of that name.
    private VariableScope InheritedBy(StyledElement element)
    {
        if (element.Parent is not { Variables: { } outer } parent)
        {
            return new VariableScope(null);
        }

        if (parent.Rules == element.Rules)
        {
            return outer;
        }

        if (!_withDefaults.TryGetValue((outer, element.Rules), out var scope))
        {
            var defaults = element.Rules.OfRoot.SelectMany(CustomPropertiesOf).ToList();
            budget.Spend(defaults.Count);
            defaults.Sort(CompareStrength);
            _withDefaults[(outer, element.Rules)] = scope = variables.DeclareDefaults(outer, defaults);
        }

        return scope;
    }

    private static IEnumerable<AppliedDeclaration> CustomPropertiesOf(IndexedRule indexed)
    {
        var origin = indexed.Selector.IsRoot ? Origin.Page : Origin.Rule;
        return indexed.Rule.Declarations
            .Select((declaration, place) => new AppliedDeclaration(declaration, indexed.Media, origin, 0, indexed.Order, place))
            .Where(applied => applied.Declaration.Property is null);
    }

    private void AddRules(StyledElement element)
    {
        foreach (var candidates in element.Rules.CandidatesFor(element))
        {
            foreach (var candidate in candidates)
            {
                var (rule, selector, media, order, _) = candidate;
                var condition = _matcher.Match(element, candidate);
                if (condition == Term.False)
                {
                    continue;
                }

                MatchedRules.Add(rule);
                condition = Term.And(media, condition);

                // A browser matches "*" with both HTML and BODY.
                if (selector.IsRoot || (element.Parent is null && selector.Specificity == 0))
                {
                    Add(rule.Declarations, condition, Origin.Page, Origin.ImportantPage, selector.Specificity, order);
                }

                if (!selector.IsRoot)
                {
                    Add(rule.Declarations, condition, Origin.Rule, Origin.ImportantRule, selector.Specificity, order);
                }
            }
        }
    }

    private void Add(List<Declaration> declarations, Term condition, Origin normal, Origin important, int specificity = 0, int order = 0)
    {
        budget.Spend(declarations.Count);
        for (var place = 0; place < declarations.Count && condition != Term.False; place++)
        {
            var declaration = declarations[place];
            var origin = declaration.IsImportant ? important : normal;
            var applies = Term.And(condition, declaration.Condition);
            _applied.Add(new AppliedDeclaration(declaration, applies, origin, specificity, order, place));
        }
    }

    private void Keep(StyledElement element, AppliedDeclaration applied)
    {
        var declaration = applied.Declaration;
        var longhands = declaration.Property?.Longhands ?? [];
        for (var i = longhands.Length - 1; i >= 0; i--)
        {
            var isRootSize = longhands[i] == Property.FontSize && applied.Origin is Origin.Page or Origin.ImportantPage;
            var property = isRootSize ? Property.RootFontSize : longhands[i];
            if (!_isSettled[(int)property] && TermsOf(declaration, element.Variables!) is { } terms)
            {
                var isCertain = applied.Condition == Term.True;
                var hasNewCondition = !isCertain && element.Declarations.LastOrDefault().Condition != applied.Condition;
                budget.Spend((hasNewCondition ? CssLimits.StepsForVaryingTerm : 1) + (terms[i].Size / TermsInStep));
                element.Declarations.Add(new Longhand(property, terms[i], applied.Condition));
                _isSettled[(int)property] = isCertain;
            }
        }
    }

    // Null where the declaration is dropped.
    private Term[]? TermsOf(Declaration declaration, VariableScope scope)
    {
        var terms = declaration.Terms;
        if (terms is not null || scope.Results.TryGetValue(declaration, out terms))
        {
            return terms;
        }

        try
        {
            terms = variables.IsSound(declaration)
                ? new VaryingValueParser(declaration, mistakes, budget).Parse(variables.Substitute(scope, declaration.Value))
                : null;
        }
        catch (CssLimitException refusal) when (!budget.IsSpent)
        {
            mistakes.Report(declaration.Name, Rules.PastLimit, refusal.Message);
        }

        return scope.Results[declaration] = terms;
    }
}
