using QHtml.Boxes;
using QHtml.Language.Templates;
using QHtml.Primitives;
using QHtml.Styles;

namespace QHtml.Layout;

/// <summary>Turns a box's width, height, their limits and its aspect ratio into sizes of its border box. NaN is <c>auto</c>.</summary>
internal sealed class Sizer(ContentWidths widths)
{
    /// <summary>The width over the height, or 0 for none.</summary>
    public static double RatioOf(Box box) => UsesNaturalRatio(box) ? box.Details!.Replaced!.Ratio : box.Style.AspectRatio;

    public static double WidthFromHeight(Box box, double height)
    {
        var inset = box.Geometry.Inset;
        var width = RatioIsOfBorderBox(box) ? height * RatioOf(box) : ((height - inset.Vertical) * RatioOf(box)) + inset.Horizontal;
        return Math.Max(Math.Min(width, Lengths.Most), inset.Horizontal);
    }

    public static double HeightFromWidth(Box box, double width)
    {
        var inset = box.Geometry.Inset;
        var height = RatioIsOfBorderBox(box) ? width / RatioOf(box) : ((width - inset.Horizontal) / RatioOf(box)) + inset.Vertical;
        return Math.Max(Math.Min(height, Lengths.Most), inset.Vertical);
    }

    /// <summary>A size as the style gives it. NaN for a keyword, and for a percentage of what is not definite.</summary>
    public static double Resolve(Box box, in Length length, double whole, double inset)
    {
        if (!length.IsNumeric || (length.HasPercent && double.IsNaN(whole)))
        {
            return double.NaN;
        }

        var size = Math.Clamp(length.HasPercent ? length.Pixels + (length.Percent * whole / 100) : length.Pixels, 0, Lengths.Most);
        return box.Style.IsBorderBox ? Math.Max(size, inset) : size + inset;
    }

    public static double Height(Box box, in Length length, in Container container) =>
        Resolve(box, length, container.Height, box.Geometry.Inset.Vertical);

    public static double MinHeight(Box box, in Container container) =>
        Or(Height(box, box.Style.MinHeight, container), box.Geometry.Inset.Vertical);

    public static double MaxHeight(Box box, in Container container) =>
        Or(Height(box, box.Style.MaxHeight, container), double.PositiveInfinity);

    public static double ClampHeight(Box box, double height, in Container container) =>
        Math.Max(Math.Min(height, MaxHeight(box, container)), MinHeight(box, container));

    /// <summary>The height that the style gives, within its limits; or NaN.</summary>
    public static double AskedHeight(Box box, in Container container) =>
        ClampHeight(box, Height(box, box.AskedHeight, container), container);

    public static HeightRange Heights(Box box, in Room room)
    {
        if (!double.IsNaN(room.Height))
        {
            return new HeightRange(room.Height, room.Height, room.Height, IsDefinite: !room.IsHeightIndefinite);
        }

        var style = box.Style;
        var isAsked = box.Arrangement == Arrangement.Replaced
            || style.Height.IsNumeric || style.MinHeight.IsNumeric || style.MaxHeight.IsNumeric || style.AspectRatio > 0;
        if (!isAsked || room.IgnoresAskedHeight)
        {
            return new HeightRange(double.NaN, 0, double.PositiveInfinity, IsDefinite: false);
        }

        var min = MinHeight(box, room.Container);
        var max = Math.Max(min, MaxHeight(box, room.Container));
        var height = Height(box, box.AskedHeight, room.Container);
        var grows = box.Arrangement == Arrangement.Table;
        if (double.IsNaN(height) && RatioOf(box) > 0)
        {
            height = HeightFromWidth(box, room.Width);
            grows |= style.Height.IsAuto && KeepsToContent(box, style.MinHeight);
        }

        return new HeightRange(Math.Clamp(height, min, max), min, max, IsDefinite: !double.IsNaN(height), grows);
    }

    public static double Or(double size, double otherwise) => double.IsNaN(size) ? otherwise : size;

    /// <summary>Whether a size that comes from an aspect ratio still holds the box's content.</summary>
    public static bool KeepsToContent(Box box, in Length least) =>
        least.IsAuto && !box.HidesOverflow && box.Arrangement != Arrangement.Replaced;

    /// <summary>Keeps a width within what the limits of the height allow by the aspect ratio.</summary>
    public static double ClampByRatio(Box box, double width, in Container container)
    {
        if (RatioOf(box) == 0)
        {
            return width;
        }

        var most = WidthFromHeight(box, MaxHeight(box, container));
        return Math.Max(Math.Min(width, most), WidthFromHeight(box, MinHeight(box, container)));
    }

    /// <summary>A box's width, where its parent leaves that to it.</summary>
    /// <param name="box">Its edges have been resolved.</param>
    /// <param name="container">What percentages are of.</param>
    /// <param name="available">What its margins leave for it.</param>
    /// <param name="stretches">Whether <c>auto</c> takes all of that, or only what the content needs.</param>
    public double Width(Box box, in Container container, double available, bool stretches) =>
        Width(box, container, available, stretches, AskedHeight(box, container));

    /// <summary>The same, where the box's height is known otherwise than from its style.</summary>
    public double Width(Box box, in Container container, double available, bool stretches, double height)
    {
        var width = Width(box, box.AskedWidth, container, available);
        var followsContent = double.IsNaN(width) || !box.AskedWidth.IsNumeric;
        if (followsContent && RatioOf(box) > 0 && !double.IsNaN(height))
        {
            width = WidthFromHeight(box, height);
            width = KeepsToContent(box, box.Style.MinWidth) ? Math.Max(width, OfContent(box, Fit.Word)) : width;
        }
        else if (double.IsNaN(width))
        {
            var fills = stretches && box.Arrangement != Arrangement.Replaced;
            width = ClampByRatio(box, fills ? available : FitContent(box, available), container);
        }

        return ClampWidth(box, width, container, available);
    }

    /// <summary>A width as the style gives it, keywords included.</summary>
    public double Width(Box box, in Length length, in Container container, double available) => length.Kind switch
    {
        LengthKind.MinContent => OfContent(box, Fit.Word),
        LengthKind.MaxContent => OfContent(box, Fit.Widest),
        LengthKind.FitContent => FitContent(box, available),
        _ => Resolve(box, length, container.Width, box.Geometry.Inset.Horizontal),
    };

    public double MinWidth(Box box, in Container container, double available) =>
        Or(Width(box, box.Style.MinWidth, container, available), box.Geometry.Inset.Horizontal);

    public double MaxWidth(Box box, in Container container, double available)
    {
        var most = Or(Width(box, box.Style.MaxWidth, container, available), double.PositiveInfinity);
        return box.Details is { MaxWidth: > 0 } view ? Math.Min(most, view.MaxWidth) : most;
    }

    public double ClampWidth(Box box, double width, in Container container, double available)
    {
        if (box.Style.MinWidth.IsAuto && box.Style.MaxWidth.Kind == LengthKind.None && box.Details is null)
        {
            return Math.Max(width, box.Geometry.Inset.Horizontal);
        }

        return Math.Max(Math.Min(width, MaxWidth(box, container, available)), MinWidth(box, container, available));
    }

    /// <summary>The border box that holds the content, whatever the style asks for.</summary>
    public double OfContent(Box box, Fit fit) => widths.Inner(box, fit) + box.Geometry.Inset.Horizontal;

    private static bool UsesNaturalRatio(Box box) =>
        box.Details?.Replaced is { Ratio: > 0 } && (box.Style.AspectRatio == 0 || box.Style.PrefersNaturalRatio);

    private static bool RatioIsOfBorderBox(Box box) => box.Style.IsBorderBox && !box.Style.PrefersNaturalRatio && !UsesNaturalRatio(box);

    private double FitContent(Box box, double available)
    {
        var widest = OfContent(box, Fit.Widest);
        return widest <= available ? widest : Math.Max(OfContent(box, Fit.Word), available);
    }
}
