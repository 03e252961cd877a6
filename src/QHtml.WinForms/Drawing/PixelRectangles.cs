using SkiaSharp;

namespace QHtml.WinForms.Drawing;

internal static class PixelRectangles
{
    /// <summary>Puts each edge on the nearest pixel, as the view does with its own.</summary>
    public static Rectangle ToPixels(this SKRect area, float scale) => Rectangle.FromLTRB(
        Nearest(area.Left * scale), Nearest(area.Top * scale), Nearest(area.Right * scale), Nearest(area.Bottom * scale));

    private static int Nearest(float pixels) => (int)MathF.Floor(pixels + 0.5f);
}
