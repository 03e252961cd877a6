using QHtml.Generators.Input;
using QHtml.Language.Links;

namespace QHtml.Generators.Pipeline;

/// <summary>All the files that a project's markup could link, by their paths.</summary>
internal sealed class LinkSources
{
    private readonly Dictionary<string, LinkSource> _byPath =
        new(Path.DirectorySeparatorChar == '\\' ? StringComparer.OrdinalIgnoreCase : StringComparer.Ordinal);

    public LinkSources(IEnumerable<LinkSource> all)
    {
        foreach (var source in all.Where(source => !_byPath.ContainsKey(source.Path)))
        {
            _byPath.Add(source.Path, source);
        }
    }

    /// <summary>What a file's links lead to. It stays equal while those files stay the same, whatever happens to others.</summary>
    public EquatableArray<Link> Resolve(MarkupFile file) => new(file.LinkedPaths.Select(path =>
    {
        _byPath.TryGetValue(LinkPath.Combine(LinkPath.FolderOf(file.Source.Path), path), out var source);
        return new Link(path, source);
    }));
}

/// <summary>A path as markup asks for it, and its file where the project has that.</summary>
internal sealed record Link(string Path, LinkSource? Source);

/// <summary>Answers the binder from one file's links.</summary>
internal sealed class LinkReader(EquatableArray<Link> links, CancellationToken cancellation) : ILinkedFiles
{
    public LinkedFile Read(string path) =>
        links.FirstOrDefault(link => link.Path == path)?.Source?.Read(cancellation) ?? LinkedFile.Missing(path);
}
