using QHtml.Language.Diagnostics;

namespace QHtml.Language.Tree;

internal enum StepKind : byte
{
    Open,
    Close,

    /// <summary>A tag that holds nothing, such as IMG, or BODY, which counts for the whole document.</summary>
    Leaf,

    /// <summary>A tag that is left out for a mistake. Its attributes are still to be checked.</summary>
    Ignored,
    Text,

    /// <summary>A character that a tag stands for, such as Q's quotation mark.</summary>
    Character,
    Comment,
    Speech,
}

/// <summary>One stop on the walk through a tree.</summary>
/// <param name="Kind">What is met.</param>
/// <param name="Piece">The innermost piece after the step, which for Open and Leaf is the element's own.</param>
/// <param name="Element">Null for text, comments and speech tags.</param>
/// <param name="Text">Their characters.</param>
internal readonly record struct Step(StepKind Kind, Piece Piece, Element? Element, SourceSpan Text)
{
    public char Character { get; init; }
}
