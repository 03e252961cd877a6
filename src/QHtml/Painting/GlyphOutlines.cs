using SkiaSharp;

namespace QHtml.Painting;

/// <summary>
/// Draws text as paths, for SVG. Skia's SVG canvas embeds no font and turns glyphs back into characters, which garbles
/// ligatures and Arabic.
/// </summary>
internal static class GlyphOutlines
{
    private const float ColorGlyphPixels = 128;

    private static readonly uint[] ColorTables = [Tag("CBDT"), Tag("sbix"), Tag("COLR"), Tag("SVG ")];

    public static void Draw(TextBatches text, int batch, SKCanvas canvas, SKPaint paint)
    {
        using var path = new SKPath();
        for (var index = text.Batches[batch].FirstRun; index != 0; index = text.RunAt(index).Next)
        {
            var run = text.RunAt(index);
            var ids = text.IdsOf(run);
            var points = text.PointsOf(run);
            var hasColor = Array.Exists(ColorTables, table => run.Face.Font.Typeface?.GetTableSize(table) > 0);
            for (var i = 0; i < ids.Length; i++)
            {
                if (hasColor)
                {
                    DrawAsImage(run.Face.Font, ids[i], points[i], canvas, paint);
                    continue;
                }

                using var outline = run.Face.Font.GetGlyphPath(ids[i]);
                if (outline is not null)
                {
                    path.AddPath(outline, points[i].X, points[i].Y);
                }
            }
        }

        if (!path.IsEmpty)
        {
            canvas.DrawPath(path, paint);
        }
    }

    // A colour glyph has no one outline.
    private static void DrawAsImage(SKFont font, ushort id, SKPoint origin, SKCanvas canvas, SKPaint paint)
    {
        var bounds = new SKRect[1];
        font.GetGlyphWidths([id], new float[1], bounds);
        if (bounds[0].Width <= 0 || bounds[0].Height <= 0)
        {
            return;
        }

        var (box, scale) = (SKRect.Inflate(bounds[0], 1, 1), ColorGlyphPixels / Math.Max(bounds[0].Width, bounds[0].Height));
        using var builder = new SKTextBlobBuilder();
        builder.AddRun([id], font);
        using var blob = builder.Build();
        using var surface = SKSurface.Create(new SKImageInfo((int)Math.Ceiling(box.Width * scale), (int)Math.Ceiling(box.Height * scale)));
        surface.Canvas.Scale(scale);
        surface.Canvas.DrawText(blob, -box.Left, -box.Top, paint);
        using var image = surface.Snapshot();
        var place = SKRect.Create(origin.X + box.Left, origin.Y + box.Top, image.Width / scale, image.Height / scale);
        canvas.DrawImage(image, place, new SKSamplingOptions(SKFilterMode.Linear));
    }

    private static uint Tag(string name) => (uint)((name[0] << 24) | (name[1] << 16) | (name[2] << 8) | name[3]);
}
