namespace QHtml.Language.Templates;

/// <summary>All that can be known of a document without fonts or values.</summary>
/// <param name="Styles">The distinct styles. The first is the one in force where the markup starts.</param>
/// <param name="Root">The Document node.</param>
internal sealed record Template(IReadOnlyList<Node> Styles, Node Root)
{
    /// <summary>The compiled CSS. Each term comes after its parts, and there is at least one in format 2.</summary>
    public IReadOnlyList<Term> Terms { get; init; } = [];

    /// <summary>Whether it is in format 2, where text takes its style from the elements around it.</summary>
    public bool IsStyled => Terms.Count > 0;
}
