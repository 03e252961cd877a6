using QHtml.Language.Templates;

namespace QHtml.Language.Css;

/// <summary>Reads one piece of a value, and moves past it. Null where something else stands there.</summary>
internal delegate Term? Grammar(ValueReader reader);

/// <summary>The token at which reading a value got stuck, and what would have done in its place.</summary>
internal sealed class ValueFailure
{
    public Component? Culprit { get; private set; }

    public List<IReadOnlyList<string>> ExpectedWords { get; } = [];

    public bool ExpectedLength { get; set; }

    /// <summary>Says what is wrong, where more is known than that the token does not fit.</summary>
    public string? Reason { get; set; }

    public void MoveTo(Component? culprit)
    {
        if (Culprit != culprit)
        {
            Culprit = culprit;
            ExpectedWords.Clear();
            ExpectedLength = false;
            Reason = null;
        }
    }
}

/// <summary>A place in a value, or in a function's arguments.</summary>
internal sealed class ValueReader(IReadOnlyList<Component> components, ValueFailure failure)
{
    private int _index;

    // The function whose arguments were found wrong. They say more than that it does not fit.
    private Component? _failedFunction;

    public Component? Next => _index < components.Count ? components[_index] : null;

    public bool IsAtEnd => _index == components.Count;

    public bool IsAtEndOfItem => IsAtEnd || Next!.Is(',');

    public T Advance<T>(T result)
    {
        _index++;
        return result;
    }

    /// <summary>Notes that the next token does not fit.</summary>
    public Term? Fail(IReadOnlyList<string>? expectedWords = null, bool expectedLength = false, string? reason = null)
    {
        if (Next is not null && Next != _failedFunction)
        {
            failure.MoveTo(Next);
            failure.ExpectedLength |= expectedLength;
            failure.Reason ??= reason;
            if (expectedWords is not null)
            {
                failure.ExpectedWords.Add(expectedWords);
            }
        }

        return null;
    }

    /// <summary>Whether all has been read. Notes the token that is left over, if not.</summary>
    public bool Finish()
    {
        Fail();
        return IsAtEnd;
    }

    public bool Take(char delimiter) => Next?.Is(delimiter) == true && Advance(true);

    public bool Take(string word)
    {
        if (Next?.Is(word) == true)
        {
            return Advance(true);
        }

        Fail([word]);
        return false;
    }

    public Term? Keyword(Keywords keywords) =>
        Next is { Kind: ComponentKind.Identifier } word && keywords.Find(word.Text) is { } term ? Advance(term) : Fail(keywords.Names);

    /// <summary>Reads all the arguments of the function that is next.</summary>
    public Term? Arguments(Grammar grammar)
    {
        var function = Next!;
        if (function == _failedFunction)
        {
            return null;
        }

        failure.MoveTo(function);
        var inner = new ValueReader(function.Children, failure);
        if (grammar(inner) is { } term && inner.Finish())
        {
            return Advance(term);
        }

        if (inner.IsAtEnd)
        {
            failure.MoveTo(function);
        }
        else
        {
            inner.Fail();
        }

        _failedFunction = function;
        return null;
    }

    /// <summary>Reads both sides of the Choice that is next. Each must be one whole piece.</summary>
    public Term? Choice(Grammar grammar)
    {
        var choice = Next!;
        return Whole(choice.Children, grammar) is { } then && Whole(choice.Otherwise, grammar) is { } otherwise
            ? Advance(Term.Choice(choice.Condition!, then, otherwise))
            : null;
    }

    /// <summary>Reads one or more pieces with commas between them.</summary>
    public Term? CommaList(Grammar grammar)
    {
        var items = new List<Term>();
        do
        {
            if (grammar(this) is not { } item)
            {
                return null;
            }

            Add(items, item);
        }
        while (Take(','));
        return Term.List([.. items]);
    }

    /// <summary>Reads as many pieces in a row as there are, up to a count.</summary>
    public List<Term> Repeat(Grammar grammar, int most = int.MaxValue)
    {
        var items = new List<Term>();
        while (items.Count < most && !IsAtEnd && grammar(this) is { } item)
        {
            Add(items, item);
        }

        return items;
    }

    /// <summary>Reads each piece at most once, in any order. Null where there is none of them.</summary>
    public Term?[]? AnyOrder(params Grammar[] grammars)
    {
        var found = new Term?[grammars.Length];
        var start = _index;
        for (var i = 0; i < grammars.Length && !IsAtEnd; i++)
        {
            if (found[i] is null && (found[i] = Attempt(grammars[i])) is not null)
            {
                i = -1;
            }
        }

        return _index == start ? null : found;
    }

    /// <summary>Reads a piece of several tokens, and goes back to its start if it fails.</summary>
    public Term? Attempt(Grammar grammar)
    {
        var start = _index;
        var term = grammar(this);
        _index = term is null ? start : _index;
        return term;
    }

    private static void Add(List<Term> items, Term item)
    {
        if (items.Count == CssLimits.ListItems)
        {
            throw new CssLimitException($"A list in this value has more items than the limit of {CssLimits.ListItems}.");
        }

        items.Add(item);
    }

    private Term? Whole(IReadOnlyList<Component> side, Grammar grammar) =>
        side.Count == 1 ? grammar(new ValueReader(side, failure)) : null;
}
