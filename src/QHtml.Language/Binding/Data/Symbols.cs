using QHtml.Language.Diagnostics;

namespace QHtml.Language.Binding;

/// <summary>A name that a hole may start with.</summary>
internal sealed class Symbol(string name, SourceSpan span, int loopDepth)
{
    public string Name { get; } = name;

    public SourceSpan Span { get; } = span;

    public int LoopDepth { get; } = loopDepth;

    /// <summary>Its declaration has been reported, so its holes give neither a binding nor another diagnostic.</summary>
    public bool IsBroken { get; set; }

    public bool IsUsed { get; set; }

    public bool HasNameOfItsType { get; set; }

    /// <summary>Whether it is a PARAM with OBSERVE, or takes its value from a hole that is observed.</summary>
    public bool IsObserved { get; set; }

    /// <summary>What holds its value, if it is an argument.</summary>
    public Local? Local { get; init; }

    /// <summary>What a loop variable hides.</summary>
    public Symbol? Hidden { get; set; }
}

/// <summary>The PARAMs and loop variables that are in force.</summary>
internal sealed class Symbols
{
    public Frame Frame { get; set; } = new();

    public Scope Scope { get; private set; } = new(null, null);

    /// <summary>Whether the file has a PARAM, which turns braces into holes.</summary>
    public bool IsTyped => Frame.IsTyped;

    /// <summary>How many declarations in force lack a usable name. While one does, an unknown name may be meant for it.</summary>
    public int Nameless { get => Frame.Nameless; set => Frame.Nameless = value; }

    public IEnumerable<string> Names => Frame.ByName.Keys;

    public Symbol? Find(string name) => Frame.ByName.TryGetValue(name, out var symbol) ? symbol : null;

    public void Declare(Symbol parameter) => Frame.ByName.Add(parameter.Name, parameter);

    public void MarkUsed(string name)
    {
        if (Find(name) is { } symbol)
        {
            symbol.IsUsed = true;
        }
    }

    public void EnterLoop(LoopItem item, SourceSpan span, bool isNameless, bool isObserved)
    {
        Scope = new Scope(Scope, item) { IsInComponent = Scope.IsInComponent || Frame.ComponentTag is not null };
        var variable = new Symbol(item.Name, span, Scope.Depth)
        {
            Hidden = Find(item.Name),
            IsBroken = isNameless,
            IsObserved = isObserved,
        };
        Frame.ByName[item.Name] = variable;
        Frame.LoopVariables.Push(variable);
        Nameless += isNameless ? 1 : 0;
    }

    public void LeaveLoop()
    {
        var variable = Frame.LoopVariables.Pop();
        Frame.ByName.Remove(variable.Name);
        if (variable.Hidden is { } hidden)
        {
            Frame.ByName.Add(hidden.Name, hidden);
        }

        Nameless -= variable.IsBroken ? 1 : 0;
        Scope = Scope.Parent!;
    }
}
