using System.Runtime.CompilerServices;
using QHtml.Primitives;
using SkiaSharp;

namespace QHtml.Fragments;

/// <summary>Works out where fragments put ink.</summary>
internal static class Ink
{
    /// <summary>How many standard deviations a blur reaches.</summary>
    public const float BlurReach = 3;

    /// <summary>The smallest rectangle of whole pixels that holds all the ink, in the view's coordinates.</summary>
    public static SKRectI BoundsOf(FragmentList list)
    {
        var all = SKRect.Empty;
        foreach (ref readonly var fragment in list.Items.Slice(1))
        {
            if (fragment.Kind != FragmentKind.Guide && !fragment.IsUnseenText)
            {
                var own = fragment.Kind == FragmentKind.Text ? OfGlyphs(list, fragment) : Reach(fragment);
                all = Join(all, ThroughGroups(list, own, fragment.Group));
            }
        }

        return new SKRectI(Floor(all.Left), Floor(all.Top), -Floor(-all.Right), -Floor(-all.Bottom));
    }

    /// <summary>A rectangle that surely holds a fragment's ink, found without asking a font.</summary>
    public static SKRect Reach(in Fragment fragment)
    {
        if (fragment.Kind != FragmentKind.Text)
        {
            var blur = MathF.Ceiling(BlurReach * fragment.Blur);
            return Grown(fragment.Rect, blur, blur);
        }

        // Marks can stack far beyond a font's ascent and descent.
        var reach = 2 * fragment.Rect.Height;
        return Grown(fragment.Rect, reach, reach);
    }

    /// <summary>SkiaSharp's own is slow for the sake of NaN, which no fragment has.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    public static SKRect Union(in SKRect a, in SKRect b) => new(
        a.Left < b.Left ? a.Left : b.Left,
        a.Top < b.Top ? a.Top : b.Top,
        a.Right > b.Right ? a.Right : b.Right,
        a.Bottom > b.Bottom ? a.Bottom : b.Bottom);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static SKRect Grown(in SKRect rect, float x, float y) => new(rect.Left - x, rect.Top - y, rect.Right + x, rect.Bottom + y);

    /// <summary>The union, in which a rectangle with no area counts for nothing.</summary>
    public static SKRect Join(SKRect a, SKRect b) => !HasArea(b) ? a : !HasArea(a) ? b : SKRect.Union(a, b);

    private static bool HasArea(SKRect rect) => rect.Width > 0 && rect.Height > 0;

    private static int Floor(float edge) => (int)Math.Clamp(Math.Floor(edge + Lengths.Noise), -Lengths.Most, Lengths.Most);

    private static SKRect OfGlyphs(FragmentList list, in Fragment text)
    {
        var face = list.Runs[text.Detail].Face;
        var all = SKRect.Empty;
        foreach (var glyph in list.Place(text))
        {
            var bounds = face.InkOf(glyph.Id);
            bounds.Offset(glyph.Origin);
            all = Join(all, bounds);
        }

        return all;
    }

    private static SKRect ThroughGroups(FragmentList list, SKRect rect, int innermost)
    {
        for (var index = innermost; index != 0 && HasArea(rect); index = list.Groups[index].Parent)
        {
            ref var group = ref list.Groups[index];
            rect = group.Kind switch
            {
                GroupKind.Clip => SKRect.Intersect(rect, list.Items[group.Shape].Rect),
                GroupKind.Transform => group.Matrix.MapRect(rect),
                _ => group.Opacity > 0 ? rect : SKRect.Empty,
            };
        }

        return rect;
    }
}
