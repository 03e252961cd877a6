using QHtml.Images;
using SkiaSharp;

namespace QHtml.Painting.Pdf;

/// <summary>Repeats a bitmap in a PDF. MuPDF shows gaps between the cells of a slanted pattern, so a few tiles are placed singly.</summary>
internal static class PdfTiles
{
    private const int MostPlacedTiles = 256;

    public static void Draw(SKCanvas canvas, Picture picture, SKRect area, in PictureLook look)
    {
        var size = picture.Size;
        var columns = MathF.Ceiling(area.Width / size.Width);
        var rows = MathF.Ceiling(area.Height / size.Height);
        if (canvas.TotalMatrix is { SkewX: 0, SkewY: 0 } || columns * rows is not (>= 1 and <= MostPlacedTiles))
        {
            picture.Tile(canvas, area, look);
            return;
        }

        using var restore = new SKAutoCanvasRestore(canvas);
        canvas.ClipRect(area, antialias: true);
        for (var row = 0; row < rows; row++)
        {
            for (var column = 0; column < columns; column++)
            {
                var corner = new SKPoint(area.Left + (column * size.Width), area.Top + (row * size.Height));
                picture.Draw(canvas, SKRect.Create(corner, size), look);
            }
        }
    }
}
