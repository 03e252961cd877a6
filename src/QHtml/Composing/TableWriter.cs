using QHtml.Boxes;
using QHtml.Fragments;
using QHtml.Primitives;
using QHtml.Styles;
using SkiaSharp;

namespace QHtml.Composing;

/// <summary>Writes a table's decoration: its fill, its rows' and cells', the lines between them, and over all those its frame.</summary>
internal readonly ref struct TableWriter(BoxTree tree, FragmentWriter writer, Decorator decorator, Box box)
{
    private readonly ref Table _table = ref tree.TableOf(box);

    public void Write()
    {
        if (_table.ColumnCount == 0)
        {
            return;
        }

        var outer = writer.Scope;
        var shape = BoxShape.Of(box);
        var isShown = !box.Text.IsHidden;
        var cover = BorderWriter.CoverOf(box, shape);
        var isRound = !shape.Outer.Corners.IsSquare;
        var isComposedFirst = isRound && shape.Border.IsZero && isShown && HasFillAtCorner();
        if (isComposedFirst)
        {
            // Fills that are each cut to one smooth corner would let the lower show around the upper.
            ShadowWriter.WriteOuter(writer, box, shape);
            writer.EnterClip(shape.Outer.Rect, shape.Outer.Corners);
            writer.EnterLayer(opacity: 1);
            BackgroundWriter.Write(writer, Background.Of(box), shape with { Outer = new Outline(shape.Outer.Rect, default) });
            ShadowWriter.WriteInner(writer, box, shape);
        }
        else if (isShown)
        {
            decorator.WriteUnderlay(box, shape);
        }

        if (isRound && !isComposedFirst)
        {
            // As the table's own fill does, the others end in the middle of a frame that hides their edge.
            var hidden = cover.IsZero ? shape.Border : cover.Times(0.5f);
            var area = shape.Outer.Inside(hidden);
            writer.EnterGuide(shape.Outer.Rect, hidden);
            writer.EnterClip(area.Rect, area.Corners);
            writer.Scope.Around = outer.Around;
        }

        if (!shape.Border.IsZero)
        {
            writer.EnterGuide(shape.Outer.Rect, shape.Border);
            box.Geometry.Guide = writer.Scope.Around;
        }

        WriteParts(shape.Content.Location);
        writer.Scope = outer;
        if (isShown)
        {
            BorderWriter.Write(writer, box, shape);
        }
    }

    private static bool HasFill(Box part) => !part.Paint.BackgroundColor.IsTransparent || part.Paint.Backgrounds.Length > 0;

    private bool HasFillAtCorner()
    {
        for (var row = box.FirstChild; row is not null && HasFill(box); row = row.Next)
        {
            var isOuter = row == box.FirstChild || row.Next is null;
            for (var cell = row.FirstChild; isOuter && cell is not null; cell = cell.Next)
            {
                if (HasFill(row) || HasFill(cell))
                {
                    return true;
                }
            }
        }

        return false;
    }

    private void WriteParts(SKPoint origin)
    {
        if (_table.HasSpans)
        {
            // A later row's fill must not cover a cell that reaches down into it.
            WriteRowsAroundSpans();
        }

        var index = 0;
        for (var row = box.FirstChild; row is not null; row = row.Next, index++)
        {
            if (!_table.HasSpans && !row.IsLayer && (row.Paint != PaintStyle.Default || tree.HasParts))
            {
                WriteRow(row, index);
            }

            for (var cell = row.IsLayer ? null : row.FirstChild; cell is not null; cell = cell.Next)
            {
                WriteCell(cell, row);
            }
        }

        if (_table.Spacing > 0 && !box.Text.IsHidden)
        {
            new GridLines(tree, writer, box, origin).Write();
        }
    }

    private void WriteRow(Box row, int index)
    {
        writer.LineAbove = index > 0 ? _table.Spacing : 0;
        decorator.Write(row);
        writer.LineAbove = 0;
    }

    /// <summary>A tall cell has the fill of its own row all the way down, so no row is painted behind such a cell.</summary>
    private void WriteRowsAroundSpans()
    {
        var tall = new List<Box>();
        var index = 0;
        for (var row = box.FirstChild; row is not null; row = row.Next, index++)
        {
            for (var cell = row.FirstChild; cell is not null && ShowsThrough(row); cell = cell.Next)
            {
                if (tree.CellOf(cell).RowSpan > 1)
                {
                    tall.Add(cell);
                }
            }

            var outer = writer.Scope;
            var bounds = BoxShape.BoundsOf(row);
            tall.RemoveAll(cell => BoxShape.BoundsOf(cell).Bottom <= bounds.Top);
            if (tall.Count > 0 && HasFill(row))
            {
                writer.EnterClip(Without(bounds, tall));
            }

            if (!row.IsLayer)
            {
                WriteRow(row, index);
            }

            writer.Scope = outer;
        }
    }

    private static bool ShowsThrough(Box row) => HasFill(row) && !Colors.IsOpaque(row.Paint.BackgroundColor.Argb) && !row.IsLayer;

    private static SKPath Without(SKRect row, List<Box> cells)
    {
        var path = new SKPath { FillType = SKPathFillType.EvenOdd };
        path.AddRect(SKRect.Inflate(row, 1, 1));
        foreach (var cell in cells)
        {
            path.AddRect(BoxShape.BoundsOf(cell) with { Top = row.Top - 1, Bottom = row.Bottom + 1 });
        }

        return path;
    }

    private void WriteCell(Box cellBox, Box row)
    {
        var touchesLines = _table.Spacing > 0 && cellBox.Geometry.Inset.IsZero;
        var isTall = _table.HasSpans && tree.CellOf(cellBox).RowSpan > 1;
        var isBare = cellBox.Paint == PaintStyle.Default && cellBox.BorderWidths.IsZero && !tree.HasParts;
        if (cellBox.IsLayer || (isBare && !touchesLines && !isTall))
        {
            return;
        }

        var outer = writer.Scope;
        ref var cell = ref tree.CellOf(cellBox);
        writer.LineLeft = cell.Column > 0 ? _table.Spacing : 0;
        writer.LineAbove = cell.Row > 0 ? _table.Spacing : 0;
        if (isTall && !row.Text.IsHidden && (!HasFill(cellBox) || ShowsThrough(row)))
        {
            BackgroundWriter.Write(writer, Background.Of(row), BoxShape.Of(cellBox));
        }

        decorator.Write(cellBox);
        if (touchesLines)
        {
            writer.EnterGuide(BoxShape.BoundsOf(cellBox));
            cellBox.Geometry.Guide = writer.Scope.Around;
        }

        writer.LineLeft = 0;
        writer.LineAbove = 0;
        writer.Scope = outer;
    }
}
