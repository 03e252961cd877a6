using QHtml.Build;
using QHtml.Cli.Editing;
using QHtml.Cli.Files;

namespace QHtml.Cli.Server;

/// <summary>Finds the views on disk that use a file: those in its project, or without one those in its folder.</summary>
internal sealed class ClosedViews
{
    private readonly Dictionary<string, List<string>> _users = new(DiskPaths.Comparer);

    public IEnumerable<SourceFile> UsersOf(string? path, DiskFiles disk)
    {
        if (path is null)
        {
            return [];
        }

        if (!_users.TryGetValue(path, out var users))
        {
            users = [.. ViewsNear(path).Where(view => Read(view, disk) is { } file && LinkGraph.Uses(file, path, disk))];
            _users[path] = users;
        }

        return users.Select(view => Read(view, disk)).OfType<SourceFile>();
    }

    public void Forget() => _users.Clear();

    private static SourceFile? Read(string path, DiskFiles disk) =>
        LinkGraph.Read(disk, Path.GetDirectoryName(path)!, Path.GetFileName(path));

    private static IEnumerable<string> ViewsNear(string path)
    {
        var folder = Path.GetDirectoryName(path)!;
        return ProjectFolder.Around(folder) is { } project
            ? MarkupFinder.In(project, _ => { })
            : MarkupFinder.List(folder, _ => { }).Where(MarkupFinder.IsMarkup).Select(entry => entry.FullName);
    }
}
