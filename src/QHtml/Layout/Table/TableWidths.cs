using QHtml.Boxes;
using QHtml.Primitives;
using QHtml.Styles;

namespace QHtml.Layout;

/// <summary>The widths that a table and its columns have of themselves.</summary>
internal static class TableWidths
{
    /// <summary>Gives the width inside the table's border, and notes each column's.</summary>
    public static double Of(Layouter layouter, Box box, Fit fit)
    {
        var tree = layouter.Tree;
        ref var table = ref tree.TableOf(box);
        if (table.ColumnCount == 0)
        {
            return 0;
        }

        // Each of a column's widths is bounded by the looser one.
        if (fit != Fit.Widest)
        {
            layouter.Widths.Inner(box, fit == Fit.Floor ? Fit.Word : Fit.Widest);
        }

        var columns = tree.ColumnsOf(table);
        SizeColumns(layouter, box, table, fit);
        foreach (ref var column in columns)
        {
            Note(ref column, fit);
        }

        return Math.Max(Tracks.Sum(columns) + table.Lines, table.AskedWidth.Pixels - box.Geometry.Inset.Horizontal);
    }

    private static void Note(ref Track column, Fit fit)
    {
        switch (fit)
        {
            case Fit.Widest:
                column.Natural = column.Size;
                break;
            case Fit.Word:
                column.Word = Math.Min(column.Size, column.Natural);
                break;
            default:
                column.Floor = Math.Min(column.Size, column.Word);
                break;
        }
    }

    // Cells of one column go first, so that a spanning cell adds only what they leave lacking.
    private static void SizeColumns(Layouter layouter, Box box, in Table table, Fit fit)
    {
        var tree = layouter.Tree;
        var columns = tree.ColumnsOf(table);
        Tracks.Empty(columns);
        foreach (var cellBox in new CellsOf(box))
        {
            ref var cell = ref tree.CellOf(cellBox);
            if (cell.ColumnSpan == 1)
            {
                columns[cell.Column].Size = Math.Max(columns[cell.Column].Size, OfCell(layouter, cellBox, cell, fit));
            }
        }

        if (!table.HasSpans)
        {
            return;
        }

        foreach (var cellBox in new CellsOf(box))
        {
            ref var cell = ref tree.CellOf(cellBox);
            Tracks.Cover(columns.Slice(cell.Column, cell.ColumnSpan), OfCell(layouter, cellBox, cell, fit), table.Spacing);
        }
    }

    private static int OfCell(Layouter layouter, Box box, in Cell cell, Fit fit)
    {
        var style = box.Style;
        var isSized = !style.Width.IsAuto || !style.MinWidth.IsAuto || style.MaxWidth != Length.None;
        var width = isSized ? layouter.Widths.Outer(box, fit) : layouter.Sizer.OfContent(box, fit);
        return Math.Max(Lengths.RoundUp(width), cell.AskedWidth.Pixels);
    }
}
