using QHtml.Cli.Checking;
using QHtml.Cli.Editing;
using QHtml.Language.Diagnostics;
using QHtml.Language.Syntax;
using SkiaSharp;

namespace QHtml.Cli.Server;

/// <summary>Puts what is known of a document into the protocol's shapes.</summary>
internal static class Answers
{
    public const string QuickFix = "quickfix";

    public static Diagnostic Diagnostic(OpenDocument document, MarkupDiagnostic found) => new(
        document.RangeOf(found.Span), found.Rule.Severity switch { Severity.Error => 1, Severity.Warning => 2, _ => 4 }, found.Rule.Id, "qhtml", found.Message);

    public static object[] Fixes(OpenDocument document, TextRange range, CodeActionContext? context)
    {
        if (context?.Only is { Length: > 0 } only && !only.Contains(QuickFix) && !only.Contains(""))
        {
            return [];
        }

        // Neovim asks with the cursor's place and the diagnostics of its whole line, whose columns its version 0.7 gives in bytes.
        var asked = document.SpanOf(range);
        var shown = context?.Diagnostics?.Select(each => (each.Range.Start.Line, each.Message)).ToHashSet() ?? [];
        bool IsAsked(MarkupDiagnostic found) =>
            (found.Span.Start <= asked.End && asked.Start <= found.Span.End) || shown.Contains((document.RangeOf(found.Span).Start.Line, found.Message));

        return [.. document.Diagnostics
            .Where(found => found.Fix is not null && IsAsked(found))
            .Select(found => new
            {
                found.Fix!.Title,
                Kind = QuickFix,
                Diagnostics = new[] { Diagnostic(document, found) },
                IsPreferred = true,
                Edit = Edit(document, Mender.SpansOf(found.Fix), found.Fix.NewText),
            })];
    }

    /// <summary>Puts one text in each of the places.</summary>
    public static object Edit(OpenDocument document, IEnumerable<SourceSpan> spans, string newText) => new
    {
        Changes = new Dictionary<string, TextEdit[]>
        {
            [document.Uri] = [.. spans.Select(span => new TextEdit(document.RangeOf(span), newText))],
        },
    };

    public static object[] Definitions(Workspace workspace, Scene scene, int offset) =>
    [
        .. (HoverHelp.At(scene, offset)?.Definitions ?? []).GroupBy(definition => definition.File).SelectMany(inFile =>
        {
            var target = workspace.DocumentOf(inFile.Key);
            return inFile.Select(definition => new { target.Uri, Range = target.RangeOf(definition.Span) });
        }),
    ];

    public static object? Hover(OpenDocument document, Scene scene, Position position, bool asMarkdown)
    {
        if (HoverHelp.At(scene, document.OffsetOf(position)) is not { } help)
        {
            return null;
        }

        var paragraphs = asMarkdown
            ? help.Paragraphs.Select(EscapeMarkdown).Prepend($"**{EscapeMarkdown(help.Subject)}**")
            : help.Paragraphs.Prepend(help.Subject);
        var contents = new { Kind = asMarkdown ? "markdown" : "plaintext", Value = string.Join("\n\n", paragraphs) };
        return new { Contents = contents, Range = document.RangeOf(help.Span) };
    }

    public static object[] Colors(OpenDocument document) => [.. Swatches.In(document.File).Select(swatch => new
    {
        Range = document.RangeOf(swatch.Span),
        Color = new Color(swatch.Color.Red / 255.0, swatch.Color.Green / 255.0, swatch.Color.Blue / 255.0, swatch.Color.Alpha / 255.0),
    })];

    public static object[] Spellings(Color color, TextRange range) =>
        [.. Swatches.Spellings(new SKColor(Level(color.Red), Level(color.Green), Level(color.Blue), Level(color.Alpha)))
            .Select(text => new { Label = text, TextEdit = new TextEdit(range, text) })];

    /// <summary>An end tag stays in sight, and a comment folds whole.</summary>
    public static object[] Folds(OpenDocument document)
    {
        var source = document.File.Tokens;
        var tags = new Outline(source, source.Text.Length).Pairs.Select(pair => Fold(SourceSpan.Between(pair.Start.Span.Start, pair.End.Span.Start), 1, null));
        var comments = source.Tokens.Where(token => token.Kind == TokenKind.Comment).Select(token => Fold(token.Span, 0, "comment"));
        return [.. tags.Concat(comments).Where(fold => fold.Last > fold.First).OrderBy(fold => fold.First).ThenByDescending(fold => fold.Last)
            .DistinctBy(fold => fold.First).Select(fold => new { StartLine = fold.First, EndLine = fold.Last, fold.Kind })];

        (int First, int Last, string? Kind) Fold(SourceSpan span, int linesKept, string? kind)
        {
            var range = document.RangeOf(span);
            return (range.Start.Line, range.End.Line - linesKept, kind);
        }
    }

    private static byte Level(double share) => (byte)Math.Round(Math.Clamp(share, 0, 1) * byte.MaxValue);

    private static string EscapeMarkdown(string text) => string.Concat(text.Select(c => @"\`*_[]<>&~".Contains(c) ? $"\\{c}" : $"{c}"));
}
