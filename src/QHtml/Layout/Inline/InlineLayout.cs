using QHtml.Boxes;
using QHtml.Primitives;

namespace QHtml.Layout;

/// <summary>The items between two line ends.</summary>
/// <param name="Box">The box that they are in.</param>
/// <param name="First">The first item's index.</param>
/// <param name="End">The index after the last, where its break is if it has one.</param>
/// <param name="HasBreak">Whether a break ends it.</param>
/// <param name="Indent">Before its first line.</param>
internal readonly record struct Paragraph(Box Box, int First, int End, bool HasBreak, float Indent)
{
    public int Count => End - First;

    /// <summary>The paragraph that starts at one of a box's items.</summary>
    public static Paragraph At(BoxTree tree, Box box, int first, double width)
    {
        var last = box.Content.FirstItem + box.Content.ItemCount;
        var end = first + ParagraphText.LengthOf(tree.Items.Slice(first, last - first));
        var indent = first == box.Content.FirstItem && box.Has(BoxTraits.IsIndented) ? box.Text.Indent.Resolve((float)width) : 0;
        return new Paragraph(box, first, end, HasBreak: end < last, indent);
    }
}

/// <summary>Sets a box's items in lines.</summary>
internal sealed class InlineLayout
{
    public readonly InlineWidths Widths;

    private readonly Layouter _layouter;
    private readonly BoxTree _tree;
    private readonly LineSetter _setter;
    private LineWrapper? _wrapper;

    public InlineLayout(Layouter layouter)
    {
        _layouter = layouter;
        _tree = layouter.Tree;
        _setter = new LineSetter(_tree);
        Widths = new InlineWidths(layouter);
    }

    public Outcome Arrange(Box box, in Inside inside)
    {
        var stack = new LineStack(box);
        var last = box.Content.FirstItem + box.Content.ItemCount;
        var linesLeft = inside.Lines.LinesLeft;
        var lastContent = linesLeft == int.MaxValue ? -1 : LastContentOf(box);
        for (var first = box.Content.FirstItem; first < last && stack.Outcome.LineCount < linesLeft;)
        {
            var paragraph = Paragraph.At(_tree, box, first, inside.Width);
            var width = box.Has(BoxTraits.HasInlineBoxes) ? LayBoxes(paragraph, inside) : Widths.OnOneLine(paragraph);
            var moreFollows = inside.Lines.MoreFollows || lastContent > paragraph.End;
            var isTooWide = width > inside.Width + Lengths.Noise && (inside.Lines.Wraps || box.Has(BoxTraits.CutsOverflow));
            if (isTooWide || (moreFollows && stack.Outcome.LineCount == linesLeft - 1))
            {
                (_wrapper ??= new LineWrapper(_tree, _setter)).Wrap(paragraph, inside, moreFollows, ref stack);
            }
            else
            {
                _setter.SetWhole(paragraph, ref stack);
            }

            first = paragraph.End + 1;
        }

        stack.Outcome.Width = inside.Width;
        stack.Outcome.Height += box.Details?.Rule?.Height ?? 0;
        stack.Outcome.IsEmpty = stack.Outcome.Height == 0 && (stack.Outcome.UsedWidth == 0 || !box.Has(BoxTraits.IsExact));
        return stack.Outcome;
    }

    private int LastContentOf(Box box)
    {
        var items = _tree.ItemsOf(box);
        for (var i = items.Length - 1; i >= 0; i--)
        {
            var isContent = items[i].Kind == ItemKind.Box ? _tree[items[i].Box].Has(BoxTraits.HasContent) : items[i].Length > 0;
            if (isContent)
            {
                return box.Content.FirstItem + i;
            }
        }

        return -1;
    }

    /// <summary>Lays out a paragraph's boxes, and gives its width on one line.</summary>
    private double LayBoxes(in Paragraph paragraph, in Inside inside)
    {
        var rules = LineRules.Fresh(inside.Lines.Wraps, inside.Lines.CanGrow, inside.Lines.MaxLines);
        var room = new Room(0, inside.Size, rules, inside.Pass == Pass.Final ? Pass.Final : Pass.SizeAndBaseline);
        var naturalLine = rules.Wraps ? 0 : Widths.Natural(paragraph);
        for (var index = paragraph.First; index < paragraph.End; index++)
        {
            if (_tree.Items[index].Kind is not (ItemKind.Box or ItemKind.SpanStart or ItemKind.SpanEnd))
            {
                continue;
            }

            var box = _tree[_tree.Items[index].Box];
            if (box.Has(BoxTraits.HasPercentEdges))
            {
                box.ResolveEdges(inside.Width);
            }

            if (_tree.Items[index].IsSpanEdge)
            {
                _tree.Items[index].Width = InlineWidths.OfEdge(_tree.Items[index], box.Geometry.Margin + box.Geometry.Inset);
                continue;
            }

            // With no wrapping, a box may grow only into what its line leaves free.
            var natural = rules.Wraps ? 0 : _layouter.Widths.Outer(box, Fit.Widest);
            var free = Math.Max(0, inside.Width - Lengths.RoundUp(naturalLine));
            var available = rules.Wraps ? Math.Max(0, inside.Width - box.Geometry.Margin.Horizontal) : natural + free;
            var laid = _layouter.LayUnsized(box, available, stretches: false, room);
            naturalLine += laid.Width - natural;
            BoxInLine.Measure(_tree, ref _tree.Items[index], laid);
        }

        return Widths.OnOneLine(paragraph);
    }
}
