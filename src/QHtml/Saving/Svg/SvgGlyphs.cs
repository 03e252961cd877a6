using QHtml.Fragments;
using QHtml.Primitives;
using QHtml.Text.Fonts;
using static QHtml.Saving.Svg.SvgText;

namespace QHtml.Saving.Svg;

/// <summary>Writes text as outlines, which need no fonts. Each glyph is defined once, for all its sizes.</summary>
internal sealed class SvgGlyphs(SvgDefinitions definitions)
{
    private readonly Dictionary<(GlyphShapes Shapes, ushort Glyph, int Detail, uint Color), string?> _ids = [];

    /// <summary>Writes a group of the text's glyphs, or nothing where none has ink.</summary>
    public void Write(SvgText svg, FragmentList list, in Fragment text)
    {
        ref var run = ref list.Runs[text.Detail];
        var scale = run.Face.Font.Size / GlyphShapes.Em;
        var uses = new SvgText();
        foreach (var glyph in list.Place(text))
        {
            if (scale > 0 && IdOf(run.Face, glyph.Id, text.Color) is { } id)
            {
                var x = Math.Round(((double)glyph.Origin.X - text.Rect.Left) / scale);
                var y = Math.Round(((double)glyph.Origin.Y - run.Baseline) / scale);
                uses.Raw("<use").Set("xlink:href", "#" + id).Set("x", x, 0).Set("y", y, 0).Raw("/>");
            }
        }

        if (uses.Length == 0)
        {
            return;
        }

        // The glyphs' own numbers stay small, however far down the picture they are.
        svg.Raw("<g").Set("transform", $"translate({Number(text.Rect.Left)} {Number(run.Baseline)}) scale({Factor(scale)})");
        if (run.Face.Face.IsColor)
        {
            svg.Set("opacity", Colors.Alpha(text.Color) / 255.0, 1);
        }
        else
        {
            svg.Fill(text.Color);
        }

        svg.Raw(">").Raw(uses.ToString()).Raw("</g>\n");
    }

    private string? IdOf(SizedFace face, ushort glyph, uint color)
    {
        var shapes = GlyphShapes.Of(face);
        var isImage = face.Face.IsColor;
        var key = (shapes, glyph, Detail: isImage ? GlyphShapes.DetailFor(face.Font.Size) : 0, Color: isImage ? color | Colors.Black : 0);
        if (!_ids.TryGetValue(key, out var id))
        {
            id = isImage ? DefineImage(shapes.Render(glyph, key.Detail, key.Color)) : DefineOutline(shapes, glyph);
            _ids.Add(key, id);
        }

        return id;
    }

    private string? DefineOutline(GlyphShapes shapes, ushort glyph)
    {
        using var outline = shapes.OutlineOf(glyph);
        var path = SvgPath.Of(outline, stepsInUnit: 1);
        return path.Length == 0 ? null : definitions.IdOf(path, "path", svg => svg.Set("d", path).End());
    }

    private string? DefineImage(GlyphImage? glyph)
    {
        using var image = glyph?.Image;
        return image is null
            ? null
            : definitions.IdOf(glyph!, "image", svg => svg.Place(glyph!.Place).Set("xlink:href", SvgPictures.AddressOf(image)).End());
    }
}
