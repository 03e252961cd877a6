using QHtml.Build;
using QHtml.Language.Binding;
using QHtml.Language.Diagnostics;
using QHtml.Language.Pictures;

namespace QHtml.Cli.Checking;

/// <summary>What the build would say of one file, and of those that it links.</summary>
internal static class BuildCheck
{
    /// <param name="text">The markup.</param>
    /// <param name="fullPath">Without one, there is no class name to clash with and no folder to look in.</param>
    /// <param name="disk">Reads the linked files.</param>
    public static IReadOnlyList<MarkupDiagnostic> Run(string text, string? fullPath, DiskFiles disk)
    {
        if (EncodingCheck.Find(text) is { } garbled)
        {
            return [garbled];
        }

        if (Path.GetDirectoryName(fullPath) is not { } folder)
        {
            // With no folder there is no telling whether a linked file is there.
            return [.. Markup.Bind(text).Diagnostics.Where(found => found.Rule != Rules.UnreadableLink)];
        }

        var className = ProjectFile.ClassNameOf(Path.GetFileName(fullPath!));
        var document = Markup.Bind(text, new BindOptions { ClassName = className, LinkedFiles = disk.From(folder) });
        if (document.Files.Count == 0)
        {
            return document.Diagnostics;
        }

        var missing = ProjectFile.FindMissingFiles(document, file => DiskPaths.FindFile(folder, file) is null);

        // The tool draws SVG itself, and reads no project that could lack the package.
        var undrawn = PictureCheck.Find(document, file => DiskFiles.SignatureOf(folder, file), drawsSvg: true);
        return [.. document.Diagnostics.Concat(missing).Concat(undrawn)
            .OrderBy(found => found.File?.Name, StringComparer.Ordinal)
            .ThenBy(found => found.Span.Start)];
    }
}
