using QHtml.Boxes;
using QHtml.Primitives;

namespace QHtml.Building;

/// <summary>Gives each cell its place in the grid. Loops and tests make cells, so this cannot be done at build time.</summary>
internal static class TableGrid
{
    // These keep the work linear in the markup. A cell past one of them stays in its own row or column.
    private const int MostColumnsWithRowSpans = 2048;
    private const int MostSpannedTracks = 2_000_000;

    public static void Resolve(BoxTree tree, Box box)
    {
        ref var table = ref tree.TableOf(box);
        if (table.HasSpans)
        {
            DropUnusedColumns(tree, box, PlaceSpans(tree, box));
        }

        if (box.IsRightToLeft)
        {
            foreach (var cellBox in new CellsOf(box))
            {
                ref var cell = ref tree.CellOf(cellBox);
                cell.Column = table.ColumnCount - cell.Column - cell.ColumnSpan;
            }
        }

        table.FirstTrack = tree.Tracks.Count;
        tree.Tracks.Add(table.ColumnCount + table.RowCount);
    }

    /// <summary>Tells each column what WIDTH its own cells ask for.</summary>
    public static void NoteAskedWidths(BoxTree tree, Box box)
    {
        ref var table = ref tree.TableOf(box);
        var columns = tree.ColumnsOf(table);
        foreach (var cellBox in new CellsOf(box))
        {
            ref var cell = ref tree.CellOf(cellBox);
            if (cell.ColumnSpan > 1)
            {
                table.HasSpanPercent |= cell.AskedWidth.IsGiven && cell.AskedWidth.Pixels == 0;
                continue;
            }

            ref var column = ref columns[cell.Column];
            column.Percent = Math.Max(column.Percent, cell.AskedWidth.Percent);
            column.HasAskedWidth |= cell.AskedWidth.IsGiven;
            table.HasPercentColumn |= column.Percent > 0;
        }
    }

    /// <summary>Moves cells past those that reach down from earlier rows, and gives the columns in which cells start.</summary>
    private static List<int> PlaceSpans(BoxTree tree, Box box)
    {
        ref var table = ref tree.TableOf(box);
        var starts = new List<int>();
        var takenUntilRow = new List<int>();
        var row = -1;
        var column = 0;
        var spannedRows = 0;
        foreach (var cellBox in new CellsOf(box))
        {
            ref var cell = ref tree.CellOf(cellBox);
            column = cell.Row == row ? column : 0;
            row = cell.Row;
            while (column < takenUntilRow.Count && takenUntilRow[column] > row)
            {
                column++;
            }

            cell.Column = column;
            cell.ColumnSpan = FreeColumns(takenUntilRow, row, column, column < Lengths.Most ? cell.ColumnSpan : 1);
            column += cell.ColumnSpan;
            starts.Add(cell.Column);

            var mayReachDown = column <= MostColumnsWithRowSpans && spannedRows < MostSpannedTracks;
            cell.RowSpan = mayReachDown ? Math.Min(cell.RowSpan, table.RowCount - row) : 1;
            spannedRows += cell.RowSpan - 1;
            for (var i = Math.Min(cell.Column, takenUntilRow.Count); cell.RowSpan > 1 && i < column; i++)
            {
                if (i == takenUntilRow.Count)
                {
                    takenUntilRow.Add(0);
                }

                takenUntilRow[i] = i >= cell.Column ? row + cell.RowSpan : 0;
            }
        }

        return starts;
    }

    // Cells never overlap: a span stops at a column that is taken.
    private static int FreeColumns(List<int> takenUntilRow, int row, int column, int wanted)
    {
        for (var i = 1; i < wanted && column + i < takenUntilRow.Count; i++)
        {
            if (takenUntilRow[column + i] > row)
            {
                return i;
            }
        }

        return wanted;
    }

    /// <summary>A column in which no cell starts is no column, which also cuts a span at the table's edge.</summary>
    private static void DropUnusedColumns(BoxTree tree, Box box, List<int> starts)
    {
        ref var table = ref tree.TableOf(box);
        starts.Sort();
        var count = 0;
        for (var i = 0; i < starts.Count; i++)
        {
            if (count == 0 || starts[i] != starts[count - 1])
            {
                starts[count++] = starts[i];
            }
        }

        starts.RemoveRange(count, starts.Count - count);
        table.ColumnCount = count;
        var spannedColumns = 0;
        foreach (var cellBox in new CellsOf(box))
        {
            ref var cell = ref tree.CellOf(cellBox);
            var end = starts.BinarySearch(cell.Column + cell.ColumnSpan);
            cell.Column = starts.BinarySearch(cell.Column);
            cell.ColumnSpan = spannedColumns < MostSpannedTracks ? (end < 0 ? ~end : end) - cell.Column : 1;
            spannedColumns += cell.ColumnSpan - 1;
        }
    }
}
