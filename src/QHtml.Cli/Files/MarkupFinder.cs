namespace QHtml.Cli.Files;

/// <summary>Finds the markup in a folder and below, as a project's default items do.</summary>
internal static class MarkupFinder
{
    private static readonly HashSet<string> BuildFolders = new(StringComparer.OrdinalIgnoreCase) { "bin", "obj", "node_modules" };

    /// <summary>In a fixed order. Links to folders are not followed, since they can lead in a circle.</summary>
    public static IEnumerable<string> In(string folder, Action<ToolException> onFailure)
    {
        foreach (var entry in List(folder, onFailure))
        {
            var path = Path.Join(folder, entry.Name);
            if (IsMarkup(entry))
            {
                yield return path;
            }
            else if (IsSearched(entry))
            {
                foreach (var file in In(path, onFailure))
                {
                    yield return file;
                }
            }
        }
    }

    public static bool IsMarkup(FileSystemInfo entry) =>
        entry is FileInfo && entry.Extension.Equals(".qhtml", StringComparison.OrdinalIgnoreCase) && !IsEditorsFile(entry.Name);

    public static bool IsSearched(FileSystemInfo entry) =>
        entry is DirectoryInfo { LinkTarget: null, Name: not ['.', ..] } && !BuildFolders.Contains(entry.Name);

    public static FileSystemInfo[] List(string folder, Action<ToolException> onFailure)
    {
        try
        {
            return [.. new DirectoryInfo(folder).EnumerateFileSystemInfos().OrderBy(entry => entry.Name, StringComparer.Ordinal)];
        }
        catch (Exception error) when (Disk.IsFailure(error))
        {
            onFailure(Disk.CannotRead(folder, error));
            return [];
        }
    }

    // Emacs's lock and macOS's attributes keep the extension of the file that they belong to.
    private static bool IsEditorsFile(string name) => name is ['.', '#' or '_', ..];
}
