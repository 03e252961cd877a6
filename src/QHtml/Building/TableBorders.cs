using QHtml.Boxes;
using QHtml.Styles;

namespace QHtml.Building;

/// <summary>
/// Settles a table's borders on its cells. A row's border becomes that of its cells. Under <c>border-collapse: collapse</c> two
/// neighbours share the wider of theirs, which the one above or on the left then has alone.
/// </summary>
internal static class TableBorders
{
    public static void Share(BoxTree tree, Box table)
    {
        var columnCount = tree.TableOf(table).ColumnCount;
        for (var row = table.FirstChild; row is not null; row = row.Next)
        {
            for (var cell = row.FirstChild; cell is not null; cell = cell.Next)
            {
                ref var place = ref tree.CellOf(cell);
                cell.Detailed().SharedBorder = new SharedBorder(cell.Style.Border);
                TakeFrom(row, cell, top: true, right: place.LastColumn == columnCount - 1, bottom: true, left: place.Column == 0);
            }

            row.Detailed().SharedBorder = new SharedBorder(default);
        }

        if (table.Style.CollapsesBorders)
        {
            CollapseNeighbours(tree, table);
            CollapseOutline(tree, table);
        }

        table.ResolveEdges(0);
        foreach (var cell in new CellsOf(table))
        {
            cell.ResolveEdges(0);
        }
    }

    private static ref Sides<BorderSide> SidesOf(Box cell) => ref cell.Details!.SharedBorder!.Sides;

    private static void KeepWider(ref BorderSide kept, in BorderSide other) => kept = other.Width > kept.Width ? other : kept;

    private static void TakeFrom(Box outer, Box cell, bool top, bool right, bool bottom, bool left)
    {
        ref var sides = ref SidesOf(cell);
        ref readonly var given = ref outer.Style.Border;
        KeepWider(ref sides.Top, top ? given.Top : default);
        KeepWider(ref sides.Right, right ? given.Right : default);
        KeepWider(ref sides.Bottom, bottom ? given.Bottom : default);
        KeepWider(ref sides.Left, left ? given.Left : default);
    }

    private static void CollapseNeighbours(BoxTree tree, Box table)
    {
        // The cell that reaches lowest so far in each column.
        var lowest = new Box?[tree.TableOf(table).ColumnCount];
        for (var row = table.FirstChild; row is not null; row = row.Next)
        {
            for (var cell = row.FirstChild; cell is not null; cell = cell.Next)
            {
                ref var place = ref tree.CellOf(cell);
                var isShared = false;
                foreach (ref var above in lowest.AsSpan(place.Column, place.ColumnSpan))
                {
                    if (above is not null && tree.CellOf(above).LastRow == place.Row - 1)
                    {
                        KeepWider(ref SidesOf(above).Bottom, SidesOf(cell).Top);
                        isShared = true;
                    }

                    above = cell;
                }

                SidesOf(cell).Top = isShared ? default : SidesOf(cell).Top;
            }

            for (var cell = row.FirstChild; cell is not null; cell = cell.Next)
            {
                ref var place = ref tree.CellOf(cell);
                if (place.Column > 0 && lowest[place.Column - 1] is { } left && tree.CellOf(left).LastRow >= place.Row)
                {
                    KeepWider(ref SidesOf(left).Right, SidesOf(cell).Left);
                    SidesOf(cell).Left = default;
                }
            }
        }
    }

    /// <summary>On each side the table keeps its border where no cell's is wider. Otherwise the cells have it.</summary>
    private static void CollapseOutline(BoxTree tree, Box table)
    {
        ref var grid = ref tree.TableOf(table);
        var outline = new SharedBorder(table.Style.Border);
        table.Detailed().SharedBorder = outline;
        foreach (var side in (ReadOnlySpan<SideSet>)[SideSet.Top, SideSet.Right, SideSet.Bottom, SideSet.Left])
        {
            var own = SideOf(ref outline.Sides, side);
            var keeps = own.Width > 0;
            foreach (var cell in new CellsOf(table))
            {
                keeps &= !Touches(tree.CellOf(cell), grid, side) || SideOf(ref SidesOf(cell), side).Width <= own.Width;
            }

            SideOf(ref outline.Sides, side) = keeps ? own : default;
            foreach (var cell in new CellsOf(table))
            {
                if (Touches(tree.CellOf(cell), grid, side))
                {
                    ref var edge = ref SideOf(ref SidesOf(cell), side);
                    edge = keeps ? default : edge.Width < own.Width ? own : edge;
                }
            }
        }
    }

    private static bool Touches(in Cell cell, in Table table, SideSet side) => side switch
    {
        SideSet.Top => cell.Row == 0,
        SideSet.Right => cell.LastColumn == table.ColumnCount - 1,
        SideSet.Bottom => cell.LastRow == table.RowCount - 1,
        _ => cell.Column == 0,
    };

    private static ref BorderSide SideOf(ref Sides<BorderSide> sides, SideSet side) =>
        ref side == SideSet.Top ? ref sides.Top : ref side == SideSet.Right ? ref sides.Right
        : ref side == SideSet.Bottom ? ref sides.Bottom : ref sides.Left;
}
