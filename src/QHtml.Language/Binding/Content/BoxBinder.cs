using QHtml.CompilerServices;
using QHtml.Language.Cascade;
using QHtml.Language.Schema;
using QHtml.Language.Templates;
using QHtml.Language.Tree;

namespace QHtml.Language.Binding;

/// <summary>Writes the nodes of table parts and blocks. Each joins its parent's when it closes.</summary>
internal sealed class BoxBinder(TagReader tag, ContentWriter writer, StyleCascade cascade)
{
    private readonly Stack<Node> _outerNodes = new();

    // The rows of THEAD and TFOOT, by their table, which takes them when it closes.
    private Dictionary<Element, Node>? _heads;
    private Dictionary<Element, Node>? _feet;
    private int _openLists;

    public void Open(Piece piece)
    {
        var element = piece.Element;
        var node = new Node(NodeKindOf(element.Kind));
        if (element.Tag is not null)
        {
            tag.Apply(node);
        }

        cascade.Enter(piece, node);
        writer.EndLine();
        if (element.Kind == TagKind.Table)
        {
            // Each cell starts and ends its own links, so a dropped cell or a loop of cells cannot leave one open.
            writer.SetLink(null);
            MarkLinked(node);
        }

        _openLists += element.Kind == TagKind.List ? 1 : 0;
        _outerNodes.Push(writer.Container);
        writer.MoveTo(node);
    }

    public void Close(Element element)
    {
        var node = writer.Container;
        writer.EndLine();
        if (element.Kind == TagKind.Cell)
        {
            writer.SetLink(null);
        }

        _openLists -= element.Kind == TagKind.List ? 1 : 0;
        writer.MoveTo(_outerNodes.Pop());
        if (element.IsDropped)
        {
            return;
        }

        if (element.Kind == TagKind.Section)
        {
            node.CopyChildrenTo(HolderOfRows(element));
        }
        else
        {
            writer.Add(element.Kind switch
            {
                TagKind.Table => WithHeadAndFoot(element, node),
                TagKind.ListItem when _openLists == 0 => InOwnList(node),
                _ => node,
            });
        }
    }

    private static NodeKind NodeKindOf(TagKind kind) => kind switch
    {
        TagKind.Table => NodeKind.Table,
        TagKind.Section or TagKind.Row => NodeKind.Row,
        TagKind.Cell => NodeKind.Cell,
        TagKind.List => NodeKind.List,
        TagKind.ListItem => NodeKind.ListItem,
        _ => NodeKind.Block,
    };

    private static Node RowsKeptFor(Element table, Dictionary<Element, Node> kept) =>
        kept.TryGetValue(table, out var rows) ? rows : kept[table] = new Node(NodeKind.Table);

    /// <summary>A table inside a link is clickable all over, its padding and empty cells included.</summary>
    private void MarkLinked(Node table)
    {
        if (writer.Link is { } link)
        {
            table.Set(Setting.Href, link.Has(Setting.Href) ? link[Setting.Href] : Value.Of(""));
            link.CopyAbsentSettingsTo(table);
        }
    }

    private Node HolderOfRows(Element section) => (section.Container!.Kind, section.Tag!.Name) switch
    {
        (TagKind.Table, "THEAD") => RowsKeptFor(section.Container, _heads ??= []),
        (TagKind.Table, "TFOOT") => RowsKeptFor(section.Container, _feet ??= []),
        _ => writer.Container,
    };

    private Node WithHeadAndFoot(Element table, Node node)
    {
        if (_heads is not null && _heads.TryGetValue(table, out var head))
        {
            node.CopyAbsentSettingsTo(head);
            node.CopyChildrenTo(head);
            node = head;
        }

        if (_feet is not null && _feet.TryGetValue(table, out var foot))
        {
            foot.CopyChildrenTo(node);
        }

        return node;
    }

    private Node InOwnList(Node item)
    {
        var list = writer.Styled(NodeKind.List).Set(Setting.Marker, Value.Of((double)ListMarker.Disc));
        list.Add(item);
        return list;
    }
}
