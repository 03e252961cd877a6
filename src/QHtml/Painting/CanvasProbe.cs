using SkiaSharp;

namespace QHtml.Painting;

/// <summary>
/// Finds out what a caller's canvas writes to, which Skia does not tell. Its PDF and SVG canvases keep a clip as a list of
/// shapes, and so cannot see that cutting out both halves of a rectangle leaves nothing. Every other canvas can.
/// </summary>
internal static class CanvasProbe
{
    /// <summary>Whether the canvas writes PDF or SVG, in which a filtered layer becomes a bitmap or is lost.</summary>
    public static bool IsVector(SKCanvas canvas) => canvas.Surface is null && KeepsClipShapes(canvas);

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
