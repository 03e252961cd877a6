using System.Runtime.CompilerServices;
using SkiaSharp;

namespace QHtml.Painting;

/// <summary>
/// Finds out what a caller's canvas writes to, which Skia does not tell. Its PDF and SVG canvases keep a clip as a list of
/// shapes, and so cannot see that cutting out both halves of a rectangle leaves nothing. Every other canvas can.
/// </summary>
internal static class CanvasProbe
{
    private static readonly ConditionalWeakTable<SKCanvas, object> s_forSvg = [];

    /// <summary>Says that a recording will become part of an SVG file, for the sake of views that a callback draws on it.</summary>
    public static void MarkForSvg(SKCanvas canvas) => s_forSvg.AddOrUpdate(canvas, s_forSvg);

    /// <summary>How to paint on a canvas that has no pixels.</summary>
    public static PaintMode ModeOf(SKCanvas canvas)
    {
        if (s_forSvg.TryGetValue(canvas, out _))
        {
            return PaintMode.Outlines;
        }

        return IsVector(canvas) && HasLayers(canvas) ? PaintMode.Pdf : PaintMode.Normal;
    }

    /// <summary>Whether the canvas writes PDF or SVG, in which a filtered layer becomes a bitmap or is lost.</summary>
    public static bool IsVector(SKCanvas canvas) =>
        canvas.Surface is null && (s_forSvg.TryGetValue(canvas, out _) || KeepsClipShapes(canvas));

    /// <summary>False for SVG, whose layers are stand-ins that draw nothing.</summary>
    public static bool HasLayers(SKCanvas canvas)
    {
        if (!IsVector(canvas))
        {
            return true;
        }

        var saved = canvas.SaveLayer();
        var isReal = KeepsClipShapes(canvas);
        canvas.RestoreToCount(saved);
        return isReal;
    }

    private static bool KeepsClipShapes(SKCanvas canvas)
    {
        var corner = canvas.DeviceClipBounds.Location;
        var saved = canvas.Save();
        canvas.ResetMatrix();
        canvas.ClipRect(SKRect.Create(corner.X, corner.Y, 2, 2));
        canvas.ClipRect(SKRect.Create(corner.X, corner.Y, 1, 2), SKClipOperation.Difference);
        canvas.ClipRect(SKRect.Create(corner.X + 1, corner.Y, 1, 2), SKClipOperation.Difference);
        var keepsShapes = !canvas.IsClipEmpty;
        canvas.RestoreToCount(saved);
        return keepsShapes;
    }
}
