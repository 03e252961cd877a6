using QHtml.Boxes;

namespace QHtml.Layout;

/// <summary>Lays out a list item's marker, on the baseline of the item's first line.</summary>
internal static class MarkerLayout
{
    public static void Arrange(Layouter layouter, Box item, Marker marker, in Inside inside, ref Outcome content)
    {
        var width = layouter.Widths.Inner(marker.Box, Fit.Widest);
        var rules = LineRules.Fresh(wraps: false, canGrow: true, maxLines: 0);
        var laid = layouter.Lay(marker.Box, new Room(width, inside.Size, rules, inside.Pass));
        var drop = Math.Max(0, content.MarkerBaseline - laid.FirstBaseline);
        marker.Box.Geometry.Y = item.Geometry.Inset.Top + drop;
        content.Height = Math.Max(content.Height, laid.Height);
        content.IsEmpty = false;
    }

    /// <summary>Where the marker's box starts, once the item has its final width. It hangs outside the item.</summary>
    public static double LeftOf(Box item, Marker marker) =>
        item.IsRightToLeft ? item.Geometry.Width + marker.Gap : -marker.Gap - marker.Box.Geometry.Width;
}
