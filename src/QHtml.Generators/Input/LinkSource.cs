using Microsoft.CodeAnalysis;
using QHtml.Generators.Naming;
using QHtml.Language.Diagnostics;
using QHtml.Language.Links;

namespace QHtml.Generators.Input;

/// <summary>
/// An additional file that markup might link or import. The pipeline keeps this object until the file changes, and with it the
/// text and what was parsed of it. A file that nothing links is never read.
/// </summary>
internal sealed class LinkSource(AdditionalText source) : IEquatable<LinkSource>
{
    private readonly AdditionalText _source = source;
    private LinkedFile? _file;

    public string Path { get; } = LinkPath.Combine("", source.Path);

    /// <summary>As the compiler spells it.</summary>
    public string Name => _source.Path;

    /// <summary>For markup: its namespace and its class.</summary>
    public ViewName? View { get; init; }

    /// <summary>For markup: whether that class is generated.</summary>
    public bool HasClass { get; init; }

    /// <summary>For markup: the full paths of the files that it links and imports.</summary>
    public IReadOnlyList<string> LinkedPaths { get; init; } = [];

    public LinkedFile Read(CancellationToken cancellation) => LazyInitializer.EnsureInitialized(ref _file, () =>
        _source.GetText(cancellation) is { } text
            ? new LinkedFile(_source.Path, text.ToString())
            : LinkedFile.Failed($"The compiler cannot read '{Reporter.Shorten(Path)}' as text. Save it as UTF-8."))!;

    public bool Equals(LinkSource? other) => other?._source == _source && other.View == View && other.HasClass == HasClass;

    public override bool Equals(object? obj) => Equals(obj as LinkSource);

    public override int GetHashCode() => _source.GetHashCode();
}
