using QHtml.Boxes;
using QHtml.Primitives;
using QHtml.Text.Fonts;
using SkiaSharp;

namespace QHtml.Composing;

/// <summary>The outlines of text, for its shadows and its stroke, and for a background that is cut to it.</summary>
internal static class GlyphPaths
{
    public static SKPath Of(in PlacedPiece placed)
    {
        var path = new SKPath();
        Add(path, placed);
        return path;
    }

    /// <summary>All the text in a box and in the boxes inside it.</summary>
    public static SKPath OfBox(BoxTree tree, Box box)
    {
        var path = new SKPath();
        AddBox(path, tree, box);
        tree.Holes.ForbidAll();
        return path;
    }

    public static SKPath OfSpan(BoxTree tree, Box span, in Line line)
    {
        var path = new SKPath();
        AddLine(path, tree, line, span);
        tree.Holes.ForbidAll();
        return path;
    }

    /// <summary>Frees the path that it is given.</summary>
    public static SKPath Stroked(SKPath path, float width, SKPaintStyle style)
    {
        using (path)
        {
            // Curves stay smooth when the view is drawn this much larger.
            const float Detail = 4;
            using var pen = new SKPaint { Style = style, StrokeWidth = width };
            return pen.GetFillPath(path, Detail) ?? new SKPath();
        }
    }

    private static void AddBox(SKPath path, BoxTree tree, Box box)
    {
        StackGuard.Require();
        for (var child = box.FirstChild; child is not null; child = child.Next)
        {
            if (child.Geometry.IsShown)
            {
                AddBox(path, tree, child);
            }
        }

        for (var line = box.Geometry.FirstLine; line != 0; line = tree.Lines[line].Next)
        {
            AddLine(path, tree, tree.Lines[line], span: null);
        }
    }

    private static void AddLine(SKPath path, BoxTree tree, in Line line, Box? span)
    {
        var x = line.Left;
        foreach (ref readonly var piece in tree.PiecesOf(line))
        {
            ref readonly var item = ref tree.Items[piece.Item];
            if (item.Kind == ItemKind.Text && LiesIn(tree, item, span) && !item.Style!.Text.IsHidden)
            {
                Add(path, new PlacedPiece(tree, line, in piece, x));
            }
            else if (item.Kind == ItemKind.Box && LiesIn(tree, item, span))
            {
                AddBox(path, tree, tree[item.Box]);
            }

            x += piece.Width;
        }
    }

    private static bool LiesIn(BoxTree tree, in Item item, Box? span)
    {
        var around = item.Span == 0 ? null : tree[item.Span];
        while (around is not null && around != span)
        {
            around = around.Details!.Span!.Parent;
        }

        return around == span;
    }

    private static void Add(SKPath path, in PlacedPiece placed)
    {
        foreach (var glyph in placed.Glyphs)
        {
            var face = placed.Item.Face!;
            if (face.Face.IsColor)
            {
                var scale = face.Font.Size / GlyphShapes.Em;
                var onto = SKMatrix.CreateScaleTranslation(scale, scale, glyph.Origin.X, glyph.Origin.Y);
                path.AddPath(Silhouettes.Of(face, glyph.Id), in onto);
                continue;
            }

            using var outline = face.Font.GetGlyphPath(glyph.Id);
            if (outline is not null)
            {
                path.AddPath(outline, glyph.Origin.X, glyph.Origin.Y);
            }
        }
    }
}
