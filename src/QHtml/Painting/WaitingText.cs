using QHtml.Primitives;
using SkiaSharp;

namespace QHtml.Painting;

/// <summary>Where the text lies that has been batched but not yet put among the steps.</summary>
internal sealed class WaitingText
{
    /// <summary>How far a slanted or swashed glyph may reach past its run, as a share of the run's height.</summary>
    public const float OverhangShare = 0.25f;

    // Looking back only so far keeps planning linear. Past it, text is taken to be in the way, which merely costs a blob.
    private const int MostSearched = 64;

    // Runs that only meet differ by float noise.
    private const float Touch = 1f / 64;

    private readonly Buffer<Entry> _entries = new();
    private float _lowest = float.MinValue;

    public void Clear()
    {
        _entries.Count = 0;
        _lowest = float.MinValue;
    }

    public void Add(in SKRect rect, uint color)
    {
        _lowest = rect.Bottom > _lowest ? rect.Bottom : _lowest;
        ref var entry = ref _entries.Add();
        entry.Rect = rect;
        entry.Color = color;
        entry.LowestSoFar = _lowest;
    }

    /// <summary>Whether new text lies over waiting text of another colour, so that their order matters.</summary>
    public bool Overlaps(in SKRect rect, uint color)
    {
        var first = Math.Max(0, _entries.Count - MostSearched);
        for (var i = _entries.Count - 1; i >= first; i--)
        {
            ref readonly var entry = ref _entries[i];
            if (entry.LowestSoFar <= rect.Top)
            {
                return false;
            }

            if (entry.Color != color && Meet(entry.Rect, -Touch, 0, rect))
            {
                return true;
            }
        }

        return first > 0;
    }

    /// <summary>Whether a shape may lie over waiting text, or over its overhang.</summary>
    public bool MayBeCoveredBy(SKRect shape)
    {
        var first = Math.Max(0, _entries.Count - MostSearched);
        for (var i = _entries.Count - 1; i >= first; i--)
        {
            ref readonly var entry = ref _entries[i];
            var overhang = entry.Rect.Height * OverhangShare;
            if (entry.LowestSoFar + overhang <= shape.Top)
            {
                return false;
            }

            if (Meet(entry.Rect, overhang, overhang, shape))
            {
                return true;
            }
        }

        return first > 0;
    }

    private static bool Meet(in SKRect text, float growX, float growY, in SKRect other) =>
        text.Right + growX > other.Left && text.Left - growX < other.Right
        && text.Bottom + growY > other.Top && text.Top - growY < other.Bottom;

    private struct Entry
    {
        public SKRect Rect;
        public uint Color;
        public float LowestSoFar;
    }
}
