using QHtml.Primitives;

namespace QHtml.Layout;

/// <summary>The second phase: sets flows in lines, which gives every box its size. Each flow is arranged once.</summary>
internal sealed class FlowArranger(BoxTree tree)
{
    public const int RuleGap = 4;
    public const int AltInset = 2;

    private readonly LineSetter _lines = new(tree);
    private LineWrapper? _wrapper;
    private LeastWidthFinder? _leastWidths;

    public BoxTree Tree => tree;

    public LineWrapper Wrapper => _wrapper ??= new LineWrapper(tree, _lines);

    public LeastWidthFinder LeastWidths => _leastWidths ??= new LeastWidthFinder(tree);

    /// <summary>Arranges a view. One with no width has no height either.</summary>
    public void ArrangeView(int flow, in Room room)
    {
        Arrange(flow, room);
        if (tree.Flows[flow].Width == 0)
        {
            tree.Flows[flow].Height = 0;
        }
    }

    /// <summary>Arranges a flow that has the line limit to itself.</summary>
    public void Arrange(int flow, in Room room)
    {
        var linesLeft = room.MaxLines > 0 ? room.MaxLines : int.MaxValue;
        Arrange(flow, room, ref linesLeft, moreFollows: false);
    }

    private void Arrange(int index, in Room room, ref int linesLeft, bool moreFollows)
    {
        var stack = new LineStack(index);
        var lastContent = tree.Flows[index].LastContent;
        for (var item = tree.Flows[index].FirstItem; item != 0 && linesLeft > 0;)
        {
            var kind = tree.Items[item].Kind;
            if (kind == ItemKind.Rule)
            {
                stack.AddWhole(tree, item, 0, tree.Atoms[tree.Items[item].Box].Height + (2 * RuleGap));
            }
            else if (kind == ItemKind.Block)
            {
                ArrangeBlock(item, room, ref stack, ref linesLeft, moreFollows || lastContent > item);
            }
            else
            {
                var (end, width) = ArrangeBoxes(item, room);
                var paragraph = new Paragraph(item, end, MoreFollows: moreFollows || (end != 0 && lastContent >= end), tree.Flows[index].Format.NoWrap);
                if ((room.Wraps && width > room.Width + Lengths.Noise) || (linesLeft == 1 && paragraph.MoreFollows))
                {
                    Wrapper.Wrap(paragraph, room, ref stack, ref linesLeft);
                }
                else
                {
                    _lines.SetWhole(paragraph, ref stack);
                    linesLeft--;
                }

                // A BR belongs to the line that it ends, but a rule or a block comes next.
                item = end != 0 && tree.Items[end].Kind == ItemKind.Break ? tree.Items[end].Next : end;
                continue;
            }

            item = tree.Items[item].Next;
        }

        stack.Close(tree);
    }

    private void ArrangeBlock(int item, in Room room, ref LineStack stack, ref int linesLeft, bool moreFollows)
    {
        ref var block = ref tree.Blocks[tree.Items[item].Box];
        Arrange(block.Flow, room with { Width = Math.Max(0, room.Width - block.Indent) }, ref linesLeft, moreFollows);
        ref var content = ref tree.Flows[block.Flow];
        var height = content.Height;
        if (block.MarkerFlow != 0)
        {
            Arrange(block.MarkerFlow, Room.ForView(0, 0, 0));
            height = Math.Max(height, tree.Flows[block.MarkerFlow].Height);
        }

        stack.AddGap(Math.Max(block.Gap, content.GapAbove));
        if (height > 0)
        {
            stack.AddWhole(tree, item, Lengths.Clamp((long)content.Width + block.Indent), height);
        }

        stack.AddGap(Math.Max(block.Gap, content.GapBelow));
    }

    /// <summary>Sizes a paragraph's boxes, and gives the item that ends it and its width on one line.</summary>
    private (int End, double Width) ArrangeBoxes(int first, in Room room)
    {
        var (end, width, hasBoxes) = (first, 0.0, false);
        while (end != 0 && !tree.Items[end].EndsParagraph)
        {
            ref var item = ref tree.Items[end];
            hasBoxes |= item.Kind >= ItemKind.Atom;
            width += item.Kind == ItemKind.Text ? item.Width : NaturalWidths.OfItem(tree, item, width);
            end = item.Next;
        }

        for (var index = first; hasBoxes && index != end; index = tree.Items[index].Next)
        {
            if (tree.Items[index].Kind >= ItemKind.Atom)
            {
                // With no wrapping, a box may grow only into what its line leaves free.
                var natural = NaturalWidths.OfItem(tree, tree.Items[index], 0);
                var most = room.Wraps ? room.Width : Lengths.Clamp((long)natural + Math.Max(0, room.Width - Lengths.RoundUp(width)));
                var (boxWidth, boxHeight) = ArrangeBox(tree.Items[index].Kind, tree.Items[index].Box, room, most);
                (tree.Items[index].Width, tree.Items[index].Ascent) = (boxWidth, boxHeight);
                width += boxWidth - natural;
            }
        }

        return (end, width);
    }

    private (int Width, int Height) ArrangeBox(ItemKind kind, int box, in Room room, int mostWidth)
    {
        StackGuard.Require();
        if (kind == ItemKind.Table)
        {
            TableArranger.Arrange(this, ref tree.Tables[box], room, mostWidth);
            return (tree.Tables[box].Width, tree.Tables[box].Height);
        }

        ref var atom = ref tree.Atoms[box];
        if (atom.Kind == AtomKind.View)
        {
            var width = atom.MaxWidth > 0 ? Math.Min(atom.MaxWidth, mostWidth) : mostWidth;
            ArrangeView(atom.Flow, new Room(width, room.Wraps || atom.MaxWidth > 0, room.CanGrow && atom.MaxWidth == 0, atom.MaxLines > 0 ? atom.MaxLines : room.MaxLines));
            (atom.Width, atom.Height) = (tree.Flows[atom.Flow].Width, tree.Flows[atom.Flow].Height);
        }
        else if (atom.Kind == AtomKind.AltText)
        {
            Arrange(atom.Flow, new Room(Math.Max(0, atom.Width - (2 * AltInset)), Wraps: true, CanGrow: false, MaxLines: 0));
        }

        return (atom.Width + (2 * atom.Border), atom.Height + (2 * atom.Border));
    }
}

/// <summary>The items between two line ends.</summary>
/// <param name="First">Its first item, which for an empty line is the BR.</param>
/// <param name="End">The BR, rule or block after it, or 0.</param>
/// <param name="MoreFollows">Whether a line limit that ends here hides something.</param>
/// <param name="NoWrap">Whether its cell forbids wrapping.</param>
internal readonly record struct Paragraph(int First, int End, bool MoreFollows, bool NoWrap);
