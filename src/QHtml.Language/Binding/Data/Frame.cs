using QHtml.Language.Diagnostics;

namespace QHtml.Language.Binding;

/// <summary>The names that the document has, or one use of a component or of an entry.</summary>
internal sealed class Frame(Frame? caller = null, bool isEntry = false)
{
    /// <summary>Whose tag it is used by.</summary>
    public Frame? Caller => caller;

    /// <summary>An entry's names ignore case, and may be numbers as in {0}.</summary>
    public bool IsEntry => isEntry;

    public Dictionary<string, Symbol> ByName { get; } = new(isEntry ? StringComparer.OrdinalIgnoreCase : StringComparer.Ordinal);

    public Stack<Symbol> LoopVariables { get; } = [];

    public bool IsTyped { get; set; }

    public int Nameless { get; set; }

    /// <summary>The tag of the innermost component that it lies in, if any.</summary>
    public SourceSpan? ComponentTag { get; init; }
}
