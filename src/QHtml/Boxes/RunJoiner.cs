using QHtml.Primitives;
using QHtml.Text;

namespace QHtml.Boxes;

/// <summary>
/// Shapes each run of one font and level as a whole, across holes and colours, and shares the glyphs among its items. A cluster
/// belongs to the item that has its first character.
/// </summary>
internal sealed class RunJoiner(BoxTree tree)
{
    private readonly ShapedText _shaped = new();

    /// <summary>Whether text may be shaped across an item that is none: an edge that takes no room, or a placeholder.</summary>
    public static bool IsTransparent(BoxTree tree, in Item item) =>
        item.Kind == ItemKind.Placeholder || (item.IsSpanEdge && !tree[item.Box].DividesText);

    /// <param name="items">A paragraph, or a line of one. They must not be the output's own.</param>
    /// <param name="paragraph">The paragraph's text, which letters join with.</param>
    /// <param name="position">Where the items start in it.</param>
    /// <param name="keepsLoneItems">Whether an item that is a run by itself has the right glyphs already.</param>
    /// <param name="output">Takes all the items.</param>
    public void Shape(ReadOnlySpan<Item> items, ReadOnlySpan<char> paragraph, int position, bool keepsLoneItems, Buffer<Item> output)
    {
        while (!items.IsEmpty)
        {
            var count = RunLength(items, out var length);
            if (items[0].Kind != ItemKind.Text || (count == 1 && keepsLoneItems))
            {
                output.Add() = items[0];
            }
            else
            {
                _shaped.SetText(paragraph.Slice(position, length));
                items[0].Style!.Font.Shape(_shaped, paragraph[..position], paragraph[(position + length)..], items[0].IsRightToLeft);
                Share(items[..count], output);
            }

            items = items[count..];
            position += length;
        }
    }

    /// <summary>How many items the first run has, and how many characters.</summary>
    private int RunLength(ReadOnlySpan<Item> items, out int length)
    {
        ref readonly var first = ref items[0];
        length = first.Length;
        var count = 1;
        for (var i = 1; first.Kind == ItemKind.Text && i < items.Length; i++)
        {
            ref readonly var item = ref items[i];
            if (IsTransparent(tree, item))
            {
                continue;
            }

            var follows = item.Kind == ItemKind.Text && item.CharStart == first.CharStart + length;
            if (!follows || item.Level != first.Level || !item.Style!.JoinsWith(first.Style!))
            {
                break;
            }

            length += item.CharCount;
            count = i + 1;
        }

        return count;
    }

    private void Share(ReadOnlySpan<Item> run, Buffer<Item> output)
    {
        var glyphs = _shaped.Glyphs;
        var glyphStart = TextItems.AddGlyphs(tree, _shaped, run[0].Style!);
        var charStart = run[0].CharStart;
        var end = 0;
        foreach (ref readonly var item in run)
        {
            if (item.Kind != ItemKind.Text)
            {
                output.Add() = item;
                continue;
            }

            var start = end;
            var charEnd = item.CharStart + item.CharCount - charStart;
            while (end < glyphs.Length && glyphs[end].Cluster < charEnd)
            {
                end++;
            }

            TextItems.AddPart(tree, _shaped, glyphStart, start..end, charStart, item, output);
        }
    }
}
