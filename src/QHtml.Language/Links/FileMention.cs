using QHtml.Language.Diagnostics;
using QHtml.Language.Pictures;

namespace QHtml.Language.Links;

/// <summary>A file's name, from the markup's folder. It is not embedded where the tag says EMBED=false.</summary>
internal sealed record FileMention(string Path, SourceSpan Span, bool Embed)
{
    /// <summary>A data: address is in the template already.</summary>
    public bool Embed { get; } = Embed && !DataAddress.Is(Path);

    /// <summary>Whether the file itself is drawn. With RES it only holds the picture.</summary>
    public bool IsPicture { get; init; }

    /// <summary>The linked file that the span is in, or null for the markup.</summary>
    public LinkedFile? File { get; init; }
}
