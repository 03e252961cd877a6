using QHtml.Boxes;
using QHtml.CompilerServices;
using QHtml.Language.Templates;
using QHtml.Primitives;
using QHtml.Styles;
using QHtml.Templates;

namespace QHtml.Building;

/// <summary>Builds the elements that hold content in a box of their own: blocks, flex containers, lists and their items.</summary>
internal sealed class BlockBuilder(TemplateWalker walker)
{
    private const int IndentEms = 2;

    private readonly BoxTree _tree = walker.Tree;
    private readonly NodeReader _reader = walker.Reader;
    private OpenList? _list;

    public void Reset() => _list = null;

    public void Add(Node node, ComputedStyle style, TextStyle around)
    {
        // A list and its item are one level, as a table and its cell are.
        var isLevel = node.Kind != NodeKind.ListItem || _list is null;
        if (isLevel)
        {
            walker.Descend();
        }

        StackGuard.Require();
        var box = walker.Factory.Open(node, style, style.IsFlexContainer ? Arrangement.Flex : Arrangement.Block);
        box.Traits |= style.Display is Display.Block or Display.ListItem ? 0 : BoxTraits.KeepsMargins;
        box.Content.LinePlace = TemplateWalker.PlaceInLine(node, style.Box, unset: LinePlace.Baseline);
        AddGaps(node, box);

        // Without CSS, a link may start or end inside a block, so only its text is part of it.
        var link = _reader.Frame.IsStyled ? walker.Links.State.Link : 0;
        box.TakeLink(link);
        walker.Containers.Prepare(box, style.IsInlineLevel);
        if (style.Display == Display.ListItem)
        {
            AddMarker(node, box);
        }

        var outerList = _list;
        _list = node.Kind == NodeKind.List ? NewList(node) : null;
        walker.Containers.Begin(box, out var outer);
        walker.Walk(node);
        walker.Containers.End(outer);
        if (_list is not null && (box.Style.GivenPadding & StartSide(box)) == 0)
        {
            box.Detailed().TagPadding = AtStart(box, _list.Indent);
            box.ResolveEdges(0);
        }

        _list = outerList;
        walker.Containers.Add(box, style.IsInlineLevel, around, link);
        if (isLevel)
        {
            walker.Ascend();
        }
    }

    private static SideSet StartSide(Box box) => box.IsRightToLeft ? SideSet.Right : SideSet.Left;

    private static Edges AtStart(Box box, float length) => box.IsRightToLeft ? new Edges(0, 0, length, 0) : new Edges(length, 0, 0, 0);

    private void AddGaps(Node node, Box box)
    {
        if (node[Setting.Gap].Number is not 0 and var ems)
        {
            var text = _reader.Styles.TextOf(node);
            var gap = double.IsNaN(text.UnroundedSize) ? (float)(ems * text.FontSize) : Lengths.FromValue(ems * text.FontSize);
            box.Content.GapAbove = box.Style.GivenMargins.HasFlag(SideSet.Top) ? 0 : gap;
            box.Content.GapBelow = box.Style.GivenMargins.HasFlag(SideSet.Bottom) ? 0 : gap;
        }
    }

    private OpenList NewList(Node node) => new()
    {
        Number = node.Kind == NodeKind.List && node.Has(Setting.Start) ? (long)node[Setting.Start].Number : 1,
        Indent = Lengths.FromValue(IndentEms * _reader.Styles.TextOf(node).FontSize),
    };

    private void AddMarker(Node node, Box item)
    {
        var list = _list ?? NewList(node);
        var number = node.Has(Setting.Start) ? (long)node[Setting.Start].Number : list.Number;
        list.Number = number + 1;

        // An item that is in no list has a bullet, whatever list is further out.
        var look = _list is null && !_reader.Frame.IsStyled ? ListStyle.Disc : item.Text.ListStyle;
        if (look != ListStyle.None)
        {
            var style = _reader.RunOf(node);
            var box = MarkerBox(node, item, style, Marker.IsBulletStyle(look) ? null : ListNumbers.Spell(number, look) + ".");
            var marker = new Marker(box, look, style.Font.PixelSize, style.Text.Color.Or(_reader.InkOf(style.Text)));
            item.Detailed().Marker = marker;
            walker.Texts.Unseen(marker.IsBullet ? "• " : " ");
            list.Indent = Math.Max(list.Indent, Lengths.RoundUp(WidthOf(box)) + marker.Gap);
        }

        if (_list is null && node.Kind == NodeKind.ListItem && (item.Style.GivenMargins & StartSide(item)) == 0)
        {
            item.Detailed().TagMargin = AtStart(item, list.Indent);
            item.ResolveEdges(0);
        }
    }

    /// <summary>A bullet is a shape, because many fonts lack the hollow and square ones. Its box is an empty line.</summary>
    private Box MarkerBox(Node node, Box item, RunStyle style, string? number)
    {
        var box = walker.Factory.Anonymous(item);
        walker.Containers.Begin(box, out var outer);
        if (number is null)
        {
            walker.Inline.Break(style);
        }
        else
        {
            walker.Texts.Literal(number, style, value: 0, node);
        }

        walker.Containers.End(outer);
        box.Traits &= ~(BoxTraits.IsIndented | BoxTraits.CutsOverflow);
        return box;
    }

    private double WidthOf(Box marker)
    {
        double width = 0;
        foreach (ref readonly var item in _tree.ItemsOf(marker))
        {
            width += item.Width;
        }

        return width;
    }

    private sealed class OpenList
    {
        public long Number;
        public int Indent;
    }
}
