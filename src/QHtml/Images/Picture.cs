using System.Runtime.CompilerServices;
using QHtml.Resources;
using SkiaSharp;

namespace QHtml.Images;

/// <summary>A decoded picture: immutable, thread-safe and shared. The garbage collector frees it.</summary>
internal abstract class Picture(SKSizeI size)
{
    private static readonly WeighedCache<Picture> Cache = new(countLimit: 512, byteLimit: 64 << 20, picture => picture.Bytes);
    private static readonly ConditionalWeakTable<SKImage, Picture> UserImages = [];

    public SKSizeI Size { get; } = size;

    /// <summary>About how much memory it holds.</summary>
    public abstract long Bytes { get; }

    /// <summary>What the file holds that is not drawn, worded to follow "is drawn without".</summary>
    public string? Omissions { get; init; }

    /// <summary>Null unless it came from a JPEG or PNG file.</summary>
    public EncodedPicture? Encoded { get; init; }

    /// <summary>Decodes once, and afresh after the file changes on disk. The file may be a data: address.</summary>
    public static Loaded<Picture> Load(SourceScope scope, string? file, string? resource)
    {
        var (source, problem) = Sources.Find(scope, file, resource);
        return source is null ? new(null, problem) : Load(source);
    }

    public static Loaded<Picture> Load(Source source)
    {
        var loaded = Cache.Get(source, static bytes => PictureDecoder.Decode(bytes, new PixelBudget()));
        return loaded.Value?.Omissions is { } omissions
            ? loaded with { Problem = new(ProblemKind.Unsupported, $"{source.Name} is drawn without {omissions}.") }
            : loaded;
    }

    /// <summary>The image stays the user's, and is never disposed here.</summary>
    public static Picture FromImage(SKImage image)
    {
        ObjectDisposedException.ThrowIf(image.Handle == IntPtr.Zero, image);
        return UserImages.GetValue(image, static image => new BitmapPicture(image, isOwned: false));
    }

    /// <summary>Stretches the picture over a rectangle, and leaves the canvas as it was.</summary>
    public abstract void Draw(SKCanvas canvas, SKRect destination, in PictureLook look);

    /// <summary>Repeats the picture from the area's top left, clipped to the area.</summary>
    public abstract void Tile(SKCanvas canvas, SKRect area, in PictureLook look);

    public void Draw(SKCanvas canvas, SKRect destination) => Draw(canvas, destination, PictureLook.Default);

    public void Tile(SKCanvas canvas, SKRect area) => Tile(canvas, area, PictureLook.Default);

    /// <summary>The picture at another size, where that is more than stretching it. Any other stays as it is.</summary>
    public virtual Picture AsTileOf(SKSizeI size) => this;

    /// <summary>The picture as an SVG file, where it has one that says more than Skia's SVG canvas can write of it.</summary>
    public virtual byte[]? ToSvgFile(SKSize size, in PictureLook look) => null;

    /// <summary>How many device pixels a rectangle's sides cover.</summary>
    protected static SKSize DeviceSize(SKCanvas canvas, SKSize size)
    {
        var matrix = canvas.TotalMatrix;
        return new(
            Math.Abs(size.Width) * new SKPoint(matrix.ScaleX, matrix.SkewY).Length,
            Math.Abs(size.Height) * new SKPoint(matrix.SkewX, matrix.ScaleY).Length);
    }

    /// <summary>Whether a rectangle's edges cross the rows of pixels. Only then are they smoothed, so that neighbours meet.</summary>
    protected static bool IsSlanted(SKCanvas canvas)
    {
        var matrix = canvas.TotalMatrix;
        var isUpright = matrix is { SkewX: 0, SkewY: 0 } or { ScaleX: 0, ScaleY: 0 };
        return !isUpright || matrix is not { Persp0: 0, Persp1: 0 };
    }
}
