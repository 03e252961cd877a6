using QHtml.Language.Diagnostics;

namespace QHtml.Language.Binding;

/// <summary>A name in a member path: a C# identifier or keyword, without an at sign.</summary>
internal readonly record struct PathStep(string Name, SourceSpan Span);

/// <summary>What stands between braces.</summary>
/// <param name="Path">A PARAM or a loop variable that exists, then members.</param>
/// <param name="LoopDepth">0 where the root is a PARAM, 1 for the outermost loop's variable, and so on.</param>
/// <param name="Format">The .NET format, if any.</param>
/// <param name="Span">The hole with its braces.</param>
internal sealed record Hole(IReadOnlyList<PathStep> Path, int LoopDepth, string? Format, SourceSpan Span)
{
    /// <summary>Whether the view listens to each object on the path.</summary>
    public bool IsObserved { get; init; }

    /// <summary>What holds the root's value, where that is an argument of a component or of an entry.</summary>
    public Local? Local { get; init; }

    /// <summary>The names of the view's PARAMs that it depends on, apart from those that its loop does.</summary>
    public IEnumerable<string> Parameters => Local?.Parameters ?? (LoopDepth == 0 ? [Path[0].Name] : []);

    public static Hole Of(Local local, string name) => new([new PathStep(name, local.Span)], 0, null, local.Span) { Local = local };
}

/// <summary>Fills slots of the innermost enclosing loop's item, or of the document. Each scope counts from 0.</summary>
internal abstract record SlotBinding;

internal enum SlotType { Content, Color, Number, Picture, Direction }

/// <summary>A hole in text, or a hole that is the whole of a colour, a size, a picture or a direction.</summary>
internal sealed record ValueBinding(int Slot, SlotType Type, Hole Hole) : SlotBinding;

/// <summary>FACE, ALT, HREF or PARAM, which mix text and holes.</summary>
internal sealed record StringBinding(int Slot, IReadOnlyList<StringPart> Parts) : SlotBinding;

/// <summary>Either literal text or a hole.</summary>
internal readonly record struct StringPart(string? Text, Hole? Hole);

/// <summary>Fills no slot, but works out a value for the bindings after it in its group.</summary>
internal sealed record LocalBinding(Local Local) : SlotBinding;

/// <summary>The bindings of one use of a component or an entry, which share its locals.</summary>
internal sealed record GroupBinding(IReadOnlyList<SlotBinding> Body) : SlotBinding;

internal sealed record IfBinding(IReadOnlyList<BranchBinding> Branches) : SlotBinding;

/// <summary>IF, ELSEIF, or ELSE, which has no test and whose slot is -1.</summary>
internal sealed record BranchBinding(int Slot, Condition? Test, IReadOnlyList<SlotBinding> Body);

/// <summary>FOR. Its items are kept only where a callback inside it needs them.</summary>
internal sealed record LoopBinding(
    int Slot, int ItemSlotCount, LoopItem Item, Hole Source, bool KeepsItems, IReadOnlyList<SlotBinding> Body) : SlotBinding;
