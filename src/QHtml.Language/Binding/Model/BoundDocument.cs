using QHtml.Language.Diagnostics;
using QHtml.Language.Links;
using QHtml.Language.Templates;

namespace QHtml.Language.Binding;

/// <summary>Everything that markup means. It is whole even where the markup has errors.</summary>
/// <param name="Template">What to lay out.</param>
/// <param name="Parameters">The PARAMs that can be members, in order.</param>
/// <param name="Bindings">How the template's slots get their values, in order.</param>
/// <param name="Callbacks">One for each key that a node's Callback setting holds.</param>
/// <param name="Files">Each file that the markup names.</param>
/// <param name="Diagnostics">In the order of the text and then of each linked file, less those that a comment disables.</param>
/// <param name="DisabledIds">The ids that qhtml-disable comments name, for rules that others report.</param>
internal sealed record BoundDocument(
    Template Template,
    IReadOnlyList<Parameter> Parameters,
    IReadOnlyList<SlotBinding> Bindings,
    IReadOnlyList<Callback> Callbacks,
    IReadOnlyList<FileMention> Files,
    IReadOnlyList<MarkupDiagnostic> Diagnostics,
    IReadOnlyCollection<string> DisabledIds)
{
    /// <summary>Tells which file a span of a binding or a callback lies in. Files and diagnostics have their own places already.</summary>
    public required SourceMap Sources { get; init; }
}

/// <summary>Text that has been checked to be a C# type name and nothing more.</summary>
internal sealed record TypeName(string Text, SourceSpan Span);

/// <summary>A PARAM.</summary>
/// <param name="Name">A C# identifier or keyword, without an at sign.</param>
/// <param name="NameSpan">Where the name stands.</param>
/// <param name="Type">Null stands for string.</param>
/// <param name="Default">A string, bool, decimal, double, uint (an ARGB colour), or null where it is required.</param>
/// <param name="DefaultSpan">Where the default stands.</param>
internal sealed record Parameter(string Name, SourceSpan NameSpan, TypeName? Type, object? Default, SourceSpan DefaultSpan)
{
    public bool IsObserved { get; init; }

    public bool IsString => Type is null || Syntax.TypeGrammar.Simplify(Type.Text).TrimEnd('?') is "string" or "String";
}
