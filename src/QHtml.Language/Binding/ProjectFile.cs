using QHtml.Language.Diagnostics;
using QHtml.Language.Links;
using QHtml.Language.Syntax;

namespace QHtml.Language.Binding;

/// <summary>What holds for markup because it is a file in a project. The generator and the qhtml tool must agree on it.</summary>
internal static class ProjectFile
{
    /// <summary>Not among <see cref="Rules.All"/>, because the text alone cannot break it.</summary>
    public static readonly Rule MissingFile = new("QH2006", Severity.Warning, "A file to embed is missing");

    /// <summary>The class that a file becomes where its project does not name one.</summary>
    public static string ClassNameOf(string fileName)
    {
        var dot = fileName.LastIndexOf('.');
        var name = CSharpNames.From(dot < 0 ? fileName : fileName.Substring(0, dot));

        // A class called var would take that keyword away from its whole namespace.
        return name == "var" ? "_var" : name;
    }

    /// <param name="document">The file's markup.</param>
    /// <param name="isMissing">Is asked with a file's name as the markup spells it.</param>
    public static IEnumerable<MarkupDiagnostic> FindMissingFiles(BoundDocument document, Func<string, bool> isMissing) =>
        document.DisabledIds.Contains(MissingFile.Id) ? [] : document.Files
            .Where(mention => mention.Embed && isMissing(mention.Path))
            .Select(mention => new MarkupDiagnostic(MissingFile, mention.Span, MessageFor(mention)) { File = mention.File });

    private static string MessageFor(FileMention mention) => mention.File is { } linked
        ? $"'{Reporter.Shorten(linked.Text.Substring(mention.Span.Start, mention.Span.Length))}' was not found from this "
            + (linked.Name.EndsWith(".css", StringComparison.OrdinalIgnoreCase) ? "sheet" : "file") + "'s folder, so it is not embedded."
        : $"'{mention.Path}' was not found from this file's folder, so it is not embedded. "
            + "Add it, or write EMBED=false to look for it at run time.";
}
