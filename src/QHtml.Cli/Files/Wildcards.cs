using System.IO.Enumeration;

namespace QHtml.Cli.Files;

/// <summary>Expands <c>*</c>, <c>?</c> and <c>**</c> in a path, which Windows's shells leave to each program.</summary>
internal static class Wildcards
{
    private const string AnyFolders = "**";

    /// <summary>A file that really has such a name is that file.</summary>
    public static bool IsPattern(string path) => HasWildcard(path[RootOf(path).Length..]) && !Path.Exists(path);

    /// <summary>The files and folders that match, in a fixed order.</summary>
    public static IEnumerable<string> Expand(string pattern, Action<ToolException> onFailure)
    {
        var root = RootOf(pattern);
        var names = pattern[root.Length..].Split([Path.DirectorySeparatorChar, Path.AltDirectorySeparatorChar]).ToList();
        var wantsFolders = names[^1].Length == 0;
        names.RemoveAll(static name => name.Length == 0);

        // A folder is searched all the way down in any case.
        if (names[^1] == AnyFolders)
        {
            names.RemoveAt(names.Count - 1);
        }

        IEnumerable<string> paths = [root];
        foreach (var name in names)
        {
            paths = paths.Where(static path => Directory.Exists(OrHere(path))).SelectMany(folder => Step(folder, name, onFailure));
        }

        return paths.Select(OrHere).Where(path => wantsFolders ? Directory.Exists(path) : Path.Exists(path));
    }

    // The root of a long path on Windows holds a question mark.
    private static string RootOf(string path) => Path.GetPathRoot(path.AsSpan()).ToString();

    private static bool HasWildcard(string text) => text.AsSpan().ContainsAny('*', '?');

    private static string OrHere(string folder) => folder.Length > 0 ? folder : ".";

    private static IEnumerable<string> Step(string folder, string name, Action<ToolException> onFailure)
    {
        if (name == AnyFolders)
        {
            return FoldersFrom(folder, onFailure);
        }

        if (!HasWildcard(name))
        {
            return [Path.Join(folder, name)];
        }

        var entries = MarkupFinder.List(OrHere(folder), onFailure);
        return entries.Where(entry => Matches(name, entry.Name)).Select(entry => Path.Join(folder, entry.Name));
    }

    // As in a shell, a name that starts with a dot has to be asked for with one.
    private static bool Matches(string pattern, string name) => (pattern[0] == '.' || name[0] != '.')
        && FileSystemName.MatchesSimpleExpression(pattern.Replace(@"\", @"\\"), name, ignoreCase: !OperatingSystem.IsLinux());

    private static IEnumerable<string> FoldersFrom(string folder, Action<ToolException> onFailure) => MarkupFinder
        .List(OrHere(folder), onFailure)
        .Where(MarkupFinder.IsSearched)
        .SelectMany(entry => FoldersFrom(Path.Join(folder, entry.Name), onFailure))
        .Prepend(folder);
}
