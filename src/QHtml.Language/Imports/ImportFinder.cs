using QHtml.Language.Diagnostics;
using QHtml.Language.Links;
using QHtml.Language.Messages;
using QHtml.Language.Schema;
using QHtml.Language.Syntax;

namespace QHtml.Language.Imports;

/// <summary>Reads the files that one markup file imports, and reports those that cannot be had.</summary>
internal static class ImportFinder
{
    /// <param name="source">The file's tokens.</param>
    /// <param name="files">Reads from the folder of the markup that is being bound.</param>
    /// <param name="reporter">Takes places in the file.</param>
    /// <param name="folder">The file's folder from that one.</param>
    public static FileImports Find(TokenList source, ILinkedFiles? files, Reporter reporter, string folder = "")
    {
        var imports = new FileImports();
        var tagNames = new HashSet<string>(StringComparer.OrdinalIgnoreCase);
        var count = 0;
        foreach (var tag in ImportTag.AllIn(source))
        {
            if (++count > Limits.Imports)
            {
                reporter.Add(Rules.PastLimit, tag.Token.Span, $"This IMPORT is past the limit of {Reporter.Figure(Limits.Imports)}.");
                break;
            }

            var isResx = ImportTag.IsResx(tag.Target);
            var import = Open(tag, files, reporter, folder);
            if (import is not null && (isResx ? HasLanguage(tag, reporter) : HasName(tag, tagNames, reporter)))
            {
                (isResx ? imports.Resx : imports.Components).Add(import);
            }
            else
            {
                imports.Failed.Add(tag);
            }
        }

        return imports;
    }

    private static bool HasLanguage(ImportTag tag, Reporter reporter)
    {
        if (tag.As is { } alias)
        {
            reporter.Add(Rules.BadImport, alias.Span, "AS names a component's tag, and a .resx file gives none. Remove it.");
            return false;
        }

        if (!LanguageNames.IsLanguage(tag.Language))
        {
            reporter.Add(Rules.BadImport, tag.Lang!.Value.Culprit,
                $"'{Reporter.Shorten(tag.Language)}' is no language. Write one such as de or pt-BR.");
            return false;
        }

        return true;
    }

    private static bool HasName(ImportTag tag, HashSet<string> taken, Reporter reporter)
    {
        var name = tag.TagName;
        var isTagName = name.Length > 0 && Chars.IsLetter(name[0]) && name.All(c => c is '-' or '.' || CSharpNames.CanContinue(c));
        var objection = !isTagName ? "a tag's name starts with a letter from A to Z, and holds letters, digits, '_', '-' and '.'"
            : TagTable.Find(name) is { } known ? $"QHTML has a tag {known.Name}"
            : !taken.Add(name) ? "another IMPORT gives that tag"
            : null;
        if (objection is not null)
        {
            reporter.Add(Rules.BadImport, (tag.As ?? tag.Src)!.Value.Culprit,
                $"A component cannot be named '{Reporter.Shorten(name)}': {objection}. Give it another name with AS.");
        }

        return objection is null;
    }

    private static Import? Open(ImportTag tag, ILinkedFiles? files, Reporter reporter, string folder)
    {
        if (tag.Target.Length == 0)
        {
            reporter.Add(Rules.MissingAttribute, tag.Token.Span, "IMPORT needs the attribute SRC.");
            return null;
        }

        var span = tag.Src!.Value.Culprit;
        var shown = reporter.Show(span);
        if (tag.Path is not { } path)
        {
            reporter.Add(Rules.UnreadableLink, span, $"'{shown}' is an address, and nothing is fetched. Save the file beside the markup.");
            return null;
        }

        if (!ImportTag.IsComponent(path) && !ImportTag.IsResx(path))
        {
            var advice = path.EndsWith(".css", StringComparison.OrdinalIgnoreCase) ? " Link a sheet with <link rel=stylesheet>." : "";
            reporter.Add(Rules.BadImport, span, $"IMPORT takes a .qhtml or a .resx file, and '{shown}' is neither.{advice}");
            return null;
        }

        path = LinkPath.Combine(folder, path);
        var file = files?.Read(path) ?? LinkedFile.Failed($"'{shown}' is not read, because this markup has no folder to look in.");
        if (file.Problem is { } problem)
        {
            reporter.Add(Rules.UnreadableLink, span, problem);
            return null;
        }

        return new Import(tag, path, file);
    }
}
