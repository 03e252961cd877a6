using QHtml.Language.Css;
using QHtml.Language.Templates;

namespace QHtml.Language.Cascade;

/// <summary>
/// Matches selectors as far as the markup can tell, and gives the condition that is left. What only the walk can know is put
/// in a flag when its element is entered. Descendants read the flag, so a condition stays small however deep they are.
/// </summary>
internal sealed class SelectorMatcher(WorkBudget budget)
{
    // In a page BODY comes after HEAD.
    private const int RootNumber = 2;

    private readonly Dictionary<(StyledElement, Selector), Term> _atOrAbove = [];
    private readonly Dictionary<(StyledElement, Selector), Term> _lastChildMatched = [];
    private readonly Dictionary<(StyledElement, Selector), Term> _previousMatched = [];
    private readonly Dictionary<(StyledElement, ChildPlace), Term> _places = [];
    private int _flagCount;
    private ParsedSheet _sheet = null!;

    public Term Match(StyledElement element, IndexedRule rule)
    {
        _sheet = rule.Sheet;
        return Match(element, rule.Selector);
    }

    private Term Match(StyledElement element, Selector selector)
    {
        budget.Spend();
        var condition = MatchNames(element, selector);
        if (condition != Term.False && selector.Before is { } before)
        {
            condition = Term.And(condition, MatchRelative(element, selector.Combinator, before));
        }

        for (var i = 0; i < selector.Exclusions.Count && condition != Term.False; i++)
        {
            condition = Term.And(condition, Term.Not(Match(element, selector.Exclusions[i])));
        }

        for (var i = 0; i < selector.Places.Count && condition != Term.False; i++)
        {
            condition = Term.And(condition, IsAt(element, selector.Places[i]));
        }

        return condition;
    }

    private static Term Known(bool holds) => holds ? Term.True : Term.False;

    private static Term Setter(Term flag, Term condition) => new(TermKind.SetFlag, flag.Number, null, [condition]);

    private Term MatchNames(StyledElement element, Selector selector)
    {
        if ((selector.Tag is not null && selector.Tag != element.TagName) || (selector.IsRoot && element.Parent is not null))
        {
            return Term.False;
        }

        // To a sheet, the elements of a file that lacks it have no names.
        var hasNames = selector.Ids.Count + selector.Classes.Count > 0 || (selector.Tag is not null && element.Parent is not null);
        if (hasNames && !element.Rules.Has(_sheet))
        {
            return Term.False;
        }

        var own = element.Attributes;
        var page = element.PageAttributes;
        var condition = Term.True;
        foreach (var id in selector.Ids)
        {
            condition = Term.And(condition, Known(id == own.Id || id == page.Id));
        }

        foreach (var name in selector.Classes)
        {
            // A long list of classes is work too.
            budget.Spend(((own.Classes.Count + page.Classes.Count) / 16) + own.VaryingClasses.Count + page.VaryingClasses.Count);
            condition = Term.And(condition, Term.Or(own.HasClass(name), page.HasClass(name)));
        }

        return condition;
    }

    private Term MatchRelative(StyledElement element, Combinator combinator, Selector selector) => element.Parent switch
    {
        null => Term.False,
        var parent when combinator == Combinator.Child => Match(parent, selector),
        var parent when combinator == Combinator.Descendant => MatchAtOrAbove(parent, selector),
        var parent => MatchPrevious(element, parent, selector),
    };

    // From the top down, so that it does not recurse as deep as the markup nests.
    private Term MatchAtOrAbove(StyledElement element, Selector selector)
    {
        if (_atOrAbove.TryGetValue((element, selector), out var known))
        {
            return known;
        }

        var unknown = new Stack<StyledElement>();
        for (var at = element; at is not null && !_atOrAbove.TryGetValue((at, selector), out known); at = at.Parent)
        {
            unknown.Push(at);
        }

        var above = known ?? Term.False;
        foreach (var ancestor in unknown)
        {
            budget.Spend();
            var either = above == Term.True ? above : Term.Or(Match(ancestor, selector), above);
            above = either.Kind is TermKind.True or TermKind.False or TermKind.Flag ? either : Remember(ancestor, either);
            _atOrAbove[(ancestor, selector)] = above;
        }

        return above;
    }

    private Term MatchPrevious(StyledElement element, StyledElement parent, Selector selector)
    {
        var previous = element.Place == 0 ? null : parent.Children[element.Place - 1];
        if (!element.IsRepeatedOrSkipped && previous is not { IsRepeatedOrSkipped: true })
        {
            return previous is null ? Term.False : Match(previous, selector);
        }

        if (!_previousMatched.TryGetValue((element, selector), out var matched))
        {
            var latest = LastChildMatched(parent, selector);
            _previousMatched[(element, selector)] = matched = latest == Term.False ? latest : Remember(element, latest);
        }

        return matched;
    }

    // A flag that each child overwrites with whether it matches.
    private Term LastChildMatched(StyledElement parent, Selector selector)
    {
        if (_lastChildMatched.TryGetValue((parent, selector), out var flag))
        {
            return flag;
        }

        var matches = parent.Children.ConvertAll(child => Match(child, selector));
        flag = matches.TrueForAll(match => match == Term.False) ? Term.False : Remember(parent, Term.False);
        for (var i = 0; i < matches.Count && flag != Term.False; i++)
        {
            parent.Children[i].SiblingFlagSetters.Add(Setter(flag, matches[i]));
        }

        return _lastChildMatched[(parent, selector)] = flag;
    }

    private Term IsAt(StyledElement element, ChildPlace place)
    {
        if (element.Parent is not { } parent)
        {
            return Known(ChildPlace.Includes(place.Step, place.Offset, place.IsFromEnd ? 1 : RootNumber));
        }

        if (place.IsFromEnd ? element.Place > parent.LastVaryingChild : element.Place < parent.FirstVaryingChild)
        {
            var number = place.IsFromEnd ? parent.Children.Count - element.Place : element.Place + 1;
            return Known(ChildPlace.Includes(place.Step, place.Offset, number));
        }

        if (!_places.TryGetValue((element, place), out var flag))
        {
            parent.NumbersChildren = true;
            parent.CountsChildren |= place.IsFromEnd;
            var test = new Term(TermKind.IsNthChild, place.IsFromEnd ? 1 : 0, null, [Term.Of(place.Step), Term.Of(place.Offset)]);
            _places[(element, place)] = flag = Remember(element, test);
        }

        return flag;
    }

    private Term Remember(StyledElement element, Term condition)
    {
        budget.Spend(CssLimits.StepsForVaryingTerm);
        var flag = new Term(TermKind.Flag, _flagCount++);
        element.FlagSetters.Add(Setter(flag, condition));
        return flag;
    }
}
