using QHtml.CompilerServices;
using QHtml.Language.Cascade;
using QHtml.Language.Schema;
using QHtml.Language.Templates;
using QHtml.Language.Tree;

namespace QHtml.Language.Binding;

/// <summary>Writes the nodes of table parts and blocks. Each joins its parent's when it closes.</summary>
internal sealed class BoxBinder(TagReader tag, ContentWriter writer, StyleCascade cascade, StyleBinder? styles)
{
    private readonly Stack<Node> _outerNodes = new();

    // The rows of THEAD and TFOOT, and CAPTION, by their table, which takes them when it closes.
    private Dictionary<Element, Node>? _heads;
    private Dictionary<Element, Node>? _feet;
    private Dictionary<Element, Node>? _captions;
    private int _openLists;

    public void Open(Piece piece)
    {
        var element = piece.Element;
        var node = new Node(NodeKindOf(element));
        if (element.Tag is not null)
        {
            tag.Apply(node);
        }

        cascade.Enter(piece, node);
        if (element.Kind == TagKind.Table)
        {
            MarkLinked(node);
        }

        _openLists += element.Kind == TagKind.List ? 1 : 0;

        // Each cell starts and ends its own links, so a dropped cell or a loop of cells cannot leave one open.
        var isTablePart = node.Kind is NodeKind.Table or NodeKind.Row or NodeKind.Cell;
        if (styles is not null)
        {
            styles.OpenBox(element, node, isTablePart ? null : writer.Link);
            return;
        }

        writer.EndLine();
        if (element.Kind == TagKind.Table)
        {
            writer.SetLink(null);
        }

        _outerNodes.Push(writer.Container);
        writer.MoveTo(node);
    }

    public void Close(Element element)
    {
        var node = writer.Container;
        Leave(node);
        _openLists -= element.Kind == TagKind.List ? 1 : 0;
        if (element.IsDropped)
        {
            return;
        }

        styles?.Complete(element, node);
        if (element.Kind == TagKind.Section)
        {
            AddSection(element, node);
        }
        else if (IsCaptionOfTable(element))
        {
            (_captions ??= [])[element.Container!] = node;
        }
        else if (element.Kind == TagKind.Table)
        {
            var table = WithHeadAndFoot(element, node);
            var whole = WithCaption(element, table);
            styles?.Complete(element, table, whole == table ? null : whole);
            writer.Add(whole);
        }
        else
        {
            writer.Add(element.Kind == TagKind.ListItem && _openLists == 0 ? InOwnList(node) : node);
        }
    }

    private static bool IsCaptionOfTable(Element element) => element is { Kind: TagKind.Caption, Container.Kind: TagKind.Table };

    private static NodeKind NodeKindOf(Element element) => element.Kind switch
    {
        TagKind.Caption when IsCaptionOfTable(element) => NodeKind.Cell,
        TagKind.Table => NodeKind.Table,
        TagKind.Section or TagKind.Row => NodeKind.Row,
        TagKind.Cell => NodeKind.Cell,
        TagKind.List => NodeKind.List,
        TagKind.ListItem => NodeKind.ListItem,
        _ => NodeKind.Block,
    };

    private static Node RowsKeptFor(Element table, Dictionary<Element, Node> kept) =>
        kept.TryGetValue(table, out var rows) ? rows : kept[table] = new Node(NodeKind.Table);

    private void Leave(Node node)
    {
        if (styles is not null)
        {
            styles.CloseBox();
            return;
        }

        writer.EndLine();
        if (node.Kind == NodeKind.Cell)
        {
            writer.SetLink(null);
        }

        writer.MoveTo(_outerNodes.Pop());
    }

    // Its rows have its attributes already, so only CSS needs a node for it.
    private void AddSection(Element element, Node rows)
    {
        if (styles is null)
        {
            rows.CopyChildrenTo(HolderOfRows(element));
            return;
        }

        var section = new Node(NodeKind.Section);
        rows.CopyChildrenTo(section);
        styles.Complete(element, section);
        HolderOfRows(element).Add(section);
    }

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

    // A caption stands outside the frame and as wide as it, so the two are the rows of a bare table.
    private Node WithCaption(Element table, Node node)
    {
        if (_captions is null || !_captions.TryGetValue(table, out var caption))
        {
            return node;
        }

        var pair = new Node(NodeKind.Table).Set(Setting.Padding, Value.Of(0d));
        if (node[Setting.Width].Kind is ValueKind.Percent or ValueKind.PercentSlot)
        {
            pair.Set(Setting.Width, node[Setting.Width]);
            node.Set(Setting.Width, Value.Percent(100));
        }

        pair.Add(Holding(NodeKind.Row, caption));
        pair.Add(Holding(NodeKind.Row, Holding(NodeKind.Cell, node)));
        return pair;

        static Node Holding(NodeKind kind, Node child)
        {
            var holder = new Node(kind);
            holder.Add(child);
            return holder;
        }
    }

    private Node InOwnList(Node item)
    {
        var list = writer.Styled(NodeKind.List).Set(Setting.Marker, Value.Of((double)ListMarker.Disc));
        list.Add(item);
        return list;
    }
}
