using QHtml.Primitives;

namespace QHtml.Layout;

/// <summary>Works out how narrow tables and flows can get. Each is measured at most once, and only under a MaxWidth.</summary>
internal sealed class LeastWidthFinder(BoxTree tree)
{
    private readonly BreakMap _map = new(tree);

    public void MeasureTable(ref Table table)
    {
        if (table.HasLeast || table.ColumnCount == 0)
        {
            return;
        }

        var columns = Tracks.Columns(tree, table);
        var word = SizeColumns(table, columns, cutWords: false);
        foreach (ref var column in columns)
        {
            column.Word = Math.Min(column.Size, column.Natural);
        }

        var floor = SizeColumns(table, columns, cutWords: true);
        foreach (ref var column in columns)
        {
            column.Floor = Math.Min(column.Size, column.Word);
        }

        (table.HasLeast, table.Least) = (true, new LeastWidths(word, floor));
    }

    private int SizeColumns(in Table table, Span<Track> columns, bool cutWords)
    {
        foreach (ref var column in columns)
        {
            column.Size = 0;
        }

        // Cells of one column go first, so that a spanning cell adds only what they leave lacking.
        for (var pass = 0; pass < (table.HasSpans ? 2 : 1); pass++)
        {
            foreach (ref var cell in new CellsOf(tree, table))
            {
                if (cell.ColumnSpan > 1 == (pass == 1))
                {
                    var least = OfFlow(cell.Flow);
                    var width = Math.Max((cutWords ? least.Floor : least.Word) + (2 * table.Padding), cell.AskedWidth.Pixels);
                    Tracks.Cover(columns.Slice(cell.Column, cell.ColumnSpan), width, table.Spacing);
                }
            }
        }

        return Math.Max(Lengths.Clamp(Tracks.Sum(columns) + table.Chrome), table.AskedWidth.Pixels);
    }

    private LeastWidths OfFlow(int index)
    {
        ref var flow = ref tree.Flows[index];
        if (flow.HasLeast)
        {
            return flow.Least;
        }

        // Boxes go first, because measuring them uses the one map too.
        StackGuard.Require();
        var least = default(LeastWidths);
        for (var item = flow.FirstItem; item != 0; item = tree.Items[item].Next)
        {
            least = Widest(least, OfBox(tree.Items[item]));
        }

        for (var item = flow.FirstItem; item != 0;)
        {
            var end = _map.Read(item, flow.Format.NoWrap);
            least = Widest(least, new LeastWidths(LongestStretch(Stop.Break), LongestStretch(Stop.Cut)));
            item = tree.Items[end].Next;
        }

        flow.HasLeast = true;
        return flow.Least = new LeastWidths(Math.Min(least.Word, flow.NaturalWidth), Math.Min(least.Floor, flow.NaturalWidth));
    }

    private LeastWidths OfBox(in Item item)
    {
        switch (item.Kind)
        {
            case ItemKind.Table:
                MeasureTable(ref tree.Tables[item.Box]);
                return tree.Tables[item.Box].Least;
            case ItemKind.Block:
                var (content, indent) = (OfFlow(tree.Blocks[item.Box].Flow), tree.Blocks[item.Box].Indent);
                return new LeastWidths(content.Word + indent, content.Floor + indent);
            case ItemKind.Atom:
                var width = (int)NaturalWidths.OfItem(tree, item, 0);
                var view = tree.Atoms[item.Box].Kind == AtomKind.View ? OfFlow(tree.Atoms[item.Box].Flow) : new LeastWidths(width, width);
                return new LeastWidths(Math.Min(view.Word, width), Math.Min(view.Floor, width));
            default:
                return default;
        }
    }

    /// <summary>The widest stretch of the mapped paragraph that has no stop of this kind inside it.</summary>
    private int LongestStretch(Stop stop)
    {
        double longest = 0, x = 0;
        for (var i = 0; i < _map.Text.Length; i++)
        {
            x = _map.Stops[i] >= stop ? 0 : x;
            ref var item = ref tree.Items[_map.Items[i]];
            x += item.Kind < ItemKind.Atom ? _map.AdvanceAt(i, x) : stop == Stop.Break ? OfBox(item).Word : OfBox(item).Floor;
            longest = _map.Hangs(i) ? longest : Math.Max(longest, x);
        }

        return Lengths.RoundUp(longest);
    }

    private static LeastWidths Widest(LeastWidths a, LeastWidths b) => new(Math.Max(a.Word, b.Word), Math.Max(a.Floor, b.Floor));
}
