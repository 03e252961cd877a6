using QHtml.Language.Diagnostics;
using QHtml.Language.Links;

namespace QHtml.Language.Imports;

/// <summary>An IMPORT whose file could be read.</summary>
/// <param name="Tag">What the tag says.</param>
/// <param name="Path">What the file was asked for by, from the folder of the markup that is being bound.</param>
/// <param name="File">The file.</param>
internal sealed record Import(ImportTag Tag, string Path, LinkedFile File)
{
    /// <summary>Where a complaint about the file points.</summary>
    public SourceSpan Span => Tag.Src!.Value.Culprit;
}

/// <summary>What one markup file imports, in order.</summary>
internal sealed class FileImports
{
    public List<Import> Components { get; } = [];

    public List<Import> Resx { get; } = [];

    /// <summary>The tags that have a mistake.</summary>
    public List<ImportTag> Failed { get; } = [];
}
