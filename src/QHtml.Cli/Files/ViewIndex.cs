using QHtml.Build;
using QHtml.Cli.Editing;
using QHtml.Language.Diagnostics;
using QHtml.Language.Messages;
using QHtml.Resources.Files;

namespace QHtml.Cli.Files;

/// <summary>Finds the views on disk that use a file. It reads each area once, when it is first asked.</summary>
/// <param name="disk">Reads the views.</param>
/// <param name="roots">The folders that the user has named, for files that lie in no project.</param>
internal sealed class ViewIndex(DiskFiles disk, IEnumerable<string> roots)
{
    private readonly Dictionary<(string Folder, bool IsDeep), ILookup<string, string>> _areas = [];

    /// <summary>Whether the build would let it pass in a file that another imports.</summary>
    public static bool IsExcusedInComponent(MarkupDiagnostic found) =>
        found.Rule == Rules.OutOfPlace || found.Rule == Rules.UndefinedVariable || found.Rule == Rules.UnmatchedRule;

    public IEnumerable<SourceFile> UsersOf(string? path)
    {
        if (path is null)
        {
            return [];
        }

        var used = LanguageNames.Split(path)?.NeutralPath ?? path;
        return AreasAround(Path.GetDirectoryName(path)!).SelectMany(area => UsersIn(area)[used]).Select(Read).OfType<SourceFile>();
    }

    public void Forget() => _areas.Clear();

    // Without a project or a root, a deep search could run through a whole disk.
    private IEnumerable<(string Folder, bool IsDeep)> AreasAround(string folder)
    {
        var root = ProjectFolder.Around(folder) ?? roots.Select(Path.GetFullPath).FirstOrDefault(each => Holds(each, folder));
        if (root is not null)
        {
            return [(root, true)];
        }

        return Path.GetDirectoryName(folder) is { } parent ? [(folder, false), (parent, false)] : [(folder, false)];

        static bool Holds(string root, string folder) => RealPath.IsInside(Path.Join(folder, "file"), root);
    }

    private ILookup<string, string> UsersIn((string Folder, bool IsDeep) area)
    {
        if (!_areas.TryGetValue(area, out var users))
        {
            var views = area.IsDeep
                ? MarkupFinder.In(area.Folder, _ => { })
                : MarkupFinder.List(area.Folder, _ => { }).Where(MarkupFinder.IsMarkup).Select(entry => entry.FullName);
            users = views.Select(Read).OfType<SourceFile>()
                .SelectMany(view => LinkGraph.UsedBy(view, disk).Select(used => (Used: used, View: view.Path!)))
                .ToLookup(link => link.Used, link => link.View, DiskPaths.Comparer);
            _areas[area] = users;
        }

        return users;
    }

    private SourceFile? Read(string path) => LinkGraph.Read(disk, Path.GetDirectoryName(path)!, Path.GetFileName(path));
}
