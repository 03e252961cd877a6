using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Diagnostics;
using QHtml.Generators.Naming;
using QHtml.Language.Imports;
using QHtml.Language.Links;

namespace QHtml.Generators.Input;

/// <summary>A .qhtml file, and what its project says of it.</summary>
/// <param name="Source">The compiler replaces this object when the file changes.</param>
/// <param name="View">The class that it becomes.</param>
/// <param name="Folder">Its folder relative to the project, which embedded files are named by.</param>
/// <param name="MissingFiles">The encoded list of the files that it names in vain.</param>
/// <param name="AsLink">What the files that import it need.</param>
internal sealed record MarkupFile(AdditionalText Source, ViewName View, string Folder, string MissingFiles, LinkSource AsLink)
{
    /// <summary>The full paths of its components.</summary>
    public IEnumerable<string> ImportedPaths => AsLink.LinkedPaths.Count == 0 ? [] : AsLink.LinkedPaths.Where(ImportTag.IsComponent);

    /// <summary>The encoded list of its pictures that are SVG, or cannot be read.</summary>
    public string OddPictures { get; private init; } = "";

    public bool LacksSvgPackage { get; private init; }

    public static bool IsMarkup(AdditionalText file) => file.Path.EndsWith(".qhtml", StringComparison.OrdinalIgnoreCase);

    /// <summary>Works from the path and the SDK's own properties where QHtml's MSBuild files have not run.</summary>
    public static MarkupFile Describe(AdditionalText source, AnalyzerConfigOptionsProvider options, CancellationToken cancellation)
    {
        var item = options.GetOptions(source);
        string Raw(string name) => item.TryGetValue("build_metadata.AdditionalFiles." + name, out var value) ? value.Trim() : "";
        string? Metadata(string name) => Raw(name) is { Length: > 0 } value ? ItemMetadata.Decode(value) : null;
        string Property(string name) => options.GlobalOptions.TryGetValue("build_property." + name, out var value) ? value.Trim() : "";

        var path = (Metadata(ItemMetadata.ProjectPath) ?? WithinProject(source.Path, Property("ProjectDir"))).Replace('\\', '/');
        var view = ViewName.For(
            path,
            Metadata(ItemMetadata.RootNamespace) ?? Property("RootNamespace"),
            Metadata(ItemMetadata.Namespace),
            Metadata(ItemMetadata.ClassName),
            Metadata(ItemMetadata.Accessibility));
        var folder = Metadata(ItemMetadata.Folder) ?? path.Substring(0, Math.Max(0, path.LastIndexOf('/')));
        var link = new LinkSource(source)
        {
            View = view,
            HasClass = Raw(ItemMetadata.IsOnlyImported) != "true",
            LinkedPaths = [.. FindLinks(source, cancellation).Select(linked => LinkPath.Combine(LinkPath.FolderOf(source.Path), linked))],
        };
        return new(source, view, folder == "." ? "" : folder, Raw(ItemMetadata.MissingFiles), link)
        {
            OddPictures = Raw(ItemMetadata.OddPictures),
            LacksSvgPackage = Property("_QHtmlLacksSvg") == "true",
        };
    }

    private static IEnumerable<string> FindLinks(AdditionalText source, CancellationToken cancellation)
    {
        try
        {
            return LinkTag.PathsIn(source.GetText(cancellation)?.ToString() ?? "");
        }
        catch (Exception error) when (error is not OperationCanceledException)
        {
            // Compiling the file reads the same text, and reports the failure for this file alone.
            return [];
        }
    }

    private static string WithinProject(string file, string projectFolder)
    {
        var path = file.Replace('\\', '/');
        var project = projectFolder.Replace('\\', '/').TrimEnd('/') + "/";
        if (projectFolder.Length > 0 && path.StartsWith(project, StringComparison.OrdinalIgnoreCase))
        {
            return path.Substring(project.Length);
        }

        var isRooted = path[0] == '/' || path[1] == ':';
        return isRooted ? path.Substring(path.LastIndexOf('/') + 1) : path;
    }
}
