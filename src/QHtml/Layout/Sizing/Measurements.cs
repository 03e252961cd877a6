using QHtml.Boxes;
using QHtml.Primitives;

namespace QHtml.Layout;

/// <summary>What each box has answered, for each room that it was measured in.</summary>
internal sealed class Measurements
{
    // Boxes can be nested so that each level asks about more rooms than the last. Past this, a document is refused.
    private const int MostEntries = 4_000_000;

    private readonly Buffer<Entry> _entries = new();

    /// <summary>The room without what the box does not depend on, so that more rooms are the same.</summary>
    public static Room KeyFor(Box box, in Room room)
    {
        var style = box.Style;
        var needsHeight = style.Height.HasPercent || style.MinHeight.HasPercent || style.MaxHeight.HasPercent;
        var needsWidth = box.Has(BoxTraits.HasPercentEdges) || box.Arrangement == Arrangement.Table;
        var container = new Container(needsWidth ? room.Container.Width : 0, needsHeight ? room.Container.Height : double.NaN);
        return room with { Container = container };
    }

    public void Clear() => _entries.Count = 0;

    public bool TryFind(Box box, in Room key, out Outcome outcome)
    {
        for (var number = box.Geometry.Measurement; number != 0; number = _entries[number - 1].Earlier)
        {
            ref readonly var entry = ref _entries[number - 1];
            if (entry.Key.Width == key.Width && entry.Key == key)
            {
                outcome = entry.Outcome;
                return true;
            }
        }

        outcome = default;
        return false;
    }

    public void Add(Box box, in Room key, in Outcome outcome)
    {
        if (_entries.Count == MostEntries)
        {
            throw new LimitException("The view's boxes have to be measured more often than the limit of 4,000,000 times.");
        }

        _entries.Add() = new Entry(key, outcome, box.Geometry.Measurement);
        box.Geometry.Measurement = _entries.Count;
    }

    private readonly record struct Entry(Room Key, Outcome Outcome, int Earlier);
}
