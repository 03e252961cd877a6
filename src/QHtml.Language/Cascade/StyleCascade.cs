using QHtml.CompilerServices;
using QHtml.Language.Diagnostics;
using QHtml.Language.Schema;
using QHtml.Language.Templates;
using QHtml.Language.Tree;

namespace QHtml.Language.Cascade;

/// <summary>
/// Gives each element its style. The binder hands it the elements in the order of the text, because a style may hold a hole,
/// whose slot belongs to the loop and the branch that the binder is in.
/// </summary>
internal sealed class StyleCascade
{
    private readonly ElementTree _tree;
    private readonly Reporter _reporter;
    private readonly Node _initial = new(NodeKind.Style);
    private readonly StyleTable _table;

    // By element.
    private readonly Node?[] _settings;

    // By piece.
    private readonly Resolved?[] _resolved;
    private readonly Stack<Piece> _unresolved = new();

    // Counts the times that the table has lost entries, which makes the remembered indexes stale.
    private int _tableVersion;

    public StyleCascade(ElementTree tree, CssCascade? css, Node? initial, Reporter reporter)
    {
        Css = css;
        _tree = tree;
        _reporter = reporter;
        initial?.CopyAbsentSettingsTo(_initial);
        _table = new StyleTable(_initial);
        _settings = new Node?[tree.ElementCount];
        _resolved = new Resolved?[tree.PieceCount];
        _resolved[0] = new Resolved(initial is null ? TextStyle.Plain : TextStyle.From(initial)) { Index = 0, TableVersion = int.MaxValue };
    }

    /// <summary>
    /// Null for markup that template format 1 can hold. With CSS, text takes its style from its elements, and no table is kept.
    /// </summary>
    public CssCascade? Css { get; }

    public IReadOnlyList<Node> Styles => _table.Styles;

    /// <summary>Takes an element at its start tag, and adds to its node what the attributes leave open.</summary>
    /// <param name="piece">The element's first piece.</param>
    /// <param name="node">Holds the tag's own attributes. Null for a style tag that has none.</param>
    public void Enter(Piece piece, Node? node)
    {
        var element = piece.Element;
        _settings[element.Index] = node;
        switch (node?.Kind)
        {
            case NodeKind.Row when element is { Kind: TagKind.Row, Tag: not null }:
                SettingsAround(element, TagKind.Section)?.CopyAbsentSettingsTo(node);
                break;
            case NodeKind.Cell when Css is not null && element.Tag?.Name == "TH":
                TagSettings.AddTo(node, element);
                break;
            case NodeKind.Style when Css is not null && node.Has(Setting.Weight) && Resolve(piece).Style.IsBold:
                node.Set(Setting.Weight, TagStyles.BoldWeight);
                break;
            case NodeKind.Cell when element.Tag?.Name == "TH" && !SettingsAround(element, TagKind.Row)!.Has(Setting.Align):
                node.SetIfAbsent(Setting.Align, Value.Of((int)Align.Center));
                break;
            case NodeKind.Cell when element.Kind == TagKind.Caption:
                node.SetIfAbsent(Setting.Align, Value.Of((int)Align.Center));
                break;
            case NodeKind.Block or NodeKind.List or NodeKind.ListItem:
                CompleteBlock(piece, node);
                break;
        }

        // An SVG background takes the colour of a FONT around its tag.
        var isTablePart = node?.Kind is NodeKind.Table or NodeKind.Row or NodeKind.Cell;
        if (Css is null && isTablePart && HasPicture(node!) && Resolve(piece).Style.Color.Kind != ValueKind.Absent)
        {
            node!.Set(Setting.Style, Value.Of(IndexOf(piece)));
        }
    }

    /// <summary>The index in the style table for text that stands directly in the piece.</summary>
    public int IndexOf(Piece piece)
    {
        var resolved = Resolve(piece);
        if (resolved.TableVersion < _tableVersion)
        {
            resolved.Index = _table.IndexOf(EntryFor(resolved.Style));
            resolved.TableVersion = _tableVersion;
        }

        return resolved.Index;
    }

    /// <summary>A new node for a piece of an inline tag that has been entered, with what the tag and its attributes do to text.</summary>
    public Node SpanOf(Element element)
    {
        var span = new Node(NodeKind.Span);
        var settings = _settings[element.Index];
        if (element.Kind == TagKind.Font)
        {
            settings!.CopyAbsentSettingsTo(span);
        }
        else if (element.Kind != TagKind.Link || settings is not null)
        {
            TagSettings.AddTo(span, element);
        }

        return span.Has(Setting.Face) ? _reporter.Place(span, _tree.TokenOf(element).Span.Start) : span;
    }

    /// <summary>The LinkStart node of the link that is in force in the piece.</summary>
    public Node? LinkOf(Piece piece) => Resolve(piece).Style.Link;

    /// <summary>Forgets the styles of content that is dropped, whose slots no longer exist.</summary>
    public void Truncate(int styleCount)
    {
        _table.Truncate(styleCount);
        _tableVersion++;
    }

    private static bool HasPicture(Node node) => node.Has(Setting.Source) || node.Has(Setting.Resource);

    private void CompleteBlock(Piece piece, Node node)
    {
        var element = piece.Element;
        if (element.Kind == TagKind.Center)
        {
            node.SetIfAbsent(Setting.Align, Value.Of((int)Align.Center));
        }
        else if (element.Kind == TagKind.List)
        {
            node.SetIfAbsent(Setting.Marker, Value.Of((int)BoxDefaults.MarkerOf(element)));
        }

        if (Css is null)
        {
            node.Set(Setting.Style, Value.Of(IndexOf(piece)));
        }
        else
        {
            TagSettings.AddTo(node, element);
        }

        if (BoxDefaults.GapOf(element) is > 0 and var gap)
        {
            node.Set(Setting.Gap, Value.Of(gap));
        }
    }

    // The node of the row or section that a table part stands in.
    private Node? SettingsAround(Element part, TagKind kind)
    {
        var outer = part.Container!;
        while (outer.IsLogic)
        {
            outer = outer.Container!;
        }

        return outer.Kind == kind ? _settings[outer.Index] : null;
    }

    private Resolved Resolve(Piece piece) => _resolved[piece.Index] ?? ResolveFromOutside(piece);

    // Style tags may nest without limit, so this does not recurse.
    private Resolved ResolveFromOutside(Piece piece)
    {
        while (_resolved[piece.Outer!.Index] is null)
        {
            _unresolved.Push(piece);
            piece = piece.Outer;
        }

        while (true)
        {
            var resolved = Derive(_resolved[piece.Outer!.Index]!, piece.Element);
            _resolved[piece.Index] = resolved;
            if (_unresolved.Count == 0)
            {
                return resolved;
            }

            piece = _unresolved.Pop();
        }
    }

    private Resolved Derive(Resolved outer, Element element)
    {
        if (element.Tag is null)
        {
            return outer;
        }

        // The rows of a table mostly repeat their tags.
        var settings = _settings[element.Index];
        var dependsOnKindAlone = element.Tag.IsStyle && settings is null && element.Kind != TagKind.Code;
        if (dependsOnKindAlone && outer.LatestInner is { } known && outer.LatestInnerKind == element.Kind)
        {
            return known;
        }

        var style = TagStyles.Apply(outer.Style, element, settings, _tree.TokenOf(element).Span.Start);
        var resolved = ReferenceEquals(style, outer.Style) ? outer : new Resolved(style);
        if (dependsOnKindAlone)
        {
            outer.LatestInner = resolved;
            outer.LatestInnerKind = element.Kind;
        }

        return resolved;
    }

    // Only the runtime can find that a face is missing, so it needs the place.
    private Node EntryFor(TextStyle style)
    {
        var entry = style.ToNode();
        if (style.FaceOffset >= 0)
        {
            return _reporter.Place(entry, style.FaceOffset);
        }

        return entry.Has(Setting.Face)
            ? entry.SetIfPresent(Setting.Line, _initial[Setting.Line]).SetIfPresent(Setting.Column, _initial[Setting.Column])
            : entry;
    }

    private sealed class Resolved(TextStyle style)
    {
        public TextStyle Style { get; } = style;

        public int Index { get; set; }

        public int TableVersion { get; set; } = -1;

        public Resolved? LatestInner { get; set; }

        public TagKind LatestInnerKind { get; set; }
    }
}
