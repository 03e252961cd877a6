using QHtml.Language.Imports;
using QHtml.Language.Syntax;

namespace QHtml.Language.Links;

/// <summary>What a LINK tag says. Its attributes take no holes, since a file is linked when the markup is read.</summary>
internal readonly struct LinkTag(TokenList source, Token token)
{
    public AttributeSyntax? Rel => source.FindAttribute(token, "REL");

    public AttributeSyntax? Href => source.FindAttribute(token, "HREF");

    public string Relation => TextOf(Rel);

    public string Target => TextOf(Href);

    public bool IsSheet => Chars.Is(Relation, "stylesheet");

    /// <summary>What <see cref="ILinkedFiles.Read"/> is asked for, or null where the target is no file's name.</summary>
    public string? Path => Target is { Length: > 0 } target && !LinkPath.IsAddress(target) ? LinkPath.Combine("", target) : null;

    /// <summary>The files that the text itself links and imports, found without binding it.</summary>
    public static IEnumerable<string> PathsIn(string text)
    {
        if (text.Length > Limits.MarkupLength || !(Holds(text, "<link") || Holds(text, "<import")))
        {
            return [];
        }

        var source = Lexer.Read(text);
        return source.Tokens
            .Where(token => token.Kind == TokenKind.StartTag && Chars.Is(text, token.Inner, "LINK"))
            .Select(token => new LinkTag(source, token))
            .Where(link => link.IsSheet)
            .Select(link => link.Path)
            .Concat(ImportTag.AllIn(source).Select(import => import.Path))
            .OfType<string>()
            .Distinct();
    }

    private static bool Holds(string text, string word) => text.IndexOf(word, 0, StringComparison.OrdinalIgnoreCase) >= 0;

    private string TextOf(AttributeSyntax? attribute) => attribute is { } given ? Entities.Decode(source.Text, given.Value).Trim() : "";
}
