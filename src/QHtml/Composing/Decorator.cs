using QHtml.Boxes;
using QHtml.Fragments;
using QHtml.Language.Templates;
using QHtml.Styles;
using SkiaSharp;

namespace QHtml.Composing;

/// <summary>Writes the one decoration that every box has: its shadows, its background and its border.</summary>
internal sealed class Decorator(BoxTree tree, FragmentWriter writer, PartWriter parts)
{
    /// <summary>
    /// Cuts what follows to a box, where its overflow says so. A table, a cell and a picture always keep to their corners.
    /// </summary>
    public static void EnterClip(FragmentWriter writer, Box box)
    {
        var keepsToCorners = box.Paint != PaintStyle.Default && box.Has(BoxTraits.KeepsToCorners) && box.Paint.HasRadius;
        if (!box.Clips && !keepsToCorners)
        {
            return;
        }

        var area = BoxShape.Of(box).Padding;
        if (!keepsToCorners && (box.Style.OverflowX == Overflow.Visible || box.Style.OverflowY == Overflow.Visible))
        {
            var across = box.Style.OverflowX == Overflow.Visible ? Language.Limits.Length : 0;
            area = new Outline(SKRect.Inflate(area.Rect, across, Language.Limits.Length - across), default);
        }

        writer.EnterClip(area.Rect, area.Corners);
    }

    public void Write(Box box)
    {
        var isBare = box.Paint == PaintStyle.Default && box.BorderWidths.IsZero;
        var holdsParts = box.Arrangement is Arrangement.Table or Arrangement.Part;
        if (!isBare || holdsParts || tree.HasParts)
        {
            Write(box, isBare);
        }
    }

    public void Write(in Stretch stretch, in Line line)
    {
        var span = tree[stretch.Span];
        var shape = BoxShape.Of(span, stretch);
        parts.Add(span, shape.Outer, isBare: span.Paint == PaintStyle.Default);
        if (span.Text.IsHidden)
        {
            return;
        }

        var outer = writer.Scope;
        EnterSpan(stretch.Span);
        ShadowWriter.WriteOuter(writer, span, shape);
        var text = BackgroundWriter.IsClippedToText(span.Paint) ? GlyphPaths.OfSpan(tree, span, line) : null;
        BackgroundWriter.Write(writer, Background.Of(span), shape, BorderWriter.CoverOf(span, shape), text);
        ShadowWriter.WriteInner(writer, span, shape);
        BorderWriter.Write(writer, span, shape);
        writer.Scope = outer;
    }

    /// <summary>Writes all that lies under a box's border.</summary>
    public void WriteUnderlay(Box box, in BoxShape shape)
    {
        ShadowWriter.WriteOuter(writer, box, shape);
        if (!box.Has(BoxTraits.HasNoBackground))
        {
            var text = BackgroundWriter.IsClippedToText(box.Paint) ? GlyphPaths.OfBox(tree, box) : null;
            BackgroundWriter.Write(writer, Background.Of(box), shape, BorderWriter.CoverOf(box, shape), text);
        }

        ShadowWriter.WriteInner(writer, box, shape);
    }

    /// <summary>Has what follows lie inside a box.</summary>
    public void EnterContent(Box box)
    {
        writer.Scope.Around = box.Geometry.Guide != 0 ? box.Geometry.Guide : writer.Scope.Around;
        EnterClip(writer, box);
    }

    /// <summary>Gives what follows the opacity of the spans that it lies in.</summary>
    public void EnterSpan(int span)
    {
        if (tree.SpanAt(span) is { Opacity: < 1 } faded)
        {
            writer.EnterLayer(faded.Opacity);
        }
    }

    private void Write(Box box, bool isBare)
    {
        if (tree.HasParts)
        {
            parts.Add(box, BoxShape.Of(box).Outer, isBare);
        }

        var outer = writer.Scope;
        if (box.Arrangement == Arrangement.Table)
        {
            new TableWriter(tree, writer, this, box).Write();
        }
        else if (!isBare && !box.Text.IsHidden)
        {
            var shape = BoxShape.Of(box);
            WriteUnderlay(box, shape);
            box.Geometry.Guide = BorderWriter.Write(writer, box, shape);
        }

        // A row that is painted out of turn takes its cells with it.
        for (var cell = box.Arrangement == Arrangement.Part && box.IsLayer ? box.FirstChild : null; cell is not null; cell = cell.Next)
        {
            if (!cell.IsLayer)
            {
                Write(cell);
            }
        }

        writer.Scope = outer;
    }
}
