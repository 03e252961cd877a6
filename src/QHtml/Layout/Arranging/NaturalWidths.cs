using QHtml.Primitives;

namespace QHtml.Layout;

/// <summary>Widths with no wrapping. Each box is measured once, as it is closed, from its children's widths.</summary>
internal static class NaturalWidths
{
    public static int OfFlow(BoxTree tree, int flow)
    {
        double widest = 0, line = 0;
        for (var index = tree.Flows[flow].FirstItem; index != 0;)
        {
            ref var item = ref tree.Items[index];
            if (item.EndsParagraph)
            {
                (widest, line) = (Math.Max(widest, line), 0);
                if (item.Kind == ItemKind.Block)
                {
                    widest = Math.Max(widest, tree.Blocks[item.Box].Indent + tree.Flows[tree.Blocks[item.Box].Flow].NaturalWidth);
                }
            }
            else
            {
                line += item.Kind == ItemKind.Text ? item.Width : OfItem(tree, item, line);
            }

            index = item.Next;
        }

        return Lengths.RoundUp(Math.Max(widest, line));
    }

    public static float OfItem(BoxTree tree, in Item item, double x) => item.Kind switch
    {
        ItemKind.Tab => Lengths.Tab(x, item.Style!.Font.SpaceWidth),
        ItemKind.Atom => tree.Atoms[item.Box].Width + (2 * tree.Atoms[item.Box].Border),
        ItemKind.Table => tree.Tables[item.Box].NaturalWidth,
        _ => item.Width,
    };

    public static void MeasureTable(BoxTree tree, ref Table table)
    {
        if (table.ColumnCount == 0)
        {
            return;
        }

        var columns = Tracks.Columns(tree, table);
        foreach (ref var cell in new CellsOf(tree, table))
        {
            if (cell.ColumnSpan == 1)
            {
                ref var column = ref columns[cell.Column];
                column.Size = Math.Max(column.Size, OfCell(tree, table, cell));
                column.Percent = Math.Max(column.Percent, cell.AskedWidth.Percent);
                column.HasPixelWidth |= cell.AskedWidth.Pixels > 0;
            }
        }

        if (table.HasSpans)
        {
            foreach (ref var cell in new CellsOf(tree, table))
            {
                Tracks.Cover(columns.Slice(cell.Column, cell.ColumnSpan), OfCell(tree, table, cell), table.Spacing);
                table.HasSpanPercent |= cell.ColumnSpan > 1 && cell.AskedWidth.Percent > 0;
            }
        }

        foreach (ref var column in columns)
        {
            column.Natural = column.Size;
        }

        table.NaturalWidth = Math.Max(Lengths.Clamp(Tracks.Sum(columns) + table.Chrome), table.AskedWidth.Pixels);
    }

    private static int OfCell(BoxTree tree, in Table table, in Cell cell) =>
        Math.Max(tree.Flows[cell.Flow].NaturalWidth + (2 * table.Padding), cell.AskedWidth.Pixels);
}
