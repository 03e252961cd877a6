using QHtml.Boxes;
using QHtml.Language.Templates;
using QHtml.Primitives;
using SkiaSharp;

namespace QHtml.Layout;

/// <summary>Aligns a box's lines, now that it has its final width and place, and places the boxes and spans on them.</summary>
internal static class LinePositioner
{
    public static void Run(BoxTree tree, Box box)
    {
        ref readonly var geometry = ref box.Geometry;
        var left = geometry.X + geometry.Inset.Left;
        var top = geometry.Y + geometry.Inset.Top + geometry.ContentShift;
        for (var index = geometry.FirstLine; index != 0; index = tree.Lines[index].Next)
        {
            ref var line = ref tree.Lines[index];
            line.Top += top;
            line.Left = left + Offset(box, line) + (line.IsRightToLeft ? 0 : line.Indent);
            if (box.Has(BoxTraits.HasInlineBoxes))
            {
                PlacePieces(tree, box, ref line);
            }
        }
    }

    private static double Offset(Box box, in Line line)
    {
        var spare = box.Geometry.InnerWidth - line.Width;
        var isExact = box.Has(BoxTraits.IsExact);

        // DIR sets the default alignment only where the markup gives it.
        var startsRight = line.IsRightToLeft && box.Content.Direction is not null;
        if (spare <= 0)
        {
            return startsRight && isExact ? spare : 0;
        }

        return (box.Has(BoxTraits.IsCentered) ? TextAlign.Center : box.Text.Align) switch
        {
            TextAlign.Left => 0,
            TextAlign.Center => isExact ? spare / 2 : Math.Floor(spare / 2),
            TextAlign.Right => spare,
            TextAlign.End => line.IsRightToLeft ? 0 : spare,
            TextAlign.Start or TextAlign.Justify => line.IsRightToLeft ? spare : 0,
            _ => startsRight ? spare : 0,
        };
    }

    private static void PlacePieces(BoxTree tree, Box parent, ref Line line)
    {
        line.FirstStretch = tree.Stretches.Count;
        var x = line.Left;
        foreach (ref readonly var piece in tree.PiecesOf(line))
        {
            ref readonly var item = ref tree.Items[piece.Item];
            var span = tree.SpanAt(item.Span);
            if (span is not null)
            {
                Extend(tree, parent, tree[item.Span], line, piece, x);
            }

            var offset = span?.Offset ?? default;
            if (item.Kind == ItemKind.Box)
            {
                ref var geometry = ref tree[item.Box].Geometry;
                geometry.X = (parent.Has(BoxTraits.IsExact) ? x : Lengths.Round(x)) + geometry.Margin.Left + offset.X;
                geometry.Y = line.Top + piece.Baseline - (span?.Rise ?? 0) - item.Ascent + geometry.Margin.Top + offset.Y;
            }
            else if (item.Kind == ItemKind.Placeholder)
            {
                NoteStaticPlace(tree[item.Box], parent, line, x);
            }

            x += piece.Width;
        }

        line.StretchCount = tree.Stretches.Count - line.FirstStretch;
        foreach (ref readonly var stretch in tree.Stretches.Slice(line.FirstStretch))
        {
            Include(ref tree[stretch.Span].Geometry, stretch);
        }
    }

    private static void NoteStaticPlace(Box box, Box parent, in Line line, double x)
    {
        var start = parent.Geometry.X + parent.Geometry.Inset.Left + (parent.IsRightToLeft ? parent.Geometry.InnerWidth : 0);
        box.Geometry.X = box.Style.WasInline ? x : start;
        var share = FlexAxes.ShareBefore(box.Style.AlignSelf);
        box.Geometry.Y = line.Top + (line.Height * ((box.Style.WasInline ? 0 : 1) + share));
        box.Detailed().StaticShare = new SKPoint(parent.IsRightToLeft ? 1 : 0, (float)share);
    }

    /// <summary>Makes a span's stretch on this line reach over a piece, and those of the spans around it. Outer spans come first.</summary>
    private static void Extend(BoxTree tree, Box parent, Box box, in Line line, in Piece piece, double x)
    {
        var span = box.Details!.Span!;
        if (span.Parent is not null)
        {
            StackGuard.Require();
            Extend(tree, parent, span.Parent, line, piece, x);
        }

        ref readonly var item = ref tree.Items[piece.Item];
        if (span.Stretch < line.FirstStretch)
        {
            var sharesBaseline = span.Anchor is not null && span.Anchor == tree.SpanAt(item.Span)!.Anchor;
            span.Offset = Positioner.RelativeOffset(box, parent) + (span.Parent?.Details!.Span!.Offset ?? default);
            var baseline = line.Top + (sharesBaseline ? piece.Baseline : line.Baseline) - span.Rise + span.Offset.Y;
            span.Stretch = tree.Stretches.Count;
            tree.Stretches.Add() = new Stretch
            {
                Span = box.Index,
                Left = x + span.Offset.X,
                Top = baseline - span.Style.FontAscent - box.Geometry.Inset.Top,
                Bottom = baseline + span.Style.FontDescent + box.Geometry.Inset.Bottom,
            };
        }

        ref var stretch = ref tree.Stretches[span.Stretch];
        stretch.Right = x + piece.Width + span.Offset.X;
        if (item.IsSpanEdge && item.Box == box.Index)
        {
            stretch.HasLeftEdge |= item.IsLeftEdge;
            stretch.HasRightEdge |= !item.IsLeftEdge;
            stretch.Left += item.IsLeftEdge ? box.Geometry.Margin.Left : 0;
            stretch.Right -= item.IsLeftEdge ? 0 : box.Geometry.Margin.Right;
        }
    }

    /// <summary>A span's box is the smallest that holds all its stretches.</summary>
    private static void Include(ref BoxGeometry span, in Stretch stretch)
    {
        var right = span.IsShown ? Math.Max(span.X + span.Width, stretch.Right) : stretch.Right;
        var bottom = span.IsShown ? Math.Max(span.Y + span.Height, stretch.Bottom) : stretch.Bottom;
        span.X = span.IsShown ? Math.Min(span.X, stretch.Left) : stretch.Left;
        span.Y = span.IsShown ? Math.Min(span.Y, stretch.Top) : stretch.Top;
        span.Width = Math.Max(0, right - span.X);
        span.Height = bottom - span.Y;
        span.IsShown = true;
        span.IsPlaced = true;
    }
}
