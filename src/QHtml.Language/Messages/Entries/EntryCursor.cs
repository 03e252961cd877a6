using QHtml.Language.Diagnostics;
using QHtml.Language.Syntax;

namespace QHtml.Language.Messages;

/// <summary>A place in an entry. After a mistake it stays at the end, so that only the first one counts.</summary>
internal sealed class EntryCursor(TokenList source)
{
    private int _token;

    public TokenList Source => source;

    public int At { get; set; }

    /// <summary>Set while an attribute's value is read, which then stands for the text.</summary>
    public int? ValueEnd { get; set; }

    public MarkupDiagnostic? Mistake { get; private set; }

    public bool IsAtEnd => Mistake is not null || At >= (ValueEnd ?? source.Text.Length);

    /// <summary>The token that the place lies in.</summary>
    public Token Token
    {
        get
        {
            while (source.Tokens[_token].Span.End <= At)
            {
                _token++;
            }

            return source.Tokens[_token];
        }
    }

    /// <summary>The next character of text, or NUL at a tag and at the end.</summary>
    public char Next => !IsAtEnd && (ValueEnd is not null || Token.Kind == TokenKind.Text) ? source.Text[At] : '\0';

    public bool Take(char wanted)
    {
        var isThere = Next == wanted;
        At += isThere ? 1 : 0;
        return isThere;
    }

    public SourceSpan TakeWhile(Func<char, bool> belongs)
    {
        var start = At;
        while (Next != '\0' && belongs(Next))
        {
            At++;
        }

        return SourceSpan.Between(start, At);
    }

    public void SkipSpace() => TakeWhile(Chars.IsSpace);

    public string Show(SourceSpan span) => Reporter.Shorten(source.TextOf(span));

    public void Fail(SourceSpan span, string message, Rule? rule = null) =>
        Mistake ??= new MarkupDiagnostic(rule ?? Rules.BadEntry, span, message);
}
