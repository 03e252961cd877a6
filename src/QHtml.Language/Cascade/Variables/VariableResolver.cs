using QHtml.Language.Css;
using QHtml.Language.Diagnostics;
using QHtml.Language.Templates;

namespace QHtml.Language.Cascade;

/// <summary>Works out the custom properties of one element after another, and writes var() out.</summary>
/// <param name="knownNames">Every custom property that the document or its sheets declare anywhere.</param>
/// <param name="mistakes">Takes what is wrong.</param>
/// <param name="budget">Counts the work.</param>
internal sealed class VariableResolver(HashSet<string> knownNames, CssMistakes mistakes, WorkBudget budget)
{
    // Of the element in hand: the declarations that are still to be worked out, and the names that are being.
    private readonly Dictionary<string, List<AppliedDeclaration>> _pending = [];
    private readonly List<string> _chain = [];
    private readonly HashSet<string> _inCycle = [];
    private readonly Dictionary<Declaration, bool> _isSound = [];

    /// <summary>The scope of an element that has these custom properties, from the weakest to the strongest.</summary>
    public VariableScope Declare(VariableScope outer, List<AppliedDeclaration> declarations)
    {
        var scope = new VariableScope(outer);
        _inCycle.Clear();
        foreach (var applied in declarations.Where(applied => IsSound(applied.Declaration)))
        {
            var name = applied.Declaration.Name.Text;
            if (applied.Condition == Term.True || !_pending.TryGetValue(name, out var rivals))
            {
                _pending[name] = rivals = [];
            }

            rivals.Add(applied);
        }

        foreach (var name in _pending.Keys.ToList())
        {
            Find(scope, name, null);
        }

        return scope;
    }

    /// <summary>The same, for properties that count only where the outer scope leaves their name undefined.</summary>
    public VariableScope DeclareDefaults(VariableScope outer, List<AppliedDeclaration> defaults)
    {
        var needed = defaults
            .Select(each => each with { Condition = Term.And(each.Condition, IsUndefined(each.Declaration.Name.Text)) })
            .Where(each => each.Condition != Term.False)
            .ToList();
        return needed.Count == 0 ? outer : Declare(outer, needed);

        Term IsUndefined(string name) => Term.Not(LookUp(outer, name).IsDefined);
    }

    /// <summary>False, and reported, where a var() without a fallback names what nothing in the document defines.</summary>
    public bool IsSound(Declaration declaration)
    {
        if (!declaration.Value.Any(token => token.HasVariable))
        {
            return true;
        }

        if (!_isSound.TryGetValue(declaration, out var isSound))
        {
            var unknown = FindUnknown(declaration.Value);
            if (unknown is not null)
            {
                var reporter = mistakes.ReporterOf(unknown.Source);
                var message = $"Nothing defines '{unknown.Shown}', so the declaration is dropped.";
                var meant = reporter.Speller.Nearest(unknown.Text, knownNames);
                var advice = $"Define it, or give a fallback: var({unknown.Shown}, ...).";
                reporter.Suggest(Rules.UndefinedVariable, unknown.Span, message, meant, advice);
            }

            _isSound[declaration] = isSound = unknown is null;
        }

        return isSound;
    }

    public VariableValue Substitute(VariableScope scope, IReadOnlyList<Component> tokens)
    {
        if (!tokens.Any(token => token.HasVariable))
        {
            return new VariableValue(tokens, Term.True);
        }

        var written = new List<Component>();
        var isDefined = Term.True;
        var size = 0;
        foreach (var token in tokens)
        {
            var part = token.IsFunction("var") ? Read(scope, token) : token.HasVariable ? Inside(scope, token) : null;
            size += part?.Tokens.Sum(inner => inner.Size) ?? token.Size;
            RequireSize(size);
            written.AddRange(part?.Tokens ?? [token]);
            isDefined = Term.And(isDefined, part?.IsDefined ?? Term.True);
        }

        budget.Spend(written.Count);
        return isDefined == Term.False ? VariableValue.Undefined : Checked(new VariableValue(written, isDefined));
    }

    private static void RequireSize(int size)
    {
        if (size > CssLimits.ValueTokens)
        {
            throw new CssLimitException(
                $"With its variables written out, the value has more tokens than the limit of {Reporter.Figure(CssLimits.ValueTokens)}.");
        }
    }

    private static VariableValue Checked(VariableValue value)
    {
        RequireSize(Math.Max(value.IsDefined.Size / CssLimits.SelectorParts, value.Tokens.Sum(token => token.Size)));
        if (value.IsDefined.Depth > CssLimits.ValueNesting || value.Tokens.Any(token => token.Depth > CssLimits.ValueNesting))
        {
            throw new CssLimitException(
                $"The brackets and alternatives of the value's variables nest deeper than the limit of {CssLimits.ValueNesting}.");
        }

        return value;
    }

    private Component? FindUnknown(IEnumerable<Component> tokens)
    {
        foreach (var token in tokens.Where(token => token.HasVariable))
        {
            var isVariable = token.IsFunction("var");
            if (isVariable && knownNames.Contains(token.Children[0].Text))
            {
                continue;
            }

            if ((isVariable && token.Children.Count == 1 ? token.Children[0] : FindUnknown(token.Children)) is { } unknown)
            {
                return unknown;
            }
        }

        return null;
    }

    private VariableValue Inside(VariableScope scope, Component function)
    {
        var inner = Substitute(scope, function.Children);
        return new VariableValue([function.With(inner.Tokens)], inner.IsDefined);
    }

    private VariableValue Read(VariableScope scope, Component variable)
    {
        var name = variable.Children[0];
        var value = Find(scope, name.Text, name);
        if (value.IsDefined == Term.True || variable.Children.Count == 1)
        {
            return value;
        }

        var fallback = Substitute(scope, [.. variable.Children.Skip(2)]);
        return VariableValue.Choose(variable, value.IsDefined, new VariableValue(value.Tokens, Term.True), fallback);
    }

    private VariableValue Find(VariableScope scope, string name, Component? use)
    {
        if (_chain.IndexOf(name) is >= 0 and var start)
        {
            _inCycle.UnionWith(_chain.Skip(start));
            var route = Reporter.Shorten(string.Join(", then ", _chain.Skip(start).Append(name)));
            mistakes.Report(use!, Rules.VariableCycle, $"'{use!.Shown}' depends on itself ({route}), so it has no value.");
            return VariableValue.Undefined;
        }

        if (!_pending.TryGetValue(name, out var declarations))
        {
            return LookUp(scope, name);
        }

        if (_chain.Count == CssLimits.VariableChain)
        {
            throw new CssLimitException($"Variables define each other in a row longer than the limit of {CssLimits.VariableChain}.");
        }

        _chain.Add(name);
        var value = Compute(scope, name, declarations);
        _chain.RemoveAt(_chain.Count - 1);
        _pending.Remove(name);
        return scope.Values[name] = _inCycle.Contains(name) ? VariableValue.Undefined : value;
    }

    private VariableValue LookUp(VariableScope? scope, string name)
    {
        for (; scope is not null; scope = scope.Outer)
        {
            budget.Spend();
            if (scope.Values.TryGetValue(name, out var value))
            {
                return value;
            }
        }

        return VariableValue.Undefined;
    }

    private VariableValue Compute(VariableScope scope, string name, List<AppliedDeclaration> declarations)
    {
        var inherited = LookUp(scope.Outer, name);
        var value = inherited;
        foreach (var applied in declarations)
        {
            var declaration = applied.Declaration;
            try
            {
                var own = declaration.Value switch
                {
                    [var word] when word.Is("inherit") || word.Is("unset") => inherited,
                    [var word] when word.Is("initial") => VariableValue.Undefined,
                    var tokens => Substitute(scope, tokens),
                };
                value = Checked(VariableValue.Choose(declaration.Name, applied.Condition, own, value));
            }
            catch (CssLimitException refusal) when (!budget.IsSpent)
            {
                mistakes.Report(declaration.Name, Rules.PastLimit, refusal.Message);
                return VariableValue.Undefined;
            }
        }

        return value;
    }
}
