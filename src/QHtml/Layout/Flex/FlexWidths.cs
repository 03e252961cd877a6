using QHtml.Boxes;
using QHtml.Styles;

namespace QHtml.Layout;

/// <summary>The widths that a flex container has of itself. Section 9.9 is not what browsers do, so this follows Chromium.</summary>
internal static class FlexWidths
{
    public static double Of(Layouter layouter, Box box, Fit fit)
    {
        var axes = new FlexAxes(box);
        if (!axes.IsRow)
        {
            var wraps = !axes.IsSingleLine && fit == Fit.Widest;
            return wraps ? layouter.WidthOfColumns(box) : BlockLayout.WidthOf(layouter.Widths, box, fit);
        }

        if (!axes.IsSingleLine && fit != Fit.Widest)
        {
            return BlockLayout.WidthOf(layouter.Widths, box, fit);
        }

        var nothing = new Container(double.NaN, double.NaN);
        var container = nothing with { Height = Sizer.AskedHeight(box, nothing) - box.Geometry.Inset.Vertical };
        var sizes = new FlexSizes(layouter, axes, container, default);
        var gap = Math.Max(0, axes.MainGap.Resolve(0));
        double sum = -gap;
        for (var child = box.FirstChild; child is not null; child = child.Next)
        {
            sum += child.IsAbsolute ? 0 : gap + Contribution(layouter, sizes, axes, child, fit) + ContentWidths.MarginsOf(child);
        }

        return Math.Max(sum, axes.IsSingleLine ? 0 : BlockLayout.WidthOf(layouter.Widths, box, Fit.Word));
    }

    /// <summary>An item counts for its own width, unless it has a flex-basis that it cannot flex away from.</summary>
    private static double Contribution(Layouter layouter, in FlexSizes sizes, in FlexAxes axes, Box child, Fit fit)
    {
        var style = child.Style;
        if (style == BoxStyle.Default && child.Details is null)
        {
            return layouter.Widths.Outer(child, fit);
        }

        axes.Describe(child, out var item);
        var own = layouter.Widths.Outer(item.Box, fit, sizes.DefiniteHeight(item));
        if (!style.FlexBasis.IsNumeric || style.FlexBasis.HasPercent)
        {
            return own;
        }

        sizes.FindBaseSize(ref item);
        var cannotReachIt = (style.FlexShrink == 0 && item.BaseSize > own) || (style.FlexGrow == 0 && item.BaseSize < own);
        return cannotReachIt ? item.HypotheticalSize : own;
    }
}
