using QHtml.Boxes;
using QHtml.Fragments;
using QHtml.Language.Templates;
using QHtml.Primitives;
using SkiaSharp;

namespace QHtml.Composing;

/// <summary>Writes the shapes that tags draw of themselves: a list's bullets, and an HR's bar.</summary>
internal static class MarkWriter
{
    public static void Bullet(BoxTree tree, FragmentWriter writer, Box item, Marker marker)
    {
        if (!marker.IsBullet || item.Text.IsHidden)
        {
            return;
        }

        ref readonly var line = ref tree.Lines[marker.Box.Geometry.FirstLine];
        var side = Math.Max(2, (marker.Em + 2) / 3);
        var edge = Lengths.Round(marker.Box.Geometry.X);
        var top = Lengths.Round(line.Top + line.Baseline) - (marker.Em / 3) - (side / 2);
        var rect = SKRect.Create(item.IsRightToLeft ? edge : edge - side, top, side, side);
        var outer = writer.Scope;
        switch (marker.Style)
        {
            case ListStyle.Disc:
                writer.Line(Bar.None, rect, marker.Color, Corners.All(side / 2f));
                break;
            case ListStyle.Circle:
                writer.EnterFrame(rect, Corners.All(side / 2f), Edges.All(Math.Max(1, side / 6)), marker.Color);
                break;
            default:
                writer.Line(Bar.Horizontal, rect, marker.Color);
                break;
        }

        writer.Scope = outer;
    }

    public static void Rule(FragmentWriter writer, Box box, Rule rule)
    {
        if (box.Text.IsHidden)
        {
            return;
        }

        var room = BoxShape.Of(box).Content;
        var width = (int)(room.Width * rule.Percent / 100);
        var spare = (int)room.Width - width;
        var left = rule.Align switch { Align.Center => spare / 2, Align.Right => spare, _ => 0 };
        var rect = SKRect.Create(room.Left + left, room.Top, width, room.Height);
        if (rule.Shape == RuleShape.Ellipse)
        {
            var half = new SKSize(rect.Width / 2, rect.Height / 2);
            writer.Line(Bar.None, rect, rule.Color, new Corners(half, half, half, half));
            return;
        }

        var radius = rule.Shape == RuleShape.Round ? (3 + ((int)rect.Height / 8)) / 2f : 0;
        writer.Line(Bar.Horizontal, rect, rule.Color, Corners.All(radius).FittedTo(rect.Size));
    }
}
