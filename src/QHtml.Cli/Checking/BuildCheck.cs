using System.Security;
using QHtml.Build;
using QHtml.Cli.Files;
using QHtml.Language.Binding;
using QHtml.Language.Diagnostics;
using QHtml.Language.Imports;
using QHtml.Language.Pictures;

namespace QHtml.Cli.Checking;

/// <summary>What the build would say of one file, and of those that it links.</summary>
internal static class BuildCheck
{
    /// <param name="text">The markup.</param>
    /// <param name="fullPath">Without one, there is no class name to clash with and no folder to look in.</param>
    /// <param name="disk">Reads the linked files.</param>
    /// <param name="isImported">Whether a view imports it. That takes a search, so it is asked only where it matters.</param>
    public static IReadOnlyList<MarkupDiagnostic> Run(string text, string? fullPath, DiskFiles disk, Func<bool> isImported)
    {
        if (EncodingCheck.Find(text) is { } garbled)
        {
            return [garbled];
        }

        var options = new BindOptions { IsCheckOnly = true };
        if (Path.GetDirectoryName(fullPath) is not { } folder)
        {
            // With no folder there is no telling whether a linked file is there.
            return [.. Markup.Bind(text, options).Diagnostics.Where(found => found.Rule != Rules.UnreadableLink)];
        }

        var className = ProjectFile.ClassNameOf(Path.GetFileName(fullPath!));
        options = options with { ClassName = className, LinkedFiles = disk.From(folder) };
        var document = Markup.Bind(text, options);
        if (document.Diagnostics.Any(ViewIndex.IsExcusedInComponent) && isImported())
        {
            document = Markup.Bind(text, options with { IsImported = true });
        }

        if (document.Files.Count == 0)
        {
            return [.. document.Diagnostics.Select(EscapeFix)];
        }

        var missing = ProjectFile.FindMissingFiles(document, file => DiskPaths.FindFile(folder, file) is null);

        // The tool draws SVG itself, and reads no project that could lack the package.
        var undrawn = PictureCheck.Find(document, file => DiskFiles.SignatureOf(folder, file), drawsSvg: true);
        return [.. document.Diagnostics.Select(EscapeFix).Concat(missing).Concat(undrawn)
            .OrderBy(found => found.File?.Name, StringComparer.Ordinal)
            .ThenBy(found => found.Span.Start)];
    }

    private static MarkupDiagnostic EscapeFix(MarkupDiagnostic found) =>
        found is { Fix: { } fix, File: { } file } && ImportTag.IsResx(file.Name)
            ? found with { Fix = fix with { NewText = SecurityElement.Escape(fix.NewText) } }
            : found;
}
