using System.Text;
using QHtml.Language;
using QHtml.Language.Links;
using QHtml.Language.Messages;

namespace QHtml.Resources.Files;

/// <summary>Reads the files that markup met at run time links. The process shares each version, and what is parsed of it.</summary>
internal sealed class LinkedSources(SourceScope scope) : ILinkedFiles
{
    private const int MostBytesInACharacter = 4;

    // Counts a character's share of the parsed rules too.
    private const int WeightOfACharacter = 16;

    private static readonly WeighedCache<LinkedFile> Cache = new(64, 32 << 20, file => (long)file.Text.Length * WeightOfACharacter);

    private readonly SourceScope _scope = scope with { Trusted = false };

    public bool WasAsked { get; private set; }

    public long CharactersRead { get; private set; }

    public LinkedFile Read(string path)
    {
        var file = Find(path);
        WasAsked = true;
        CharactersRead += file.Text.Length;
        return file;
    }

    /// <summary>Only names are listed. Each file is then read by the same rules as any other.</summary>
    public IReadOnlyList<string> LanguagesOf(string path)
    {
        if (Find(path) is not { Problem: null } neutral || !Path.IsPathRooted(neutral.Name))
        {
            return [];
        }

        try
        {
            var beside = Directory.EnumerateFiles(Path.GetDirectoryName(neutral.Name)!, "*.resx");
            var comparer = OperatingSystem.IsWindows() ? StringComparer.OrdinalIgnoreCase : StringComparer.Ordinal;
            return LanguageNames.Among(beside, neutral.Name, comparer);
        }
        catch (Exception error) when (SourceProblem.Covers(error))
        {
            return [];
        }
    }

    private LinkedFile Find(string path)
    {
        if (!path.StartsWith("../", StringComparison.Ordinal) || _scope.BaseFolder is null)
        {
            return Read(_scope, path, foundAs: null);
        }

        // A sheet that several folders share lies above them. Inside a search path the markup could read it by another name.
        foreach (var folder in _scope.SearchPaths.Where(folder => !string.IsNullOrWhiteSpace(folder)))
        {
            if (NameWithin(folder, Path.Join(_scope.BaseFolder, path)) is { } name)
            {
                return Read(_scope with { BaseFolder = folder, SearchPaths = [] }, name, foundAs: name);
            }
        }

        return LinkedFile.Failed($"{FileFinder.Quote(path)} is not read: markup met at run time links only what is in its own folder "
            + "or on the search paths. Add the file's folder to SearchPaths.");
    }

    // Judged by the spelling alone. Links on the way are judged when the file is found.
    private static string? NameWithin(string folder, string path)
    {
        try
        {
            var root = Path.GetFullPath(folder);
            var full = Path.GetFullPath(path);
            return RealPath.IsInside(full, root) ? Path.GetRelativePath(root, full).Replace('\\', '/') : null;
        }
        catch (Exception error) when (error is ArgumentException or IOException)
        {
            return null;
        }
    }

    private static LinkedFile Read(SourceScope scope, string path, string? foundAs)
    {
        var (source, problem) = FileFinder.Find(scope, path);
        if (source is null)
        {
            return LinkedFile.Failed(problem!.Message);
        }

        if (source.Key.Length > (long)Limits.MarkupLength * MostBytesInACharacter)
        {
            return LinkedFile.Failed($"{source.Name} is larger than the limit of 4 MiB.");
        }

        var version = new Source(source.Name, source.Key with { Part = foundAs }, source.Open);
        var loaded = Cache.Get(version, bytes => new LinkedFile(source.Path ?? path, Decode(bytes)) { FoundAs = foundAs });
        return loaded.Value ?? LinkedFile.Failed(loaded.Problem!.Message);
    }

    private static string Decode(byte[] bytes)
    {
        using var reader = new StreamReader(new MemoryStream(bytes), Encoding.UTF8);
        return reader.ReadToEnd();
    }
}
