using System.Text;
using QHtml.Language.Diagnostics;
using QHtml.Language.Syntax;

namespace QHtml.Cli.Checking;

/// <summary>Applies the fixes of errors and warnings. A hint is about markup that works, so its fix is left to the author.</summary>
internal static class Mender
{
    // One mend can uncover the next, and one check lists only so many.
    private const int MostPasses = 64;

    /// <param name="text">Markup, or a sheet.</param>
    /// <param name="check">Gives the mistakes in a version of that text.</param>
    public static (string Text, int Count) Mend(string text, Func<string, IEnumerable<MarkupDiagnostic>> check)
    {
        var count = 0;
        for (var pass = 0; pass < MostPasses; pass++)
        {
            // A warning may be the echo of an error, and go when that is mended.
            var found = WithPlainFixes(text, [.. check(text)]);
            var fixes = FixesOf(found, Severity.Error) is { Count: > 0 } urgent ? urgent : FixesOf(found, Severity.Warning);
            var (mended, applied) = Apply(text, fixes);
            if (mended == text)
            {
                break;
            }

            (text, count) = (mended, count + applied);
        }

        return (text, count);
    }

    public static SourceSpan[] SpansOf(Fix fix) => fix.SecondSpan is { } second ? [fix.Span, second] : [fix.Span];

    // In <font color=redHot</font> the text has run into the tag, and "did you mean" would take it for a slip and drop it.
    private static List<MarkupDiagnostic> WithPlainFixes(string text, IReadOnlyList<MarkupDiagnostic> found)
    {
        var runOnEnds = found.Count == 0 ? [] : Lexer.Read(text).Tokens
            .Where(token => token is { Kind: TokenKind.StartTag, IsUnterminated: true } && Chars.IsAt(text, token.Span.End, "</"))
            .Select(token => token.Span.End).Where(end => !Chars.IsSpace(text[end - 1])).ToHashSet();
        return [.. found.Where(each => each.Fix is { } fix && !runOnEnds.Contains(fix.Span.End))];
    }

    private static List<Fix> FixesOf(IEnumerable<MarkupDiagnostic> found, Severity severity) =>
        [.. found.Where(each => each.Rule.Severity == severity).Select(each => each.Fix!)];

    // A fix that touches an earlier one waits for the next pass, which sees the text as it then is.
    private static (string Text, int Count) Apply(string text, List<Fix> fixes)
    {
        var edits = new List<(SourceSpan Span, string NewText)>();
        var count = 0;
        foreach (var fix in fixes)
        {
            var spans = SpansOf(fix);
            if (!spans.Any(span => edits.Exists(edit => edit.Span.Start <= span.End && span.Start <= edit.Span.End)))
            {
                edits.AddRange(spans.Select(span => (span, fix.NewText)));
                count++;
            }
        }

        var (mended, done) = (new StringBuilder(), 0);
        foreach (var (span, newText) in edits.OrderBy(edit => edit.Span.Start))
        {
            mended.Append(text, done, span.Start - done).Append(newText);
            done = span.End;
        }

        return (mended.Append(text, done, text.Length - done).ToString(), count);
    }
}
