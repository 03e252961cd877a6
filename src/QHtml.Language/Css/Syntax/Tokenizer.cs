using System.Globalization;
using System.Text;
using QHtml.Language.Diagnostics;
using QHtml.Language.Syntax;

namespace QHtml.Language.Css;

/// <summary>Cuts CSS into tokens, by section 4 of CSS Syntax Level 3. White space and comments make none.</summary>
internal sealed class Tokenizer(CssText text, Reporter reporter)
{
    private const int MostHexDigits = 6;
    private const int LastCodePoint = 0x10FFFF;

    private readonly string _characters = text.Characters;
    private readonly int _end = text.Range.End;
    private readonly StringBuilder _buffer = new();
    private int _at = text.Range.Start;
    private int _start;

    /// <summary>Null at the end. A function or an opening bracket comes without its content.</summary>
    public Component? Next()
    {
        var followsSpace = SkipSpaceAndComments();
        if (_at >= _end)
        {
            return null;
        }

        _start = _at;
        var token = ReadToken();
        token.FollowsSpace = followsSpace;
        return token;
    }

    private static bool IsLineEnd(char c) => c is '\n' or '\r' or '\f';

    private static bool IsSpace(char c) => c is ' ' or '\t' || IsLineEnd(c);

    private static bool StartsName(char c) => Chars.IsLetter(c) || c == '_' || c >= 0x80;

    private static bool ContinuesName(char c) => StartsName(c) || Chars.IsDigit(c) || c == '-';

    private char Peek(int ahead = 0) => _at + ahead < _end ? _characters[_at + ahead] : '\0';

    private bool IsAt(string word) => _at + word.Length <= _end && Chars.IsAt(_characters, _at, word);

    private bool IsEscape(int ahead) => Peek(ahead) == '\\' && !IsLineEnd(Peek(ahead + 1));

    private bool IsIdentifier(int ahead) => Peek(ahead) == '-'
        ? StartsName(Peek(ahead + 1)) || Peek(ahead + 1) == '-' || IsEscape(ahead + 1)
        : StartsName(Peek(ahead)) || IsEscape(ahead);

    private bool IsNumber()
    {
        var first = Peek() is '+' or '-' ? 1 : 0;
        return Chars.IsDigit(Peek(first)) || (Peek(first) == '.' && Chars.IsDigit(Peek(first + 1)));
    }

    private Component Make(ComponentKind kind, string name) => new(kind, name, text.Source, text.SpanOf(_start, _at));

    private bool SkipSpaceAndComments()
    {
        var hasSpace = false;
        while (true)
        {
            if (IsSpace(Peek()))
            {
                hasSpace = true;
                _at++;
            }
            else if (IsAt("/*"))
            {
                SkipComment();
            }
            else if (IsAt("<!--") || IsAt("-->"))
            {
                _at += Peek() == '<' ? "<!--".Length : "-->".Length;
            }
            else
            {
                return hasSpace;
            }
        }
    }

    private void SkipComment()
    {
        var close = _characters.IndexOf("*/", _at + 2, _end - _at - 2, StringComparison.Ordinal);
        if (close < 0)
        {
            reporter.Add(Rules.BadCssSyntax, text.SpanOf(_at, _at + 2), "This comment has no '*/', so it hides all the CSS after it.");
        }

        _at = close < 0 ? _end : close + 2;
    }

    private Component ReadToken()
    {
        if (IsNumber())
        {
            return ReadNumber();
        }

        if (IsIdentifier(0))
        {
            return ReadNamed();
        }

        if (text.EndOfHole(_at) is >= 0 and var holeEnd)
        {
            var hole = text.AddHole(_at, holeEnd);
            _at = holeEnd;
            var unit = ReadUnit();
            return new Component(ComponentKind.Hole, unit, text.Source, text.SpanOf(_start, _at)) { Hole = hole };
        }

        var first = _characters[_at++];
        return first switch
        {
            '"' or '\'' => ReadString(first),
            '#' when ContinuesName(Peek()) || IsEscape(0) => Make(ComponentKind.Hash, ReadName()),
            '@' when IsIdentifier(0) => Make(ComponentKind.AtKeyword, ReadName()),
            '(' or '[' or '{' => Make(ComponentKind.Brackets, first.ToString()),
            _ => Make(ComponentKind.Delimiter, first.ToString()),
        };
    }

    private Component ReadNumber()
    {
        var hasSign = Peek() is '+' or '-';
        _at += hasSign ? 1 : 0;
        SkipDigits();
        var wholeEnd = _at;
        if (Peek() == '.' && Chars.IsDigit(Peek(1)))
        {
            _at++;
            SkipDigits();
        }

        var exponentDigit = Peek(1) is '+' or '-' ? 2 : 1;
        if (Peek() is 'e' or 'E' && Chars.IsDigit(Peek(exponentDigit)))
        {
            _at += exponentDigit;
            SkipDigits();
        }

        var isInteger = _at == wholeEnd;
        var digits = _characters.Substring(_start, _at - _start);

        // Frameworks differ in whether a huge number fails to parse or is infinite.
        var isFinite = double.TryParse(digits, NumberStyles.Float, CultureInfo.InvariantCulture, out var number)
            && Math.Abs(number) <= float.MaxValue;
        var unit = ReadUnit();
        return new Component(ComponentKind.Number, unit, text.Source, text.SpanOf(_start, _at))
        {
            Number = isFinite ? number : digits[0] == '-' ? float.MinValue : float.MaxValue,
            IsInteger = isInteger,
            HasSign = hasSign,
        };
    }

    private void SkipDigits()
    {
        while (Chars.IsDigit(Peek()))
        {
            _at++;
        }
    }

    private string ReadUnit()
    {
        if (Peek() != '%')
        {
            return IsIdentifier(0) ? ReadName() : "";
        }

        _at++;
        return "%";
    }

    private Component ReadNamed()
    {
        var name = ReadName();
        if (Peek() != '(')
        {
            return Make(ComponentKind.Identifier, name);
        }

        _at++;
        return (Chars.Is(name, "url") ? ReadUrl() : null) ?? Make(ComponentKind.Function, name);
    }

    private string ReadName()
    {
        _buffer.Clear();
        while (ContinuesName(Peek()) || IsEscape(0))
        {
            AppendCharacter();
        }

        return _buffer.ToString();
    }

    // Takes one character, or the escape that it starts.
    private void AppendCharacter()
    {
        var first = _characters[_at++];
        if (first != '\\')
        {
            _buffer.Append(first);
            return;
        }

        var code = 0;
        var digits = 0;
        for (; digits < MostHexDigits && Chars.HexValue(Peek()) >= 0; digits++)
        {
            code = (code * 16) + Chars.HexValue(_characters[_at++]);
        }

        if (digits == 0)
        {
            _buffer.Append(_at < _end ? _characters[_at++] : '\uFFFD');
            return;
        }

        SkipOneSpace();
        _buffer.Append(code is 0 or (>= 0xD800 and <= 0xDFFF) or > LastCodePoint ? "\uFFFD" : char.ConvertFromUtf32(code));
    }

    private void SkipOneSpace() => _at += IsAt("\r\n") ? 2 : IsSpace(Peek()) ? 1 : 0;

    private void SkipSpace()
    {
        while (IsSpace(Peek()))
        {
            _at++;
        }
    }

    private Component ReadString(char quote)
    {
        _buffer.Clear();
        while (_at < _end && Peek() != quote)
        {
            if (IsLineEnd(Peek()))
            {
                return Make(ComponentKind.Broken, "");
            }

            if (Peek() == '{' && text.EndOfHole(_at) is >= 0 and var holeEnd)
            {
                reporter.Add(Rules.HoleNotAllowed, text.SpanOf(_at, holeEnd),
                    "A string in CSS takes no hole. For a picture write url({Name}) alone, and for a font use FONT's FACE.");
            }

            if (Peek() == '\\' && !IsEscape(0))
            {
                _at++;
                SkipOneSpace();
            }
            else
            {
                AppendCharacter();
            }
        }

        _at += _at < _end ? 1 : 0;
        return Make(ComponentKind.String, _buffer.ToString());
    }

    // Null where the address is a string, which makes url() an ordinary function.
    private Component? ReadUrl()
    {
        SkipSpace();
        var quotes = Peek() is '"' or '\'' ? 1 : 0;
        var holeEnd = text.EndOfHole(_at + quotes);
        StyleHole? hole = null;
        _buffer.Clear();
        if (holeEnd >= 0 && (quotes == 0 || Peek(holeEnd - _at) == Peek()))
        {
            hole = text.AddHole(_at + quotes, holeEnd);
            _at = holeEnd + quotes;
        }
        else if (quotes > 0)
        {
            return null;
        }

        while (hole is null && Peek() is > ' ' and not ('"' or '\'' or '(' or ')' or '\x7F') && (Peek() != '\\' || IsEscape(0)))
        {
            AppendCharacter();
        }

        SkipSpace();
        var isWhole = _at == _end || Peek() == ')';
        while (_at < _end && _characters[_at++] != ')')
        {
            _at += _characters[_at - 1] == '\\' && _at < _end ? 1 : 0;
        }

        var kind = isWhole ? ComponentKind.Url : ComponentKind.Broken;
        return new Component(kind, _buffer.ToString(), text.Source, text.SpanOf(_start, _at)) { Hole = hole };
    }
}
