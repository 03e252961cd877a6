using QHtml.Primitives;

namespace QHtml.Boxes;

/// <summary>A paragraph's items as one string for Unicode's algorithms, in which a box is U+FFFC.</summary>
internal sealed class ParagraphText(BoxTree tree)
{
    private readonly Buffer<char> _chars = new();

    public ReadOnlySpan<char> Text => _chars.Slice(0);

    /// <summary>How many items come before the first break, or all where there is none.</summary>
    public static int LengthOf(ReadOnlySpan<Item> items)
    {
        var length = 0;
        while (length < items.Length && items[length].Kind != ItemKind.Break)
        {
            length++;
        }

        return length;
    }

    public void Read(ReadOnlySpan<Item> paragraph)
    {
        _chars.Count = 0;
        foreach (ref readonly var item in paragraph)
        {
            if (item.Kind == ItemKind.Text)
            {
                _chars.AddRange(tree.Chars.Slice(item.CharStart, item.CharCount));
            }
            else if (item.Length > 0)
            {
                _chars.Add() = item.Kind == ItemKind.Tab ? '\t' : '\uFFFC';
            }
        }
    }
}
