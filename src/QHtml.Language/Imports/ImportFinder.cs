using QHtml.Language.Diagnostics;
using QHtml.Language.Links;
using QHtml.Language.Syntax;

namespace QHtml.Language.Imports;

/// <summary>Reads the files that one markup file imports, and reports those that cannot be had.</summary>
internal static class ImportFinder
{
    public static FileImports Find(TokenList source, ILinkedFiles? files, Reporter reporter)
    {
        var imports = new FileImports();
        var count = 0;
        foreach (var tag in ImportTag.AllIn(source))
        {
            if (++count > Limits.Imports)
            {
                reporter.Add(Rules.PastLimit, tag.Token.Span, $"This IMPORT is past the limit of {Reporter.Figure(Limits.Imports)}.");
                break;
            }

            if (Open(tag, files, reporter) is { } import)
            {
                (ImportTag.IsResx(import.Path) ? imports.Resx : imports.Components).Add(import);
            }
        }

        return imports;
    }

    private static Import? Open(ImportTag tag, ILinkedFiles? files, Reporter reporter)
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

        var file = files?.Read(path) ?? LinkedFile.Failed($"'{shown}' is not read, because this markup has no folder to look in.");
        if (file.Problem is { } problem)
        {
            reporter.Add(Rules.UnreadableLink, span, problem);
            return null;
        }

        return new Import(tag, path, file);
    }
}
