using SkiaSharp;

namespace QHtml.Images;

/// <summary>A picture of shapes, which is drawn afresh at every size.</summary>
internal abstract class VectorPicture(SKSizeI size) : Picture(size)
{
    // Past this many tiles in sight, one rendering is repeated instead of the drawing itself.
    private const int DrawnTileLimit = 256;
    private const int RenderedTilePixelLimit = 1024 * 1024;

    private RenderedTile? _rendered;

    public sealed override void Draw(SKCanvas canvas, SKRect destination, in PictureLook look) =>
        Draw(canvas, destination, look, hasSmoothEdges: IsSlanted(canvas));

    public sealed override void Tile(SKCanvas canvas, SKRect area, in PictureLook look)
    {
        var seen = SKRect.Intersect(area, canvas.LocalClipBounds);
        if (!(seen.Width > 0 && seen.Height > 0))
        {
            return;
        }

        var left = seen.Left - ((seen.Left - area.Left) % Size.Width);
        var top = seen.Top - ((seen.Top - area.Top) % Size.Height);
        var columns = MathF.Ceiling((seen.Right - left) / Size.Width);
        var rows = MathF.Ceiling((seen.Bottom - top) / Size.Height);
        var isSlanted = IsSlanted(canvas);
        var pixels = DeviceSize(canvas, Size);
        var isSmall = pixels.Width * pixels.Height <= RenderedTilePixelLimit;

        // Slanted tiles that are drawn one by one show seams.
        if (isSmall && (isSlanted || columns * rows > DrawnTileLimit))
        {
            Rendered(pixels, look).Tile(canvas, area, Size, look);
            return;
        }

        var saved = canvas.Save();
        canvas.ClipRect(area, antialias: isSlanted);
        for (var row = 0; row < rows; row++)
        {
            for (var column = 0; column < columns; column++)
            {
                var tile = SKRect.Create(left + ((float)column * Size.Width), top + ((float)row * Size.Height), Size.Width, Size.Height);
                Draw(canvas, tile, look, hasSmoothEdges: false);
            }
        }

        canvas.RestoreToCount(saved);
    }

    /// <summary>Draws over the rectangle from the origin to a size. The canvas is clipped to it, and is restored afterwards.</summary>
    protected abstract void DrawShapes(SKCanvas canvas, SKSize size, in PictureLook look);

    private void Draw(SKCanvas canvas, SKRect destination, in PictureLook look, bool hasSmoothEdges)
    {
        var saved = canvas.Save();
        canvas.ClipRect(destination, antialias: hasSmoothEdges);
        canvas.Translate(destination.Left, destination.Top);
        DrawShapes(canvas, destination.Size, look);
        canvas.RestoreToCount(saved);
        GC.KeepAlive(this);
    }

    private BitmapPicture Rendered(SKSize pixels, in PictureLook look)
    {
        var size = new SKSizeI(Math.Max(1, (int)MathF.Round(pixels.Width)), Math.Max(1, (int)MathF.Round(pixels.Height)));
        if (_rendered is { } kept && kept.Picture.Size == size && kept.CurrentColor == look.CurrentColor)
        {
            return kept.Picture;
        }

        using var surface = SKSurface.Create(new SKImageInfo(size.Width, size.Height));
        surface.Canvas.Scale((float)size.Width / Size.Width, (float)size.Height / Size.Height);
        DrawShapes(surface.Canvas, Size, look);
        var picture = new BitmapPicture(surface.Snapshot(), isOwned: true);
        _rendered = new(picture, look.CurrentColor);
        return picture;
    }

    private sealed record RenderedTile(BitmapPicture Picture, uint CurrentColor);
}
