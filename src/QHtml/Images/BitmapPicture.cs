using SkiaSharp;

namespace QHtml.Images;

/// <summary>A picture of pixels.</summary>
internal sealed class BitmapPicture(SKImage image, bool isOwned) : Picture(new(image.Width, image.Height))
{
    private const int ThinTileRepeats = 32, ThinTileLengthLimit = 4096;

    private static readonly SKSamplingOptions Exact = new(SKFilterMode.Nearest);
    private static readonly SKPaint SmoothEdges = new() { IsAntialias = true };

    [ThreadStatic]
    private static SKPath? t_outline;

    private readonly NativeWeight? _weight = isOwned ? new(4L * image.Width * image.Height) : null;

    // One for each pairing of sampling and edges.
    private readonly SKPaint?[] _tilePaints = new SKPaint?[4];

    /// <summary>Blending two mipmap levels would look little better, and is many times slower on the CPU.</summary>
    public static SKSamplingOptions Smooth { get; } = new(SKFilterMode.Linear, SKMipmapMode.Nearest);

    public override long Bytes => (_weight?.Bytes ?? 0) + (Encoded?.Bytes.Length ?? 0);

    /// <summary>The pixels, upright. They live as long as the picture.</summary>
    public SKImage Image => image;

    public override void Draw(SKCanvas canvas, SKRect destination, in PictureLook look)
    {
        ObjectDisposedException.ThrowIf(image.Handle == IntPtr.Zero, image);
        var isExact = look.IsPixelated || IsOneToOne(canvas, destination.Size);
        canvas.DrawImage(image, SKRect.Create(Size), destination, isExact ? Exact : Smooth, IsSlanted(canvas) ? SmoothEdges : null);
        GC.KeepAlive(this);
    }

    public override void Tile(SKCanvas canvas, SKRect area, in PictureLook look) => Tile(canvas, area, Size, look);

    /// <summary>Repeats the picture, stretched to a tile's size.</summary>
    public void Tile(SKCanvas canvas, SKRect area, SKSize tile, in PictureLook look)
    {
        ObjectDisposedException.ThrowIf(image.Handle == IntPtr.Zero, image);
        if (!(area.Width > 0 && area.Height > 0))
        {
            return;
        }

        var paint = TilePaint(isExact: look.IsPixelated || IsOneToOne(canvas, tile), hasSmoothEdges: IsSlanted(canvas));
        var scale = new SKPoint(tile.Width / Size.Width, tile.Height / Size.Height);

        // For a rectangle Skia's SVG would move a nested svg element, which many viewers do not draw.
        var outline = t_outline ??= new();
        outline.Rewind();
        outline.AddRect(SKRect.Create(area.Width / scale.X, area.Height / scale.Y));

        // The canvas moves, since the shader is shared.
        var saved = canvas.Save();
        canvas.Translate(area.Left, area.Top);
        canvas.Scale(scale);
        canvas.DrawPath(outline, paint);
        canvas.RestoreToCount(saved);

        // Another thread may have replaced the paint.
        GC.KeepAlive(paint);
        GC.KeepAlive(this);
    }

    private bool IsOneToOne(SKCanvas canvas, SKSize drawn)
    {
        var matrix = canvas.TotalMatrix;
        return matrix is { SkewX: 0, SkewY: 0 }
            && Math.Abs((drawn.Width * matrix.ScaleX) - Size.Width) < 0.01f
            && Math.Abs((drawn.Height * matrix.ScaleY) - Size.Height) < 0.01f;
    }

    private SKPaint TilePaint(bool isExact, bool hasSmoothEdges)
    {
        ref var kept = ref _tilePaints[(isExact ? 2 : 0) + (hasSmoothEdges ? 1 : 0)];
        if (kept is { } paint)
        {
            return paint;
        }

        using var thickened = Thickened();
        using var shader = (thickened ?? image).ToShader(SKShaderTileMode.Repeat, SKShaderTileMode.Repeat, isExact ? Exact : Smooth);
        return kept = new() { Shader = shader, IsAntialias = hasSmoothEdges };
    }

    /// <summary>The tile stretched where a side is one pixel, since such a side takes Skia off its fast path.</summary>
    private SKImage? Thickened()
    {
        if (Math.Min(Size.Width, Size.Height) > 1 || Math.Max(Size.Width, Size.Height) > ThinTileLengthLimit || image.IsTextureBacked)
        {
            return null;
        }

        var width = Size.Width == 1 ? ThinTileRepeats : Size.Width;
        var height = Math.Max(2, Size.Height);
        var alpha = image.AlphaType == SKAlphaType.Opaque ? SKAlphaType.Opaque : SKAlphaType.Premul;
        using var surface = SKSurface.Create(new SKImageInfo(width, height, SKImageInfo.PlatformColorType, alpha, image.ColorSpace));
        surface.Canvas.DrawImage(image, SKRect.Create(width, height), Exact);
        return surface.Snapshot();
    }
}
