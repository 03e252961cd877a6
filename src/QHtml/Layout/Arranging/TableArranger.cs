using QHtml.Primitives;

namespace QHtml.Layout;

/// <summary>Sizes a table's columns, arranges its cells in them, and sizes its rows.</summary>
internal static class TableArranger
{
    public static void Arrange(FlowArranger flows, ref Table table, in Room room, int mostWidth)
    {
        if (table.ColumnCount == 0)
        {
            return;
        }

        var tree = flows.Tree;
        var columns = Tracks.Columns(tree, table);
        var rows = Tracks.Rows(tree, table);
        if (table.NaturalWidth > mostWidth || table.HasLeast || table.AskedWidth != default || table.HasSpanPercent || HasPercentages(columns))
        {
            if (room.Wraps)
            {
                flows.LeastWidths.MeasureTable(ref table);
            }

            ColumnSharing.Share(tree, table, room, mostWidth);
        }

        table.Width = Tracks.Position(columns, table.Border, table.Spacing);
        foreach (ref var cell in new CellsOf(tree, table))
        {
            var width = columns[cell.Column + cell.ColumnSpan - 1].End - columns[cell.Column].Start - (2 * table.Padding);
            flows.Arrange(cell.Flow, new Room(Math.Clamp(width, 0, Lengths.Most), room.Wraps, CanGrow: false, room.MaxLines));
            if (cell.RowSpan == 1)
            {
                rows[cell.Row].Size = Math.Max(rows[cell.Row].Size, HeightOf(tree, table, cell));
            }
        }

        if (table.HasSpans)
        {
            foreach (ref var cell in new CellsOf(tree, table))
            {
                Tracks.Cover(rows.Slice(cell.Row, cell.RowSpan), HeightOf(tree, table, cell), table.Spacing);
            }
        }

        table.Height = Tracks.Position(rows, table.Border, table.Spacing);
    }

    private static int HeightOf(BoxTree tree, in Table table, in Cell cell) =>
        Math.Max(tree.Flows[cell.Flow].Height + (2 * table.Padding), cell.AskedHeight);

    private static bool HasPercentages(ReadOnlySpan<Track> columns)
    {
        foreach (ref readonly var column in columns)
        {
            if (column.Percent > 0)
            {
                return true;
            }
        }

        return false;
    }
}
