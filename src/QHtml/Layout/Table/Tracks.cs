using QHtml.Boxes;
using QHtml.Primitives;

namespace QHtml.Layout;

/// <summary>What columns and rows have in common.</summary>
internal static class Tracks
{
    public static long Sum(ReadOnlySpan<Track> tracks)
    {
        long sum = 0;
        foreach (ref readonly var track in tracks)
        {
            sum += track.Size;
        }

        return sum;
    }

    public static void Empty(Span<Track> tracks)
    {
        foreach (ref var track in tracks)
        {
            track.Size = 0;
        }
    }

    /// <summary>Grows tracks evenly until they, and the spacing between them, hold a cell that spans them.</summary>
    public static void Cover(Span<Track> tracks, int size, int spacing)
    {
        var lack = size - Sum(tracks) - ((long)spacing * (tracks.Length - 1));
        for (var i = 0; lack > 0; i++)
        {
            var share = (int)(lack / (tracks.Length - i));
            tracks[i].Size += share;
            lack -= share;
        }
    }

    /// <summary>Sets where each track starts, and gives where the last ends.</summary>
    public static int Position(Span<Track> tracks, int spacing)
    {
        var position = -spacing;
        foreach (ref var track in tracks)
        {
            track.Start = Lengths.Clamp((long)position + spacing);
            position = Lengths.Clamp((long)track.Start + track.Size);
        }

        return position;
    }
}
