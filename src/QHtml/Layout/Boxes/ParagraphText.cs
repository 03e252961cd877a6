using QHtml.Primitives;

namespace QHtml.Layout;

/// <summary>A paragraph's items as one string for Unicode's algorithms, in which a box is U+FFFC.</summary>
internal sealed class ParagraphText(BoxTree tree)
{
    private readonly Buffer<char> _chars = new();

    public ReadOnlySpan<char> Text => _chars.Items.AsSpan(0, _chars.Count);

    public static int LengthOf(in Item item) => item.Kind == ItemKind.Text ? item.CharCount : 1;

    /// <summary>Reads up to the item that ends the paragraph, and gives that item, or 0 at the flow's end.</summary>
    public int Read(int firstItem)
    {
        _chars.Count = 0;
        var index = firstItem;
        for (; index != 0 && !tree.Items[index].EndsParagraph; index = tree.Items[index].Next)
        {
            ref var item = ref tree.Items[index];
            if (item.Kind == ItemKind.Text)
            {
                tree.Chars.Items.AsSpan(item.CharStart, item.CharCount).CopyTo(_chars.Add(item.CharCount));
            }
            else
            {
                _chars.Add() = item.Kind == ItemKind.Tab ? '\t' : '\uFFFC';
            }
        }

        return index;
    }
}
