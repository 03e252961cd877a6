using System.Runtime.CompilerServices;
using QHtml.Language.Diagnostics;

namespace QHtml.Language.Syntax;

/// <summary>Cuts any text into tokens, in time that is linear in its length.</summary>
internal sealed class Lexer
{
    private static readonly string[] RawTextTags = ["STYLE", "SCRIPT", "TITLE"];

    private readonly string _text;
    private readonly List<Token> _tokens;
    private readonly List<AttributeSyntax> _attributes;
    private int _at;

    // Without this, each of many unclosed comments would search to the end.
    private bool _noCommentEndRemains;

    private Lexer(string text, List<Token> tokens, List<AttributeSyntax> attributes) => (_text, _tokens, _attributes) = (text, tokens, attributes);

    public static TokenList Read(string text) => Read(text, new List<Token>(Math.Min(text.Length / 8, 1 << 16) + 4), []);

    /// <summary>Reads into empty lists that the caller supplies.</summary>
    public static TokenList Read(string text, List<Token> tokens, List<AttributeSyntax> attributes)
    {
        new Lexer(text, tokens, attributes).ReadAll();
        return new TokenList(text, tokens, attributes);
    }

    private char Peek(int at) => at < _text.Length ? _text[at] : '\0';

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private bool IsTagEnd(int at) => Peek(at) == '>' || (Peek(at) == '/' && Peek(at + 1) == '>');

    private bool IsEndTagStart(int at) => Peek(at) == '<' && Peek(at + 1) == '/' && Chars.IsLetter(Peek(at + 2));

    private bool StartsMarkup(int at) => Peek(at + 1) switch
    {
        '/' or '!' or '&' => true,
        '?' => IsXmlDeclaration(at),
        var next => Chars.IsLetter(next),
    };

    // Anything else that starts with "<?" is text.
    private bool IsXmlDeclaration(int at) => Chars.IsAt(_text, at, "<?xml") && Chars.IsSpace(Peek(at + 5))
        && _text.IndexOfAny(['<', '>'], at + 1) is >= 0 and var close && _text[close] == '>';

    private void ReadAll()
    {
        while (_at < _text.Length)
        {
            var open = _text[_at] == '<' ? _at : _text.IndexOf('<', _at);
            while (open >= 0 && !StartsMarkup(open))
            {
                open = _text.IndexOf('<', open + 1);
            }

            AddText(TokenKind.Text, open < 0 ? _text.Length : open);
            if (open < 0)
            {
                return;
            }

            switch (_text[open + 1])
            {
                case '!':
                    ReadComment();
                    break;
                case '?':
                    ReadToBracket(TokenKind.Comment, _at + 2);
                    break;
                case '&':
                    ReadToBracket(TokenKind.Speech, _at + 2);
                    break;
                default:
                    ReadTag();
                    break;
            }
        }
    }

    private void AddText(TokenKind kind, int end)
    {
        if (end > _at)
        {
            var span = SourceSpan.Between(_at, end);
            _tokens.Add(new Token(kind, span, span));
            _at = end;
        }
    }

    private void ReadComment()
    {
        if (!Chars.IsAt(_text, _at, "<!--"))
        {
            ReadToBracket(TokenKind.Comment, _at + 2);
            return;
        }

        var close = _noCommentEndRemains ? -1 : _text.IndexOf("-->", _at + 2, StringComparison.Ordinal);
        if (close < 0)
        {
            _noCommentEndRemains = true;
            ReadToBracket(TokenKind.Comment, _at + 4);
            return;
        }

        _tokens.Add(new Token(TokenKind.Comment, SourceSpan.Between(_at, close + 3), SourceSpan.Between(Math.Min(_at + 4, close), close)));
        _at = close + 3;
    }

    private void ReadToBracket(TokenKind kind, int inner)
    {
        var close = _text.IndexOf('>', inner);
        var end = close < 0 ? _text.Length : close + 1;
        _tokens.Add(new Token(kind, SourceSpan.Between(_at, end), SourceSpan.Between(inner, close < 0 ? end : close), IsUnterminated: close < 0));
        _at = end;
    }

    private void ReadTag()
    {
        var start = _at;
        var kind = _text[start + 1] == '/' ? TokenKind.EndTag : TokenKind.StartTag;
        _at += kind == TokenKind.EndTag ? 2 : 1;
        var name = ReadName(_at);
        var first = _attributes.Count;
        while (true)
        {
            while (Chars.IsSpace(Peek(_at)) || (Peek(_at) == '/' && !IsTagEnd(_at)))
            {
                _at++;
            }

            if (_at == _text.Length || _text[_at] == '<' || IsTagEnd(_at))
            {
                break;
            }

            _attributes.Add(ReadAttribute());
        }

        var isTerminated = IsTagEnd(_at);
        var isSelfClosing = isTerminated && _text[_at] == '/';
        _at += isSelfClosing ? 2 : isTerminated ? 1 : 0;
        _tokens.Add(new Token(kind, SourceSpan.Between(start, _at), name, first, _attributes.Count - first, isSelfClosing, !isTerminated));
        if (kind == TokenKind.StartTag && isTerminated && !isSelfClosing)
        {
            ReadRawText(name);
        }
    }

    private SourceSpan ReadName(int start)
    {
        var text = _text;
        var at = _at;
        while (at < text.Length && !Chars.IsSpace(text[at]) && text[at] is not ('>' or '<' or '/' or '='))
        {
            at++;
        }

        _at = at;
        return SourceSpan.Between(start, at);
    }

    private AttributeSyntax ReadAttribute()
    {
        // The first character always belongs to the name, so that a stray equals sign is consumed.
        var name = ReadName(_at++);
        var equals = Chars.SkipSpace(_text, _at, _text.Length);
        if (Peek(equals) != '=')
        {
            return new AttributeSyntax(name, new SourceSpan(name.End, 0), ValueForm.None);
        }

        var start = _at = Chars.SkipSpace(_text, equals + 1, _text.Length);
        if (Peek(start) is '"' or '\'')
        {
            return ReadQuoted(name, start + 1, _text[start]);
        }

        if (Peek(start) == '{' && (Chars.Is(_text, name, "TEST") || Chars.IsAt(_text, name.Start, "CLASS:")))
        {
            _at = EndOfBareTest(start) ?? start;
        }

        // An end tag inside a bare value means that this tag's bracket was forgotten.
        while (_at < _text.Length && !Chars.IsSpace(_text[_at]) && !IsTagEnd(_at) && !IsEndTagStart(_at))
        {
            _at++;
        }

        return new AttributeSyntax(name, SourceSpan.Between(start, _at), ValueForm.Bare);
    }

    // A test keeps its spaces. It keeps a '>' too, so that the missing quotes are its only error.
    private int? EndOfBareTest(int open)
    {
        var hasBracket = false;
        for (var at = open + 1; at < _text.Length && _text[at] is not ('{' or '\n') && !IsEndTagStart(at); at++)
        {
            if (_text[at] == '}')
            {
                return Chars.IsSpace(Peek(at + 1)) || IsTagEnd(at + 1) ? at + 1 : null;
            }

            if (hasBracket && _text[at] == '<' && Chars.IsLetter(Peek(at + 1)))
            {
                break;
            }

            hasBracket |= _text[at] == '>';
        }

        return null;
    }

    private AttributeSyntax ReadQuoted(SourceSpan name, int start, char quote)
    {
        var close = _text.IndexOf(quote, start);
        if (close >= 0 && ClosesValue(start, close))
        {
            _at = close + 1;
            return new AttributeSyntax(name, SourceSpan.Between(start, close), ValueForm.Quoted);
        }

        // The value most likely ends with its tag, or before the next attribute.
        var limit = close < 0 ? _text.Length : close;
        var lastSpace = -1;
        for (_at = start; _at < limit && !IsTagEnd(_at); _at++)
        {
            if (_text[_at] == '=' && lastSpace >= 0)
            {
                _at = lastSpace;
                break;
            }

            lastSpace = Chars.IsSpace(_text[_at]) && Chars.IsLetter(Peek(_at + 1)) ? _at : lastSpace;
        }

        return new AttributeSyntax(name, SourceSpan.Between(start, _at), ValueForm.MissingQuote);
    }

    // Tells a closing quote from one that belongs to later markup, so that a forgotten quote does not swallow the tags between.
    private bool ClosesValue(int start, int close)
    {
        var next = close + 1;
        if (Chars.IsSpace(Peek(next)) || IsTagEnd(next))
        {
            return true;
        }

        if (_text[close - 1] == '=')
        {
            return false;
        }

        while (Chars.IsLetter(Peek(next)))
        {
            next++;
        }

        return Peek(next) == '=' || _text.IndexOf('>', start, close - start) < 0;
    }

    private void ReadRawText(SourceSpan name)
    {
        foreach (var tag in RawTextTags)
        {
            if (Chars.Is(_text, name, tag))
            {
                var end = _text.IndexOf("</", _at, StringComparison.Ordinal);
                while (end >= 0 && (!Chars.IsAt(_text, end + 2, tag) || char.IsLetterOrDigit(Peek(end + 2 + tag.Length))))
                {
                    end = _text.IndexOf("</", end + 2, StringComparison.Ordinal);
                }

                AddText(TokenKind.RawText, end < 0 ? _text.Length : end);
            }
        }
    }
}
