using QHtml.Boxes;
using QHtml.CompilerServices;
using QHtml.Language;
using QHtml.Language.Templates;
using QHtml.Primitives;
using QHtml.Styles;
using QHtml.Values;

namespace QHtml.Building;

/// <summary>A comment or a speech tag, and its place in the plain text.</summary>
internal readonly record struct Aside(int Position, Node Node);

/// <summary>Turns a template and its values into boxes, handing each kind of node to its builder.</summary>
internal sealed class TemplateWalker
{
    // Loops over nested views can multiply work without adding a box, so the work itself is bounded.
    private const int MostSteps = 30_000_000;

    public readonly BoxTree Tree;
    public readonly NodeReader Reader = new();
    public readonly LinkBuilder Links;
    public readonly BoxFactory Factory;
    public readonly InlineWriter Inline;
    public readonly ContainerWriter Containers;
    public readonly TextBuilder Texts;
    public readonly ViewBuilder Views;

    private readonly TableBuilder _tables;
    private ReplacedBuilder? _replaced;
    private BlockBuilder? _blocks;
    private TextSourceBuilder? _textSources;
    private int _depth, _steps;

    public TemplateWalker(BoxTree tree)
    {
        Tree = tree;
        Links = new LinkBuilder(tree, Reader);
        Factory = new BoxFactory(tree, Reader);
        Inline = new InlineWriter(tree, Reader, Links);
        Containers = new ContainerWriter(tree, Factory, Inline);
        Texts = new TextBuilder(tree, Reader, Inline);
        Views = new ViewBuilder(this);
        _tables = new TableBuilder(this);
    }

    /// <summary>Set to collect comments and speech tags.</summary>
    public List<Aside>? Asides { get; set; }

    /// <summary>How deep tables, blocks and views have been nested, all counted together.</summary>
    public int Deepest { get; private set; }

    private ReplacedBuilder Replaced => _replaced ??= new ReplacedBuilder(this);

    private BlockBuilder Blocks => _blocks ??= new BlockBuilder(this);

    /// <summary>Where a box stands in its line, by its vertical-align.</summary>
    /// <param name="node">Its VALIGN's MIDDLE is not CSS's.</param>
    /// <param name="style">Its style.</param>
    /// <param name="unset">Where it stands if nothing says.</param>
    public static LinePlace PlaceInLine(Node node, BoxStyle style, LinePlace unset) => style.VerticalAlign switch
    {
        VerticalAlign.Unset => unset,
        VerticalAlign.Top => LinePlace.Top,
        VerticalAlign.Bottom => LinePlace.Bottom,
        VerticalAlign.Middle when (VAlign)(int)node[Setting.VAlign].Number == VAlign.Middle => LinePlace.Middle,
        _ => LinePlace.Baseline,
    };

    public void Reset()
    {
        Reader.Reset();
        Links.State = default;
        Inline.Reset();
        Texts.Reset();
        Views.Reset();
        _tables.Reset();
        _blocks?.Reset();
        _textSources = null;
        Asides = null;
        Deepest = 0;
        _depth = 0;
        _steps = 0;
    }

    public void Walk(Node parent)
    {
        _steps += 1 + parent.ChildCount;
        if (_steps > MostSteps)
        {
            throw new LimitException("The view's loops and nested views repeat more than the limit of 30,000,000 tags.");
        }

        for (var i = 0; i < parent.ChildCount; i++)
        {
            var node = parent.ChildAt(i);
            Tree.Observer?.Reached(node, Tree.Chars.Count);
            switch (node.Kind)
            {
                case NodeKind.Text:
                    Texts.Text(node);
                    break;
                case NodeKind.Space when Inline.HasItems || !Containers.IsFlex:
                    Texts.Space(node);
                    break;
                case NodeKind.Hole:
                    Hole(node);
                    break;
                case NodeKind.If:
                    If(node);
                    break;
                case NodeKind.For:
                    For(node);
                    break;
                case var kind when OwnSettings.IsElement(kind):
                    Element(node);
                    break;
                default:
                    WalkRare(node);
                    break;
            }
        }
    }

    /// <summary>Counts a table or a block. Each file is within the limit, but views and TXT markup add up.</summary>
    public void Descend()
    {
        if (++_depth > Limits.Nesting)
        {
            throw new LimitException(
                "Tables and blocks are nested deeper than the limit of 256, counting those of nested views and of TXT markup.");
        }

        NoteDepth();
    }

    public void NoteDepth()
    {
        Deepest = Math.Max(Deepest, _depth + Views.Depth);
        StackGuard.Require();
    }

    public void Ascend() => _depth--;

    private void Element(Node node)
    {
        var around = Reader.Styles.Current.Text;
        var ancestry = Reader.Ancestry;
        var style = Reader.Styles.Enter(node);
        if (style.Display != Display.None)
        {
            Build(node, style, around);
        }

        Reader.Styles.Leave();
        Reader.Ancestry = ancestry;
    }

    private void Build(Node node, ComputedStyle style, TextStyle around)
    {
        switch (node.Kind)
        {
            case NodeKind.Cell:
                _tables.Cell(node, style);
                break;
            case NodeKind.Row:
                _tables.Row(node, style);
                break;
            case NodeKind.Section:
                _tables.Section(node);
                break;
            case NodeKind.Table:
                _tables.Table(node, style, around);
                break;
            case NodeKind.Break:
                Inline.Break(Reader.RunOf(node));
                break;
            case NodeKind.Image or NodeKind.Doc or NodeKind.Control:
                Replaced.Add(node, style, around);
                break;
            case NodeKind.Rule:
                RuleBuilder.Add(this, node, style);
                break;
            case var _ when style.Display == Display.Inline:
                SpanBuilder.Add(this, node, style, around);
                break;
            default:
                Blocks.Add(node, style, around);
                break;
        }
    }

    private void WalkRare(Node node)
    {
        switch (node.Kind)
        {
            case NodeKind.Tab:
                Inline.Tab(Reader.RunOf(node), value: 0);
                break;
            case NodeKind.TextSource:
                (_textSources ??= new TextSourceBuilder(this)).Add(node);
                break;
            case NodeKind.LinkStart:
                Links.Start(node);
                break;
            case NodeKind.LinkEnd:
                Links.End();
                break;
            case NodeKind.Comment or NodeKind.Speech:
                Asides?.Add(new Aside(Tree.Chars.Count - Tree.Hidden.Length, node));
                break;
            case NodeKind.Sound:
                Views.Sound(node);
                break;
        }
    }

    private void Hole(Node node)
    {
        ref var slot = ref Reader.SlotOf(node[Setting.Value]);
        if (slot.Object is FormatFailure failure)
        {
            Reader.Problems.Add(Problems.BadFormat, QHtmlSeverity.Error, failure.Message, node);
        }
        else if (slot.Object is IViewSource view)
        {
            Views.Nested(view, Reader.Styles.TextOf(node));
            return;
        }

        if (slot.HasValue && slot.Text is { Text.IsEmpty: false } text)
        {
            Texts.Hole(node, text, slot.HasControls);
        }
    }

    private void If(Node node)
    {
        for (var i = 0; i < node.ChildCount; i++)
        {
            var branch = node.ChildAt(i);
            if (branch[Setting.Value] is not { Kind: ValueKind.Slot } test || Reader.SlotOf(test).Number != 0)
            {
                StackGuard.Require();
                Walk(branch);
                return;
            }
        }
    }

    private void For(Node node)
    {
        if (Reader.SlotOf(node[Setting.Value]).Object is not LoopItems items)
        {
            return;
        }

        StackGuard.Require();
        for (var i = 0; i < items.Count; i++)
        {
            Reader.PushScope(items.Slots, i * items.Stride, items.ItemAt(i));
            Walk(node);
            Reader.PopScope();
        }
    }
}
