using QHtml.Boxes;
using QHtml.Primitives;

namespace QHtml.Layout;

/// <summary>The room that a table's columns share, without the table's border and the lines between them.</summary>
/// <param name="Fixed">What they must add up to, or null where they take what they need.</param>
/// <param name="Whole">What their percentages are of.</param>
/// <param name="Most">The most that they may need.</param>
/// <param name="Wraps">Whether they may be narrower than their text.</param>
internal readonly record struct ColumnRoom(long? Fixed, long Whole, long Most, bool Wraps);

/// <summary>Shares a width among columns, where WIDTH or a lack of room makes it other than their natural one.</summary>
internal static class ColumnSharing
{
    private delegate long Weight(in Track column);

    public static void Share(BoxTree tree, Box box, in ColumnRoom room)
    {
        ref var table = ref tree.TableOf(box);
        var columns = tree.ColumnsOf(table);
        foreach (ref var column in columns)
        {
            var least = room.Wraps ? column.Word : column.Natural;
            column.Size = column.Percent > 0 ? Math.Max(Lengths.Share(room.Whole, column.Percent), least) : column.Natural;
            column.IsHeld = column.HasAskedWidth;
        }

        if (table.HasSpanPercent)
        {
            CoverSpans(tree, box, columns, room.Whole);
        }

        var sum = Tracks.Sum(columns);
        var change = (room.Fixed ?? Math.Min(sum, room.Most)) - sum;
        if (change > 0)
        {
            Grow(columns, change);
        }
        else if (room.Wraps)
        {
            var excess = Shrink(columns, -change, static (in Track c) => c.Percent > 0 ? 0 : c.Size - c.Word);
            excess = Shrink(columns, excess, static (in Track c) => c.Size - c.Word);
            CutLongestWords(columns, excess);
        }
        else
        {
            Shrink(columns, -change, static (in Track c) => c.Size - c.Natural);
        }
    }

    /// <summary>Widens the columns under each spanning cell to its percentage, which they then ask to keep.</summary>
    private static void CoverSpans(BoxTree tree, Box table, Span<Track> columns, long whole)
    {
        foreach (var box in new CellsOf(table))
        {
            ref var cell = ref tree.CellOf(box);
            if (cell.ColumnSpan > 1 && cell.AskedWidth.IsGiven && cell.AskedWidth.Pixels == 0)
            {
                var spanned = columns.Slice(cell.Column, cell.ColumnSpan);
                Grow(spanned, Math.Max(0, Lengths.Share(whole, cell.AskedWidth.Percent) - Tracks.Sum(spanned)));
                foreach (ref var column in spanned)
                {
                    column.IsHeld = true;
                }
            }
        }
    }

    /// <summary>
    /// Columns that ask for a width keep it for as long as another can take the rest. An empty one that asks for none is last.
    /// </summary>
    private static void Grow(Span<Track> columns, long change) =>
        _ = Spread(columns, change, static (in Track c) => c.Percent > 0 || c.IsHeld ? 0 : Math.Max(1, c.Natural))
            || Spread(columns, change, static (in Track c) => c.Percent > 0 ? 0 : c.Natural)
            || Spread(columns, change, static (in Track c) => c.Size)
            || Spread(columns, change, static (in Track c) => 1);

    /// <summary>Takes up to <paramref name="excess"/> from what each column can spare, and gives what is still too much.</summary>
    private static long Shrink(Span<Track> columns, long excess, Weight spare)
    {
        var taken = Math.Min(excess, Total(columns, spare));
        Spread(columns, -taken, spare);
        return excess - taken;
    }

    /// <summary>Narrows the widest columns to one width, so that a short word is cut only when all the longer ones are as short.</summary>
    private static void CutLongestWords(Span<Track> columns, long excess)
    {
        if (excess <= 0)
        {
            return;
        }

        // The search ends on the narrowest width that takes no more than the excess.
        var low = 0;
        var high = Lengths.Most;
        while (low < high)
        {
            var middle = (low + high) / 2;
            if (TakenAbove(columns, middle) <= excess)
            {
                high = middle;
            }
            else
            {
                low = middle + 1;
            }
        }

        var rest = excess - TakenAbove(columns, low);
        foreach (ref var column in columns)
        {
            column.Size = Capped(column, low);
            if (rest > 0 && column.Size == low && column.Size > column.Floor)
            {
                column.Size--;
                rest--;
            }
        }
    }

    private static int Capped(in Track column, int cap) => Math.Min(column.Size, Math.Max(cap, column.Floor));

    private static long TakenAbove(ReadOnlySpan<Track> columns, int cap)
    {
        long taken = 0;
        foreach (ref readonly var column in columns)
        {
            taken += column.Size - Capped(column, cap);
        }

        return taken;
    }

    /// <summary>Shares a change exactly, in proportion to the weights. False where they are all zero.</summary>
    private static bool Spread(Span<Track> columns, long change, Weight weightOf)
    {
        var weightLeft = Total(columns, weightOf);
        if (weightLeft == 0)
        {
            return false;
        }

        for (var i = 0; weightLeft > 0; i++)
        {
            var weight = weightOf(columns[i]);
            var share = weight == weightLeft ? change : (long)Math.Round((double)change * weight / weightLeft);
            columns[i].Size += (int)share;
            change -= share;
            weightLeft -= weight;
        }

        return true;
    }

    private static long Total(ReadOnlySpan<Track> columns, Weight weightOf)
    {
        long total = 0;
        foreach (ref readonly var column in columns)
        {
            total += weightOf(column);
        }

        return total;
    }
}
