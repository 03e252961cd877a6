using QHtml.Language.Cascade;
using QHtml.Language.Diagnostics;
using QHtml.Language.Schema;
using QHtml.Language.Syntax;

namespace QHtml.Cli.Editing;

internal enum CssRole { None, Style, Classes, ClassTest }

/// <summary>Questions about tokens. They have answers for half-typed markup too, which binding would drop.</summary>
internal static class MarkupText
{
    public static bool Touches(this SourceSpan span, int offset) => span.Start <= offset && offset <= span.End;

    public static TagInfo? TagOf(this TokenList source, Token token) => token.IsTag ? TagTable.Find(source.Text, token.Inner) : null;

    public static List<AttributeSyntax> AttributesOf(this TokenList source, Token token) =>
        source.Attributes.GetRange(token.FirstAttribute, token.AttributeCount);

    public static AttributeInfo? InfoOf(this TokenList source, Token token, AttributeSyntax attribute) =>
        source.TagOf(token) is { } tag && tag.IndexOf(source.Text, attribute.Name) is >= 0 and var index ? tag.Attributes[index] : null;

    /// <summary>The value of a tag's first attribute of this name, or null.</summary>
    public static string? ValueOf(this TokenList source, Token token, string name) =>
        source.AttributesOf(token).Where(attribute => Chars.Is(source.Text, attribute.Name, name))
            .Select(attribute => source.TextOf(attribute.Value)).FirstOrDefault();

    /// <summary>The token that holds the character at the offset, or null at the end.</summary>
    public static Token? TokenAt(this TokenList source, int offset) =>
        source.Tokens.FindIndex(token => offset < token.Span.End) is >= 0 and var index ? source.Tokens[index] : null;

    /// <summary>Whether the value is a colour: by the attribute's kind, or as the default of an SKColor.</summary>
    public static bool TakesColor(this TokenList source, Token token, AttributeSyntax attribute) => source.InfoOf(token, attribute) switch
    {
        { Syntax: ValueSyntax.Color } => true,
        { Name: "DEFAULT" } => source.ValueOf(token, "TYPE")?.TrimEnd('?').EndsWith("SKColor", StringComparison.Ordinal) == true,
        _ => false,
    };

    public static bool OpensSheet(this TokenList source, Token token) =>
        token is { Kind: TokenKind.StartTag, IsUnterminated: false, IsSelfClosing: false } && Chars.Is(source.Text, token.Inner, "STYLE");

    public static bool IsMessage(this TokenList source, Token token) => source.TagOf(token)?.Kind == TagKind.Message;

    /// <summary>What an attribute is to CSS.</summary>
    public static CssRole RoleOf(this TokenList source, Token token, AttributeSyntax attribute)
    {
        var text = source.Text;
        var role = attribute.Name switch
        {
            var name when Chars.Is(text, name, "STYLE") => CssRole.Style,
            var name when Chars.Is(text, name, "CLASS") => CssRole.Classes,
            var name when Chars.IsAt(text, name.Start, CssAttributes.TestPrefix) => CssRole.ClassTest,
            _ => CssRole.None,
        };
        var isStyled = role != CssRole.None && source.TagOf(token) is { } tag && CssAttributes.IsDrawn(tag)
            && (role != CssRole.Style || CssAttributes.IsCss(tag, text, attribute.Value));
        return isStyled ? role : CssRole.None;
    }

    /// <summary>The name in <c>class:name</c>.</summary>
    public static SourceSpan TestedClassOf(AttributeSyntax attribute) =>
        SourceSpan.Between(attribute.Name.Start + CssAttributes.TestPrefix.Length, attribute.Name.End);

    public static bool IsTest(this TokenList source, Token token, AttributeSyntax attribute) =>
        source.InfoOf(token, attribute)?.Name == "TEST" || source.RoleOf(token, attribute) == CssRole.ClassTest;

    /// <summary>False where braces in the value are text. An unknown tag may be a component.</summary>
    public static bool MayHoldHoles(this TokenList source, Token token, AttributeSyntax attribute) =>
        source.InfoOf(token, attribute) is { } info
            ? info.Syntax is not (ValueSyntax.PlainText or ValueSyntax.File or ValueSyntax.Resource)
            : source.TagOf(token) is null || source.IsMessage(token) || source.RoleOf(token, attribute) != CssRole.None
                || (Chars.Is(source.Text, attribute.Name, "DIR") && source.TagOf(token)!.Kind != TagKind.Control);

    /// <summary>The words of a value, less those with a hole in them.</summary>
    public static IEnumerable<SourceSpan> WordsOf(this TokenList source, SourceSpan value)
    {
        var text = source.Text;
        for (var at = Chars.SkipSpace(text, value.Start, value.End); at < value.End; at = Chars.SkipSpace(text, at, value.End))
        {
            var start = at;
            for (var isInHole = false; at < value.End && (isInHole || !Chars.IsSpace(text[at])); at++)
            {
                isInHole = text[at] == '{' || (isInHole && text[at] != '}');
            }

            if (text.IndexOf('{', start, at - start) < 0)
            {
                yield return SourceSpan.Between(start, at);
            }
        }
    }
}
