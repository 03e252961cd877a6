using QHtml.CompilerServices;
using QHtml.Language.Advice;
using QHtml.Language.Diagnostics;
using QHtml.Language.Imports;
using QHtml.Language.Links;
using QHtml.Language.Mending;
using QHtml.Language.Schema;
using QHtml.Language.Syntax;
using QHtml.Language.Templates;

namespace QHtml.Language.Binding;

/// <summary>The one way from markup to its meaning.</summary>
internal static class Markup
{
    /// <summary>Throws only when it is cancelled. What is wrong with the text is in the diagnostics.</summary>
    public static BoundDocument Bind(string text, BindOptions? options = null)
    {
        if (text.Length <= Limits.MarkupLength)
        {
            options ??= new BindOptions();
            var reporter = new Reporter(text);
            var buffers = TreeBuffers.Rent();
            var tree = TreeMender.Read(text, buffers, reporter, hasParameters: !options.IsFragment, options.Cancellation);
            tree.Imports = ImportFinder.Find(tree.Source, options.LinkedFiles, reporter);
            var sheets = SheetFinder.Find(tree, options.LinkedFiles, reporter);
            new HtmlHabits(tree, sheets, reporter).Check(hasBody: !options.IsFragment);
            var bound = new Binder(tree, sheets, options, reporter).Bind();
            buffers.Return();
            return bound;
        }

        var refusal = new MarkupDiagnostic(Rules.PastLimit, default,
            $"The markup has {Reporter.Figure(text.Length)} characters, and the limit is 4 MiB ({Reporter.Figure(Limits.MarkupLength)}).");
        return new BoundDocument(new Template([new Node(NodeKind.Style)], new Node(NodeKind.Document)), [], [], [], [], [refusal], []);
    }

    /// <summary>Whether the text holds a complete known tag, which is how FORMAT=AUTO tells markup from plain text.</summary>
    public static bool LooksLikeMarkup(string text) =>
        text.IndexOf('<', 0) >= 0
        && Lexer.Read(text).Tokens.Exists(token => token is { IsTag: true, IsUnterminated: false } && TagTable.Find(text, token.Inner) is not null);
}
