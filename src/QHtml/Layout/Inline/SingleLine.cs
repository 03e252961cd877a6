using QHtml.Boxes;
using QHtml.Primitives;

namespace QHtml.Layout;

/// <summary>The short way for what most boxes are: a few words that fit on one line, in a box that takes its height from them.</summary>
internal static class SingleLine
{
    /// <summary>Whether the box needs none of the other steps in this room.</summary>
    public static bool Suits(Box box, in Room room)
    {
        if (!box.Has(BoxTraits.IsOneRun) || box.Details is not null || !box.Style.LeavesHeightToContent)
        {
            return false;
        }

        var fits = box.Content.RunWidth <= room.Width - box.Geometry.Inset.Horizontal + Lengths.Noise;
        return fits && !room.Lines.MoreFollows && room.Lines.LinesLeft > 0;
    }

    public static void Lay(BoxTree tree, Box box, in Room room, out Outcome outcome)
    {
        ref readonly var content = ref box.Content;
        ref var geometry = ref box.Geometry;
        var lineWidth = Lengths.Settle(content.RunWidth, box.Has(BoxTraits.IsExact));
        var lineHeight = content.RunAscent + content.RunDescent;
        var isHeightGiven = !double.IsNaN(room.Height);
        var insideWidth = room.Width - geometry.Inset.Horizontal;
        var width = (insideWidth > 0 ? insideWidth : 0) + geometry.Inset.Horizontal;
        var height = isHeightGiven ? Math.Min(room.Height, Lengths.Most) : (double)lineHeight + geometry.Inset.Vertical;
        outcome = default;
        outcome.Width = width;
        outcome.Height = height;
        outcome.UsedWidth = lineWidth + geometry.Inset.Horizontal;
        outcome.FirstBaseline = (double)content.RunAscent + geometry.Inset.Top;
        outcome.LastBaseline = outcome.FirstBaseline;
        outcome.FirstBaseline = box.HidesOverflow ? Lengths.Within(outcome.FirstBaseline, 0, height) : outcome.FirstBaseline;
        outcome.HasBaseline = true;
        outcome.LineCount = 1;
        if (room.Pass != Pass.Final)
        {
            return;
        }

        geometry.Width = width;
        geometry.Height = height;
        geometry.IsShown = true;
        geometry.HasDefiniteHeight = isHeightGiven && !room.IsHeightIndefinite;
        geometry.FirstLine = tree.Lines.Count;
        ref var line = ref tree.Lines.Add();
        line.FirstPiece = tree.Pieces.Count;
        line.PieceCount = content.ItemCount;
        line.Width = lineWidth;
        line.Height = lineHeight;
        line.Baseline = content.RunAscent;
        var pieces = tree.Pieces.Add(content.ItemCount);
        for (var i = 0; i < pieces.Length; i++)
        {
            pieces[i].TakeWhole(content.FirstItem + i, tree.Items[content.FirstItem + i]);
            pieces[i].Baseline = content.RunAscent;
        }
    }
}
