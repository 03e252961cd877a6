using QHtml.Generators.Naming;
using QHtml.Language.Binding;

namespace QHtml.Generators.Emit;

/// <summary>Writes the C# that follows a hole's path, and names the locals of the method that is being written.</summary>
internal sealed class PathEmitter(CodeWriter code)
{
    private int _lastName;

    /// <summary>Those of the loops that are open, outermost first.</summary>
    public List<string> LoopVariables { get; } = [];

    /// <summary>Each one's variable, and the one that tells whether it has a value, where it may have none.</summary>
    public Dictionary<Local, (string Name, string? Has)> Locals { get; } = [];

    public bool ReadsNullableMembers { get; private set; }

    public static string FormatOf(Hole hole) => hole.Format is null ? "null" : Literals.Of(hole.Format);

    public void StartMethod() => _lastName = 0;

    public string NewName(string stem) => stem + Literals.Of(++_lastName);

    /// <summary>Writes an "if" that holds where no step of the path is null, and gives the variable that then has the value.</summary>
    public string EmitIf(Hole hole) => Emit(hole, "if (", ")");

    /// <summary>Writes that condition between two texts. The pattern serves classes and structs alike, which "?." does not.</summary>
    public string Emit(Hole hole, string before, string after)
    {
        var value = "this";
        string? declared = null;
        for (var i = 0; i < hole.Path.Count; i++)
        {
            var step = hole.Path[i];
            var source = i == 0 ? RootOf(hole)
                : declared is not null ? NullableMembers.Read(declared, value, step.Name)
                : $"{value}.{Identifiers.Escape(step.Name)}";
            declared = i + 1 < hole.Path.Count && NullableMembers.Has(hole.Path[i + 1].Name) ? NewName("n") : null;
            if (declared is not null)
            {
                source = $"{source} is var {declared} && {declared}";
                ReadsNullableMembers = true;
            }

            value = NewName("v");
            var start = i == 0 ? before : "    && ";
            var end = i == hole.Path.Count - 1 ? after : "";

            // "is true" keeps the condition a bool where the value is dynamic.
            var watch = hole.IsObserved ? $" && values.Watch({value}) is true" : "";
            code.Line($"{start}{source} is {{ }} {value}{watch}{end}", step.Span);
        }

        return value;
    }

    public void EmitString(IReadOnlyList<StringPart> parts)
    {
        code.Line("values.BeginString();");
        foreach (var part in parts)
        {
            if (part.Hole is { } hole)
            {
                code.Line($"    values.Append({EmitIf(hole)}, {FormatOf(hole)});", hole.Span);
            }
            else
            {
                code.Line($"values.Append({Literals.Of(part.Text ?? "")});");
            }
        }
    }

    private string RootOf(Hole hole)
    {
        if (hole.Local is { } local)
        {
            var (name, has) = Locals[local];
            return has is null ? name : $"{has} && {name}";
        }

        return hole.LoopDepth > 0 ? LoopVariables[hole.LoopDepth - 1] : $"this.{Identifiers.Escape(hole.Path[0].Name)}";
    }
}
