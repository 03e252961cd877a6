using QHtml.Boxes;
using QHtml.CompilerServices;
using QHtml.Language;
using QHtml.Language.Templates;
using QHtml.Primitives;
using QHtml.Styles;

namespace QHtml.Building;

/// <summary>Builds tables, rows and cells.</summary>
internal sealed class TableBuilder(TemplateWalker walker)
{
    private readonly BoxTree _tree = walker.Tree;
    private readonly NodeReader _reader = walker.Reader;
    private OpenTable _open;

    public void Reset() => _open = default;

    public void Table(Node node, ComputedStyle style, TextStyle around)
    {
        walker.Descend();
        var outer = _open;
        var box = walker.Factory.Open(node, style, Arrangement.Table);
        box.Traits |= BoxTraits.KeepsMargins | BoxTraits.KeepsToCorners;
        box.Content.Grid = _tree.Tables.Count;
        box.Content.LinePlace = TemplateWalker.PlaceInLine(node, style.Box, unset: LinePlace.Top);
        _tree.Tables.Add() = new Table
        {
            Spacing = style.Box.CollapsesBorders ? 0 : _reader.Length(node, Setting.Spacing) ?? 0,
            LineColor = _reader.Color(node, Setting.BorderColor) ?? _reader.Ancestry.Backdrop.Ink,
            AskedWidth = style.Box.Width.IsAuto ? WidthOf(node) : default,
        };
        _open = new OpenTable { Box = box };
        walker.Containers.Prepare(box, style.IsInlineLevel);

        var isLinked = node.Has(Setting.Href);
        var links = isLinked ? walker.Links.StartTable(node) : walker.Links.State;
        box.TakeLink(links.Link);
        _reader.Ancestry.Link = box.Content.Link;
        walker.Walk(node);
        if (isLinked)
        {
            walker.Links.EndTable(links);
        }

        Close(box);
        _open = outer;
        walker.Containers.Add(box, style.IsInlineLevel, _reader.Frame.IsStyled ? around : null, links.Link);
        walker.Ascend();
    }

    /// <summary>THEAD, TBODY and TFOOT have a box only to tell where they lie.</summary>
    public void Section(Node node)
    {
        var before = _open.Row;
        var box = walker.Factory.Anonymous(_open.Box);
        walker.Factory.AddElement(node, box);
        walker.Walk(node);
        if (_open.Row != before)
        {
            box.Detailed().Rows = (before is null ? _open.Box.FirstChild! : before.Next!, _open.Row!);
        }
    }

    public void Row(Node node, ComputedStyle style)
    {
        var row = walker.Factory.Open(node, style, Arrangement.Part);
        if (_open.Row is null)
        {
            _open.Box.FirstChild = row;
        }
        else
        {
            _open.Row.Next = row;
            _tree.Chars.Add() = '\n';
        }

        _open.Row = row;
        _open.Cell = null;
        _open.Column = 0;
        _open.HasRowBorders |= style.Box != BoxStyle.Default && !row.BorderWidths.IsZero;
        walker.Walk(node);
        _tree.TableOf(_open.Box).RowCount++;
        _open.Box.Traits |= row.IsLayer || row.Has(BoxTraits.HasLayers) ? BoxTraits.HasLayers : 0;
    }

    public void Cell(Node node, ComputedStyle style)
    {
        if (_open.Cell is not null)
        {
            _tree.Chars.Add() = '\t';
        }

        var box = walker.Factory.Open(node, style, style.IsFlexContainer ? Arrangement.Flex : Arrangement.Block);
        box.Traits |= BoxTraits.KeepsMargins | BoxTraits.TrimsGaps | BoxTraits.KeepsToCorners;
        box.Traits |= node.Has(Setting.NoWrap) && style.Text.NoWrap ? BoxTraits.NoWrap : 0;
        walker.Containers.Begin(box, out var outer);
        walker.Walk(node);
        walker.Containers.End(outer);

        var row = _open.Row!;
        ref var table = ref _tree.TableOf(_open.Box);
        box.Content.Grid = _tree.Cells.Count;
        ref var cell = ref _tree.Cells.Add();
        cell = new Cell { Row = table.RowCount, Column = _open.Column++, RowSpan = 1, ColumnSpan = 1 };
        if (node.Has(Setting.Width) || node.Has(Setting.Height) || _reader.Frame.IsStyled)
        {
            ReadSizes(node, box, row, ref cell);
        }

        if (node.Has(Setting.ColumnSpan) || node.Has(Setting.RowSpan))
        {
            cell.ColumnSpan = Math.Clamp(_reader.Length(node, Setting.ColumnSpan) ?? 1, 1, Limits.ColumnSpan);
            cell.RowSpan = Math.Clamp(_reader.Length(node, Setting.RowSpan) ?? 1, 1, Limits.RowSpan);
            table.HasSpans |= cell.ColumnSpan > 1 || cell.RowSpan > 1;
        }

        table.ColumnCount = Math.Max(table.ColumnCount, _open.Column);
        row.Traits |= box.IsLayer || box.Has(BoxTraits.HasLayers) ? BoxTraits.HasLayers : 0;
        ref var link = ref _open.Cell is null ? ref row.FirstChild : ref _open.Cell.Next;
        link = box;
        _open.Cell = box;
    }

    private static int LeastHeight(Box box, in Length height)
    {
        var inset = box.Style.IsBorderBox ? 0 : box.Geometry.Inset.Vertical;
        return height.Kind == LengthKind.Pixels ? Lengths.RoundUp(height.Pixels + inset) : 0;
    }

    private void ReadSizes(Node node, Box box, Box row, ref Cell cell)
    {
        var style = box.Style;
        cell.AskedWidth = style.Width.IsAuto ? WidthOf(node) : new Extent(0, Math.Clamp(style.Width.Percent, 0, 100));
        var height = style.Height.IsAuto ? _reader.Length(node, Setting.Height) ?? 0 : LeastHeight(box, style.Height);
        cell.AskedHeight = Math.Max(height, Math.Max(LeastHeight(box, style.MinHeight), LeastHeight(row, row.Style.Height)));
        _open.HasAskedWidths |= cell.AskedWidth.IsGiven;
    }

    private Extent WidthOf(Node node)
    {
        if (node[Setting.Width] is { Kind: ValueKind.Percent } percent)
        {
            return new Extent(0, (float)Math.Min(percent.Number, 100));
        }

        if (node[Setting.Width] is { Kind: ValueKind.PercentSlot } slot)
        {
            return _reader.Number(slot) is { } share ? new Extent(0, (float)Math.Clamp(share, 0, 100)) : default;
        }

        return _reader.Length(node, Setting.Width) is { } pixels ? new Extent(pixels, 0) : default;
    }

    private void Close(Box box)
    {
        TableGrid.Resolve(_tree, box);
        ref var table = ref _tree.TableOf(box);
        if (_open.HasAskedWidths)
        {
            TableGrid.NoteAskedWidths(_tree, box);
        }

        if (table.ColumnCount == 0)
        {
            // A table with no cell is not there at all, so neither is its border.
            box.Style = BoxStyle.Default;
            box.FirstChild = null;
            box.ResolveEdges(0);
            return;
        }

        if (box.Style.CollapsesBorders || _open.HasRowBorders)
        {
            TableBorders.Share(_tree, box);
        }

        box.Traits |= BoxTraits.HasContent | (table.AskedWidth.Percent > 0 ? BoxTraits.FillsRoom : 0);
    }

    private struct OpenTable
    {
        public Box Box;
        public Box? Row, Cell;
        public int Column;
        public bool HasAskedWidths, HasRowBorders;
    }
}
