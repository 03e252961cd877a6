using System.Text;
using QHtml.Build;
using QHtml.Cli.Editing;
using QHtml.Cli.Files;
using QHtml.Language.Diagnostics;
using QHtml.Language.Links;
using QHtml.Resources.Files;

namespace QHtml.Cli.Previews;

/// <summary>Gives one drawing its files, and remembers each that it asked for, also one that was not there.</summary>
/// <param name="disk">Has the linked files, and an editor's unsaved texts.</param>
/// <param name="folders">Where the view's files are looked for: its own folder first.</param>
/// <param name="roots">More folders that it may read in.</param>
internal sealed class UsedFiles(DiskFiles disk, IReadOnlyList<string> folders, IEnumerable<string> roots) : ILinkedFiles
{
    private readonly List<string> _admitted = [.. folders.Concat(roots).Select(Disk.RealPathOf).OfType<string>()];

    public FileWatch Watch { get; private init; } = new();

    /// <summary>A folder in which it may read only what is part of a view.</summary>
    private string? PartsFolder { get; init; }

    /// <summary>A view may read all that lies in its project, as in the build.</summary>
    public static UsedFiles ForPreview(string? fullPath, DiskFiles disk, IEnumerable<string> searchPaths, IEnumerable<string> roots) =>
        new(disk, FoldersOf(fullPath, searchPaths), roots.Append(ProjectOf(fullPath)).OfType<string>());

    /// <summary>A script may draw a stranger's markup, which must not show the project's settings or code.</summary>
    public static UsedFiles ForOutput(string? fullPath, DiskFiles disk, IEnumerable<string> searchPaths, FileWatch watch) =>
        new(disk, FoldersOf(fullPath, searchPaths), [])
        {
            Watch = watch,
            PartsFolder = ProjectOf(fullPath) is { } project ? Disk.RealPathOf(project) : null,
        };

    /// <summary>The view's markup or its data.</summary>
    public TextFile ReadOwn(string path, Encoding? legacy)
    {
        var fullPath = Note(Path.GetFullPath(path));
        return disk.Unsaved.TryGetValue(fullPath, out var unsaved)
            ? TextFile.Unsaved(path, fullPath, unsaved.Text)
            : TextFile.Read(path, legacy, Stream.Null);
    }

    public bool Exists(string path) => File.Exists(Note(Path.GetFullPath(path)));

    public bool Admits(string realPath)
    {
        var isPart = FileChoices.Parts.Contains(Path.GetExtension(realPath), StringComparer.OrdinalIgnoreCase);
        var isInside = _admitted.Exists(root => RealPath.IsInside(realPath, root))
            || (isPart && PartsFolder is not null && RealPath.IsInside(realPath, PartsFolder));
        if (isInside)
        {
            Note(realPath);
        }

        return isInside;
    }

    public LinkedFile Read(string path)
    {
        if (PathRules.Refusal(path, trusted: true) is { } why)
        {
            return LinkedFile.Failed($"'{Reporter.Shorten(path)}' is not read: {why}.");
        }

        var leadsOutside = false;
        foreach (var folder in folders)
        {
            var fullPath = Path.GetFullPath(Path.Combine(folder, path));
            if (Disk.RealPathOf(fullPath) is not { } real || !Admits(real))
            {
                leadsOutside = true;
            }
            else if (Exists(fullPath))
            {
                return disk.From(folder).Read(path);
            }
        }

        return leadsOutside
            ? LinkedFile.Failed($"'{Reporter.Shorten(path)}' is not read: {FileFinder.OutsideOfTool}.")
            : LinkedFile.Missing(path);
    }

    public IReadOnlyList<string> LanguagesOf(string path) => Read(path) is { Problem: null } neutral ? disk.LanguagesOf(neutral.Name) : [];

    private static string[] FoldersOf(string? fullPath, IEnumerable<string> searchPaths) =>
        [.. searchPaths.Prepend(Path.GetDirectoryName(fullPath)).OfType<string>()];

    private static string? ProjectOf(string? fullPath) =>
        Path.GetDirectoryName(fullPath) is { } folder ? ProjectFolder.Around(folder) : null;

    private string Note(string fullPath)
    {
        Watch.Add(fullPath);
        return fullPath;
    }
}
