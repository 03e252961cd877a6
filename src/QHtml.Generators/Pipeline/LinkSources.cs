using System.Collections.Immutable;
using QHtml.Generators.Input;
using QHtml.Language.Imports;
using QHtml.Language.Links;
using QHtml.Language.Messages;

namespace QHtml.Generators.Pipeline;

/// <summary>All the files that a project's markup could link or does import, by their paths.</summary>
internal sealed class LinkSources
{
    public static readonly StringComparer PathComparer =
        Path.DirectorySeparatorChar == '\\' ? StringComparer.OrdinalIgnoreCase : StringComparer.Ordinal;

    private readonly Dictionary<string, LinkSource> _byPath = new(PathComparer);
    private readonly ILookup<string?, LinkSource> _translations;

    public LinkSources(IEnumerable<LinkSource> all)
    {
        foreach (var source in all.Where(source => !_byPath.ContainsKey(source.Path)))
        {
            _byPath.Add(source.Path, source);
        }

        _translations = _byPath.Values.ToLookup(source => LanguageNames.Split(source.Path)?.NeutralPath, PathComparer);
    }

    /// <summary>The markup files that another one imports. An edit of any other leaves the list as it is.</summary>
    public static EquatableArray<LinkSource> ImportedAmong(ImmutableArray<MarkupFile> files)
    {
        var imported = new HashSet<string>(files.SelectMany(file => file.ImportedPaths), PathComparer);
        return new(imported.Count == 0 ? [] : files.Select(file => file.AsLink).Where(link => imported.Contains(link.Path)));
    }

    public bool IsImported(MarkupFile file) => _byPath.ContainsKey(file.AsLink.Path);

    /// <summary>All that a file's links and imports lead to. It stays equal while those files do, whatever happens to others.</summary>
    public EquatableArray<LinkSource> Resolve(MarkupFile file)
    {
        var found = new List<LinkSource> { file.AsLink };
        HashSet<string>? seen = null;
        for (var next = 0; next < found.Count; next++)
        {
            foreach (var path in found[next].LinkedPaths)
            {
                if ((seen ??= new(PathComparer)).Add(path) && _byPath.TryGetValue(path, out var source))
                {
                    found.Add(source);
                    found.AddRange(ImportTag.IsResx(path) ? _translations[path] : []);
                }
            }
        }

        return new(found.Skip(1));
    }
}

/// <summary>Answers the binder from what one file's links and imports lead to.</summary>
internal sealed class LinkReader(FileJob job, CancellationToken cancellation) : ILinkedFiles
{
    private readonly ILookup<string, LinkSource> _byPath = job.Links.ToLookup(link => link.Path, LinkSources.PathComparer);

    public LinkedFile Read(string path) => _byPath[FullPathOf(path)].FirstOrDefault()?.Read(cancellation) ?? LinkedFile.Missing(path);

    public IReadOnlyList<string> LanguagesOf(string path) =>
        LanguageNames.Among(job.Links.Select(link => link.Path), FullPathOf(path), LinkSources.PathComparer);

    private string FullPathOf(string path) => LinkPath.Combine(LinkPath.FolderOf(job.File.AsLink.Path), path);
}
