using QHtml.CompilerServices;
using QHtml.Language;
using QHtml.Language.Templates;
using QHtml.Layout;

namespace QHtml.Building;

/// <summary>Builds tables, rows and cells.</summary>
internal sealed class TableBuilder(TemplateWalker walker)
{
    private const int DefaultPadding = 2;

    private readonly BoxTree _tree = walker.Tree;
    private readonly NodeReader _reader = walker.Reader;
    private readonly FlowWriter _writer = walker.Writer;
    private OpenTable _open;

    public void Reset() => _open = default;

    public void Table(Node node)
    {
        walker.Descend();
        var (outer, backdrop, index) = (_open, _reader.Backdrop, _tree.Tables.Count);
        var fill = _reader.EnterFill(node);
        _open = new OpenTable { Table = index, Format = _writer.Format };
        ref var table = ref _tree.Tables.Add();
        table.Fill = fill;
        table.Border = _reader.Length(node, Setting.Border) ?? 0;
        table.Spacing = _reader.Length(node, Setting.Spacing) ?? 0;
        table.Padding = _reader.Length(node, Setting.Padding) ?? DefaultPadding;
        table.Radius = _reader.Length(node, Setting.Radius) ?? 0;
        table.BorderColor = _reader.Color(node, Setting.BorderColor) ?? _reader.Backdrop.Ink;
        table.AskedWidth = _reader.Width(node);
        table.IsRightToLeft = _open.Format.IsRightToLeft;

        _writer.Separate();
        var isLinked = node.Has(Setting.Href);
        var links = isLinked ? walker.Links.StartTable(node) : walker.Links.State;
        walker.Walk(node);
        if (isLinked)
        {
            walker.Links.EndTable(links);
        }

        _writer.Separate();

        TableGrid.Resolve(_tree, ref _tree.Tables[index]);
        NaturalWidths.MeasureTable(_tree, ref _tree.Tables[index]);
        _writer.Box(ItemKind.Table, index, links.Link, isContent: _tree.Tables[index].ColumnCount > 0);
        (_open, _reader.Backdrop) = (outer, backdrop);
        walker.Ascend();
    }

    public void Row(Node node)
    {
        var (backdrop, index) = (_reader.Backdrop, _tree.Rows.Count);
        var fill = _reader.EnterFill(node);
        _tree.Rows.Add().Fill = fill;
        if (_open.Row == 0)
        {
            _tree.Tables[_open.Table].FirstRow = index;
        }
        else
        {
            _tree.Rows[_open.Row].Next = index;
            _writer.Plain('\n');
        }

        (_open.Row, _open.Cell, _open.Column) = (index, 0, 0);
        (_open.Align, _open.VAlign) = (Keyword.Align(node), Keyword.VAlign(node) ?? VAlign.Top);
        walker.Walk(node);
        _tree.Tables[_open.Table].RowCount++;
        _reader.Backdrop = backdrop;
    }

    public void Cell(Node node)
    {
        if (_open.Cell != 0)
        {
            _writer.Plain('\t');
        }

        var backdrop = _reader.Backdrop;
        var fill = _reader.EnterFill(node);
        var outer = _writer.Begin(new FlowFormat(
            Keyword.Align(node) ?? _open.Align,
            Keyword.Direction(node) ?? _open.Format.Direction,
            _open.Format.NoWrap || node[Setting.NoWrap].Number != 0));
        walker.Walk(node);
        var flow = _writer.End(outer);
        _reader.Backdrop = backdrop;

        var index = _tree.Cells.Count;
        ref var table = ref _tree.Tables[_open.Table];
        ref var cell = ref _tree.Cells.Add();
        if (!fill.IsEmpty)
        {
            cell.Fill = fill;
        }

        (cell.Flow, cell.Row, cell.Column, cell.RowSpan, cell.ColumnSpan) = (flow, table.RowCount, _open.Column++, 1, 1);
        cell.VAlign = Keyword.VAlign(node) ?? _open.VAlign;
        if (node.SettingCount > 0)
        {
            cell.AskedWidth = _reader.Width(node);
            cell.AskedHeight = _reader.Length(node, Setting.Height) ?? 0;
            cell.Radius = _reader.Length(node, Setting.Radius) ?? 0;
            cell.ColumnSpan = Math.Clamp(_reader.Length(node, Setting.ColumnSpan) ?? 1, 1, Limits.ColumnSpan);
            cell.RowSpan = Math.Clamp(_reader.Length(node, Setting.RowSpan) ?? 1, 1, Limits.RowSpan);
            table.HasSpans |= cell.ColumnSpan > 1 || cell.RowSpan > 1;
        }

        table.ColumnCount = Math.Max(table.ColumnCount, _open.Column);
        (_open.Cell == 0 ? ref _tree.Rows[_open.Row].FirstCell : ref _tree.Cells[_open.Cell].Next) = index;
        _open.Cell = index;
    }

    private struct OpenTable
    {
        public int Table, Row, Cell, Column;

        /// <summary>Of the flow that the table is in.</summary>
        public FlowFormat Format;

        /// <summary>The row's.</summary>
        public Align? Align;
        public VAlign VAlign;
    }
}
