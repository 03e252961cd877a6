using QHtml.Generators.Naming;
using QHtml.Language.Binding;

namespace QHtml.Generators.Emit;

/// <summary>Writes the method that takes values from the view's properties to the template's slots.</summary>
internal sealed class ValuesEmitter(CodeWriter code)
{
    // A method can have only 65,535 locals, and each step of a path takes one.
    private const int BindingsInMethod = 200;

    // The compiler recurses over nested blocks, so past this depth jumps take their place.
    private const int DeepestBlock = 12;

    private readonly List<IReadOnlyList<SlotBinding>> _parts = [];
    private readonly List<string> _loopVariables = [];
    private int _lastName;
    private int _depth;
    private bool _readsNullableMembers;

    /// <summary>The method is written even where it is empty, because a hot reload cannot add an interface's method.</summary>
    public void Emit(IReadOnlyList<SlotBinding> bindings)
    {
        EmitMethod("void qh::ICompiledView.WriteValues", bindings);
        for (var i = 0; i < _parts.Count; i++)
        {
            EmitMethod("private void " + PartName(i), _parts[i]);
        }

        if (_readsNullableMembers)
        {
            NullableMembers.EmitReader(code);
        }
    }

    private static string PartName(int index) => Identifiers.Private(Literals.Of(index + 1) + "_WriteValues");

    private void EmitMethod(string head, IReadOnlyList<SlotBinding> bindings)
    {
        _lastName = 0;
        code.Gap();
        code.MarkGenerated();
        code.Line(head + "(qh::ValueWriter values)");
        EmitBlock(bindings);
    }

    private void EmitBlock(IReadOnlyList<SlotBinding> bindings)
    {
        code.Open();
        EmitAll(bindings);
        code.Close();
    }

    private void EmitAll(IReadOnlyList<SlotBinding> bindings)
    {
        // What is inside a loop stays in its method: only the compiler knows the type of the loop's variable.
        if (_loopVariables.Count == 0 && bindings.Count > BindingsInMethod)
        {
            foreach (var part in bindings.Select((binding, index) => (binding, index)).GroupBy(each => each.index / BindingsInMethod, each => each.binding))
            {
                code.Line($"this.{PartName(_parts.Count)}(values);");
                _parts.Add([.. part]);
            }

            return;
        }

        _depth++;
        foreach (var binding in bindings)
        {
            code.Gap();
            switch (binding)
            {
                case ValueBinding value:
                    WhereStale(value.Slot, () => EmitValue(value));
                    break;
                case StringBinding text:
                    WhereStale(text.Slot, () => EmitString(text));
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

    private void WhereStale(int slot, Action emit)
    {
        if (_loopVariables.Count > 0)
        {
            emit();
            return;
        }

        code.Line($"if (values.IsStale({Literals.Of(slot)}))");
        code.Open();
        emit();
        code.Close();
    }

    private void EmitValue(ValueBinding binding)
    {
        var (slot, hole) = (Literals.Of(binding.Slot), binding.Hole);
        var value = EmitPath(hole);
        var format = binding.Type == SlotType.Content ? ", " + FormatOf(hole) : "";
        code.Line($"    values.{binding.Type}({slot}, {value}{format});", hole.Span);
        code.Line($"else values.Clear({slot});");
    }

    private void EmitString(StringBinding binding)
    {
        code.Line("values.BeginString();");
        foreach (var part in binding.Parts)
        {
            if (part.Hole is { } hole)
            {
                code.Line($"    values.Append({EmitPath(hole)}, {FormatOf(hole)});", hole.Span);
            }
            else
            {
                code.Line($"values.Append({Literals.Of(part.Text ?? "")});");
            }
        }

        code.Line($"values.EndString({Literals.Of(binding.Slot)});");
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
            code.Line($"if ({passed})");
            EmitBlock(branch.Body);
        }

        if (index + 1 < branches.Count && branches[index + 1] is { Test: not null } or { Body.Count: > 0 })
        {
            code.Line(branch.Body.Count > 0 ? "else" : $"if (!{passed})");
            code.Open();
            _depth++;
            EmitBranch(branches, index + 1);
            _depth--;
            code.Close();
        }
    }

    private void EmitJumps(IReadOnlyList<BranchBinding> branches)
    {
        var end = NewName("EndIf");
        foreach (var branch in branches)
        {
            var next = NewName("Else");
            if (branch.Test is not null)
            {
                EmitTest(branch);
                code.Line($"if (!values.Passed({Literals.Of(branch.Slot)})) goto {next};");
            }

            EmitAll(branch.Body);
            code.Line($"goto {end};");
            if (branch.Test is null)
            {
                break;
            }

            code.Line(next + ":;");
        }

        if (branches.Count > 0)
        {
            code.Line(end + ":;");
        }
    }

    private void EmitTest(BranchBinding branch) => WhereStale(branch.Slot, () =>
    {
        var slot = Literals.Of(branch.Slot);
        code.Line($"    values.Test({slot}, {(branch.Negated ? "!" : "")}qh::ValueWriter.IsTrue({EmitPath(branch.Test!)}));", branch.Test!.Span);
        code.Line($"else values.Test({slot}, {(branch.Negated ? "true" : "false")});");
    });

    private void EmitLoop(LoopBinding loop)
    {
        // The suffix keeps it apart from outer variables of its name, from keywords and from the names that are made here.
        var item = $"{loop.Item.Name}_{Literals.Of(_loopVariables.Count + 1)}";
        code.Line($"values.BeginLoop({Literals.Of(loop.Slot)}, itemSlotCount: {Literals.Of(loop.ItemSlotCount)});");
        var source = EmitPath(loop.Source);
        if (_depth > DeepestBlock)
        {
            var (items, next, end) = (NewName("items"), NewName("Next"), NewName("EndFor"));
            code.Line($"    {{ }} else goto {end};");
            code.Line($"if (qh::ValueWriter.IsUnset({source})) goto {end};", loop.Source.Span);
            code.Line($"var {items} = global::System.Linq.Enumerable.ToList({source}).GetEnumerator();", loop.Source.Span);
            code.Line($"{next}: if (!{items}.MoveNext()) goto {end};");
            code.Line($"var {item} = {items}.Current;");
            EmitItem(loop, item);
            code.Line($"goto {next};");
            code.Line(end + ":;");
        }
        else
        {
            code.Line($"if (!qh::ValueWriter.IsUnset({source}))", loop.Source.Span);
            code.Line($"foreach (var {item} in {source})", loop.Source.Span);
            code.Open();
            EmitItem(loop, item);
            code.Close();
        }

        code.Line("values.EndLoop();");
    }

    private void EmitItem(LoopBinding loop, string item)
    {
        if (loop.KeepsItems)
        {
            code.Line($"values.NextItem<{TypeText.Of(loop.Item.Type, "object")}>({item});", loop.Item.Type?.Span ?? loop.Source.Span);
        }
        else
        {
            code.Line("values.NextItem();");
        }

        _loopVariables.Add(item);
        EmitAll(loop.Body);
        _loopVariables.RemoveAt(_loopVariables.Count - 1);
    }

    /// <summary>
    /// Writes an "if" that holds where no step of the path is null, and gives the variable that then has the value.
    /// The pattern serves classes, structs and nullable structs alike, which "?." does not.
    /// </summary>
    private string EmitPath(Hole hole)
    {
        var value = "this";
        string? declared = null;
        for (var i = 0; i < hole.Path.Count; i++)
        {
            var step = hole.Path[i];
            var source = i == 0 && hole.LoopDepth > 0 ? _loopVariables[hole.LoopDepth - 1]
                : declared is not null ? NullableMembers.Read(declared, value, step.Name)
                : $"{value}.{Identifiers.Escape(step.Name)}";
            declared = i + 1 < hole.Path.Count && NullableMembers.Has(hole.Path[i + 1].Name) ? NewName("n") : null;
            if (declared is not null)
            {
                source = $"{source} is var {declared} && {declared}";
                _readsNullableMembers = true;
            }

            value = NewName("v");
            code.Line($"{(i == 0 ? "if (" : "    && ")}{source} is {{ }} {value}{(i == hole.Path.Count - 1 ? ")" : "")}", step.Span);
        }

        return value;
    }

    private string NewName(string stem) => stem + Literals.Of(++_lastName);

    private static string FormatOf(Hole hole) => hole.Format is null ? "null" : Literals.Of(hole.Format);
}
