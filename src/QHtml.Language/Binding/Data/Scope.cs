using QHtml.Language.Templates;

namespace QHtml.Language.Binding;

/// <summary>The document, or one item of a loop: what has slots of its own.</summary>
internal sealed class Scope(Scope? parent, LoopItem? item)
{
    private LoopItem[]? _items;

    public Scope? Parent { get; } = parent;

    public LoopItem? Item { get; } = item;

    public int Depth { get; } = parent is null ? 0 : parent.Depth + 1;

    /// <summary>Whether a component's FOR repeats it.</summary>
    public bool IsInComponent { get; init; }

    public int SlotCount { get; private set; }

    public bool KeepsItems { get; private set; }

    /// <summary>Equal for scopes whose callbacks take the same item types. 0 until one is needed, and for the document.</summary>
    public int Signature { get; set; }

    /// <summary>Where new bindings go: the scope's own list, or that of the branch being read.</summary>
    public List<SlotBinding> Bindings { get; set; } = [];

    /// <summary>The enclosing loops' items, outermost first.</summary>
    public LoopItem[] Items => _items ??= Parent is null ? [] : [.. Parent.Items, Item!];

    public int NewSlot() => SlotCount++;

    public Value Bind(SlotType type, Hole hole)
    {
        if (type == SlotType.Picture && hole is { Path.Count: 1, Local.Literal: { } file })
        {
            file.IsPicture = true;
        }

        Bindings.Add(new ValueBinding(SlotCount, type, hole));
        return Value.Slot(Depth, NewSlot());
    }

    public Value Bind(IReadOnlyList<StringPart> parts)
    {
        Bindings.Add(new StringBinding(SlotCount, parts));
        return Value.Slot(Depth, NewSlot());
    }

    public void KeepItems()
    {
        for (var scope = this; scope is { KeepsItems: false }; scope = scope.Parent)
        {
            scope.KeepsItems = true;
        }
    }
}
