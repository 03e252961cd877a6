using QHtml.Primitives;
using QHtml.Templates;
using QHtml.Text;

namespace QHtml.Boxes;

/// <summary>Turns shaped text into items.</summary>
internal static class TextItems
{
    /// <summary>Adds an item for each of the text's faces.</summary>
    /// <param name="tree">Takes the glyphs.</param>
    /// <param name="shaped">The text, whose characters are in the tree already.</param>
    /// <param name="like">All that the items share, and where the text starts among the tree's characters.</param>
    /// <param name="output">Takes the items.</param>
    public static void Add(BoxTree tree, ShapedText shaped, in Item like, Buffer<Item> output)
    {
        var style = like.Style!;
        if (shaped.RunCount != 1 || style.HasSpacing)
        {
            AddPart(tree, shaped, AddGlyphs(tree, shaped, style), 0..shaped.Glyphs.Length, like.CharStart, like, output);
            return;
        }

        ref var item = ref output.Add();
        item = like;
        item.Face = shaped.RunAt(0).Face;
        item.GlyphStart = AddGlyphs(tree, shaped, style);
        item.GlyphCount = shaped.Glyphs.Length;
        item.CharCount = shaped.Text.Length;
        item.ClusterOffset = like.CharStart;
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
}
