using QHtml.Primitives;
using QHtml.Text.Unicode;

namespace QHtml.Layout;

/// <summary>What may happen just before a character.</summary>
internal enum Stop : byte
{
    /// <summary>Nothing: it is inside a grapheme or a ligature.</summary>
    None,

    /// <summary>An ellipsis may cut here, but the text asks not to be wrapped.</summary>
    Ellipsis,

    /// <summary>A word that cannot fit may be cut here.</summary>
    Cut,

    /// <summary>The line may break here.</summary>
    Break,
}

/// <summary>A paragraph, character by character: how wide each is, whose it is, and where lines may end.</summary>
internal sealed class BreakMap(BoxTree tree)
{
    private readonly ParagraphText _paragraph = new(tree);
    private BreakKind[] _breaks = [];

    public Stop[] Stops { get; private set; } = [];

    /// <summary>A cluster's whole advance stands at its first character.</summary>
    public float[] Advances { get; private set; } = [];

    public int[] Items { get; private set; } = [];

    /// <summary>The first glyph of the cluster that starts at a character.</summary>
    public int[] Glyphs { get; private set; } = [];

    public ReadOnlySpan<char> Text => _paragraph.Text;

    /// <summary>Maps the paragraph that starts at an item, and gives the item that ends it.</summary>
    public int Read(int firstItem, bool noWrap)
    {
        var end = _paragraph.Read(firstItem);
        var length = Text.Length;
        if (Stops.Length < length)
        {
            var room = length + Math.Min(length, 4096);
            (_breaks, Stops, Advances, Items, Glyphs) = (new BreakKind[room], new Stop[room], new float[room], new int[room], new int[room]);
        }

        LineBreaker.Find(Text, _breaks.AsSpan(0, length));
        Array.Clear(Stops, 0, length);
        Array.Clear(Advances, 0, length);
        var (position, afterNoWrap) = (0, false);
        for (var index = firstItem; index != end; index = tree.Items[index].Next)
        {
            ref var item = ref tree.Items[index];

            // A DOC or a control has no style, so it counts as inside the NOBR whose space comes before it.
            var isNoWrap = noWrap || (item.Style?.NoWrap ?? (afterNoWrap && Text[position - 1] == ' '));
            var count = ParagraphText.LengthOf(item);
            if (count == 0)
            {
                continue;
            }

            Items.AsSpan(position, count).Fill(index);
            for (var glyph = item.GlyphStart + item.GlyphCount - 1; glyph >= item.GlyphStart; glyph--)
            {
                var at = position + tree.Glyphs[glyph].Cluster - item.ClusterBase;
                (Stops[at], Glyphs[at]) = (StopAt(at, isNoWrap), glyph);
                Advances[at] += tree.Glyphs[glyph].Advance;
            }

            (Stops[position], Glyphs[position]) = (StopAt(position, isNoWrap && (afterNoWrap || noWrap)), item.GlyphStart);
            if (item.Kind != ItemKind.Text)
            {
                Advances[position] = item.Width;
            }

            (position, afterNoWrap) = (position + count, isNoWrap);
        }

        return end;
    }

    /// <summary>The advance at a character that starts <paramref name="x"/> into its line, which only matters to a tab.</summary>
    public float AdvanceAt(int position, double x) =>
        Text[position] == '\t' ? Lengths.Tab(x, tree.Items[Items[position]].Style!.Font.SpaceWidth) : Advances[position];

    /// <summary>Whether the character is a space or a tab that is dropped where a line wraps after it.</summary>
    public bool Hangs(int position) => Text[position] is ' ' or '\t' or '\u3000';

    private Stop StopAt(int position, bool isNoWrap) => isNoWrap ? Stop.Ellipsis : _breaks[position] == BreakKind.None ? Stop.Cut : Stop.Break;
}
