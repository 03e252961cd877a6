using QHtml.Language.Links;
using QHtml.Language.Syntax;

namespace QHtml.Language.Imports;

/// <summary>What an IMPORT tag says. Its attributes take no holes, since a file is imported when the markup is read.</summary>
internal readonly struct ImportTag(TokenList source, Token token)
{
    public Token Token => token;

    public AttributeSyntax? Src => source.FindAttribute(token, "SRC");

    public AttributeSyntax? As => source.FindAttribute(token, "AS");

    public string Target => TextOf(Src);

    public string Alias => TextOf(As);

    public AttributeSyntax? Lang => source.FindAttribute(token, "LANG");

    /// <summary>That of a .resx file's own entries.</summary>
    public string Language => TextOf(Lang) is { Length: > 0 } given ? given : "en";

    /// <summary>The tag that a component gets: AS, or the file's name without its extension.</summary>
    public string TagName
    {
        get
        {
            var fileName = Target.Remove(0, LinkPath.FolderOf(Target).Length);
            return As is not null ? Alias : fileName.LastIndexOf('.') is >= 0 and var dot ? fileName.Remove(dot) : fileName;
        }
    }

    /// <summary>What <see cref="ILinkedFiles.Read"/> is asked for, or null where the target is no file's name.</summary>
    public string? Path => Target is { Length: > 0 } target && !LinkPath.IsAddress(target) ? LinkPath.Combine("", target) : null;

    public static bool IsComponent(string path) => path.EndsWith(".qhtml", StringComparison.OrdinalIgnoreCase);

    public static bool IsResx(string path) => path.EndsWith(".resx", StringComparison.OrdinalIgnoreCase);

    public static IEnumerable<ImportTag> AllIn(TokenList source) => source.Tokens
        .Where(token => token.Kind == TokenKind.StartTag && Chars.Is(source.Text, token.Inner, "IMPORT"))
        .Select(token => new ImportTag(source, token));

    private string TextOf(AttributeSyntax? attribute) => attribute is { } given ? Entities.Decode(source.Text, given.Value).Trim() : "";
}
