using QHtml.Fragments;
using SkiaSharp;

namespace QHtml.Layout;

/// <summary>Places a table: its fill and frame, each row with its line and its cells, and last the vertical lines.</summary>
internal readonly ref struct TablePlacer
{
    private readonly Placer _placer;
    private readonly BoxTree _tree;
    private readonly FragmentWriter _ops;
    private readonly ref readonly Table _table;
    private readonly Span<Track> _columns, _rows;
    private readonly int _x, _y;

    private TablePlacer(Placer placer, in Table table, int x, int y)
    {
        (_placer, _tree, _ops, _x, _y) = (placer, placer.Tree, placer.Ops, x, y);
        _table = ref table;
        _columns = Tracks.Columns(_tree, table);
        _rows = Tracks.Rows(_tree, table);
    }

    public static void Place(Placer placer, in Table table, int x, int y)
    {
        if (table.ColumnCount > 0)
        {
            new TablePlacer(placer, table, x, y).Place();
        }
    }

    private void Place()
    {
        var bounds = SKRect.Create(_x, _y, _table.Width, _table.Height);
        _placer.Fill(_table.Fill, bounds, _table.Radius);
        _placer.EnterFrame(bounds, _table.Border, _table.Radius, _table.BorderColor);
        if (_table.HasSpans)
        {
            // A later row's fill must not cover a cell that reaches down into it.
            PlaceRows(fills: true, cells: false);
            PlaceRows(fills: false, cells: true);
            PlaceLinesAroundSpans();
        }
        else
        {
            PlaceRows(fills: true, cells: true);
        }

        for (var i = 0; _table.Spacing > 0 && i < _columns.Length - 1; i++)
        {
            LineAfterColumn(i, _rows[^1].End);
        }
    }

    private void PlaceRows(bool fills, bool cells)
    {
        for (var (row, index) = (_table.FirstRow, 0); row != 0; (row, index) = (_tree.Rows[row].Next, index + 1))
        {
            if (fills && !_tree.Rows[row].Fill.IsEmpty)
            {
                _ops.LineAbove = index > 0 ? _table.Spacing : 0;
                _placer.Fill(_tree.Rows[row].Fill, new SKRect(_x + _columns[0].Start, _y + _rows[index].Start, _x + _columns[^1].End, _y + _rows[index].End));
                _ops.LineAbove = 0;
            }

            if (_table.Spacing > 0 && !_table.HasSpans && index < _rows.Length - 1)
            {
                LineAfterRow(index, _columns[^1].End);
            }

            for (var cell = cells ? _tree.Rows[row].FirstCell : 0; cell != 0; cell = _tree.Cells[cell].Next)
            {
                PlaceCell(_tree.Cells[cell], _tree.Rows[row]);
            }
        }
    }

    private void PlaceCell(in Cell cell, in Row row)
    {
        var (left, top) = (_x + _columns[cell.Column].Start, _y + _rows[cell.Row].Start);
        var (right, bottom) = (_x + _columns[cell.Column + cell.ColumnSpan - 1].End, _y + _rows[cell.Row + cell.RowSpan - 1].End);
        var (outer, padding) = (_ops.Scope, _table.Padding);
        ref readonly var fill = ref cell.RowSpan > 1 && cell.Fill.IsEmpty ? ref row.Fill : ref cell.Fill;
        var touchesLines = _table.Spacing > 0 && padding == 0;
        if (!fill.IsEmpty || cell.Radius > 0 || touchesLines)
        {
            var bounds = new SKRect(left, top, right, bottom);
            (_ops.LineLeft, _ops.LineAbove) = (cell.Column > 0 ? _table.Spacing : 0, cell.Row > 0 ? _table.Spacing : 0);
            _placer.Fill(fill, bounds, cell.Radius);
            _placer.RoundCorners(bounds, cell.Radius);
            if (touchesLines)
            {
                _ops.EnterGuide(bounds);
            }

            (_ops.LineLeft, _ops.LineAbove) = (0, 0);
        }

        var spare = bottom - top - (2 * padding) - _tree.Flows[cell.Flow].Height;
        _placer.PlaceFlow(cell.Flow, left + padding, top + padding + Placer.Offset(cell.VAlign, spare), right - left - (2 * padding));
        _ops.Scope = outer;
    }

    /// <summary>Draws each line up to each cell that spans it, and takes it up again beyond the cell.</summary>
    private void PlaceLinesAroundSpans()
    {
        if (_table.Spacing == 0)
        {
            return;
        }

        var tall = new List<Cell>();
        foreach (ref var cell in new CellsOf(_tree, _table))
        {
            for (var i = cell.Column; i < cell.Column + cell.ColumnSpan - 1; i++)
            {
                LineAfterColumn(i, _rows[cell.Row].Start);
                _columns[i].LineDrawnTo = _rows[cell.Row + cell.RowSpan - 1].End;
            }

            if (cell.RowSpan > 1)
            {
                tall.Add(cell);
            }
        }

        tall.Sort(static (a, b) => a.Column - b.Column);
        foreach (var cell in tall)
        {
            for (var i = cell.Row; i < cell.Row + cell.RowSpan - 1; i++)
            {
                LineAfterRow(i, _columns[cell.Column].Start);
                _rows[i].LineDrawnTo = _columns[cell.Column + cell.ColumnSpan - 1].End;
            }
        }

        for (var i = 0; i < _rows.Length - 1; i++)
        {
            LineAfterRow(i, _columns[^1].End);
        }
    }

    private void LineAfterRow(int row, int right)
    {
        var (left, top) = (Math.Max(_table.Border, _rows[row].LineDrawnTo), _y + _rows[row].End);
        _ops.Line(Bar.Horizontal, new SKRect(_x + left, top, _x + right, top + _table.Spacing), _table.BorderColor);
    }

    private void LineAfterColumn(int column, int bottom)
    {
        var (left, top) = (_x + _columns[column].End, Math.Max(_table.Border, _columns[column].LineDrawnTo));
        _ops.Line(Bar.Vertical, new SKRect(left, _y + top, left + _table.Spacing, _y + bottom), _table.BorderColor);
    }
}
