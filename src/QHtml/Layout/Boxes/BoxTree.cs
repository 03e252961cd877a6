using QHtml.Primitives;
using QHtml.Text;

namespace QHtml.Layout;

/// <summary>
/// One layout's working data, in flat arrays that refer to each other by index. Entry 0 of each array of boxes is unused,
/// so that 0 means none and a zeroed entry is an empty one.
/// </summary>
internal sealed class BoxTree
{
    public readonly Buffer<Flow> Flows = new();
    public readonly Buffer<Item> Items = new();
    public readonly Buffer<Atom> Atoms = new();
    public readonly Buffer<Block> Blocks = new();
    public readonly Buffer<Table> Tables = new();
    public readonly Buffer<Row> Rows = new();
    public readonly Buffer<Cell> Cells = new();
    public readonly Buffer<Track> Tracks = new();
    public readonly Buffer<Line> Lines = new();
    public readonly Buffer<Piece> Pieces = new();
    public readonly Buffer<Glyph> Glyphs = new();

    /// <summary>The plain text, which text items point into.</summary>
    public readonly Buffer<char> Chars = new();

    /// <summary>The links. An item's link number counts from 1.</summary>
    public readonly List<QHtmlLink> Links = [];

    public BoxTree() => Reset();

    /// <summary>About how much the buffers hold on to. An item stands for its piece too, and a flow for its cell and line.</summary>
    public long RoughBytes => (24L * Glyphs.Items.Length) + (100L * Items.Items.Length) + (160L * Flows.Items.Length) + (80L * Rows.Items.Length);

    public void Reset()
    {
        Restart(Flows);
        Restart(Items);
        Restart(Atoms);
        Restart(Blocks);
        Restart(Tables);
        Restart(Rows);
        Restart(Cells);
        Restart(Lines);
        Tracks.Clear();
        Pieces.Clear();

        // These two are always overwritten, so they need no zeros.
        Glyphs.Count = Chars.Count = 0;
        Links.Clear();
    }

    /// <summary>Adds an item for each of the text's fonts, linked in order, and gives the last.</summary>
    /// <param name="shaped">The glyphs.</param>
    /// <param name="like">The style, the link, the levels, and where the text starts in <see cref="Chars"/>.</param>
    public int AddText(ShapedText shaped, in Item like)
    {
        var glyphs = shaped.Glyphs;
        var firstGlyph = Glyphs.Count;
        glyphs.CopyTo(Glyphs.Add(glyphs.Length));
        var runCount = shaped.RunCount;
        var (start, charStart) = (0, 0);
        for (var run = 0; run < Math.Max(1, runCount); run++)
        {
            var (font, end) = runCount == 0 ? new FontRun(like.Style!.Font.Sized(like.Style.Font.Faces.Main), 0) : shaped.RunAt(run);
            var charEnd = end < glyphs.Length ? glyphs[end].Cluster : shaped.Text.Length;
            ref var item = ref Items.Add();
            item = like;
            item.Font = font;
            item.Next = run + 1 < runCount ? Items.Count : 0;
            (item.GlyphStart, item.GlyphCount) = (firstGlyph + start, end - start);
            (item.CharStart, item.CharCount, item.ClusterBase) = (like.CharStart + charStart, charEnd - charStart, charStart);
            item.Width = runCount == 1 ? shaped.Width : WidthOf(item.GlyphStart, item.GlyphCount);
            (item.Ascent, item.Descent) = (shaped.Ascent + like.Style!.Rise, shaped.Descent - like.Style.Rise);
            (start, charStart) = (end, charEnd);
        }

        return Items.Count - 1;
    }

    public float WidthOf(int glyphStart, int glyphCount)
    {
        double width = 0;
        foreach (ref readonly var glyph in Glyphs.Items.AsSpan(glyphStart, glyphCount))
        {
            width += glyph.Advance;
        }

        return (float)width;
    }

    private static void Restart<T>(Buffer<T> buffer)
    {
        if (buffer.Count != 1)
        {
            buffer.Clear();
            buffer.Add();
        }
    }
}
