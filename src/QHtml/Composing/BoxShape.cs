using QHtml.Boxes;
using QHtml.Language.Templates;
using QHtml.Primitives;
using QHtml.Styles;
using SkiaSharp;

namespace QHtml.Composing;

/// <summary>A rectangle with its corners.</summary>
internal readonly record struct Outline(SKRect Rect, Corners Corners)
{
    public bool HasArea => Rect.Width > 0 && Rect.Height > 0;

    public Outline Inside(in Edges edges)
    {
        var inner = edges.Inside(Rect);
        inner.Right = Math.Max(inner.Left, inner.Right);
        inner.Bottom = Math.Max(inner.Top, inner.Bottom);
        return new Outline(inner, Corners.Inside(edges).FittedTo(inner.Size));
    }

    public void AddTo(SKPath path)
    {
        using var shape = Corners.Shape(new SKRoundRect(), Rect, new SKPoint[4]);

        // Dashes start where the outline does, which in a browser is after the top left corner.
        path.AddRoundRect(shape, SKPathDirection.Clockwise, startIndex: 0);
    }
}

/// <summary>
/// A box's three rectangles on whole pixels. Each edge is rounded once, where it lands, so neighbours never gap or overlap.
/// </summary>
/// <param name="Outer">The border box.</param>
/// <param name="Border">The border's widths.</param>
/// <param name="Content">The content box.</param>
internal readonly record struct BoxShape(Outline Outer, Edges Border, SKRect Content)
{
    public Outline Padding => Outer.Inside(Border);

    public static SKRect Snap(double left, double top, double right, double bottom) =>
        new(Snap(left), Snap(top), Snap(right), Snap(bottom));

    /// <summary>For a rectangle that was snapped.</summary>
    public static SKRectI Whole(SKRect rect) => new((int)rect.Left, (int)rect.Top, (int)rect.Right, (int)rect.Bottom);

    public static SKRect BoundsOf(Box box) =>
        Snap(box.Geometry.X, box.Geometry.Y, box.Geometry.X + box.Geometry.Width, box.Geometry.Y + box.Geometry.Height);

    public static BoxShape Of(Box box)
    {
        ref readonly var geometry = ref box.Geometry;
        var right = geometry.X + geometry.Width;
        var bottom = geometry.Y + geometry.Height;
        return Of(box.Paint, geometry.X, geometry.Y, right, bottom, box.BorderWidths, geometry.Inset);
    }

    /// <summary>A span has no border or corners on a side where it goes on in another line.</summary>
    public static BoxShape Of(Box span, in Stretch stretch)
    {
        var border = OnSides(span.BorderWidths, stretch);
        var shape = Of(span.Paint, stretch.Left, stretch.Top, stretch.Right, stretch.Bottom, border, OnSides(span.Geometry.Inset, stretch));
        var corners = shape.Outer.Corners;
        corners = stretch.HasLeftEdge ? corners : corners with { TopLeft = default, BottomLeft = default };
        corners = stretch.HasRightEdge ? corners : corners with { TopRight = default, BottomRight = default };
        return shape with { Outer = shape.Outer with { Corners = corners } };
    }

    public static BoxShape Plain(SKRect rect) => new(new Outline(rect, default), default, rect);

    public Outline AreaOf(BoxArea area) => area switch
    {
        BoxArea.PaddingBox => Padding,
        BoxArea.ContentBox => Outer.Inside(new Edges(
            Content.Left - Outer.Rect.Left,
            Content.Top - Outer.Rect.Top,
            Outer.Rect.Right - Content.Right,
            Outer.Rect.Bottom - Content.Bottom)),
        _ => Outer,
    };

    private static int Snap(double edge) => Lengths.Round(Math.Clamp(edge, -Lengths.Most, Lengths.Most));

    private static Edges OnSides(in Edges edges, in Stretch stretch) =>
        edges with { Left = stretch.HasLeftEdge ? edges.Left : 0, Right = stretch.HasRightEdge ? edges.Right : 0 };

    private static BoxShape Of(PaintStyle paint, double left, double top, double right, double bottom, in Edges border, in Edges inset)
    {
        var rect = Snap(left, top, right, bottom);
        var content = Snap(left + inset.Left, top + inset.Top, right - inset.Right, bottom - inset.Bottom);
        var corners = paint != PaintStyle.Default && paint.HasRadius ? CornersOf(paint, rect.Size) : default;
        return new BoxShape(new Outline(rect, corners), border, content);
    }

    private static Corners CornersOf(PaintStyle paint, SKSize size)
    {
        var corners = new Corners(
            Radii(paint.TopLeftRadius), Radii(paint.TopRightRadius), Radii(paint.BottomRightRadius), Radii(paint.BottomLeftRadius));
        return corners.FittedTo(size);

        SKSize Radii(in LengthPair pair) => new(Math.Max(0, pair.X.Resolve(size.Width)), Math.Max(0, pair.Y.Resolve(size.Height)));
    }
}
