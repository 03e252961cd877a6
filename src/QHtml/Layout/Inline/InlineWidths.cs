using QHtml.Boxes;
using QHtml.Primitives;

namespace QHtml.Layout;

/// <summary>The widths that an inline box's items have of themselves.</summary>
internal sealed class InlineWidths(Layouter layouter)
{
    private readonly BoxTree _tree = layouter.Tree;
    private LineFiller? _filler;

    public static float OfEdge(in Item edge, in Edges marginAndInset) => edge.IsLeftEdge ? marginAndInset.Left : marginAndInset.Right;

    public double Of(Box box, Fit fit)
    {
        // Boxes go first, because measuring them uses the one map of breaks too.
        if (fit != Fit.Widest && box.Has(BoxTraits.HasInlineBoxes))
        {
            MeasureBoxes(box, fit);
        }

        double widest = 0;
        var last = box.Content.FirstItem + box.Content.ItemCount;
        for (var first = box.Content.FirstItem; first < last;)
        {
            var paragraph = Paragraph.At(_tree, box, first, width: 0);
            widest = Math.Max(widest, fit == Fit.Widest ? Natural(paragraph) : LongestStretch(paragraph, fit));
            first = paragraph.End + 1;
        }

        return Lengths.Settle(widest, box.Has(BoxTraits.IsExact));
    }

    /// <summary>A paragraph's width on one line, with its boxes as wide as they like.</summary>
    public double Natural(in Paragraph paragraph)
    {
        if (!paragraph.Box.Has(BoxTraits.HasInlineBoxes))
        {
            return OnOneLine(paragraph);
        }

        double width = paragraph.Indent;
        for (var index = paragraph.First; index < paragraph.End; index++)
        {
            width += OfItem(index, Fit.Widest, width);
        }

        return width;
    }

    /// <summary>A paragraph's width on one line, with its boxes as wide as they were laid out.</summary>
    public double OnOneLine(in Paragraph paragraph)
    {
        double width = paragraph.Indent;
        foreach (ref readonly var item in _tree.Items.Slice(paragraph.First, paragraph.Count))
        {
            width += item.Kind == ItemKind.Tab ? Lengths.Tab(width, item.Style!.SpaceWidth) : item.Width;
        }

        return width;
    }

    private double OfItem(int index, Fit fit, double x)
    {
        var item = _tree.Items[index];
        return item.Kind switch
        {
            ItemKind.Tab => Lengths.Tab(x, item.Style!.SpaceWidth),
            ItemKind.Box => layouter.Widths.WithMargins(_tree[item.Box], fit),
            ItemKind.SpanStart or ItemKind.SpanEnd => OfEdge(item, _tree[item.Box].MarginIn(0) + _tree[item.Box].InsetIn(0)),
            _ => item.Width,
        };
    }

    private void MeasureBoxes(Box box, Fit fit)
    {
        for (var i = 0; i < box.Content.ItemCount; i++)
        {
            var index = box.Content.FirstItem + i;
            if (_tree.Items[index].Kind is ItemKind.Box or ItemKind.SpanStart or ItemKind.SpanEnd)
            {
                // Laying the box out gives its items their widths again.
                var width = (float)OfItem(index, fit, 0);
                _tree.Items[index].Width = width;
            }
        }
    }

    /// <summary>The widest stretch of a paragraph inside which no line can end.</summary>
    private double LongestStretch(in Paragraph paragraph, Fit fit)
    {
        var filler = _filler ??= new LineFiller(_tree);
        var map = filler.Read(paragraph);
        double longest = map.Length == 0 ? OnOneLine(paragraph) : 0;
        for (var start = 0; start < map.Length;)
        {
            var next = start + 1;
            while (next < map.Length && !map.MayEndAt(next, fit))
            {
                next++;
            }

            // A word is cut only at a pinch, so a cut stretch need not be exact.
            var indent = start == 0 ? paragraph.Indent : 0;
            var width = fit == Fit.Word ? filler.Measure(start, next, indent) : map.WidthOf(start, map.Trim(start, next), indent);
            longest = Math.Max(longest, width);
            start = next;
        }

        return longest;
    }
}
