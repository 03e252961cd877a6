using QHtml.Language.Templates;
using QHtml.Layout;
using QHtml.Text;
using QHtml.Text.Unicode;

namespace QHtml.Building;

/// <summary>
/// Gives each item of a flow one bidirectional level. Text is split where the level changes and shaped again in its
/// direction, with its neighbours as context, so that letters join across styles and holes.
/// </summary>
internal sealed class BidiResolver(BoxTree tree)
{
    private readonly ParagraphText _paragraph = new(tree);
    private readonly ShapedText _shaped = new();
    private byte[] _levels = [];
    private int _flow, _last;

    public void Resolve(int flow)
    {
        var asked = tree.Flows[flow].Format.Direction switch { Direction.LeftToRight => 0, Direction.RightToLeft => 1, _ => -1 };
        (_flow, _last) = (flow, 0);
        for (var index = tree.Flows[flow].FirstItem; index != 0;)
        {
            var end = _paragraph.Read(index);
            if (_levels.Length < _paragraph.Text.Length)
            {
                _levels = new byte[_paragraph.Text.Length * 2];
            }

            var baseLevel = (byte)Bidi.Resolve(_paragraph.Text, asked, _levels.AsSpan(0, _paragraph.Text.Length));
            for (var position = 0; index != end;)
            {
                (index, position) = Relink(index, position, baseLevel);
            }

            if (end != 0)
            {
                index = tree.Items[end].Next;
                tree.Items[end].Level = tree.Items[end].BaseLevel = baseLevel;
                Append(end, end);
            }
        }
    }

    /// <summary>Takes one box, or all the adjoining text of one style, and gives what follows it.</summary>
    private (int Item, int Position) Relink(int index, int position, byte baseLevel)
    {
        var like = tree.Items[index];
        if (like.Kind != ItemKind.Text)
        {
            (tree.Items[index].Level, tree.Items[index].BaseLevel) = (_levels[position], baseLevel);
            Append(index, index);
            return (like.Next, position + 1);
        }

        var (next, end) = (like.Next, position + like.CharCount);
        for (; next != 0 && Continues(tree.Items[next], like, end - position); next = tree.Items[next].Next)
        {
            end += tree.Items[next].CharCount;
        }

        var text = _paragraph.Text;
        while (position < end)
        {
            (like.Level, like.BaseLevel) = (_levels[position], baseLevel);
            var length = _levels.AsSpan(position, end - position).IndexOfAnyExcept(like.Level) is >= 0 and var change ? change : end - position;
            _shaped.SetText(text.Slice(position, length));
            like.Style!.Font.Shape(_shaped, text[..position], text[(position + length)..], rightToLeft: (like.Level & 1) != 0);
            Append(tree.Items.Count, tree.AddText(_shaped, like));
            like.CharStart += length;
            position += length;
        }

        return (next, end);
    }

    private static bool Continues(in Item item, in Item first, int length) =>
        item.Kind == ItemKind.Text && item.Style == first.Style && item.Link == first.Link && item.CharStart == first.CharStart + length
        && item.Color == first.Color && item.FillColor == first.FillColor;

    private void Append(int first, int last)
    {
        (_last == 0 ? ref tree.Flows[_flow].FirstItem : ref tree.Items[_last].Next) = first;
        tree.Items[last].Next = 0;
        _last = last;
    }
}
