using QHtml.Boxes;
using QHtml.Fragments;
using QHtml.Images;
using QHtml.Language.Templates;
using QHtml.Primitives;
using QHtml.Styles;
using SkiaSharp;

namespace QHtml.Composing;

/// <summary>Writes a background: its colour, and then its layers from the lowest up.</summary>
internal static class BackgroundWriter
{
    // A gradient is one fragment for each tile. Past this many, the tiles are made larger.
    private const int MostGradientTiles = 4096;

    public static bool IsClippedToText(PaintStyle paint) =>
        paint.BackgroundClip == BoxArea.Text || Array.Exists(paint.Backgrounds, static layer => layer.Clip == BoxArea.Text);

    /// <summary>Writes BODY's background over any rectangle.</summary>
    public static void Write(FragmentWriter writer, in BodyBackground body, SKRect rect)
    {
        writer.Background(rect, default, body.Color);
        if (body.Defaults.Paint is not null || body.Own.Paint != PaintStyle.Default)
        {
            var shape = BoxShape.Plain(rect);
            Write(writer, body.Defaults, shape);
            Write(writer, body.Own, shape);
        }
    }

    /// <param name="writer">Takes the fragments.</param>
    /// <param name="background">The background.</param>
    /// <param name="shape">The box.</param>
    /// <param name="cover">How much of the box's edge an opaque border will hide.</param>
    /// <param name="text">The outlines of the box's text, where something is clipped to them.</param>
    public static void Write(
        FragmentWriter writer, in Background background, in BoxShape shape, in Edges cover = default, SKPath? text = null)
    {
        if (background.Paint is not { } paint || paint == PaintStyle.Default || !shape.Outer.HasArea)
        {
            return;
        }

        var outer = writer.Scope;
        if (!paint.BackgroundColor.IsTransparent)
        {
            var area = EnterArea(writer, shape, paint.BackgroundClip, cover, text);
            writer.Background(area.Rect, area.Corners, paint.BackgroundColor.Or(background.Ink));
            writer.Scope = outer;
        }

        for (var i = paint.Backgrounds.Length - 1; i >= 0; i--)
        {
            var layer = paint.Backgrounds[i];
            var area = EnterArea(writer, shape, layer.Clip, cover, text);
            var origin = shape.AreaOf(layer.Origin).Rect;
            if (layer.Gradient is { } gradient && area.HasArea)
            {
                var needed = cover.IsZero ? area.Rect : shape.Padding.Rect;
                WriteGradient(writer, gradient, TileOf(layer, origin, picture: null), layer, area, needed, background.Ink);
            }
            else if (background.Pictures?[i] is { } picture && area.HasArea)
            {
                WritePicture(writer, picture, TileOf(layer, origin, picture), layer, area, background);
            }

            writer.Scope = outer;
        }
    }

    /// <summary>Two smooth edges in one place would let the fill show past its frame, so it ends in the middle of the frame.</summary>
    private static Outline EnterArea(FragmentWriter writer, in BoxShape shape, BoxArea clip, in Edges cover, SKPath? text)
    {
        if (clip == BoxArea.Text && text is not null)
        {
            writer.EnterClip(text);
        }
        else if (clip == BoxArea.BorderBox && !cover.IsZero && !shape.Outer.Corners.IsSquare)
        {
            writer.EnterGuide(shape.Outer.Rect, cover.Times(0.5f));
            return shape.Outer.Inside(cover.Times(0.5f));
        }

        return shape.AreaOf(clip);
    }

    /// <summary>Where one copy of a layer lies.</summary>
    private static SKRect TileOf(BackgroundLayer layer, SKRect origin, Picture? picture)
    {
        SKSize own = picture is null ? origin.Size : picture.Size;
        var size = layer.Fit switch
        {
            BackgroundFit.Cover => PictureFit.Scaled(own, origin.Size, covers: true),
            BackgroundFit.Contain => PictureFit.Scaled(own, origin.Size, covers: false),
            _ => SizeOf(layer.Size, own, origin.Size, keepsRatio: picture is not null),
        };
        return PictureFit.Place(size, origin, layer.Position);
    }

    private static SKSize SizeOf(in LengthPair asked, SKSize own, SKSize room, bool keepsRatio)
    {
        var width = asked.X.IsAuto ? own.Width : Math.Max(0, asked.X.Resolve(room.Width));
        var height = asked.Y.IsAuto ? own.Height : Math.Max(0, asked.Y.Resolve(room.Height));
        if (keepsRatio && asked.X.IsAuto != asked.Y.IsAuto && own.Width > 0 && own.Height > 0)
        {
            return asked.X.IsAuto ? new SKSize(height * own.Width / own.Height, height) : new SKSize(width, width * own.Height / own.Width);
        }

        return new SKSize(width, height);
    }

    /// <summary>The block of whole tiles that reaches over an area, along the axes on which the layer repeats.</summary>
    private static SKRect Repeated(SKRect tile, BackgroundLayer layer, SKRect area) => new(
        layer.RepeatsX ? tile.Left + (MathF.Floor((area.Left - tile.Left) / tile.Width) * tile.Width) : tile.Left,
        layer.RepeatsY ? tile.Top + (MathF.Floor((area.Top - tile.Top) / tile.Height) * tile.Height) : tile.Top,
        layer.RepeatsX ? area.Right : tile.Right,
        layer.RepeatsY ? area.Bottom : tile.Bottom);

    private static bool IsDrawable(SKRect tile) => tile.Width >= 1 && tile.Height >= 1 && float.IsFinite(tile.Width + tile.Height);

    private static void WriteGradient(
        FragmentWriter writer, Gradient gradient, SKRect tile, BackgroundLayer layer, in Outline area, SKRect needed, uint ink)
    {
        if (!IsDrawable(tile))
        {
            return;
        }

        if (tile.Contains(needed))
        {
            writer.Background(area.Rect, area.Corners, GradientGeometry.Over(gradient, tile, ink));
            return;
        }

        writer.EnterClip(area.Rect, area.Corners);
        var all = Repeated(tile, layer, area.Rect);
        var size = tile.Size;
        while (Math.Ceiling(all.Width / size.Width) * Math.Ceiling(all.Height / size.Height) > MostGradientTiles)
        {
            size = new SKSize(size.Width * 2, size.Height * 2);
        }

        for (var row = 0; row * size.Height < all.Height; row++)
        {
            for (var column = 0; column * size.Width < all.Width; column++)
            {
                var copy = SKRect.Create(all.Left + (column * size.Width), all.Top + (row * size.Height), size.Width, size.Height);
                var shown = BoxShape.Snap(copy.Left, copy.Top, copy.Right, copy.Bottom);
                writer.Background(shown, default, GradientGeometry.Over(gradient, copy, ink));
            }
        }
    }

    private static void WritePicture(
        FragmentWriter writer, Picture picture, SKRect tile, BackgroundLayer layer, in Outline area, in Background background)
    {
        if (!IsDrawable(tile))
        {
            return;
        }

        var all = Repeated(tile, layer, area.Rect);
        var isOne = !layer.IsOfAttribute && (all.Location == tile.Location && all.Right <= tile.Right && all.Bottom <= tile.Bottom);
        var drawn = isOne ? tile : all;
        if (!area.Corners.IsSquare || !area.Rect.Contains(drawn))
        {
            writer.EnterClip(area.Rect, area.Corners);
        }

        picture = isOne ? picture : picture.AsTileOf(tile.Size.ToSizeI());
        if (!isOne && tile.Size != picture.Size)
        {
            var scaleX = tile.Width / picture.Size.Width;
            var scaleY = tile.Height / picture.Size.Height;
            writer.EnterTransform(SKMatrix.CreateScaleTranslation(scaleX, scaleY, all.Left, all.Top));
            drawn = SKRect.Create(all.Width / scaleX, all.Height / scaleY);
        }

        ref var fragment = ref writer.Add(isOne ? FragmentKind.Picture : FragmentKind.Tile, drawn, background.TextColor);
        fragment.Content = picture;
        fragment.IsBackground = true;
        fragment.IsPixelated = background.IsPixelated;
    }
}
