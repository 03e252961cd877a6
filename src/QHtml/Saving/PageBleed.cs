using QHtml.Fragments;
using QHtml.Painting;
using QHtml.Primitives;
using SkiaSharp;

namespace QHtml.Saving;

/// <summary>
/// Carries the fills that reach a page's edges on past them. A reader rounds the page up to whole pixels, and would otherwise show
/// a white strip there.
/// </summary>
internal static class PageBleed
{
    private const int Reach = 8;

    /// <summary>Call this first: the page's own drawing covers what lies inside it.</summary>
    public static void Paint(Sheet sheet, SKCanvas canvas)
    {
        var layout = sheet.Layout;
        var page = SKRect.Create(sheet.Covered);
        if (!sheet.IsViewAlone && layout.Body.PaintsFill)
        {
            Paint(canvas, layout.BackgroundOver(sheet.Covered), first: 1, page, default);
        }

        Paint(canvas, layout.Fragments, sheet.IsViewAlone ? 1 : layout.Fragments.FirstContent, page, sheet.Origin);
    }

    private static void Paint(SKCanvas canvas, FragmentList list, int first, SKRect page, SKPoint origin)
    {
        page.Offset(-origin.X, -origin.Y);
        var bleeds = new FragmentList();
        foreach (ref readonly var fragment in list.Items.Slice(first))
        {
            if (!CanBleed(fragment) || !fragment.Rect.IntersectsWith(page))
            {
                continue;
            }

            // A page's top left is on a whole pixel, so only the other two edges need it.
            var rect = fragment.Rect;
            var sides = fragment.Kind == FragmentKind.Frame ? list.Widths[fragment.Detail] : Edges.All(1);
            var right = rect.Right == page.Right && sides.Right >= 1 ? Reach : 0;
            var bottom = rect.Bottom == page.Bottom && sides.Bottom >= 1 ? Reach : 0;
            var strip = fragment with { Kind = FragmentKind.Fill, Around = 0 };
            if (right > 0)
            {
                bleeds.Items.Add() = strip with { Rect = new SKRect(rect.Right - 1, rect.Top, rect.Right + right, rect.Bottom + bottom) };
            }

            if (bottom > 0)
            {
                bleeds.Items.Add() = strip with { Rect = new SKRect(rect.Left, rect.Bottom - 1, rect.Right, rect.Bottom + bottom) };
            }
        }

        using var plan = new RasterPlan(bleeds);
        Painter.Paint(plan, canvas, origin, PaintMode.Pdf, Tint.None);
    }

    // What is translucent would be darker where it is painted twice.
    private static bool CanBleed(in Fragment fragment) =>
        fragment is { Kind: FragmentKind.Fill or FragmentKind.Frame, Group: 0, Corners: 0, Blur: 0 }
        && (fragment.Content is GradientBrush gradient
            ? gradient.Stops.All(stop => Colors.IsOpaque(stop.Color))
            : fragment.Content is null && Colors.IsOpaque(fragment.Color));
}
