using QHtml.Language.Binding;
using QHtml.Language.Diagnostics;
using QHtml.Language.Links;
using QHtml.Language.Templates;
using QHtml.Resources;
using QHtml.Resources.Files;

namespace QHtml.Templates;

/// <summary>The only way from the layout to the parser, so that a program which needs none can be trimmed of it.</summary>
internal interface IMarkupParser
{
    bool LooksLikeMarkup(string text);

    Fragment ParseFragment(string text, Node style, SourceScope sources);
}

/// <summary>The markup that a TXT supplied.</summary>
internal sealed record Fragment(PreparedTemplate Template, IReadOnlyList<QHtmlDiagnostic> Diagnostics)
{
    /// <summary>Where its sheets were looked for, or null where it links none.</summary>
    public SourceScope? LinkedFrom { get; init; }

    public long LinkedLength { get; init; }
}

internal sealed class MarkupParser : IMarkupParser
{
    public static MarkupParser Instance { get; } = new();

    public static IReadOnlyList<QHtmlDiagnostic> Locate(IReadOnlyList<MarkupDiagnostic> diagnostics, string text)
    {
        if (diagnostics.Count == 0)
        {
            return [];
        }

        // A file's diagnostics stand together.
        LinkedFile? file = null;
        var lines = new LineMap(text);
        return [.. diagnostics.Select(diagnostic =>
        {
            if (diagnostic.File != file)
            {
                file = diagnostic.File;
                lines = new LineMap(file?.Text ?? text);
            }

            var (line, column) = lines.Locate(diagnostic.Span.Start);
            var severity = (QHtmlSeverity)diagnostic.Rule.Severity;
            return new QHtmlDiagnostic(diagnostic.Rule.Id, severity, diagnostic.Message, line + 1, column + 1) { File = file?.Name };
        })];
    }

    public bool LooksLikeMarkup(string text) => AutoFormat.IsMarkup(text);

    public Fragment ParseFragment(string text, Node style, SourceScope sources)
    {
        var files = new LinkedSources(sources);
        var bound = Markup.Bind(text, new BindOptions { IsRuntime = true, IsFragment = true, InitialStyle = style, LinkedFiles = files });
        return new Fragment(new PreparedTemplate(bound.Template, this), Locate(bound.Diagnostics, text))
        {
            LinkedFrom = files.WasAsked ? sources : null,
            LinkedLength = files.CharactersRead,
        };
    }
}
