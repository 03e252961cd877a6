using System.Runtime.CompilerServices;
using QHtml.CompilerServices;
using QHtml.Language;
using QHtml.Language.Templates;
using QHtml.Layout;
using QHtml.Primitives;
using QHtml.Values;

namespace QHtml.Building;

/// <summary>A comment or a speech tag, and its place in the plain text.</summary>
internal readonly record struct Aside(int Position, Node Node);

/// <summary>The first phase: turns a template and its values into boxes, handing each kind of node to its builder.</summary>
internal sealed class TemplateWalker
{
    // Loops over nested views can multiply work without adding a box, so the work itself is bounded.
    private const int MostSteps = 30_000_000;

    public readonly BoxTree Tree;
    public readonly NodeReader Reader = new();
    public readonly LinkBuilder Links;
    public readonly FlowWriter Writer;
    public readonly ViewBuilder Views;

    private readonly TableBuilder _tables;
    private AtomBuilder? _atoms;
    private BlockBuilder? _blocks;
    private TextSourceBuilder? _textSources;
    private int _depth, _steps;

    public TemplateWalker(BoxTree tree)
    {
        Tree = tree;
        Links = new LinkBuilder(tree, Reader);
        Writer = new FlowWriter(tree, Reader, Links);
        Views = new ViewBuilder(this);
        _tables = new TableBuilder(this);
    }

    /// <summary>Set to collect comments and speech tags.</summary>
    public List<Aside>? Asides { get; set; }

    private AtomBuilder Atoms => _atoms ??= new AtomBuilder(this);

    public void Reset()
    {
        Reader.Reset();
        Links.State = default;
        Writer.Reset();
        Views.Reset();
        _tables.Reset();
        (_blocks, _textSources, Asides, _depth, _steps) = (null, null, null, 0, 0);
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
            switch (node.Kind)
            {
                case NodeKind.Text:
                    var style = Reader.Style(node);
                    Writer.Text(Reader.Frame.Styles.Shape(node, style.Font), style, node);
                    break;
                case NodeKind.Space: Writer.Space(Reader.Style(node)); break;
                case NodeKind.Break: Writer.Break(Reader.Style(node)); break;
                case NodeKind.Hole: Hole(node); break;
                case NodeKind.Table: _tables.Table(node); break;
                case NodeKind.Row: _tables.Row(node); break;
                case NodeKind.Cell: _tables.Cell(node); break;
                case NodeKind.If: If(node); break;
                case NodeKind.For: For(node); break;
                default: WalkRare(node); break;
            }
        }
    }

    /// <summary>Counts a table or a block. Each file is within the limit, but views and TXT markup add up.</summary>
    public void Descend()
    {
        if (++_depth > Limits.Nesting)
        {
            throw new LimitException("Tables and blocks are nested deeper than the limit of 256, counting those of nested views and of TXT markup.");
        }

        StackGuard.Require();
    }

    public void Ascend() => _depth--;

    private void WalkRare(Node node)
    {
        switch (node.Kind)
        {
            case NodeKind.Tab: Writer.Tab(Reader.Style(node)); break;
            case NodeKind.Rule: Atoms.Rule(node); break;
            case NodeKind.Image: Atoms.Image(node); break;
            case NodeKind.Doc: Atoms.Doc(node); break;
            case NodeKind.Control: Atoms.Control(node); break;
            case NodeKind.TextSource: (_textSources ??= new TextSourceBuilder(this)).Add(node); break;
            case NodeKind.Block or NodeKind.List or NodeKind.ListItem: (_blocks ??= new BlockBuilder(this)).Add(node); break;
            case NodeKind.LinkStart: Links.Start(node); break;
            case NodeKind.LinkEnd: Links.End(); break;
            case NodeKind.Comment or NodeKind.Speech: Asides?.Add(new Aside(Tree.Chars.Count, node)); break;
            case NodeKind.Span or NodeKind.Section: Walk(node); break;
            case NodeKind.Sound: Views.Sound(node); break;
        }
    }

    private void Hole(Node node)
    {
        ref var slot = ref Reader.SlotOf(node[Setting.Value]);
        if (slot.Object is IViewSource view)
        {
            Views.Nested(view);
            Writer.StyleBox(Reader.Style(node));
            return;
        }

        if (slot.Object is FormatFailure failure)
        {
            Reader.Problems.Add(Problems.BadFormat, QHtmlSeverity.Error, failure.Message, node);
        }

        if (!slot.HasValue || slot.Text is not { Text.IsEmpty: false } text)
        {
            return;
        }

        var style = Reader.Style(node);
        if (slot.HasControls)
        {
            Writer.Literal(text.Text, style, Controls.Value, node);
            return;
        }

        if (text.ShapedWith != style.Font)
        {
            style.Font.Shape(text);
        }

        Writer.Text(text, style, node);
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
