using QHtml.Boxes;
using QHtml.Styles;

namespace QHtml.Layout;

/// <summary>
/// The sizes that a flex item would like: section 9.2's step 3, section 4.5's automatic minimum, and section 9.4's step 7.
/// </summary>
/// <param name="layouter">Measures the items.</param>
/// <param name="axes">The container's.</param>
/// <param name="container">The container's content box. While its own width is being found, that is NaN too.</param>
/// <param name="rules">For the items' lines.</param>
internal readonly struct FlexSizes(Layouter layouter, FlexAxes axes, Container container, LineRules rules)
{
    private Sizer Sizer => layouter.Sizer;

    public Room RoomFor(double width, Pass pass) => new(width, container, rules, pass);

    public void FindBaseSize(ref FlexItem item)
    {
        if (axes.IsRow)
        {
            FindBaseWidth(ref item);
        }
        else
        {
            FindBaseHeight(ref item);
        }
    }

    public void FindAutomaticMinimum(ref FlexItem item)
    {
        if (item.LacksMinimum)
        {
            var available = Sizer.Or(container.Width - item.MainMargins, double.PositiveInfinity);
            var asked = Sizer.Or(Sizer.Width(item.Box, item.Box.AskedWidth, container, available), double.PositiveInfinity);
            var content = ContentWidth(item, Fit.Word);
            item.MinMain = Math.Max(item.MinMain, Math.Min(Math.Min(asked, content), item.MaxMain));
            item.LacksMinimum = false;
        }
    }

    /// <summary>The cross size that the item would have if nothing stretched it, now that it has its main size.</summary>
    public void FindHypotheticalCrossSize(ref FlexItem item)
    {
        if (!axes.IsRow)
        {
            item.CrossSize = WidthInColumn(item, item.MainSize);

            // A column's items have no baseline across it, so their border edges stand in.
            item.Ascent = item.CrossMarginStart;
            return;
        }

        if (item.IsStretched && axes.IsSingleLine && !double.IsNaN(container.Height))
        {
            return;
        }

        var laid = layouter.Lay(item.Box, RoomFor(item.MainSize, item.AlignsBaseline ? Pass.SizeAndBaseline : Pass.Size));
        var baseline = laid.HasBaseline ? laid.FirstBaseline : laid.Height;
        item.CrossSize = laid.Height;
        item.Ascent = item.CrossMarginStart + (axes.IsCrossBackwards ? laid.Height - baseline : baseline);
    }

    public double Stretched(in FlexItem item, double lineSize)
    {
        var size = lineSize - item.CrossMargins;
        return axes.IsRow ? Sizer.ClampHeight(item.Box, size, container) : Sizer.ClampWidth(item.Box, size, container, size);
    }

    /// <summary>An item's height in a row, where that is known before its width; else NaN.</summary>
    public double DefiniteHeight(in FlexItem item) =>
        item.IsStretched && axes.IsSingleLine && !double.IsNaN(container.Height)
            ? Stretched(item, container.Height)
            : Sizer.AskedHeight(item.Box, container);

    private static Length BasisOf(Box box, in Length mainSize) => box.Style.FlexBasis.IsAuto ? mainSize : box.Style.FlexBasis;

    private void FindBaseWidth(ref FlexItem item)
    {
        var box = item.Box;
        var available = Sizer.Or(container.Width - item.MainMargins, double.PositiveInfinity);
        var basis = BasisOf(box, box.AskedWidth);
        var baseSize = Sizer.Width(box, basis, container, available);
        item.HasDefiniteBase = basis.IsNumeric && !double.IsNaN(baseSize);
        item.BaseSize = double.IsNaN(baseSize) ? ContentWidth(item, Fit.Widest) : baseSize;
        item.MaxMain = Sizer.MaxWidth(box, container, available);
        item.MinMain = Sizer.MinWidth(box, container, available);
        item.LacksMinimum = box.Style.MinWidth.IsAuto && !box.HidesOverflow;

        // Finding the longest word is costly, and an item that starts from all its content needs it only to shrink.
        if (!double.IsNaN(baseSize) || Sizer.RatioOf(box) > 0)
        {
            FindAutomaticMinimum(ref item);
        }
    }

    private double ContentWidth(in FlexItem item, Fit fit)
    {
        var box = item.Box;
        var height = Sizer.RatioOf(box) > 0 ? DefiniteHeight(item) : double.NaN;
        if (double.IsNaN(height))
        {
            return Sizer.ClampByRatio(box, Sizer.OfContent(box, fit), container);
        }

        var width = Sizer.WidthFromHeight(box, height);
        return fit == Fit.Word && box.Arrangement != Arrangement.Replaced ? Math.Max(width, Sizer.OfContent(box, fit)) : width;
    }

    private void FindBaseHeight(ref FlexItem item)
    {
        var box = item.Box;
        var asked = Sizer.Height(box, box.AskedHeight, container);
        var baseSize = Sizer.Height(box, BasisOf(box, box.AskedHeight), container);
        var width = WidthInColumn(item, Sizer.ClampHeight(box, asked, container));
        var hasRatio = Sizer.RatioOf(box) > 0;
        item.HasDefiniteBase = !double.IsNaN(baseSize) || hasRatio;
        item.BaseSize = item.HasDefiniteBase
            ? Sizer.Or(baseSize, hasRatio ? Sizer.HeightFromWidth(box, width) : 0)
            : ContentHeight(box, width);
        item.MaxMain = Sizer.MaxHeight(box, container);
        item.MinMain = Sizer.MinHeight(box, container);
        if (box.Style.MinHeight.IsAuto && !box.HidesOverflow)
        {
            var content = ContentHeight(box, width);
            if (hasRatio)
            {
                var byRatio = Sizer.HeightFromWidth(box, width);
                content = box.Arrangement == Arrangement.Replaced ? byRatio : Math.Max(content, byRatio);
                content = Math.Min(content, Sizer.HeightFromWidth(box, Sizer.MaxWidth(box, container, width)));
            }

            item.MinMain = Math.Max(item.MinMain, Math.Min(Math.Min(Sizer.Or(asked, double.PositiveInfinity), content), item.MaxMain));
        }
    }

    private double ContentHeight(Box box, double width) =>
        layouter.Lay(box, RoomFor(width, Pass.Size) with { IgnoresAskedHeight = true }).Height;

    private double WidthInColumn(in FlexItem item, double height)
    {
        if (item.IsStretched && axes.IsSingleLine && !double.IsNaN(container.Width))
        {
            return Stretched(item, container.Width);
        }

        var available = Sizer.Or(container.Width - item.CrossMargins, double.PositiveInfinity);
        return Sizer.Width(item.Box, container, available, stretches: false, height);
    }
}
