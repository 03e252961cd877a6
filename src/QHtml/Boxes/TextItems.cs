using QHtml.Primitives;
using QHtml.Templates;
using QHtml.Text;

namespace QHtml.Boxes;

/// <summary>Turns shaped text into items.</summary>
internal static class TextItems
{
    /// <summary>Gives the last item its glyphs. It becomes one item for each of the text's faces.</summary>
    /// <param name="tree">Takes the glyphs.</param>
    /// <param name="shaped">The text, whose characters are in the tree already.</param>
    /// <param name="items">The last has its style, and where the text starts among the tree's characters.</param>
    public static void FillLast(BoxTree tree, ShapedText shaped, Buffer<Item> items)
    {
        ref var item = ref items[items.Count - 1];
        var style = item.Style!;
        if (shaped.RunCount != 1 || style.HasSpacing)
        {
            SplitLast(tree, shaped, items);
            return;
        }

        item.Face = shaped.RunAt(0).Face;
        item.GlyphStart = AddGlyphs(tree, shaped, style);
        item.GlyphCount = shaped.Glyphs.Length;
        item.CharCount = shaped.Text.Length;
        item.ClusterOffset = item.CharStart;
        item.Width = shaped.Width;
        (item.Ascent, item.Descent) = style.ExtentWith(item.Face);
    }

    /// <summary>Copies the glyphs into the tree with the style's spacing, and gives where they start.</summary>
    public static int AddGlyphs(BoxTree tree, ShapedText shaped, RunStyle style)
    {
        var start = tree.Glyphs.Count;
        tree.Glyphs.AddRange(shaped.Glyphs);
        if (style.HasSpacing)
        {
            style.AddSpacing(tree.Glyphs.Slice(start), shaped.Text);
        }

        return start;
    }

    /// <summary>Adds items for some of the glyphs, which must be whole clusters.</summary>
    /// <param name="tree">Has the glyphs.</param>
    /// <param name="shaped">The whole text.</param>
    /// <param name="glyphStart">Where the whole text starts among the tree's glyphs.</param>
    /// <param name="part">Which of its glyphs.</param>
    /// <param name="charStart">Where the whole text starts among the tree's characters.</param>
    /// <param name="like">All that the items share.</param>
    /// <param name="output">Takes the items.</param>
    public static void AddPart(
        BoxTree tree, ShapedText shaped, int glyphStart, Range part, int charStart, in Item like, Buffer<Item> output)
    {
        var glyphs = shaped.Glyphs;
        var start = part.Start.Value;
        for (var run = shaped.RunOf(start); start < part.End.Value; run++)
        {
            var faceRun = shaped.RunAt(run);
            var end = Math.Min(faceRun.GlyphEnd, part.End.Value);
            var firstChar = start == 0 ? 0 : glyphs[start].Cluster;
            var charEnd = end < glyphs.Length ? glyphs[end].Cluster : shaped.Text.Length;
            ref var item = ref output.Add();
            item = like;
            item.Face = faceRun.Face;
            item.GlyphStart = glyphStart + start;
            item.GlyphCount = end - start;
            item.CharStart = charStart + firstChar;
            item.CharCount = charEnd - firstChar;
            item.ClusterOffset = charStart;
            item.Width = tree.WidthOf(item.GlyphStart, item.GlyphCount);
            (item.Ascent, item.Descent) = like.Style!.ExtentWith(faceRun.Face);
            start = end;
        }
    }

    private static void SplitLast(BoxTree tree, ShapedText shaped, Buffer<Item> items)
    {
        var like = items[items.Count - 1];
        items.Truncate(items.Count - 1);
        AddPart(tree, shaped, AddGlyphs(tree, shaped, like.Style!), 0..shaped.Glyphs.Length, like.CharStart, like, items);
    }
}
