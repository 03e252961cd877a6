using QHtml.Build;
using QHtml.Cli.Editing;
using QHtml.Language.Imports;
using QHtml.Language.Messages;
using QHtml.Resources.Files;

namespace QHtml.Cli.Files;

/// <summary>Follows LINK and IMPORT from file to file, without binding any.</summary>
internal static class LinkGraph
{
    /// <summary>Null where the file cannot be had.</summary>
    public static SourceFile? Read(DiskFiles disk, string folder, string path) =>
        disk.From(folder).Read(path) is { Problem: null } file ? SourceFile.Of(file) : null;

    /// <summary>The full paths of the sheets, components and .resx files that a view uses at any depth, also of missing ones.</summary>
    public static HashSet<string> UsedBy(SourceFile view, DiskFiles disk)
    {
        var used = new HashSet<string>(DiskPaths.Comparer);
        var waiting = new Stack<SourceFile>([view]);
        while (waiting.TryPop(out var file))
        {
            if (file.Folder is not { } folder)
            {
                continue;
            }

            foreach (var link in file.Links.Where(link => PathRules.Refusal(link, trusted: true) is null))
            {
                var isNew = used.Add(Path.GetFullPath(Path.Combine(folder, link)));
                if (isNew && ImportTag.IsComponent(link) && Read(disk, folder, link) is { } component)
                {
                    waiting.Push(component);
                }
            }
        }

        return used;
    }

    /// <summary>A .resx file brings its translations with it.</summary>
    public static bool Uses(SourceFile view, string path, DiskFiles disk)
    {
        var used = UsedBy(view, disk);
        return used.Contains(path) || (LanguageNames.Split(path) is { } translation && used.Contains(translation.NeutralPath));
    }
}
