using QHtml.Build;
using QHtml.Cli.Files;
using QHtml.Language.Links;
using QHtml.Language.Messages;
using QHtml.Language.Schema;
using QHtml.Resources.Files;

namespace QHtml.Cli.Editing;

/// <summary>Lists the files and folders that could go on a path.</summary>
internal static class FileChoices
{
    public static readonly string[] Pictures =
        [".png", ".jpg", ".jpeg", ".gif", ".webp", ".bmp", ".ico", ".cur", ".ani", ".svg", ".emf", ".wmf"];

    public static readonly string[] Fonts = [".ttf", ".otf", ".ttc"];

    /// <summary>The kinds of file that a view is made of.</summary>
    public static readonly string[] Parts = [".css", ".qhtml", ".resx", .. Pictures, .. Fonts];

    /// <summary>Null where any file may do.</summary>
    public static string[]? ExtensionsFor(TagInfo tag, AttributeInfo attribute) => tag.Kind switch
    {
        TagKind.SheetLink => [".css"],
        TagKind.Import => [".qhtml", ".resx"],
        _ => attribute.Syntax == ValueSyntax.Picture ? Pictures : null,
    };

    /// <param name="scene">Its file's folder is where the path starts.</param>
    /// <param name="typed">The path so far.</param>
    /// <param name="offset">Where that ends.</param>
    /// <param name="extensions">Those of the files to list, or null for all.</param>
    public static Completion After(Scene scene, string typed, int offset, string[]? extensions)
    {
        var way = LinkPath.FolderOf(typed);
        var isLocal = way.Length == 0 || PathRules.Refusal(way, trusted: true) is null;
        var entries = isLocal && scene.File.Folder is { } folder ? MarkupFinder.List(Path.Combine(folder, way), _ => { }) : [];
        var folders = entries.Where(MarkupFinder.IsSearched).Select(entry => new Choice(entry.Name + "/", ChoiceKind.Folder));
        var files = entries.OfType<FileInfo>().Where(IsWanted).Select(entry => new Choice(entry.Name, ChoiceKind.File));
        return Completion.Between(Math.Max(0, offset - typed.Length + way.Length), offset, files.Concat(folders));

        // A translation comes with its neutral file.
        bool IsWanted(FileInfo file) =>
            file.Name[0] != '.'
            && extensions?.Contains(file.Extension, StringComparer.OrdinalIgnoreCase) != false
            && LanguageNames.Split(file.Name) is null
            && !DiskPaths.Comparer.Equals(file.FullName, scene.File.Path);
    }
}
