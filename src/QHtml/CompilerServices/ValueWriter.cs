using System.ComponentModel;
using System.Globalization;
using QHtml.Primitives;
using QHtml.Values;

namespace QHtml.CompilerServices;

/// <summary>
/// Takes a view's values from generated code. A slot's number counts within the item of the innermost open loop, or within
/// the document. Overloads do the type checking, so the compiler reports a hole of the wrong type.
/// </summary>
/// <example>
/// <code>
/// // {Order.Total:C}; with no format, pass null. The pattern serves classes, structs and nullable structs alike, and boxes nothing.
/// if (v.IsStale(0)) { if (this.Order is { } a &amp;&amp; a.Total is { } b) v.Content(0, b, "C"); else v.Clear(0); }
///
/// // A branch that is not taken keeps its slots stale until it is. An ELSEIF is written inside the else.
/// if (v.IsStale(1)) v.Test(1, !(this.Busy is { } c &amp;&amp; ValueWriter.IsTrue(c)));
/// if (v.Passed(1)) { } else { }
///
/// // Every slot inside a loop is written each time, so IsStale is not asked there.
/// if (v.IsStale(2))
/// {
///     v.BeginLoop(2, itemSlotCount: 1);
///     if (this.Rows is { } d) foreach (var row in d) { v.NextItem(); /* or v.NextItem&lt;Row&gt;(row) for callbacks */ }
///     v.EndLoop();
/// }
///
/// // href="/item/{Id}"
/// if (v.IsStale(3)) { v.BeginString(); v.Append("/item/"); if (this.Id is { } e) v.Append(e, null); v.EndString(3); }
/// </code>
/// </example>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed partial class ValueWriter
{
    private const int MostLoopItems = 2_000_000;

    private readonly ValueFormatter _formatter = new();
    private readonly SlotStore _store;
    private List<OpenLoop>? _enclosing;
    private OpenLoop? _loop;
    private int _depth;
    private Slot[] _slots = [];
    private int _offset;
    private int _itemsLeft;

    internal ValueWriter(SlotStore store) => _store = store;

    /// <summary>Whether the slot has to be written.</summary>
    public bool IsStale(int slot) => _loop is not null || !_slots[slot].IsFresh;

    /// <summary>Writes null: no text, or an attribute's default.</summary>
    public void Clear(int slot) => Write(slot).HasValue = false;

    /// <summary>Writes the outcome of an IF's or ELSEIF's test.</summary>
    public void Test(int slot, bool passed) => Write(slot).Number = passed ? 1 : 0;

    /// <summary>Reads what <see cref="Test"/> wrote.</summary>
    public bool Passed(int slot) => _slots[_offset + slot].Number != 0;

    /// <summary>Starts a loop with no items.</summary>
    public void BeginLoop(int slot, int itemSlotCount)
    {
        var items = _slots[_offset + slot].Object as LoopItems ?? new LoopItems();
        Write(slot).Object = items;
        _enclosing ??= [];
        if (_depth == _enclosing.Count)
        {
            _enclosing.Add(new OpenLoop());
        }

        _loop = _enclosing[_depth++];
        (_loop.Items, _loop.OldCount, _loop.OuterSlots, _loop.OuterOffset) = (items, items.Count, _slots, _offset);
        (items.Stride, items.Count) = (itemSlotCount, 0);
    }

    /// <summary>Starts the loop's next item.</summary>
    public void NextItem()
    {
        if (--_itemsLeft < 0)
        {
            throw new LimitException("The view's loops have more items than the limit of 2,000,000.");
        }

        var items = _loop!.Items;
        _offset = checked(items.Count++ * items.Stride);
        if (_offset + items.Stride > items.Slots.Length)
        {
            Array.Resize(ref items.Slots, Math.Max(items.Stride, items.Slots.Length * 2));
        }

        _slots = items.Slots;
    }

    /// <summary>Starts the loop's next item, and keeps it for callbacks.</summary>
    public void NextItem<T>(T item)
    {
        NextItem();
        var items = _loop!.Items;
        if (items.Count > items.Items.Length)
        {
            Array.Resize(ref items.Items, items.Count * 2);
        }

        items.Items[items.Count - 1] = item;
    }

    /// <summary>Ends the innermost loop.</summary>
    public void EndLoop()
    {
        var (items, oldCount) = (_loop!.Items, _loop.OldCount);
        if (oldCount > items.Count)
        {
            // Items that are gone must not keep their models and views alive.
            items.Slots.AsSpan(items.Count * items.Stride, (oldCount - items.Count) * items.Stride).Clear();
            items.Items.AsSpan(Math.Min(items.Count, items.Items.Length)).Clear();
        }

        (_slots, _offset) = (_loop.OuterSlots, _loop.OuterOffset);
        _loop = --_depth == 0 ? null : _enclosing![_depth - 1];
    }

    internal void Begin(Slot[] slots, CultureInfo culture)
    {
        (_slots, _offset, _loop, _depth, _itemsLeft) = (slots, 0, null, 0, MostLoopItems);
        _formatter.Culture = culture;
    }

    private ref Slot Write(int index)
    {
        ref var slot = ref _slots[_offset + index];
        slot.IsFresh = slot.HasValue = true;
        slot.Object = null;
        _store.NoteReshaping();
        return ref slot;
    }

    private sealed class OpenLoop
    {
        public LoopItems Items = null!;
        public int OldCount;
        public Slot[] OuterSlots = [];
        public int OuterOffset;
    }
}
