using QHtml.Language.Diagnostics;
using QHtml.Language.Tree;

namespace QHtml.Language.Links;

/// <summary>A style sheet's text, in a STYLE tag or in a linked file.</summary>
/// <param name="Element">The STYLE or LINK tag.</param>
/// <param name="Text">The markup, or the linked file's text.</param>
/// <param name="Span">The part of that which is the sheet.</param>
/// <param name="Reporter">Takes places in <paramref name="Text"/>.</param>
internal sealed record Sheet(Element Element, string Text, SourceSpan Span, Reporter Reporter)
{
    /// <summary>The markup that it applies to: the document's own, or a component's.</summary>
    public required Segment Owner { get; init; }

    /// <summary>Null for STYLE.</summary>
    public LinkedFile? File { get; init; }

    /// <summary>Its folder from the markup's, as <see cref="LinkPath.FolderOf"/> gives it.</summary>
    public string Folder { get; init; } = "";

    /// <summary>A linked file is parsed once for all who link it, so what the parser gives must depend on the text alone.</summary>
    public T Parse<T>(Func<string, SourceSpan, Reporter, T> parse)
    {
        if (File is null)
        {
            return parse(Text, Span, Reporter);
        }

        var parsed = File.Parsed(() =>
        {
            var own = new Reporter(Text);
            return new ParsedFile<T>(parse(Text, Span, own), own.Finish());
        });
        foreach (var found in parsed.Diagnostics)
        {
            Reporter.Add(found.Rule, found.Span, found.Message, found.Fix);
        }

        return parsed.Sheet;
    }

    /// <summary>A file that the sheet names, as the markup would name it.</summary>
    public FileMention Mention(string url, SourceSpan span)
    {
        var path = File is null || LinkPath.IsAddress(url) ? url : LinkPath.Combine(Folder, url);
        return new FileMention(path, span, Embed: true) { File = File };
    }

    private sealed record ParsedFile<T>(T Sheet, IReadOnlyList<MarkupDiagnostic> Diagnostics);
}
