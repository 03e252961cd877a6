using QHtml.Boxes;
using QHtml.Fragments;
using QHtml.Primitives;
using SkiaSharp;

namespace QHtml.Composing;

/// <summary>Writes the lines that CELLSPACING puts between a table's cells. None crosses a spanning cell.</summary>
internal readonly ref struct GridLines
{
    private readonly BoxTree _tree;
    private readonly FragmentWriter _writer;
    private readonly Box _box;
    private readonly ref Table _table;
    private readonly Span<Track> _columns, _rows;
    private readonly SKPoint _origin;

    public GridLines(BoxTree tree, FragmentWriter writer, Box box, SKPoint origin)
    {
        _tree = tree;
        _writer = writer;
        _box = box;
        _table = ref tree.TableOf(box);
        _columns = tree.ColumnsOf(_table);
        _rows = tree.RowsOf(_table);
        _origin = origin;
    }

    public void Write()
    {
        if (Colors.IsClear(_table.LineColor))
        {
            return;
        }

        // Translucent lines would be darker where they cross, so they are composed first.
        var outer = _writer.Scope;
        if (!Colors.IsOpaque(_table.LineColor) && _columns.Length > 1 && _rows.Length > 1)
        {
            _writer.EnterLayer(Colors.Alpha(_table.LineColor) / 255f);
            _table.LineColor = Colors.WithAlpha(_table.LineColor, 255);
        }

        if (_table.HasSpans)
        {
            WriteUpToSpans();
        }

        for (var i = 0; i < _rows.Length - 1; i++)
        {
            LineAfterRow(i, _columns[^1].End);
        }

        for (var i = 0; i < _columns.Length - 1; i++)
        {
            LineAfterColumn(i, _rows[^1].End);
        }

        _writer.Scope = outer;
    }

    /// <summary>Draws each line up to each cell that spans it, and notes where to take it up again.</summary>
    private void WriteUpToSpans()
    {
        var tall = new List<Cell>();
        foreach (var box in new CellsOf(_box))
        {
            ref var cell = ref _tree.CellOf(box);
            for (var i = cell.Column; i < cell.LastColumn; i++)
            {
                LineAfterColumn(i, _rows[cell.Row].Start);
                _columns[i].LineDrawnTo = _rows[cell.LastRow].End;
            }

            if (cell.RowSpan > 1)
            {
                tall.Add(cell);
            }
        }

        tall.Sort(static (a, b) => a.Column - b.Column);
        foreach (var cell in tall)
        {
            for (var i = cell.Row; i < cell.LastRow; i++)
            {
                LineAfterRow(i, _columns[cell.Column].Start);
                _rows[i].LineDrawnTo = _columns[cell.LastColumn].End;
            }
        }
    }

    private void LineAfterRow(int row, int right) =>
        Line(Bar.Horizontal, new SKRect(_rows[row].LineDrawnTo, _rows[row].End, right, _rows[row].End + _table.Spacing));

    private void LineAfterColumn(int column, int bottom) =>
        Line(Bar.Vertical, new SKRect(_columns[column].End, _columns[column].LineDrawnTo, _columns[column].End + _table.Spacing, bottom));

    private void Line(Bar bar, SKRect rect)
    {
        rect.Offset(_origin);
        _writer.Line(bar, rect, _table.LineColor);
    }
}
