using SkiaSharp;

namespace QHtml.Text.Fonts;

/// <summary>Traces colour glyphs, which have no outline, so that they can cast a shadow.</summary>
internal static class Silhouettes
{
    private const byte LeastOpaque = 128;

    private static readonly BoundedCache<SKPath> Traced = new(256);

    /// <summary>In <see cref="GlyphShapes.Em"/>, about the glyph's origin. The path is shared, so leave it as it is.</summary>
    public static SKPath Of(SizedFace face, ushort glyph)
    {
        var detail = GlyphShapes.DetailFor(face.Font.Size);
        var shapes = GlyphShapes.Of(face);
        var look = (shapes.Slant != 0 ? 1 : 0) | (shapes.IsThickened ? 2 : 0);
        var key = new CacheKey(null, null, ((long)look << 32) | ((long)detail << 16) | glyph, owner: shapes.Face);
        return Traced.Find(key) ?? Traced.Add(key, Trace(shapes.Render(glyph, detail, (uint)SKColors.Black)));
    }

    private static SKPath Trace(GlyphImage? drawn)
    {
        if (drawn is null)
        {
            return new SKPath();
        }

        using var image = drawn.Image;
        using var bitmap = SKBitmap.FromImage(image);
        using var region = new SKRegion();
        var pixels = bitmap.Pixels;
        for (var y = 0; y < image.Height; y++)
        {
            AddRow(region, pixels.AsSpan(y * image.Width, image.Width), y);
        }

        var path = region.GetBoundaryPath() ?? new SKPath();
        var scale = drawn.Place.Width / image.Width;
        path.Transform(SKMatrix.CreateScaleTranslation(scale, scale, drawn.Place.Left, drawn.Place.Top));
        return path;
    }

    private static void AddRow(SKRegion region, ReadOnlySpan<SKColor> row, int y)
    {
        for (var x = 0; x < row.Length; x++)
        {
            var start = x;
            while (x < row.Length && row[x].Alpha >= LeastOpaque)
            {
                x++;
            }

            if (x > start)
            {
                region.Op(new SKRectI(start, y, x, y + 1), SKRegionOperation.Union);
            }
        }
    }
}
