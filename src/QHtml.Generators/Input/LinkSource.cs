using Microsoft.CodeAnalysis;
using QHtml.Language.Diagnostics;
using QHtml.Language.Links;

namespace QHtml.Generators.Input;

/// <summary>
/// An additional file that markup might link. The pipeline keeps this object until the file changes, and with it the text
/// and what was parsed of it. A file that nothing links is never read.
/// </summary>
internal sealed class LinkSource(AdditionalText source)
{
    private LinkedFile? _file;

    public string Path { get; } = LinkPath.Combine("", source.Path);

    public LinkedFile Read(CancellationToken cancellation) => LazyInitializer.EnsureInitialized(ref _file, () =>
        source.GetText(cancellation) is { } text
            ? new LinkedFile(source.Path, text.ToString())
            : LinkedFile.Failed($"The compiler cannot read '{Reporter.Shorten(Path)}' as text. Save it as UTF-8."))!;
}
