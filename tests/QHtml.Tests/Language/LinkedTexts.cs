using QHtml.Language.Binding;
using QHtml.Language.Links;
using QHtml.Language.Messages;

namespace QHtml.Tests.Language;

/// <summary>Linked files in memory, by their paths from the markup's folder.</summary>
internal sealed class LinkedTexts(params (string Path, string Text)[] files) : ILinkedFiles
{
    private readonly Dictionary<string, LinkedFile> _files =
        files.ToDictionary(file => file.Path, file => new LinkedFile(file.Path, file.Text));

    public List<string> Asked { get; } = [];

    public BindOptions Options => new() { LinkedFiles = this };

    public LinkedFile Read(string path)
    {
        Asked.Add(path);
        return _files.GetValueOrDefault(path) ?? LinkedFile.Missing(path);
    }

    public IReadOnlyList<string> LanguagesOf(string path) => LanguageNames.Among(_files.Keys, path, StringComparer.Ordinal);
}
