using QHtml.Boxes;
using QHtml.Fragments;
using QHtml.Language.Templates;
using QHtml.Primitives;
using QHtml.Styles;
using SkiaSharp;

namespace QHtml.Composing;

/// <summary>Writes a box's shadows, by CSS Backgrounds and Borders Level 3, section 6.</summary>
internal static class ShadowWriter
{
    // The standard deviation of the widest blur. A blur's cost grows with its area.
    private const float MostDeviation = 128;

    public static float DeviationOf(in Shadow shadow) => Math.Clamp(shadow.Blur / 2, 0, MostDeviation);

    public static void WriteOuter(FragmentWriter writer, Box box, in BoxShape shape)
    {
        var shadows = box.Paint.Shadows;
        for (var i = shadows.Length - 1; i >= 0; i--)
        {
            var color = shadows[i].Color.Or(box.Content.Ink);
            var cast = Cast(shape.Outer, shadows[i], shadows[i].Spread);
            if (shadows[i].IsInset || !cast.HasArea || Colors.IsClear(color))
            {
                continue;
            }

            var outer = writer.Scope;
            var deviation = DeviationOf(shadows[i]);
            if (!HidesWhatIsBelow(box))
            {
                var margin = (Ink.BlurReach * deviation) + 1;
                writer.EnterClip(Outside(shape.Outer, SKRect.Inflate(SKRect.Union(cast.Rect, shape.Outer.Rect), margin, margin)));
            }

            ref var fragment = ref writer.Add(FragmentKind.Fill, cast.Rect, cast.Corners, color);
            fragment.Blur = deviation;
            fragment.IsBackground = true;
            writer.Scope = outer;
        }
    }

    public static void WriteInner(FragmentWriter writer, Box box, in BoxShape shape)
    {
        var shadows = box.Paint.Shadows;
        for (var i = shadows.Length - 1; i >= 0; i--)
        {
            var color = shadows[i].Color.Or(box.Content.Ink);
            var area = shape.Padding;
            if (!shadows[i].IsInset || !area.HasArea || Colors.IsClear(color))
            {
                continue;
            }

            var outer = writer.Scope;
            var deviation = DeviationOf(shadows[i]);
            var hole = Cast(area, shadows[i], -shadows[i].Spread);
            var margin = (Ink.BlurReach * deviation) + 1;
            var around = SKRect.Inflate(area.Rect, margin, margin);
            writer.EnterClip(area.Rect, area.Corners);
            writer.Path(Outside(hole, hole.HasArea ? SKRect.Union(around, hole.Rect) : around), color, deviation, isBackground: true);
            writer.Scope = outer;
        }
    }

    private static bool HidesWhatIsBelow(Box box) =>
        Colors.IsOpaque(box.Paint.BackgroundColor.Argb) && box.Paint.BackgroundClip == BoxArea.BorderBox
            && !box.Has(BoxTraits.HasNoBackground);

    private static SKPath Outside(in Outline hole, SKRect around)
    {
        var path = new SKPath { FillType = SKPathFillType.EvenOdd };
        path.AddRect(around);
        if (hole.HasArea)
        {
            hole.AddTo(path);
        }

        return path;
    }

    private static Outline Cast(in Outline box, in Shadow shadow, float spread)
    {
        var rect = SKRect.Inflate(box.Rect, spread, spread);
        rect.Offset(shadow.X, shadow.Y);
        var corners = box.Corners;
        corners = new Corners(Grown(corners.TopLeft), Grown(corners.TopRight), Grown(corners.BottomRight), Grown(corners.BottomLeft));
        return new Outline(rect, corners.FittedTo(rect.Size));

        SKSize Grown(SKSize corner) => new(Radius(corner.Width), Radius(corner.Height));

        // A radius that is small beside the spread grows less, so that a nearly square corner stays so.
        float Radius(float radius) => Math.Max(0, radius + (radius < spread ? spread * (1 + MathF.Pow((radius / spread) - 1, 3)) : spread));
    }
}
