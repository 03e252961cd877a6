using System.Text;
using QHtml.Build;
using QHtml.Cli.Files;
using QHtml.Language.Diagnostics;
using QHtml.Language.Links;
using QHtml.Resources.Files;

namespace QHtml.Cli.Previews.Live;

/// <summary>Gives one drawing its files, and remembers each that it asked for, also one that was not there.</summary>
/// <param name="disk">Has the linked files, and an editor's unsaved texts.</param>
/// <param name="folders">Where the view's files are looked for: its own folder first.</param>
/// <param name="roots">More folders that it may read in.</param>
internal sealed class UsedFiles(DiskFiles disk, IReadOnlyList<string> folders, IEnumerable<string> roots) : ILinkedFiles
{
    private readonly List<string> _admitted = [.. folders.Concat(roots).Select(RealPathOf).OfType<string>()];

    public FileWatch Watch { get; } = new();

    /// <summary>A view may read all that lies in its project, as in the build.</summary>
    public static UsedFiles Of(string? fullPath, DiskFiles disk, IEnumerable<string> searchPaths, IEnumerable<string> roots)
    {
        var folder = Path.GetDirectoryName(fullPath);
        var project = folder is null ? null : ProjectFolder.Around(folder);
        return new UsedFiles(disk, [.. searchPaths.Prepend(folder).OfType<string>()], roots.Append(project).OfType<string>());
    }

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
        var isInside = _admitted.Exists(root => RealPath.IsInside(realPath, root));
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
            if (RealPathOf(fullPath) is not { } real || !Admits(real))
            {
                leadsOutside = true;
            }
            else if (Exists(fullPath))
            {
                return disk.From(folder).Read(path);
            }
        }

        return leadsOutside
            ? LinkedFile.Failed($"'{Reporter.Shorten(path)}' is not read: it lies outside the folders that are previewed.")
            : LinkedFile.Missing(path);
    }

    public IReadOnlyList<string> LanguagesOf(string path) => Read(path) is { Problem: null } neutral ? disk.LanguagesOf(neutral.Name) : [];

    private static string? RealPathOf(string path)
    {
        try
        {
            return RealPath.Of(Path.GetFullPath(path));
        }
        catch (Exception error) when (Disk.IsFailure(error))
        {
            return null;
        }
    }

    private string Note(string fullPath)
    {
        Watch.Add(fullPath);
        return fullPath;
    }
}
