using QHtml.CompilerServices;
using QHtml.Language.Advice;
using QHtml.Language.Diagnostics;
using QHtml.Language.Expanding;
using QHtml.Language.Links;
using QHtml.Language.Mending;
using QHtml.Language.Templates;

namespace QHtml.Language.Binding;

/// <summary>The one way from markup to its meaning.</summary>
internal static class Markup
{
    /// <summary>Throws only when it is cancelled. What is wrong with the text is in the diagnostics.</summary>
    public static BoundDocument Bind(string text, BindOptions? options = null)
    {
        var reporter = new Reporter(text);
        if (text.Length > Limits.MarkupLength)
        {
            return Refuse(text, reporter);
        }

        options ??= new BindOptions();
        var buffers = TreeBuffers.Rent();
        var typed = buffers.Lex(text);
        var isComponent = options.IsImported || Expander.Has(typed, "SLOT");
        if (isComponent)
        {
            // These are judged where the file is used.
            reporter.DisabledIds.UnionWith([Rules.UndefinedVariable.Id, Rules.UnmatchedRule.Id]);
        }

        var importable = options.IsFragment ? new NoImports() : options.LinkedFiles;
        var source = Expander.Expand(typed, importable, reporter, options.Cancellation);
        var tree = TreeMender.Read(source, buffers, reporter, hasParameters: !options.IsFragment, isComponent, options.Cancellation);
        var sheets = SheetFinder.Find(tree, options.LinkedFiles, reporter);
        new HtmlHabits(tree, sheets, reporter).Check(hasBody: !options.IsFragment);
        var bound = new Binder(tree, sheets, options, reporter).Bind(typed);
        buffers.Return();
        return bound;
    }

    private static BoundDocument Refuse(string text, Reporter reporter)
    {
        var refusal = new MarkupDiagnostic(Rules.PastLimit, default,
            $"The markup has {Reporter.Figure(text.Length)} characters, and the limit is 4 MiB ({Reporter.Figure(Limits.MarkupLength)}).");
        var empty = new Template([new Node(NodeKind.Style)], new Node(NodeKind.Document));
        return new BoundDocument(empty, [], [], [], [], [refusal], []) { Sources = reporter.Sources };
    }

    // A TXT's markup has no values of its own, so it could give a component or an entry none.
    private sealed class NoImports : ILinkedFiles
    {
        public LinkedFile Read(string path) =>
            LinkedFile.Failed("A TXT's markup imports nothing. Put the IMPORT and its tags in the view.");

        public IReadOnlyList<string> LanguagesOf(string path) => [];
    }
}
