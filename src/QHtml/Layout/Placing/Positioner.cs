using QHtml.Boxes;
using QHtml.Language.Templates;
using QHtml.Primitives;
using QHtml.Styles;
using SkiaSharp;

namespace QHtml.Layout;

/// <summary>
/// The last pass of a layout, from the top down. It gives each box and line its place in the view, and lays out absolute
/// boxes, whose containing blocks now have theirs.
/// </summary>
internal sealed class Positioner(Layouter layouter)
{
    private readonly BoxTree _tree = layouter.Tree;
    private int _maxLines;

    public void Run(Box view, int maxLines)
    {
        _maxLines = maxLines;
        PlaceContent(view, view);
    }

    /// <summary>How far <c>position: relative</c> moves a box.</summary>
    public static SKPoint RelativeOffset(Box box, Box parent)
    {
        if (box.Style.Position != Positioning.Relative)
        {
            return default;
        }

        ref readonly var inset = ref box.Style.Inset;
        var width = parent.Geometry.InnerWidth;
        var height = parent.Geometry.HasDefiniteHeight ? parent.Geometry.InnerHeight : double.NaN;
        var x = parent.IsRightToLeft ? -Shift(inset.Right, inset.Left, width) : Shift(inset.Left, inset.Right, width);
        return new SKPoint((float)x, (float)Shift(inset.Top, inset.Bottom, height));

        static double Shift(in Length start, in Length end, double whole) =>
            Sizer.Or(AbsoluteLayout.Inset(start, whole), Sizer.Or(-AbsoluteLayout.Inset(end, whole), 0));
    }

    /// <param name="box">A box that has its place in the view.</param>
    /// <param name="containingBlock">What absolute boxes around it are placed against.</param>
    private void PlaceContent(Box box, Box containingBlock)
    {
        box.Geometry.IsPlaced = true;
        if (box.IsContainingBlock || box.Has(BoxTraits.IsView))
        {
            containingBlock = box;
        }

        if (box.Details?.Marker is { } marker)
        {
            marker.Box.Geometry.X = MarkerLayout.LeftOf(box, marker);
            PlaceChild(marker.Box, box, containingBlock);
        }

        if (box.Arrangement == Arrangement.Inline)
        {
            LinePositioner.Run(_tree, box);
            if (box.Has(BoxTraits.HasInlineBoxes))
            {
                PlaceInlineBoxes(box, containingBlock);
            }

            return;
        }

        StackGuard.Require();
        for (var child = box.FirstChild; child is not null; child = child.Next)
        {
            // A view takes its width only after its blocks were laid out.
            if (box.Arrangement == Arrangement.Block && child.IsPlainBlock && !child.Has(BoxTraits.IsView))
            {
                child.Geometry.X = box.Geometry.Inset.Left + child.Geometry.Margin.Left;
                child.Geometry.Width = Math.Max(0, box.Geometry.InnerWidth - child.Geometry.Margin.Horizontal);
            }

            PlaceChild(child, box, containingBlock);
        }
    }

    private void PlaceChild(Box child, Box parent, Box containingBlock)
    {
        child.Geometry.X += parent.Geometry.X;
        child.Geometry.Y += parent.Geometry.Y + parent.Geometry.ContentShift;
        Settle(child, parent, containingBlock);
    }

    /// <summary>Takes a box from where the flow put it, or would have, to where its position says.</summary>
    private void Settle(Box box, Box parent, Box containingBlock)
    {
        if (box.IsAbsolute)
        {
            AbsoluteLayout.Place(layouter, box, containingBlock, _maxLines);
        }
        else if (box.Style.Position == Positioning.Relative)
        {
            var offset = RelativeOffset(box, parent);
            box.Geometry.X += offset.X;
            box.Geometry.Y += offset.Y;
        }

        if (box.Geometry.IsShown)
        {
            PlaceContent(box, containingBlock);
        }
    }

    private void PlaceInlineBoxes(Box box, Box containingBlock)
    {
        StackGuard.Require();
        for (var line = box.Geometry.FirstLine; line != 0; line = _tree.Lines[line].Next)
        {
            // Laying out an absolute box adds lines and pieces, so nothing here holds on to one.
            for (var i = 0; i < _tree.Lines[line].PieceCount; i++)
            {
                var item = _tree.Items[_tree.Pieces[_tree.Lines[line].FirstPiece + i].Item];
                if (item.Kind is ItemKind.Box or ItemKind.Placeholder)
                {
                    Settle(_tree[item.Box], box, PositionedSpanAround(item) ?? containingBlock);
                }
            }
        }
    }

    private Box? PositionedSpanAround(in Item item)
    {
        var span = item.Span == 0 ? null : _tree[item.Span];
        while (span is not null && span.Style.Position == Positioning.Static)
        {
            span = span.Details!.Span!.Parent;
        }

        return span;
    }
}
