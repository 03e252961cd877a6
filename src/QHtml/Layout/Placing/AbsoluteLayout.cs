using QHtml.Boxes;
using QHtml.Language.Templates;
using QHtml.Primitives;
using QHtml.Styles;

namespace QHtml.Layout;

/// <summary>
/// Sizes and places an absolute box against the padding box of its containing block, by CSS Positioned Layout, section 4.
/// </summary>
internal static class AbsoluteLayout
{
    /// <summary>NaN for <c>auto</c>, and for a percentage of what is not definite.</summary>
    public static double Inset(in Length length, double whole) => !length.IsNumeric ? double.NaN
        : length.HasPercent ? Math.Clamp(length.Pixels + (length.Percent * whole / 100), -Lengths.Most, Lengths.Most) : length.Pixels;

    /// <param name="layouter">Lays the box out.</param>
    /// <param name="box">Its corner is the point in the view where it would have stood.</param>
    /// <param name="containingBlock">It has its place in the view.</param>
    /// <param name="maxLines">The view's line limit.</param>
    public static void Place(Layouter layouter, Box box, Box containingBlock, int maxLines)
    {
        var border = containingBlock.BorderWidths;
        ref readonly var outer = ref containingBlock.Geometry;
        var left = outer.X + border.Left;
        var top = outer.Y + border.Top;
        var container = new Container(Math.Max(0, outer.Width - border.Horizontal), Math.Max(0, outer.Height - border.Vertical));
        box.ResolveEdges(container.Width);

        var style = box.Style;
        var margin = box.Geometry.Margin;
        var share = box.Details!.StaticShare;
        var across = new Axis(container.Width, style.Inset.Left, style.Inset.Right, box.Geometry.X - left, share.X);
        var down = new Axis(container.Height, style.Inset.Top, style.Inset.Bottom, box.Geometry.Y - top, share.Y);
        var available = Math.Max(0, across.Size - margin.Horizontal);
        var isAligned = style.AlignSelf is not (FlexAlign.Normal or FlexAlign.Stretch);
        var hasOwnSize = box.Arrangement is Arrangement.Replaced or Arrangement.Table;

        // With an aspect ratio, the insets give the height only where nothing gives the width.
        var widthDecides = Sizer.RatioOf(box) > 0 && (across.IsPinned || !style.Width.IsAuto);
        var fillsHeight = down.IsPinned && box.AskedHeight.IsAuto && !hasOwnSize && !widthDecides && !isAligned;
        var height = fillsHeight ? Sizer.ClampHeight(box, down.Size - margin.Vertical, container) : double.NaN;
        var knownHeight = Sizer.Or(height, Sizer.AskedHeight(box, container));
        var width = layouter.Sizer.Width(box, container, available, across.IsPinned && !hasOwnSize, knownHeight);
        var rules = LineRules.Fresh(wraps: true, canGrow: false, maxLines);
        var laid = layouter.Lay(box, new Room(width, container, rules, Pass.Final) { Height = height });

        var spareAcross = across.Size - laid.Width - margin.Horizontal;
        var spareDown = down.Size - laid.Height - margin.Vertical;
        var overflowShare = containingBlock.IsRightToLeft ? 1 : 0;
        var shareAcross = across.Share(style.Margin.Left, style.Margin.Right, spareAcross < 0 ? overflowShare : 0.5, overflowShare);
        var shareDown = down.Share(style.Margin.Top, style.Margin.Bottom, 0.5, FlexAxes.ShareBefore(style.AlignSelf));
        box.Geometry.X = left + across.Start + margin.Left + (spareAcross * shareAcross);
        var y = down.Start + (spareDown * shareDown);
        var hasAutoMargin = style.Margin.Top.IsAuto || style.Margin.Bottom.IsAuto;
        if (isAligned && down.IsPinned && spareDown < 0 && !hasAutoMargin)
        {
            y = down.AlignOverflow(laid.Height + margin.Vertical, shareDown, container.Height);
        }

        box.Geometry.Y = top + y + margin.Top;
    }

    /// <summary>What a box's insets leave of its containing block, on one axis.</summary>
    private readonly struct Axis
    {
        public readonly double Start, Size;

        /// <summary>Whether both insets are given.</summary>
        public readonly bool IsPinned;

        private readonly double _share;

        public Axis(double whole, in Length startInset, in Length endInset, double staticPlace, double staticShare)
        {
            var start = Inset(startInset, whole);
            var end = whole - Inset(endInset, whole);
            IsPinned = !double.IsNaN(start) && !double.IsNaN(end);
            _share = double.IsNaN(start) ? 1 : 0;
            if (double.IsNaN(start) && double.IsNaN(end))
            {
                // The box reaches from its static place as far as it can, and both ways alike where it is centred there.
                var half = Math.Min(staticPlace, whole - staticPlace);
                _share = staticShare;
                start = staticShare == 0 ? staticPlace : staticShare == 1 ? 0 : staticPlace - half;
                end = staticShare == 0 ? whole : staticShare == 1 ? staticPlace : staticPlace + half;
            }

            Start = Sizer.Or(start, 0);
            Size = Sizer.Or(end, whole) - Start;
        }

        /// <summary>Where an aligned box starts that the insets leave too little room. It keeps inside its block if it can.</summary>
        public double AlignOverflow(double size, double share, double whole)
        {
            var room = Math.Max(0, Size);
            var aligned = Start + ((room - size) * share);
            var latest = Math.Max(whole, Start + room) - size;
            return Math.Max(Math.Min(aligned, latest), Math.Min(0, Start));
        }

        /// <summary>How much of the spare room comes before the box.</summary>
        public double Share(in Length startMargin, in Length endMargin, double ifBothAuto, double ifNeither)
        {
            if (!IsPinned)
            {
                return _share;
            }

            return startMargin.IsAuto ? (endMargin.IsAuto ? ifBothAuto : 1) : (endMargin.IsAuto ? 0 : ifNeither);
        }
    }
}
