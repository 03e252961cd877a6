using QHtml.Language.Pictures;
using QHtml.Language.Templates;

namespace QHtml.Resources.Files;

/// <summary>Looks for a file among the embedded ones, then in the scope's folders.</summary>
internal static class FileFinder
{
    public const string OutsideOfTool = "it lies outside the folders that the tool may read. Name its folder with --search-path";

    private const int ShownLength = 260;

    public static Loaded<Source> Find(SourceScope scope, string? file)
    {
        if (string.IsNullOrWhiteSpace(file))
        {
            return new SourceProblem(ProblemKind.NotFound, "No file is named.");
        }

        var shown = Quote(file);
        var name = file.Replace('\\', '/');
        if (PathRules.Refusal(name, scope.Trusted || scope.Admits is not null) is { } why)
        {
            return new SourceProblem(ProblemKind.Refused, $"{shown} is not read: {why}.");
        }

        try
        {
            var embedded = scope.Assembly is null ? null : ManifestFiles.Of(scope.Assembly).Find(EmbeddedName.For(scope.Folder, file), shown);
            return embedded ?? OnDisk(scope, name, shown);
        }
        catch (Exception error) when (SourceProblem.Covers(error) || error is ArgumentException)
        {
            return SourceProblem.From(shown, error);
        }
    }

    /// <summary>A name as messages show it.</summary>
    public static string Quote(string name)
    {
        var shown = DataAddress.Shorten(name);
        return shown.Length <= ShownLength ? $"'{shown}'" : $"'{shown.AsSpan(0, ShownLength)}…'";
    }

    private static Loaded<Source> OnDisk(SourceScope scope, string name, string shown)
    {
        var folders = scope.SearchPaths.Prepend(scope.BaseFolder).Where(folder => !string.IsNullOrWhiteSpace(folder))
            .Select(folder => Path.GetFullPath(folder!)).ToList();
        var isAbsolute = Path.IsPathRooted(name);
        var leadsOutside = false;
        foreach (var candidate in isAbsolute ? [name] : folders.Select(folder => Path.Join(folder, name)))
        {
            var path = Path.GetFullPath(candidate);
            var real = RealPath.Of(path);

            // Judged before the file is looked at, so that the answer tells nothing of what exists outside.
            if (real is null || !MayRead(scope, real, folders))
            {
                leadsOutside = true;
            }
            else if (new FileInfo(real) is { Exists: true } info)
            {
                return new Source(shown, new(null, real, info.LastWriteTimeUtc.Ticks, info.Length), () => Open(real)) { Path = path };
            }
        }

        if (leadsOutside)
        {
            var why = scope.Admits is null ? "a link leads outside the search paths" : OutsideOfTool;
            return new SourceProblem(ProblemKind.Refused, $"{shown} is not read: {why}.");
        }

        var where = (scope.Assembly is not null, folders.Count > 0) switch
        {
            _ when isAbsolute => "",
            (true, true) => " among the embedded files or on the search paths",
            (true, false) => " among the embedded files. Put it beside the markup, or add its folder to SearchPaths",
            (false, true) => " on the search paths",
            (false, false) => ". Add its folder to SearchPaths",
        };
        return new SourceProblem(ProblemKind.NotFound, $"{shown} was not found{where}.");
    }

    private static bool MayRead(SourceScope scope, string real, List<string> folders) => scope.Admits?.Invoke(real)
        ?? (scope.Trusted || folders.Any(folder => RealPath.Of(folder) is { } root && RealPath.IsInside(real, root)));

    // Opening a pipe or a device can block for ever. They have no length, and an empty file need not be opened.
    private static Stream Open(string realPath) => new FileInfo(realPath).Length == 0
        ? new MemoryStream([], writable: false)
        : new FileStream(realPath, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
}
