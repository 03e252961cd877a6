using QHtml.Fragments;
using QHtml.Primitives;
using SkiaSharp;

namespace QHtml.Painting;

/// <summary>
/// Moves fragments onto the device pixels of a scaled canvas. Rounding each edge alone would make a frame's sides unequal,
/// so borders and lines take one rounded thickness, and their neighbours follow their edges.
/// </summary>
internal sealed class PixelSnapper(FragmentList fragments)
{
    private SKRect[] _rects = [];
    private float _scaleX, _scaleY;

    public SKRect this[int fragment] => _rects[fragment];

    public void Forget() => _scaleX = 0;

    public PixelSnapper At(float scaleX, float scaleY)
    {
        if (scaleX == _scaleX && scaleY == _scaleY)
        {
            return this;
        }

        _scaleX = scaleX;
        _scaleY = scaleY;
        if (_rects.Length < fragments.Items.Count)
        {
            _rects = new SKRect[fragments.Items.Items.Length];
        }

        for (var i = 1; i < fragments.Items.Count; i++)
        {
            ref var fragment = ref fragments.Items[i];
            var keepsPlace = fragment.Kind == FragmentKind.Text || fragment.Blur > 0 || fragments.Groups[fragment.Group].IsTransformed;
            _rects[i] = keepsPlace ? fragment.Rect : Snap(fragment);
        }

        return this;
    }

    /// <summary>What a frame's or a guide's widths leave.</summary>
    public SKRect Inside(int frame)
    {
        var widths = fragments.Widths[fragments.Items[frame].Detail];
        var snapped = new Edges(
            Thickness(widths.Left, _scaleX),
            Thickness(widths.Top, _scaleY),
            Thickness(widths.Right, _scaleX),
            Thickness(widths.Bottom, _scaleY));
        return snapped.Inside(_rects[frame]);
    }

    private static float Edge(float position, float scale) => Lengths.Round((double)position * scale) / scale;

    private static float Thickness(float length, float scale) =>
        length == 0 ? 0 : Math.Max(1, Lengths.Round((double)length * scale)) / scale;

    /// <summary>Keeps an edge on, or between, the two edges that it lay on or between before they were snapped.</summary>
    private static float Within(float edge, float snapped, float low, float high, float snappedLow, float snappedHigh)
    {
        if (edge == low || edge == high)
        {
            return edge == low ? snappedLow : snappedHigh;
        }

        return edge > low && edge < high ? Math.Max(snappedLow, Math.Min(snapped, snappedHigh)) : snapped;
    }

    private SKRect Snap(in Fragment fragment)
    {
        var rect = fragment.Rect;
        var snapped = new SKRect(
            Edge(rect.Left - fragment.LineLeft, _scaleX) + Thickness(fragment.LineLeft, _scaleX),
            Edge(rect.Top - fragment.LineAbove, _scaleY) + Thickness(fragment.LineAbove, _scaleY),
            Edge(rect.Right, _scaleX),
            Edge(rect.Bottom, _scaleY));
        if (fragment.Around != 0)
        {
            ref var frame = ref fragments.Items[fragment.Around];
            var around = fragments.Widths[frame.Detail].Inside(frame.Rect);
            var inside = Inside(fragment.Around);
            snapped = new SKRect(
                Within(rect.Left, snapped.Left, around.Left, around.Right, inside.Left, inside.Right),
                Within(rect.Top, snapped.Top, around.Top, around.Bottom, inside.Top, inside.Bottom),
                Within(rect.Right, snapped.Right, around.Left, around.Right, inside.Left, inside.Right),
                Within(rect.Bottom, snapped.Bottom, around.Top, around.Bottom, inside.Top, inside.Bottom));
        }

        var isUpright = fragment.Bar == Bar.Vertical;
        var isLevel = fragment.Bar == Bar.Horizontal;
        snapped.Right = isUpright ? snapped.Left + Thickness(rect.Width, _scaleX) : Math.Max(snapped.Left, snapped.Right);
        snapped.Bottom = isLevel ? snapped.Top + Thickness(rect.Height, _scaleY) : Math.Max(snapped.Top, snapped.Bottom);
        return snapped;
    }
}
