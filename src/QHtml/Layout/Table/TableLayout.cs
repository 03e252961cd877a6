using QHtml.Boxes;
using QHtml.Language.Templates;
using QHtml.Primitives;

namespace QHtml.Layout;

/// <summary>Sizes a table's columns, lays its cells out in them, and sizes its rows.</summary>
internal static class TableLayout
{
    public static Outcome Arrange(Layouter layouter, Box box, in Inside inside, in Room room)
    {
        var tree = layouter.Tree;
        ref var table = ref tree.TableOf(box);
        if (table.ColumnCount == 0)
        {
            return new Outcome { Width = room.Shrinks ? 0 : inside.Width, LineCount = 1 };
        }

        SizeColumns(layouter, box, inside, room);
        var outcome = new Outcome { Width = Tracks.Position(tree.ColumnsOf(table), table.Spacing), LineCount = 1 };
        outcome.UsedWidth = outcome.Width;
        LayCells(layouter, box, inside, ref outcome);

        var rows = tree.RowsOf(table);
        Tracks.Cover(rows, Lengths.RoundUp(Math.Max(inside.MinHeight, Sizer.Or(inside.Height, 0))), table.Spacing);
        outcome.Height = Tracks.Position(rows, table.Spacing);
        if (inside.Pass == Pass.Final)
        {
            PlaceCells(tree, box, table, outcome.Width);
        }

        return outcome;
    }

    private static void SizeColumns(Layouter layouter, Box box, in Inside inside, in Room room)
    {
        ref var table = ref layouter.Tree.TableOf(box);
        var natural = (long)layouter.Widths.Inner(box, Fit.Widest);
        var most = (long)(inside.Width + Lengths.Noise);
        if (room.Shrinks && natural <= most && !table.AskedWidth.IsGiven && !table.HasSpanPercent && !table.HasPercentColumn)
        {
            foreach (ref var column in layouter.Tree.ColumnsOf(table))
            {
                column.Size = column.Natural;
            }

            return;
        }

        var wraps = inside.Lines.Wraps;
        if (wraps)
        {
            layouter.Widths.Inner(box, Fit.Floor);
        }

        var across = (long)(room.Container.Width + Lengths.Noise);
        var inset = (long)box.Geometry.Inset.Horizontal;
        var asked = table.AskedWidth;
        long? width = null;
        if (!room.Shrinks)
        {
            width = Lengths.Round(inside.Width);
        }
        else if (asked.Percent > 0)
        {
            var least = wraps ? Math.Min((long)layouter.Widths.Inner(box, Fit.Word), most) : natural;
            width = Math.Max(Math.Min(Lengths.Share(across, asked.Percent) - inset, most), least);
        }
        else if (asked.Pixels > 0)
        {
            width = Math.Max(asked.Pixels - inset, Math.Min(natural, most));
        }

        var whole = Math.Max(0, (width ?? (across - inset)) - table.Lines);
        ColumnSharing.Share(layouter.Tree, box, new ColumnRoom(width - table.Lines, whole, most - table.Lines, wraps));
    }

    private static void LayCells(Layouter layouter, Box box, in Inside inside, ref Outcome outcome)
    {
        var tree = layouter.Tree;
        ref var table = ref tree.TableOf(box);
        var columns = tree.ColumnsOf(table);
        var rows = tree.RowsOf(table);
        var rules = LineRules.Fresh(inside.Lines.Wraps, canGrow: false, inside.Lines.MaxLines);
        Tracks.Empty(rows);
        foreach (var cellBox in new CellsOf(box))
        {
            ref var cell = ref tree.CellOf(cellBox);
            var width = columns[cell.LastColumn].End - columns[cell.Column].Start;
            var room = new Room(width, new Container(width, double.NaN), rules, inside.Pass) { IgnoresAskedHeight = true };
            var laid = layouter.Lay(cellBox, room);
            cell.ContentHeight = laid.Height;
            if (cell.RowSpan == 1)
            {
                rows[cell.Row].Size = Math.Max(rows[cell.Row].Size, HeightOf(cell));
            }

            if (!outcome.HasBaseline && cell.Row == 0 && laid.HasBaseline)
            {
                outcome.AddBaselines(0, laid.FirstBaseline, laid.FirstBaseline);
            }
        }

        if (!table.HasSpans)
        {
            return;
        }

        foreach (var cellBox in new CellsOf(box))
        {
            ref var cell = ref tree.CellOf(cellBox);
            Tracks.Cover(rows.Slice(cell.Row, cell.RowSpan), HeightOf(cell), table.Spacing);
        }
    }

    private static int HeightOf(in Cell cell) => Math.Max(Lengths.RoundUp(cell.ContentHeight), cell.AskedHeight);

    private static void PlaceCells(BoxTree tree, Box box, in Table table, double width)
    {
        var columns = tree.ColumnsOf(table);
        var rows = tree.RowsOf(table);
        var index = 0;
        for (var row = box.FirstChild; row is not null; row = row.Next)
        {
            ref var geometry = ref row.Geometry;
            geometry.X = box.Geometry.Inset.Left;
            geometry.Y = box.Geometry.Inset.Top + rows[index].Start;
            geometry.Width = width;
            geometry.Height = rows[index++].Size;
            geometry.IsShown = true;
            for (var cellBox = row.FirstChild; cellBox is not null; cellBox = cellBox.Next)
            {
                ref var cell = ref tree.CellOf(cellBox);
                cellBox.Geometry.X = columns[cell.Column].Start;
                cellBox.Geometry.Y = 0;
                cellBox.Geometry.Height = rows[cell.LastRow].End - rows[cell.Row].Start;
                cellBox.Geometry.ContentShift = ShiftOf(cellBox.Style.VerticalAlign, cellBox.Geometry.Height - cell.ContentHeight);
            }
        }
    }

    private static float ShiftOf(VerticalAlign align, double spare) => align switch
    {
        VerticalAlign.Middle => (float)Math.Floor(spare / 2),
        VerticalAlign.Bottom => (float)spare,
        _ => 0,
    };
}
