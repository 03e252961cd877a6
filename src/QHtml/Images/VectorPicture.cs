using QHtml.Language;
using QHtml.Resources;
using QHtml.Text;
using SkiaSharp;

namespace QHtml.Images;

/// <summary>A picture of shapes, which is drawn afresh at every size.</summary>
internal abstract class VectorPicture(SKSizeI size) : Picture(size)
{
    // Past this many tiles in sight, or this many bytes of shapes in them, one rendering is repeated instead of the drawing itself.
    private const int DrawnTileLimit = 256;
    private const long DrawnBytesLimit = 16 << 20;

    // A PDF can be enlarged, so only the bytes count there, and what is rendered for it is finer.
    private const int SmallestDrawnBytes = 1024, PrintedFineness = 4;
    private const int RenderedTilePixelLimit = 1024 * 1024, RenderedTileLimit = 4;
    private const long VariantBytesLimit = 16 << 20;

    private readonly Variants<TileKey, BitmapPicture> _rendered = new(RenderedTileLimit);

    /// <summary>The whole pixels of a drawing's frame, which takes no memory. One that is longer than any box is scaled down.</summary>
    public static SKSizeI SizeOf(double width, double height)
    {
        if (!(width > 0 && height > 0 && double.IsFinite(width + height)))
        {
            throw ContentException.Damaged("it has no width or no height");
        }

        var scale = Math.Min(1, Limits.Length / Math.Max(width, height));
        return new(Whole(width * scale), Whole(height * scale));
    }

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
        if (RenderingFor(canvas, columns * rows, look) is { } rendering)
        {
            rendering.Tile(canvas, area, Size, look);
            return;
        }

        var saved = canvas.Save();
        canvas.ClipRect(area, antialias: IsSlanted(canvas));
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

    /// <summary>How many more forms of a drawing of so many bytes are worth keeping.</summary>
    protected static int VariantsThatFit(long bytes, int most) => (int)Math.Clamp(VariantBytesLimit / bytes, 2, most);

    /// <summary>Draws over the rectangle from the origin to a size. The canvas is clipped to it, and is restored afterwards.</summary>
    protected abstract void DrawShapes(SKCanvas canvas, SKSize size, in PictureLook look);

    private static int Whole(double side) => (int)Math.Max(1, Math.Round(side, MidpointRounding.AwayFromZero));

    private void Draw(SKCanvas canvas, SKRect destination, in PictureLook look, bool hasSmoothEdges)
    {
        var saved = canvas.Save();
        canvas.ClipRect(destination, antialias: hasSmoothEdges);
        canvas.Translate(destination.Left, destination.Top);
        DrawShapes(canvas, destination.Size, look);
        canvas.RestoreToCount(saved);
        GC.KeepAlive(this);
    }

    /// <summary>The bitmap to repeat, or null where each tile is drawn.</summary>
    private BitmapPicture? RenderingFor(SKCanvas canvas, float tiles, in PictureLook look)
    {
        // Slanted tiles that are drawn one by one show seams.
        var isTooMuch = tiles > DrawnTileLimit || tiles * Bytes > DrawnBytesLimit;
        if (tiles <= 1 || !(isTooMuch || IsSlanted(canvas)))
        {
            return null;
        }

        var hasPixels = TextInk.Current.HasPixels(canvas);
        if (!hasPixels && tiles * Math.Max(Bytes, SmallestDrawnBytes) <= DrawnBytesLimit)
        {
            return null;
        }

        var device = DeviceSize(canvas, Size);
        var pixels = hasPixels ? device : new(device.Width * PrintedFineness, device.Height * PrintedFineness);
        var isSmall = Math.Max(1, pixels.Width) * Math.Max(1, pixels.Height) <= RenderedTilePixelLimit;
        return isSmall ? Rendered(pixels, look) : null;
    }

    private BitmapPicture Rendered(SKSize pixels, in PictureLook look)
    {
        var key = new TileKey(Whole(pixels.Width), Whole(pixels.Height), look.CurrentColor);
        if (_rendered.Find(key) is { } kept)
        {
            return kept;
        }

        using var surface = SKSurface.Create(new SKImageInfo(key.Width, key.Height));
        surface.Canvas.Scale((float)key.Width / Size.Width, (float)key.Height / Size.Height);
        DrawShapes(surface.Canvas, Size, look);
        return _rendered.Add(key, new(surface.Snapshot(), isOwned: true));
    }

    private readonly record struct TileKey(int Width, int Height, uint CurrentColor)
    {
        // The compiler's own would allocate its comparers during a repaint.
        public bool Equals(TileKey other) => Width == other.Width && Height == other.Height && CurrentColor == other.CurrentColor;

        public override int GetHashCode() => HashCode.Combine(Width, Height, CurrentColor);
    }
}
