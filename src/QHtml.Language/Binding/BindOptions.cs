using QHtml.Language.Links;
using QHtml.Language.Templates;

namespace QHtml.Language.Binding;

internal sealed record BindOptions
{
    /// <summary>The generated class's name, which no member may have.</summary>
    public string? ClassName { get; init; }

    /// <summary>No class will be generated, so the rules for member names do not apply.</summary>
    public bool IsRuntime { get; init; }

    /// <summary>The style in force where the markup starts. Its settings may hold slots.</summary>
    public Node? InitialStyle { get; init; }

    /// <summary>The markup is TXT's, set into another document: PARAM, BODY and BGSOUND do nothing, and braces are text.</summary>
    public bool IsFragment { get; init; }

    /// <summary>Another file imports it, and may give it a table for its rows, custom properties, and neighbours for its rules.</summary>
    public bool IsImported { get; init; }

    /// <summary>Nothing will be drawn, so the template is left without its text, on which no diagnostic depends.</summary>
    public bool IsCheckOnly { get; init; }

    /// <summary>Null where the markup may link no file.</summary>
    public ILinkedFiles? LinkedFiles { get; init; }

    /// <summary>Takes the place of each node, for a preview.</summary>
    public NodePlaces? Places { get; init; }

    public CancellationToken Cancellation { get; init; }

    public bool MakesClass => !IsRuntime && !IsFragment;
}
