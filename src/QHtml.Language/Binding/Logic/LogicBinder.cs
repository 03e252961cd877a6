using QHtml.CompilerServices;
using QHtml.Language.Cascade;
using QHtml.Language.Schema;
using QHtml.Language.Templates;
using QHtml.Language.Tree;

namespace QHtml.Language.Binding;

/// <summary>Writes IF and FOR. One whose hole has an error is dropped whole, so that no slot is left unfilled.</summary>
internal sealed class LogicBinder(LogicHeader header, ContentWriter writer, StyleCascade cascade, Symbols symbols)
{
    private readonly Stack<Logic> _open = new();

    public bool IsInside => _open.Count > 0;

    public void Open(Element element)
    {
        if (element.Kind == TagKind.Branch)
        {
            OpenBranch(element, _open.Peek());
            return;
        }

        writer.EndStretch(element.Holds == Holds.Content ? writer.Link : null);
        var node = new Node(element.Kind == TagKind.For ? NodeKind.For : NodeKind.If);
        var logic = new Logic(node, writer.Container, symbols.Scope.Bindings, cascade.Styles.Count, writer.WrittenLink, writer.Before)
        {
            IsDropped = element.IsDropped,
        };
        _open.Push(logic);
        if (element.Kind == TagKind.For)
        {
            logic.Source = header.ReadSource(element);
            var hasVariable = header.EnterLoop(element, logic.Source is { IsObserved: true });
            logic.IsDropped |= !hasVariable || logic.Source is null;
            writer.MoveTo(node);
            writer.Before = ContentWriter.Edge.Dynamic;
        }
    }

    public void Close(Element element)
    {
        var logic = _open.Peek();
        writer.EndStretch(logic.Link);
        if (element.Kind == TagKind.Branch)
        {
            return;
        }

        _open.Pop();
        var inner = symbols.Scope;
        if (element.Kind == TagKind.For)
        {
            symbols.LeaveLoop();
        }

        symbols.Scope.Bindings = logic.OuterBindings;
        writer.MoveTo(logic.OuterNode);
        writer.Before = ContentWriter.Edge.Dynamic;
        if (logic.IsDropped)
        {
            cascade.Truncate(logic.StyleCount);
            return;
        }

        logic.OuterBindings.Add(element.Kind == TagKind.For ? BindLoop(logic, inner) : new IfBinding(logic.Branches));
        writer.Add(logic.Node);
    }

    private void OpenBranch(Element element, Logic logic)
    {
        var branch = new Node(NodeKind.Branch);
        var scope = symbols.Scope;
        var needsTest = element.Tag!.Kind != TagKind.Else;
        var test = needsTest ? header.ReadTest(element) : null;
        var slot = test is null ? -1 : scope.NewSlot();
        if (test is not null)
        {
            branch.Set(Setting.Value, Value.Slot(scope.Depth, slot));
        }

        scope.Bindings = [];
        logic.IsDropped |= needsTest && test is null;
        logic.Node.Add(branch);
        logic.Branches.Add(new BranchBinding(slot, test, scope.Bindings));
        writer.MoveTo(branch);
        writer.Before = logic.Before == ContentWriter.Edge.LineStart ? logic.Before : ContentWriter.Edge.Dynamic;
    }

    private LoopBinding BindLoop(Logic logic, Scope item)
    {
        var slot = symbols.Scope.NewSlot();
        logic.Node.Set(Setting.Value, Value.Slot(symbols.Scope.Depth, slot)).Set(Setting.SlotCount, Value.Of(item.SlotCount));
        return new LoopBinding(slot, item.SlotCount, item.Item!, logic.Source!, item.KeepsItems, item.Bindings);
    }

    /// <summary>What an open IF or FOR must remember.</summary>
    /// <param name="Node">The If or For node.</param>
    /// <param name="OuterNode">Where that goes.</param>
    /// <param name="OuterBindings">Where its binding goes.</param>
    /// <param name="StyleCount">The size of the style table before it.</param>
    /// <param name="Link">The link in force around it.</param>
    /// <param name="Before">What precedes each branch on its line.</param>
    private sealed record Logic(
        Node Node, Node OuterNode, List<SlotBinding> OuterBindings, int StyleCount, Node? Link, ContentWriter.Edge Before)
    {
        public List<BranchBinding> Branches { get; } = [];

        public Hole? Source { get; set; }

        public bool IsDropped { get; set; }
    }
}
