using QHtml.Boxes;
using QHtml.Fragments;
using QHtml.Language.Templates;
using QHtml.Primitives;
using QHtml.Styles;
using SkiaSharp;

namespace QHtml.Composing;

/// <summary>Writes a box's border. Sides that differ meet on the line from the outer corner through the inner one.</summary>
internal static class BorderWriter
{
    /// <summary>
    /// How much of the box's edge the border hides: all of its widths where it is solid and opaque all round, or else none.
    /// </summary>
    public static Edges CoverOf(Box box, in BoxShape shape)
    {
        var widths = shape.Border;
        var isWhole = widths.Left > 0 && widths.Top > 0 && widths.Right > 0 && widths.Bottom > 0;
        ref readonly var border = ref box.Border;
        return isWhole && Hides(border.Top) && Hides(border.Right) && Hides(border.Bottom) && Hides(border.Left) ? widths : default;

        static bool Hides(in BorderSide side) => side.Style == BorderStyle.Solid && Colors.IsOpaque(side.Color.Argb);
    }

    /// <summary>Gives the fragment that the box's content keeps to on a scaled canvas, or 0.</summary>
    public static int Write(FragmentWriter writer, Box box, in BoxShape shape)
    {
        if (shape.Border.IsZero || !shape.Outer.HasArea)
        {
            return 0;
        }

        ref readonly var border = ref box.Border;
        var ink = box.Content.Ink;
        ReadOnlySpan<Side> sides =
        [
            new(shape.Border.Top, border.Top.Style, border.Top.Color.Or(ink)),
            new(shape.Border.Right, border.Right.Style, border.Right.Color.Or(ink)),
            new(shape.Border.Bottom, border.Bottom.Style, border.Bottom.Color.Or(ink)),
            new(shape.Border.Left, border.Left.Style, border.Left.Color.Or(ink)),
        ];
        var outer = writer.Scope;
        var remaining = SidesLike(sides, like: null);
        var all = remaining;
        var frame = 0;
        for (var i = 0; i < sides.Length; i++)
        {
            if ((remaining & (1 << i)) != 0)
            {
                var alike = SidesLike(sides, sides[i]);
                remaining &= ~alike;
                frame = WriteSides(writer, shape, sides[i], alike, isAlone: alike == all);
                writer.Scope = outer;
            }
        }

        return frame;
    }

    /// <summary>A bit for each side that has a width and is like the given one, clockwise from the top.</summary>
    private static int SidesLike(ReadOnlySpan<Side> sides, Side? like)
    {
        var found = 0;
        for (var i = 0; i < sides.Length; i++)
        {
            var isLike = like is not { } other || sides[i].IsLike(other);
            found |= sides[i].Width > 0 && isLike ? 1 << i : 0;
        }

        return found;
    }

    private static int WriteSides(FragmentWriter writer, in BoxShape shape, in Side look, int which, bool isAlone)
    {
        if (!isAlone && !Colors.IsClear(look.Color))
        {
            writer.EnterClip(Wedges(shape, which));
        }

        var dashes = look.Style == BorderStyle.Solid ? null : Dashes.Along(shape, which, look.Width, look.Style == BorderStyle.Dotted);
        if (dashes is not null)
        {
            if (!shape.Outer.Corners.IsSquare && which != Dashes.AllSides)
            {
                writer.EnterClip(Ring(shape));
            }

            writer.Path(dashes, look.Color);
        }

        writer.EnterFrame(shape.Outer.Rect, shape.Outer.Corners, shape.Border, dashes is null ? look.Color : 0);
        return writer.Scope.Around;
    }

    private static SKPath Ring(in BoxShape shape)
    {
        var ring = new SKPath { FillType = SKPathFillType.EvenOdd };
        shape.Outer.AddTo(ring);
        shape.Padding.AddTo(ring);
        return ring;
    }

    /// <summary>The parts of the box that belong to some sides. They reach a little outside it, so as not to thin its edge.</summary>
    private static SKPath Wedges(in BoxShape shape, int which)
    {
        var rect = shape.Outer.Rect;
        var widths = shape.Border;
        var inner = shape.Padding.Corners;
        ReadOnlySpan<(SKPoint Outside, SKPoint Inside)> joins =
        [
            Join(new SKPoint(rect.Left, rect.Top), new SKPoint(widths.Left, widths.Top), inner.TopLeft),
            Join(new SKPoint(rect.Right, rect.Top), new SKPoint(-widths.Right, widths.Top), inner.TopRight),
            Join(new SKPoint(rect.Right, rect.Bottom), new SKPoint(-widths.Right, -widths.Bottom), inner.BottomRight),
            Join(new SKPoint(rect.Left, rect.Bottom), new SKPoint(widths.Left, -widths.Bottom), inner.BottomLeft),
        ];
        var path = new SKPath();
        for (var side = 0; side < joins.Length; side++)
        {
            if ((which & (1 << side)) != 0)
            {
                var next = joins[(side + 1) % joins.Length];
                path.AddPoly([joins[side].Outside, next.Outside, next.Inside, joins[side].Inside]);
            }
        }

        return path;
    }

    /// <summary>
    /// The line on which two sides meet. Inside, it ends on the chord of the inner corner, beyond which there is no border.
    /// </summary>
    private static (SKPoint Outside, SKPoint Inside) Join(SKPoint corner, SKPoint toInner, SKSize radii)
    {
        var steepness = radii.Width > 0 && radii.Height > 0
            ? (Math.Abs(toInner.X) / radii.Width) + (Math.Abs(toInner.Y) / radii.Height)
            : 0;
        var reach = 1 + (steepness > 0 ? 1 / steepness : 0);
        return (corner - toInner, corner + new SKPoint(toInner.X * reach, toInner.Y * reach));
    }

    private readonly record struct Side(float Width, BorderStyle Style, uint Color)
    {
        public bool IsLike(in Side other) =>
            Style == other.Style && Color == other.Color && (Style == BorderStyle.Solid || Width == other.Width);
    }
}
