using QHtml.Language.Binding;
using QHtml.Primitives;
using QHtml.Values;

namespace QHtml.Documents;

/// <summary>Holds a run-time document's values, and follows holes' paths through them.</summary>
internal sealed class DocumentReader
{
    private const int MostSteps = 5_000_000;

    private readonly Dictionary<string, Parameter> _parameters = [];
    private readonly Dictionary<string, object?> _values = [];
    private readonly List<string> _observed = [];
    private readonly SlotStore _store;
    private int _steps;

    public DocumentReader(IReadOnlyList<Parameter> parameters, SlotStore store)
    {
        _store = store;
        foreach (var parameter in parameters)
        {
            _parameters[parameter.Name] = parameter;
            if (parameter.IsObserved)
            {
                _observed.Add(parameter.Name);
            }

            if (parameter.Default is { } value)
            {
                _values[parameter.Name] = DeclaredTypes.FromLiteral(value, parameter.Type?.Text);
            }
        }
    }

    /// <summary>Stands for a value that a preview has not been given.</summary>
    public static object Placeholder { get; } = new();

    public bool ShowsPlaceholders { get; set; }

    /// <summary>Those of the loops that are open, outermost first.</summary>
    public List<object?> Items { get; } = [];

    public Dictionary<Local, object?> Locals { get; } = [];

    /// <summary>What the compiler would have reported, by its place in the markup.</summary>
    public Dictionary<int, string> Problems { get; } = [];

    public static string NameOf(Hole hole) => string.Join('.', hole.Path.Select(step => step.Name));

    /// <summary>False where nothing changes. JSON and dictionaries in camel case find a PARAM in Pascal case.</summary>
    public bool Set(string name, object? value)
    {
        var parameter = _parameters.GetValueOrDefault(name)
            ?? _parameters.Values.FirstOrDefault(known => known.Name.Equals(name, StringComparison.OrdinalIgnoreCase));
        if (parameter is null)
        {
            return false;
        }

        value = DeclaredTypes.Convert(JsonValues.Unwrap(value), parameter.Type?.Text);
        var changed = !_values.TryGetValue(parameter.Name, out var old) || !SameValue.Test(old, value);
        _values[parameter.Name] = value;
        if (changed && parameter.IsObserved)
        {
            _store.WatchOnly(_observed.Select(observed => _values.GetValueOrDefault(observed)));
        }

        return changed;
    }

    public void Start()
    {
        _steps = 0;
        Problems.Clear();
        Items.Clear();
        Locals.Clear();
        foreach (var name in _observed)
        {
            _store.Watch(_values.GetValueOrDefault(name));
        }
    }

    /// <summary>Listens to a value that the hole has reached, if the hole is observed.</summary>
    public void Watch(Hole hole, object? value)
    {
        if (hole.IsObserved)
        {
            _store.Watch(value);
        }
    }

    public void Spend(int steps)
    {
        _steps += steps;
        if (_steps > MostSteps)
        {
            throw new LimitException("The document's loops read more values than the limit of 5,000,000.");
        }
    }

    public object? Read(Hole hole)
    {
        Spend(hole.Path.Count);
        var value = hole.Local is { } local ? Locals[local]
            : hole.LoopDepth > 0 ? Items[hole.LoopDepth - 1]
            : ReadParameter(hole.Path[0].Name);
        Watch(hole, value);
        for (var i = 1; i < hole.Path.Count && value is not null && value != Placeholder; i++)
        {
            if (!Members.TryRead(value, hole.Path[i].Name, out value))
            {
                Problems.TryAdd(hole.Path[i].Span.Start, $"The value of '{hole.Path[i - 1].Name}' has no member '{hole.Path[i].Name}'.");
            }

            Watch(hole, value);
        }

        return value;
    }

    /// <summary>The value as its format takes it.</summary>
    public object Shown(Hole hole, object value)
    {
        if (value == Placeholder)
        {
            return NameOf(hole);
        }

        if (hole.Format is null)
        {
            return value;
        }

        // JSON has no dates and often quotes its numbers, so a string that meets a format is one where it reads as one.
        var shown = DeclaredTypes.Guess(value);
        if (shown is string { Length: > 0 })
        {
            Mismatch(hole, "a number such as 12.5 or a date such as 2026-03-14, so it is shown without its format");
        }

        return shown;
    }

    public void Mismatch(Hole hole, string wanted) => Problems.TryAdd(hole.Span.Start, $"The value of '{NameOf(hole)}' is not {wanted}.");

    public void MismatchUnless(bool fits, Hole hole, string wanted)
    {
        if (!fits)
        {
            Mismatch(hole, wanted);
        }
    }

    private object? ReadParameter(string name)
    {
        if (_values.TryGetValue(name, out var value) || ShowsPlaceholders)
        {
            return _values.ContainsKey(name) ? value : Placeholder;
        }

        Problems.TryAdd(_parameters.GetValueOrDefault(name)?.NameSpan.Start ?? 0, $"The PARAM '{name}' has been given no value.");
        return null;
    }
}
