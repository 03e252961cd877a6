using QHtml.CompilerServices;
using QHtml.Language.Diagnostics;
using QHtml.Language.Syntax;
using QHtml.Language.Templates;
using QHtml.Language.Tree;

namespace QHtml.Language.Binding;

/// <summary>Keeps the title and the language, which nothing draws, for the files that a view is saved as.</summary>
internal static class DocumentFacts
{
    private static readonly char[] WhiteSpace = [' ', '\t', '\r', '\n', '\f'];

    public static void Write(ElementTree tree, Node root)
    {
        SetText(root, Setting.Text, tree, tree.Title);
        SetText(root, Setting.Language, tree, LanguageOf(tree, tree.Body) ?? LanguageOf(tree, tree.Html));
    }

    private static SourceSpan? LanguageOf(ElementTree tree, Element? element) =>
        element is null ? null : tree.FindAttribute(element, "lang")?.Value;

    private static void SetText(Node root, Setting setting, ElementTree tree, SourceSpan? source)
    {
        if (source is not { } span)
        {
            return;
        }

        var words = Entities.Decode(tree.Source.Text, span).Split(WhiteSpace, StringSplitOptions.RemoveEmptyEntries);
        if (words.Length > 0)
        {
            root.Set(setting, Value.Of(string.Join(" ", words)));
        }
    }
}
