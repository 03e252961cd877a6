using QHtml.Boxes;
using QHtml.Primitives;
using QHtml.Styles;

namespace QHtml.Layout;

/// <summary>Lays out a view, which is as wide as its widest line unless its body has a width.</summary>
internal static class ViewSizing
{
    /// <summary>Lays out the outermost view, whose size is whole pixels.</summary>
    public static void LayOutermost(Layouter layouter, Box view, int maxWidth, int maxLines)
    {
        var wraps = maxWidth > 0;
        if (view.Has(BoxTraits.HasPercentEdges))
        {
            view.ResolveEdges(maxWidth);
        }

        double available = wraps ? maxWidth : Lengths.RoundUp(layouter.Widths.Outer(view, Fit.Widest));
        var container = new Container(wraps ? maxWidth : double.NaN, double.NaN);
        Lay(layouter, view, available, new Room(0, container, LineRules.Fresh(wraps, canGrow: !wraps, maxLines), Pass.Final));
        view.Geometry.Width = Lengths.RoundUp(view.Geometry.Width);

        // As its last box's edge is rounded, or a row of the view's background would show below that box.
        var height = view.Geometry.Height;
        view.Geometry.Height = height < 1 ? Lengths.RoundUp(height) : Lengths.Clamp(Lengths.Round(height));
    }

    public static Outcome Lay(Layouter layouter, Box view, double available, in Room around)
    {
        var hasLimit = view.Details is { MaxWidth: > 0 } || view.Style.MaxWidth != Length.None;
        var maxLines = view.Details is { MaxLines: > 0 } details ? details.MaxLines : around.Lines.MaxLines;
        var rules = LineRules.Fresh(around.Lines.Wraps || hasLimit, around.Lines.CanGrow && !hasLimit, maxLines);
        var room = around with { Lines = rules };
        var sizer = layouter.Sizer;
        if (!double.IsNaN(sizer.Width(view, view.Style.Width, room.Container, available)) || view.Style.AspectRatio > 0)
        {
            return layouter.Lay(view, room with { Width = sizer.Width(view, room.Container, available, stretches: false) });
        }

        room = room with { Width = sizer.ClampWidth(view, available, room.Container, available) };
        var isSized = view.Has(BoxTraits.HasSizedBlocks) || view.Arrangement == Arrangement.Flex;
        return isSized ? LaySized(layouter, view, room) : LayPlain(layouter, view, room);
    }

    /// <summary>Lines and plain blocks are laid out in all the room, and the view then closes in on them.</summary>
    private static Outcome LayPlain(Layouter layouter, Box view, in Room room)
    {
        var outcome = layouter.Lay(view, room);
        Resize(layouter, view, room, ref outcome, outcome.UsedWidth);
        if (outcome.Width == 0 && !view.Style.Height.IsNumeric)
        {
            outcome.Height = 0;
            view.Geometry.Height = 0;
        }

        return outcome;
    }

    /// <summary>Other boxes depend on the width that they get, so it is found first.</summary>
    private static Outcome LaySized(Layouter layouter, Box view, in Room room)
    {
        var widest = layouter.Widths.Outer(view, Fit.Widest);
        var fillsRoom = room.Lines.Wraps && view.Has(BoxTraits.FillsRoom);
        var needed = fillsRoom ? room.Width : widest;
        if (room.Lines.Wraps && widest > room.Width)
        {
            var used = layouter.Lay(view, room with { Pass = Pass.Size }).UsedWidth;
            needed = fillsRoom ? Math.Max(room.Width, used) : used;
        }

        var width = layouter.Sizer.ClampWidth(view, Math.Min(Lengths.RoundUp(needed), room.Width), room.Container, room.Width);
        var outcome = layouter.Lay(view, room with { Width = width, Lines = room.Lines with { CanGrow = false } });
        Resize(layouter, view, room, ref outcome, needed);
        return outcome;
    }

    // What cannot wrap makes a view wider than its MaxWidth, but not than a max-width of CSS.
    private static void Resize(Layouter layouter, Box view, in Room room, ref Outcome outcome, double needed)
    {
        var sizer = layouter.Sizer;
        var most = Sizer.Or(sizer.Width(view, view.Style.MaxWidth, room.Container, room.Width), Lengths.Most);
        outcome.Width = Math.Max(Math.Min(Lengths.RoundUp(needed), most), sizer.MinWidth(view, room.Container, room.Width));
        if (room.Pass == Pass.Final)
        {
            view.Geometry.Width = outcome.Width;
        }
    }
}
