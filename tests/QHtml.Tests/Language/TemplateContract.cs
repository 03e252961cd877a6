using QHtml.CompilerServices;
using QHtml.Language;
using QHtml.Language.Binding;
using QHtml.Language.Diagnostics;
using QHtml.Language.Templates;

namespace QHtml.Tests.Language;

/// <summary>What the generator and the layout may rely on, whatever the markup.</summary>
internal sealed class TemplateContract(BoundDocument document)
{
    // For each enclosing scope, the slots that the bindings in force fill.
    private readonly List<Dictionary<int, SlotBinding>> _scopes = [[]];
    private readonly HashSet<Local> _locals = [];

    public static void Check(string markup, BoundDocument document)
    {
        var places = document.Diagnostics
            .SelectMany(
                found => new[] { found.Span, found.Fix?.Span, found.Fix?.SecondSpan }.OfType<SourceSpan>(),
                (found, span) => new SourcePlace(found.File, span))
            .Concat(document.Files.Select(file => new SourcePlace(file.File, file.Span)))
            .Concat(document.Callbacks.Select(callback => document.Sources.Locate(callback.Span)));
        foreach (var (file, span) in places)
        {
            Assert.True(span.Start >= 0 && span.Length >= 0 && span.End <= (file?.Text ?? markup).Length);
        }

        Assert.All(document.Diagnostics, found => Assert.DoesNotContain(found.Message, char.IsControl));
        Assert.Distinct(document.Callbacks.Select(callback => (callback.Kind, callback.Key)));
        Assert.Distinct(document.Parameters.Select(parameter => parameter.Name));

        var contract = new TemplateContract(document);
        contract.Enter(document.Bindings, (int)document.Template.Root[Setting.SlotCount].Number, []);
        contract.Visit(document.Template.Root, NodeKind.Document, 0);
    }

    private void Enter(IEnumerable<SlotBinding> bindings, int slotCount, List<int> added)
    {
        foreach (var binding in bindings)
        {
            if (binding is GroupBinding group)
            {
                Enter(group.Body, slotCount, added);
                continue;
            }

            if (binding is LocalBinding local)
            {
                _locals.Add(local.Local);
                continue;
            }

            (int Slot, IEnumerable<Hole> Holes) filled = binding switch
            {
                ValueBinding value => (value.Slot, [value.Hole]),
                StringBinding text => (text.Slot, text.Parts.Select(part => part.Hole).OfType<Hole>()),
                LoopBinding loop => (loop.Slot, [loop.Source]),
                _ => (((IfBinding)binding).Branches[0].Slot, ((IfBinding)binding).Branches.SelectMany(branch => branch.Test?.Holes ?? [])),
            };
            Assert.InRange(filled.Slot, 0, slotCount - 1);
            Assert.All(filled.Holes, hole => Assert.True(
                hole.Local is not null ? _locals.Contains(hole.Local)
                : hole.LoopDepth == 0 ? document.Parameters.Any(parameter => parameter.Name == hole.Path[0].Name)
                : hole.LoopDepth < _scopes.Count));
            _scopes[^1].Add(filled.Slot, binding);
            added.Add(filled.Slot);
        }
    }

    private void Visit(Node node, NodeKind holder, int depth)
    {
        Assert.InRange(depth, 0, Limits.Nesting);
        var style = node.Has(Setting.Style) ? Bound.Settings(document.Template.Styles[(int)node[Setting.Style].Number]) : [];
        foreach (var (key, value) in Bound.Settings(node).Concat(style))
        {
            Assert.True(value.Kind != ValueKind.Slot || node.Kind == NodeKind.Branch || _scopes[value.SlotDepth].ContainsKey(value.SlotIndex));
            Assert.True(key != Setting.Callback || document.Callbacks.Any(callback => callback.Key == value.Text));
        }

        if (node.Has(Setting.Declarations))
        {
            CheckSlots(document.Template.Terms[(int)node[Setting.Declarations].Number], []);
        }

        Assert.False(document.Template.IsStyled && node.Has(Setting.Style));
        if (node.Kind == NodeKind.Text)
        {
            Assert.NotEmpty(node[Setting.Text].Text);
            Assert.DoesNotContain(node[Setting.Text].Text, char.IsControl);
        }

        if (node.Kind == NodeKind.If)
        {
            VisitBranches(node, holder, depth);
        }
        else if (node.Kind == NodeKind.For)
        {
            var loop = Assert.IsType<LoopBinding>(_scopes[^1][node[Setting.Value].SlotIndex]);
            Assert.Equal(loop.ItemSlotCount, node[Setting.SlotCount].Number);
            _scopes.Add([]);
            Enter(loop.Body, loop.ItemSlotCount, []);
            VisitChildren(node, holder, depth);
            _scopes.RemoveAt(_scopes.Count - 1);
        }
        else
        {
            VisitChildren(node, node.Kind, depth);
        }
    }

    private void CheckSlots(Term term, HashSet<Term> seen)
    {
        Assert.True(double.IsFinite(term.Number));
        if (term.Kind is TermKind.Slot or TermKind.Test or TermKind.HasValue or TermKind.HasClass)
        {
            Assert.Contains(term.Slot.SlotIndex, _scopes[term.Slot.SlotDepth]);
        }

        foreach (var part in term.Parts.Where(seen.Add))
        {
            CheckSlots(part, seen);
        }
    }

    private void VisitBranches(Node node, NodeKind holder, int depth)
    {
        var branches = Assert.IsType<IfBinding>(_scopes[^1][node.ChildAt(0)[Setting.Value].SlotIndex]).Branches;
        Assert.Equal(branches.Select(branch => branch.Slot), Bound.Children(node).Select(child => child.Has(Setting.Value) ? child[Setting.Value].SlotIndex : -1));
        foreach (var (binding, child) in branches.Zip(Bound.Children(node)))
        {
            var added = new List<int>();
            Enter(binding.Body, int.MaxValue, added);
            VisitChildren(child, holder, depth);
            added.ForEach(slot => _scopes[^1].Remove(slot));
        }
    }

    private void VisitChildren(Node node, NodeKind holder, int depth)
    {
        foreach (var child in Bound.Children(node))
        {
            if (child.Kind is not (NodeKind.If or NodeKind.For or NodeKind.Comment or NodeKind.Speech or NodeKind.Section))
            {
                Assert.Equal(holder is NodeKind.Table or NodeKind.Section, child.Kind == NodeKind.Row);
                Assert.Equal(holder == NodeKind.Row, child.Kind == NodeKind.Cell);
            }

            Visit(child, holder, depth + (child.Kind is NodeKind.Table or NodeKind.Block or NodeKind.List or NodeKind.If or NodeKind.For ? 1 : 0));
        }
    }
}
