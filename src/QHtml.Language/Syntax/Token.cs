using QHtml.Language.Diagnostics;

namespace QHtml.Language.Syntax;

internal enum TokenKind : byte
{
    Text,
    StartTag,
    EndTag,
    Comment,
    Speech,

    /// <summary>What STYLE, SCRIPT or TITLE holds, which is not markup.</summary>
    RawText,
}

/// <summary>A piece of markup. A text's tokens cover it from end to end.</summary>
/// <param name="Kind">What it is.</param>
/// <param name="Span">All of it.</param>
/// <param name="Inner">A tag's name, or the text without its brackets.</param>
/// <param name="FirstAttribute">An index into <see cref="TokenList.Attributes"/>.</param>
/// <param name="AttributeCount">How many attributes follow from there.</param>
/// <param name="IsSelfClosing">Whether a slash stands before the closing bracket.</param>
/// <param name="IsUnterminated">Whether the closing bracket is missing.</param>
internal readonly record struct Token(
    TokenKind Kind,
    SourceSpan Span,
    SourceSpan Inner,
    int FirstAttribute = 0,
    int AttributeCount = 0,
    bool IsSelfClosing = false,
    bool IsUnterminated = false)
{
    public bool IsTag => Kind is TokenKind.StartTag or TokenKind.EndTag;
}

internal enum ValueForm : byte { None, Bare, Quoted, MissingQuote }

/// <summary>An attribute as typed.</summary>
/// <param name="Name">Its name.</param>
/// <param name="Value">Its value without quotes. Empty, at the name's end, where there is none.</param>
/// <param name="Form">How the value is written.</param>
internal readonly record struct AttributeSyntax(SourceSpan Name, SourceSpan Value, ValueForm Form)
{
    public SourceSpan ValueWithQuotes => Form switch
    {
        ValueForm.Quoted => new(Value.Start - 1, Value.Length + 2),
        ValueForm.MissingQuote => new(Value.Start - 1, Value.Length + 1),
        _ => Value,
    };

    public SourceSpan Span => SourceSpan.Between(Name.Start, ValueWithQuotes.End);

    /// <summary>Where a complaint about the value points: the value, or the whole attribute where that is empty.</summary>
    public SourceSpan Culprit => Value.Length > 0 ? Value : Span;
}

/// <summary>A text cut into tokens.</summary>
internal sealed record TokenList(string Text, List<Token> Tokens, List<AttributeSyntax> Attributes)
{
    /// <summary>By their places, the tokens that expanding has put in. Null where there was nothing to expand.</summary>
    public Dictionary<int, Expanding.Mark>? Marks { get; init; }

    public Expanding.Mark? MarkOf(int token) => Marks is not null && Marks.TryGetValue(token, out var mark) ? mark : null;

    public string TextOf(SourceSpan span) => Text.Substring(span.Start, span.Length);

    /// <summary>A tag's first attribute of that name, as typed.</summary>
    public AttributeSyntax? FindAttribute(Token tag, string name)
    {
        for (var place = tag.FirstAttribute; place < tag.FirstAttribute + tag.AttributeCount; place++)
        {
            if (Chars.Is(Text, Attributes[place].Name, name))
            {
                return Attributes[place];
            }
        }

        return null;
    }
}
