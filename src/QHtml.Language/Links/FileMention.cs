using QHtml.Language.Diagnostics;

namespace QHtml.Language.Links;

/// <summary>A file's name, from the markup's folder. It is not embedded where the tag says EMBED=false.</summary>
internal sealed record FileMention(string Path, SourceSpan Span, bool Embed)
{
    /// <summary>The linked file that the span is in, or null for the markup.</summary>
    public LinkedFile? File { get; init; }
}
