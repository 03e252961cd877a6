using QHtml.Primitives;

namespace QHtml.Layout;

/// <summary>What columns and rows have in common.</summary>
internal static class Tracks
{
    public static Span<Track> Columns(BoxTree tree, in Table table) => tree.Tracks.Items.AsSpan(table.FirstTrack, table.ColumnCount);

    public static Span<Track> Rows(BoxTree tree, in Table table) => tree.Tracks.Items.AsSpan(table.FirstTrack + table.ColumnCount, table.RowCount);

    public static long Sum(ReadOnlySpan<Track> tracks)
    {
        long sum = 0;
        foreach (ref readonly var track in tracks)
        {
            sum += track.Size;
        }

        return sum;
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

    /// <summary>Sets where each track starts, and gives the table's extent.</summary>
    public static int Position(Span<Track> tracks, int border, int spacing)
    {
        var position = border - spacing;
        foreach (ref var track in tracks)
        {
            track.Start = Lengths.Clamp((long)position + spacing);
            position = Lengths.Clamp((long)track.Start + track.Size);
        }

        return Lengths.Clamp((long)position + border);
    }
}
