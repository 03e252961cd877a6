using QHtml.Fragments;
using QHtml.Primitives;
using QHtml.Text.Fonts;
using SkiaSharp;

namespace QHtml.Painting;

/// <summary>Draws text without a font. Skia's SVG canvas would turn glyphs back into characters, which garbles many.</summary>
internal sealed class GlyphOutlines
{
    private readonly Dictionary<(GlyphShapes Shapes, ushort Glyph, int Detail, uint Color), GlyphImage?> _images = [];

    public void Draw(SKCanvas canvas, FragmentList list, in Fragment text, SKPaint paint)
    {
        var face = list.Runs[text.Detail].Face;
        var shapes = GlyphShapes.Of(face);
        var scale = face.Font.Size / GlyphShapes.Em;
        using var path = new SKPath();
        foreach (var glyph in list.Place(text))
        {
            var onto = SKMatrix.CreateScaleTranslation(scale, scale, glyph.Origin.X, glyph.Origin.Y);
            if (!face.Face.IsColor)
            {
                using var outline = shapes.OutlineOf(glyph.Id);
                path.AddPath(outline, in onto);
            }
            else if (ImageOf(face, glyph.Id, (uint)paint.Color | Colors.Black) is { } image)
            {
                canvas.DrawImage(image.Image, onto.MapRect(image.Place), new SKSamplingOptions(SKFilterMode.Linear), paint);
            }
        }

        if (!path.IsEmpty)
        {
            canvas.DrawPath(path, paint);
        }
    }

    // A file holds an image once, however often it is drawn.
    private GlyphImage? ImageOf(SizedFace face, ushort glyph, uint color)
    {
        var key = (Shapes: GlyphShapes.Of(face), glyph, Detail: GlyphShapes.DetailFor(face.Font.Size), color);
        return _images.TryGetValue(key, out var image) ? image : _images[key] = key.Shapes.Render(glyph, key.Detail, color);
    }
}
