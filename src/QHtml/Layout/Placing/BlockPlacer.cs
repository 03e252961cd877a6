using QHtml.Fragments;
using QHtml.Language.Templates;
using QHtml.Primitives;
using SkiaSharp;

namespace QHtml.Layout;

/// <summary>Places a block's lines, and hangs a list item's marker beside the first.</summary>
internal static class BlockPlacer
{
    public static void Place(Placer placer, in Block block, int x, int y, int width)
    {
        StackGuard.Require();
        var isRightToLeft = placer.Tree.Flows[block.Flow].Format.IsRightToLeft;
        (x, width) = (isRightToLeft ? x : x + block.Indent, Math.Max(0, width - block.Indent));
        if (block.MarkerFlow != 0)
        {
            PlaceMarker(placer, block, isRightToLeft ? x + width + block.MarkerGap : x - block.MarkerGap, y, isRightToLeft);
        }

        placer.PlaceFlow(block.Flow, x, y, width);
    }

    private static void PlaceMarker(Placer placer, in Block block, int edge, int y, bool isRightToLeft)
    {
        var (tree, marker) = (placer.Tree, block.MarkerFlow);
        var ascent = FirstBaseline(tree, marker);
        var top = y + Math.Max(0, FirstBaseline(tree, block.Flow) - ascent);
        if (block.Marker >= ListMarker.Decimal)
        {
            placer.PlaceFlow(marker, isRightToLeft ? edge : edge - tree.Flows[marker].Width, top, tree.Flows[marker].Width);
            return;
        }

        // Bullets are shapes, because many fonts lack the hollow and square ones.
        var side = Math.Max(2, (block.MarkerEm + 2) / 3);
        var box = SKRect.Create(isRightToLeft ? edge : edge - side, top + ascent - (block.MarkerEm / 3) - (side / 2), side, side);
        var corners = block.Marker == ListMarker.Square ? default : Corners.All(side / 2f);
        var outer = placer.Ops.Scope;
        if (block.Marker == ListMarker.Circle)
        {
            placer.Ops.EnterFrame(box, corners, Edges.All(Math.Max(1, side / 6)), block.MarkerColor);
        }
        else
        {
            placer.Ops.Line(corners.IsSquare ? Bar.Horizontal : Bar.None, box, block.MarkerColor, corners);
        }

        placer.Ops.Scope = outer;
    }

    private static int FirstBaseline(BoxTree tree, int flow)
    {
        ref var line = ref tree.Lines[tree.Flows[flow].FirstLine];
        while (tree.Items[line.Item].Kind == ItemKind.Block)
        {
            line = ref tree.Lines[tree.Flows[tree.Blocks[tree.Items[line.Item].Box].Flow].FirstLine];
        }

        return line.Baseline;
    }
}
