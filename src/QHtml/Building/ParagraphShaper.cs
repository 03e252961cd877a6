using QHtml.Boxes;
using QHtml.Language.Templates;

namespace QHtml.Building;

/// <summary>Shapes paragraphs whose items cannot keep the glyphs that each has by itself, and adds them to the tree.</summary>
internal sealed class ParagraphShaper(BoxTree tree)
{
    private readonly ParagraphText _text = new(tree);
    private readonly RunJoiner _joiner = new(tree);
    private BidiResolver? _bidi;

    public void Shape(ReadOnlySpan<Item> items, Direction? direction, bool needsBidi)
    {
        while (!items.IsEmpty)
        {
            var length = ParagraphText.LengthOf(items);
            var paragraph = items[..Math.Min(length + 1, items.Length)];
            items = items[paragraph.Length..];
            _text.Read(paragraph);
            if (needsBidi)
            {
                paragraph = (_bidi ??= new BidiResolver(tree)).Split(paragraph, _text.Text, direction);
            }

            _joiner.Shape(paragraph, _text.Text, position: 0, keepsLoneItems: !needsBidi, tree.Items);
        }
    }
}
