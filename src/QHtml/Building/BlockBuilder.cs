using System.Globalization;
using System.Text;
using QHtml.CompilerServices;
using QHtml.Language.Templates;
using QHtml.Layout;
using QHtml.Primitives;
using QHtml.Templates;

namespace QHtml.Building;

/// <summary>Builds paragraphs, headings, lists and their items. One serves one layout.</summary>
internal sealed class BlockBuilder(TemplateWalker walker)
{
    private const int IndentEms = 2;

    private readonly BoxTree _tree = walker.Tree;
    private readonly NodeReader _reader = walker.Reader;
    private readonly FlowWriter _writer = walker.Writer;
    private OpenList? _list;

    public void Add(Node node)
    {
        // A list and its item are one level, as a table and its cell are.
        var isLevel = node.Kind != NodeKind.ListItem || _list is null;
        if (isLevel)
        {
            walker.Descend();
        }

        StackGuard.Require();
        var (style, around, outerList) = (_reader.Style(node), _writer.Format, _list);
        var direction = Keyword.Direction(node) ?? around.Direction;
        var block = new Block { Gap = Lengths.FromValue(node[Setting.Gap].Number * style.Font.PixelSize) };
        _writer.Separate();
        if (node.Kind == NodeKind.ListItem)
        {
            AddMarker(ref block, node, style, direction);
        }

        _list = node.Kind != NodeKind.List ? null : new OpenList
        {
            Marker = (ListMarker)(int)node[Setting.Marker].Number,
            Number = node.Has(Setting.Start) ? (long)node[Setting.Start].Number : 1,
            Indent = IndentEms * style.Font.PixelSize,
        };
        var outer = _writer.Begin(new FlowFormat(Keyword.Align(node) ?? around.Align, direction, around.NoWrap));
        walker.Walk(node);
        block.Flow = _writer.End(outer);
        block.Indent = _list?.Indent ?? block.Indent;
        _list = outerList;

        _tree.Blocks.Add() = block;
        _writer.Box(ItemKind.Block, _tree.Blocks.Count - 1, link: 0, isContent: _tree.Flows[block.Flow].LastContent != 0);
        _writer.Separate();
        if (isLevel)
        {
            walker.Ascend();
        }
    }

    private static string Spell(long number, ListMarker marker) => marker switch
    {
        ListMarker.LowerLetter when number > 0 => Letters(number, 'a'),
        ListMarker.UpperLetter when number > 0 => Letters(number, 'A'),
        ListMarker.LowerRoman when number is > 0 and < 4000 => Roman(number, "ivxlcdm"),
        ListMarker.UpperRoman when number is > 0 and < 4000 => Roman(number, "IVXLCDM"),
        _ => number.ToString(CultureInfo.InvariantCulture),
    };

    private static string Letters(long number, char first) =>
        (number > 26 ? Letters((number - 1) / 26, first) : "") + (char)(first + ((number - 1) % 26));

    private static string Roman(long number, string symbols)
    {
        // Each decimal digit is spelled with its place's one (0), five (1) and ten (2).
        string[] digits = ["", "0", "00", "000", "01", "1", "10", "100", "1000", "02"];
        var text = new StringBuilder();
        for (var (place, unit) = (3, 1000); place >= 0; (place, unit) = (place - 1, unit / 10))
        {
            foreach (var symbol in digits[number / unit % 10])
            {
                text.Append(symbols[(2 * place) + (symbol - '0')]);
            }
        }

        return text.ToString();
    }

    private void AddMarker(ref Block block, Node node, RunStyle style, Direction? direction)
    {
        var list = _list ?? new OpenList { Number = 1, Indent = IndentEms * style.Font.PixelSize };
        var number = node.Has(Setting.Start) ? (long)node[Setting.Start].Number : list.Number;
        list.Number = number + 1;
        (block.Marker, block.MarkerEm, block.MarkerColor) = (list.Marker, style.Font.PixelSize, _reader.Colors(style).Text);

        var outer = _writer.Begin(new FlowFormat(Align.Left, direction, NoWrap: true));
        if (list.Marker >= ListMarker.Decimal)
        {
            _writer.Literal(Spell(number, list.Marker) + ".", style, Controls.Value, node);
        }
        else
        {
            _writer.Break(style);
        }

        block.MarkerFlow = _writer.End(outer);
        if (list.Marker < ListMarker.Decimal)
        {
            _writer.Plain('•');
        }

        _writer.Plain(' ');
        list.Indent = Math.Max(list.Indent, _tree.Flows[block.MarkerFlow].NaturalWidth + block.MarkerGap);
        block.Indent = _list is null ? list.Indent : 0;
    }

    private sealed class OpenList
    {
        public ListMarker Marker;
        public long Number;
        public int Indent;
    }
}
