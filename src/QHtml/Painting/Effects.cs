using QHtml.Primitives;
using SkiaSharp;

namespace QHtml.Painting;

/// <summary>Paints a view in the disabled, dithered and single-colour states. No layer is larger than the view's ink.</summary>
internal static class Effects
{
    // On a vector canvas there are no pixels to leave out, so half of the light comes through everywhere.
    private const float DitherOpacity = 0.5f;

    public static void Paint(RasterPlan plan, SKCanvas canvas, SKPoint place, QHtmlEffect effect, QHtmlTheme theme)
    {
        switch (effect.Kind)
        {
            case QHtmlEffect.EffectKind.Disabled:
                var highlight = theme.IsDark ? QHtmlSystemColor.ButtonShadow : QHtmlSystemColor.ButtonHighlight;
                PaintInk(plan, canvas, place + new SKPoint(1, 1), theme.Argb(highlight));
                PaintInk(plan, canvas, place, theme.Argb(QHtmlSystemColor.GrayText));
                break;
            case QHtmlEffect.EffectKind.SingleColor:
                PaintInk(plan, canvas, place, (uint)effect.Color);
                break;
            case QHtmlEffect.EffectKind.Dithered when CanvasProbe.IsVector(canvas):
                PaintFaded(plan, canvas, place, new Tint(Ink: null, DitherOpacity));
                break;
            case QHtmlEffect.EffectKind.Dithered:
                PaintDithered(plan, canvas, place);
                break;
            default:
                Painter.Paint(plan, canvas, place, PaintMode.Normal, Tint.None);
                break;
        }
    }

    private static void PaintInk(RasterPlan plan, SKCanvas canvas, SKPoint place, uint color) =>
        PaintFaded(plan, canvas, place, new Tint(Colors.WithAlpha(color, 255), Colors.Alpha(color) / 255f));

    // In a layer, ink that overlaps is not darker there.
    private static void PaintFaded(RasterPlan plan, SKCanvas canvas, SKPoint place, Tint tint)
    {
        using var restore = new CanvasLevel(canvas);
        if (tint.Opacity < 1 && CanvasProbe.HasLayers(canvas))
        {
            canvas.SaveLayer(
                ReachAt(plan, canvas, place), Brushes.Current.Paint(Colors.Faded(Colors.Black, tint.Opacity), isSmooth: false));
            tint = tint with { Opacity = 1 };
        }

        Painter.Paint(plan, canvas, place, PaintMode.Normal, tint);
    }

    private static void PaintDithered(RasterPlan plan, SKCanvas canvas, SKPoint place)
    {
        using var restore = new CanvasLevel(canvas);
        var reach = ReachAt(plan, canvas, place);
        canvas.SaveLayer(reach, null);
        Painter.Paint(plan, canvas, place, PaintMode.Normal, Tint.None);

        // The pattern is of device pixels, whatever the scale.
        var pixels = canvas.TotalMatrix.MapRect(reach);
        canvas.ResetMatrix();
        canvas.DrawRect(pixels, Brushes.Current.DitherEraser);
    }

    private static SKRect ReachAt(RasterPlan plan, SKCanvas canvas, SKPoint place)
    {
        plan.Update();
        var reach = plan.ReachOf(0);
        reach.Offset(place);
        return Painter.WithSnapRoom(canvas, reach);
    }
}
