using QHtml.Primitives;

namespace QHtml.Layout;

/// <summary>Shares a width among columns, where WIDTH or a lack of room makes it other than their natural one.</summary>
internal static class ColumnSharing
{
    private delegate long Weight(in Track column);

    public static void Share(BoxTree tree, in Table table, in Room room, int mostWidth)
    {
        var columns = Tracks.Columns(tree, table);
        var asked = table.AskedWidth;
        long? fixedWidth = asked.Percent > 0
            ? Math.Max(Math.Min(Lengths.Share(room.Width, asked.Percent), mostWidth), room.Wraps ? Math.Min(table.Least.Word, mostWidth) : table.NaturalWidth)
            : asked.Pixels > 0 ? Math.Max(asked.Pixels, Math.Min(table.NaturalWidth, mostWidth)) : null;

        var whole = Math.Max(0, (fixedWidth ?? room.Width) - table.Chrome);
        foreach (ref var column in columns)
        {
            column.Size = column.Percent > 0
                ? Math.Max(Lengths.Share(whole, column.Percent), room.Wraps ? column.Word : column.Natural)
                : column.Natural;
        }

        if (table.HasSpanPercent)
        {
            CoverSpans(tree, table, whole);
        }

        var sum = Tracks.Sum(columns);
        var change = (fixedWidth ?? Math.Min(sum + table.Chrome, mostWidth)) - table.Chrome - sum;
        if (change > 0)
        {
            Grow(columns, change);
        }
        else if (room.Wraps)
        {
            var excess = Shrink(columns, -change, static (in Track c) => c.Percent > 0 ? 0 : c.Size - c.Word);
            excess = Shrink(columns, excess, static (in Track c) => c.Size - c.Word);
            Shrink(columns, excess, static (in Track c) => c.Size - c.Floor);
        }
        else
        {
            Shrink(columns, -change, static (in Track c) => c.Size - c.Natural);
        }
    }

    /// <summary>Widens the columns under each spanning cell to its percentage, which they then ask to keep.</summary>
    private static void CoverSpans(BoxTree tree, in Table table, long whole)
    {
        foreach (ref var cell in new CellsOf(tree, table))
        {
            if (cell.ColumnSpan > 1 && cell.AskedWidth.Percent > 0)
            {
                var spanned = Tracks.Columns(tree, table).Slice(cell.Column, cell.ColumnSpan);
                Grow(spanned, Math.Max(0, Lengths.Share(whole, cell.AskedWidth.Percent) - Tracks.Sum(spanned)));
                foreach (ref var column in spanned)
                {
                    column.HasPixelWidth = true;
                }
            }
        }
    }

    /// <summary>Columns that ask for a width keep it for as long as another can take the rest.</summary>
    private static void Grow(Span<Track> columns, long change) =>
        _ = Spread(columns, change, static (in Track c) => c.Percent > 0 || c.HasPixelWidth ? 0 : Math.Max(1, c.Natural))
            || Spread(columns, change, static (in Track c) => c.Percent > 0 ? 0 : Math.Max(1, c.Natural))
            || Spread(columns, change, static (in Track c) => Math.Max(1, c.Size));

    /// <summary>Takes up to <paramref name="excess"/> from what each column can spare, and gives what is still too much.</summary>
    private static long Shrink(Span<Track> columns, long excess, Weight spare)
    {
        var taken = Math.Min(excess, Total(columns, spare));
        Spread(columns, -taken, spare);
        return excess - taken;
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
            (change, weightLeft) = (change - share, weightLeft - weight);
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
