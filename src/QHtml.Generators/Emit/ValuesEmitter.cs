using QHtml.Generators.Naming;
using QHtml.Language.Binding;

namespace QHtml.Generators.Emit;

/// <summary>Writes the method that takes values from the view's properties to the template's slots.</summary>
internal sealed class ValuesEmitter
{
    // A method can have only 65,535 locals, and each step of a path takes one.
    private const int BindingsInMethod = 200;

    // The compiler recurses over nested blocks, so past this depth jumps take their place.
    private const int DeepestBlock = 12;

    private readonly List<IReadOnlyList<SlotBinding>> _parts = [];
    private readonly CodeWriter _code;
    private readonly PathEmitter _paths;
    private readonly ConditionEmitter _conditions;
    private readonly LocalEmitter _locals;
    private int _depth;
    private int _openGroups;

    public ValuesEmitter(CodeWriter code, ConstantNames constants, ComponentScopes scopes)
    {
        _code = code;
        _paths = new PathEmitter(code);
        _conditions = new ConditionEmitter(code, _paths, constants, scopes);
        _locals = new LocalEmitter(code, _paths, scopes);
    }

    /// <summary>The method is written even where it is empty, because a hot reload cannot add an interface's method.</summary>
    public void Emit(BoundDocument document)
    {
        EmitMethod("void qh::ICompiledView.WriteValues", document.Bindings, document.Parameters.Where(each => each.IsObserved));
        for (var i = 0; i < _parts.Count; i++)
        {
            EmitMethod("private void " + PartName(i), _parts[i], observed: []);
        }

        if (_paths.ReadsNullableMembers)
        {
            NullableMembers.EmitReader(_code);
        }
    }

    private static string PartName(int index) => Identifiers.Private(Literals.Of(index + 1) + "_WriteValues");

    private void EmitMethod(string head, IReadOnlyList<SlotBinding> bindings, IEnumerable<Parameter> observed)
    {
        _paths.StartMethod();
        _code.Gap();
        _code.MarkGenerated();
        _code.Line(head + "(qh::ValueWriter values)");
        _code.Open();
        foreach (var parameter in observed)
        {
            _code.Line($"values.Watch(this.{Identifiers.Escape(parameter.Name)});");
        }

        EmitAll(bindings);
        _code.Close();
    }

    private void EmitBlock(IReadOnlyList<SlotBinding> bindings)
    {
        _code.Open();
        EmitAll(bindings);
        _code.Close();
    }

    private void EmitAll(IReadOnlyList<SlotBinding> bindings)
    {
        // What is inside a loop or a group stays in its method: only the compiler knows the types of their variables.
        if (_paths.LoopVariables.Count == 0 && _openGroups == 0 && Split(bindings) is { Count: > 1 } parts)
        {
            foreach (var part in parts)
            {
                _code.Line($"this.{PartName(_parts.Count)}(values);");
                _parts.Add(part);
            }

            return;
        }

        _depth++;
        foreach (var binding in bindings)
        {
            if (binding is not GroupBinding)
            {
                _code.Gap();
            }

            switch (binding)
            {
                case ValueBinding value:
                    WhereStale(value.Slot, () => EmitValue(value));
                    break;
                case StringBinding text:
                    WhereStale(text.Slot, () => EmitString(text));
                    break;
                case LocalBinding local:
                    _locals.Emit(local.Local);
                    break;
                case GroupBinding group:
                    EmitGroup(group);
                    break;
                case IfBinding choice:
                    EmitIf(choice.Branches);
                    break;
                case LoopBinding loop:
                    WhereStale(loop.Slot, () => EmitLoop(loop));
                    break;
            }
        }

        _depth--;
    }

    private static List<List<SlotBinding>> Split(IReadOnlyList<SlotBinding> bindings)
    {
        List<List<SlotBinding>> parts = [[]];
        var room = BindingsInMethod;
        foreach (var binding in bindings)
        {
            if (room <= 0)
            {
                parts.Add([]);
                room = BindingsInMethod;
            }

            parts[parts.Count - 1].Add(binding);
            room -= SizeOf(binding);
        }

        return parts;

        static int SizeOf(SlotBinding binding) => binding is GroupBinding group ? group.Body.Sum(SizeOf) : 1;
    }

    // It needs no block, since every variable has a name of its own.
    private void EmitGroup(GroupBinding group)
    {
        _openGroups++;
        _depth--;
        EmitAll(group.Body);
        _depth++;
        _openGroups--;
    }

    private void WhereStale(int slot, Action emit)
    {
        if (_paths.LoopVariables.Count > 0)
        {
            emit();
            return;
        }

        _code.Line($"if (values.IsStale({Literals.Of(slot)}))");
        _code.Open();
        emit();
        _code.Close();
    }

    private void EmitValue(ValueBinding binding)
    {
        var (slot, hole) = (Literals.Of(binding.Slot), binding.Hole);
        var value = _paths.EmitIf(hole);
        var format = binding.Type == SlotType.Content ? ", " + PathEmitter.FormatOf(hole) : "";
        _code.Line($"    values.{binding.Type}({slot}, {value}{format});", hole.Span);
        _code.Line($"else values.Clear({slot});");
    }

    private void EmitString(StringBinding binding)
    {
        _paths.EmitString(binding.Parts);
        _code.Line($"values.EndString({Literals.Of(binding.Slot)});");
    }

    private void EmitIf(IReadOnlyList<BranchBinding> branches)
    {
        // Each ELSEIF is a block inside the else before it.
        if (branches.Count == 0 || _depth + branches.Count > DeepestBlock)
        {
            EmitJumps(branches);
        }
        else
        {
            EmitBranch(branches, 0);
        }
    }

    private void EmitBranch(IReadOnlyList<BranchBinding> branches, int index)
    {
        var branch = branches[index];
        if (branch.Test is null)
        {
            EmitAll(branch.Body);
            return;
        }

        EmitTest(branch);
        var passed = $"values.Passed({Literals.Of(branch.Slot)})";
        if (branch.Body.Count > 0)
        {
            _code.Line($"if ({passed})");
            EmitBlock(branch.Body);
        }

        if (index + 1 < branches.Count && branches[index + 1] is { Test: not null } or { Body.Count: > 0 })
        {
            _code.Line(branch.Body.Count > 0 ? "else" : $"if (!{passed})");
            _code.Open();
            _depth++;
            EmitBranch(branches, index + 1);
            _depth--;
            _code.Close();
        }
    }

    private void EmitJumps(IReadOnlyList<BranchBinding> branches)
    {
        var end = _paths.NewName("EndIf");
        foreach (var branch in branches)
        {
            var next = _paths.NewName("Else");
            if (branch.Test is not null)
            {
                EmitTest(branch);
                _code.Line($"if (!values.Passed({Literals.Of(branch.Slot)})) goto {next};");
            }

            EmitAll(branch.Body);
            _code.Line($"goto {end};");
            if (branch.Test is null)
            {
                break;
            }

            _code.Line(next + ":;");
        }

        if (branches.Count > 0)
        {
            _code.Line(end + ":;");
        }
    }

    private void EmitTest(BranchBinding branch) => WhereStale(branch.Slot, () => _conditions.Emit(branch.Slot, branch.Test!));

    private void EmitLoop(LoopBinding loop)
    {
        // The suffix keeps it apart from outer variables of its name, from keywords and from the names that are made here.
        var item = $"{loop.Item.Name}_{Literals.Of(_paths.LoopVariables.Count + 1)}";
        _code.Line($"values.BeginLoop({Literals.Of(loop.Slot)}, itemSlotCount: {Literals.Of(loop.ItemSlotCount)});");
        var source = _paths.EmitIf(loop.Source);
        var sequence = loop.Source.IsObserved ? $"qh::ObservedItems.Of({source})" : source;
        if (_depth > DeepestBlock)
        {
            var items = _paths.NewName("items");
            var next = _paths.NewName("Next");
            var end = _paths.NewName("EndFor");
            _code.Line($"    {{ }} else goto {end};");
            _code.Line($"if (qh::ValueWriter.IsUnset({source})) goto {end};", loop.Source.Span);
            _code.Line($"var {items} = global::System.Linq.Enumerable.ToList({sequence}).GetEnumerator();", loop.Source.Span);
            _code.Line($"{next}: if (!{items}.MoveNext()) goto {end};");
            _code.Line($"var {item} = {items}.Current;");
            EmitItem(loop, item);
            _code.Line($"goto {next};");
            _code.Line(end + ":;");
        }
        else
        {
            _code.Line($"if (!qh::ValueWriter.IsUnset({source}))", loop.Source.Span);
            _code.Line($"foreach (var {item} in {sequence})", loop.Source.Span);
            _code.Open();
            EmitItem(loop, item);
            _code.Close();
        }

        _code.Line("values.EndLoop();");
    }

    private void EmitItem(LoopBinding loop, string item)
    {
        if (loop.Source.IsObserved)
        {
            _code.Line($"values.Watch({item});", loop.Source.Span);
        }

        if (loop.KeepsItems)
        {
            _code.Line($"values.NextItem<{TypeText.Of(loop.Item.Type, "object")}>({item});", loop.Item.Type?.Span ?? loop.Source.Span);
        }
        else
        {
            _code.Line("values.NextItem();");
        }

        _paths.LoopVariables.Add(item);
        EmitAll(loop.Body);
        _paths.LoopVariables.RemoveAt(_paths.LoopVariables.Count - 1);
    }
}
