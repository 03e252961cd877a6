using QHtml.Language.Diagnostics;
using QHtml.Language.Schema;
using QHtml.Language.Syntax;

namespace QHtml.Language.Messages;

/// <summary>Reads an entry's text, holes and tags. Its tags must nest, so that no translation can change the markup around it.</summary>
internal sealed class EntryParser
{
    private const int MostPrecisionDigits = 3;

    private readonly EntryCursor _cursor;
    private readonly List<ArgumentName> _arguments = [];
    private readonly List<ChoicePart> _choices = [];
    private readonly List<ArgumentName> _formatted = [];
    private int _depth;

    private EntryParser(TokenList source) => _cursor = new EntryCursor(source);

    private TokenList Source => _cursor.Source;

    public static ParsedEntry Parse(string text)
    {
        var parser = new EntryParser(Lexer.Read(text));
        var cursor = parser._cursor;
        var parts = parser.ReadParts(default);
        if (!cursor.IsAtEnd)
        {
            cursor.Fail(cursor.Token.Span, $"'{cursor.Show(cursor.Token.Span)}' ends no tag of this entry.");
        }

        return cursor.Mistake is null
            ? new ParsedEntry(cursor.Source, parts, parser._arguments, parser._choices, null) { Formatted = parser._formatted }
            : new ParsedEntry(cursor.Source, [], [], [], cursor.Mistake);
    }

    private static bool IsInline(TagInfo tag) => tag.IsStyle || tag.Kind is TagKind.Break or TagKind.WordBreak or TagKind.Image;

    // Stops at an end tag, and at the brace that ends a form.
    private List<EntryPart> ReadParts(Context context)
    {
        var parts = new List<EntryPart>();
        if (++_depth > Limits.EntryNesting)
        {
            var message = $"Tags and forms are nested deeper than the limit of {Reporter.Figure(Limits.EntryNesting)} for an entry.";
            _cursor.Fail(new SourceSpan(_cursor.At, 0), message, Rules.PastLimit);
        }

        while (!_cursor.IsAtEnd && !EndsParts(context))
        {
            if (ReadPart(context) is { } part)
            {
                parts.Add(part);
            }
        }

        _depth--;
        return parts;
    }

    private bool EndsParts(Context context) =>
        (context.IsInForm && _cursor.Next == '}') || (_cursor.ValueEnd is null && _cursor.Token.Kind == TokenKind.EndTag);

    private EntryPart? ReadPart(Context context)
    {
        var start = _cursor.At;
        switch (_cursor.Next)
        {
            case '\0':
                return ReadMarkup(context);
            case '{' or '}':
                return ReadBrace(context);
            case '#' when context.Count is not null:
                _cursor.At++;
                return context.Count;
            case '&':
                // The number sign of an entity is no count.
                _cursor.At += Math.Max(1, Entities.Read(Source.Text, start, _cursor.ValueEnd ?? _cursor.Token.Span.End).Length);
                break;
            default:
                _cursor.At++;
                break;
        }

        _cursor.TakeWhile(c => c is not ('{' or '}' or '&') && (c != '#' || context.Count is null));
        return new TextPart(SourceSpan.Between(start, _cursor.At));
    }

    private EntryPart? ReadBrace(Context context)
    {
        var brace = _cursor.Next;
        var span = new SourceSpan(_cursor.At++, 1);
        if (_cursor.Take(brace))
        {
            return new TextPart(span with { Length = 2 });
        }

        if (brace == '}')
        {
            _cursor.Fail(span, "This '}' ends no hole. Write '}}' for a brace.");
            return null;
        }

        _cursor.SkipSpace();
        var name = _cursor.TakeWhile(CSharpNames.CanContinue);
        var argument = new ArgumentName(Source.TextOf(name), name);
        _arguments.Add(argument);
        _cursor.SkipSpace();
        return name.Length > 0 && _cursor.Take(',') ? ReadChoice(argument, span, context) : ReadHole(argument, span.Start);
    }

    private HolePart ReadHole(ArgumentName argument, int open)
    {
        var typed = _cursor.Take(':') ? _cursor.TakeWhile(c => c is not ('{' or '}')) : default;
        var format = typed.Length > 0 ? Entities.Decode(Source.Text, typed) : null;
        if (argument.Text.Length == 0 || !_cursor.Take('}'))
        {
            _cursor.TakeWhile(c => c is not ('{' or '}'));
            var span = _cursor.Take('}') ? SourceSpan.Between(open, _cursor.At) : new SourceSpan(open, 1);
            _cursor.Fail(span, span.Length == 1
                ? "This '{' has no '}' to end its hole. Write '{{' for a brace."
                : $"'{_cursor.Show(span)}' is no hole. An entry's hole holds an argument's name and perhaps a format, as in {{Total:C}}.");
        }
        else if (format is { Length: > MostPrecisionDigits + 1 } && Chars.IsLetter(format[0]) && format.Skip(1).All(Chars.IsDigit))
        {
            _cursor.Fail(typed, "This format's precision is past the limit of 999.");
        }

        if (format is not null)
        {
            _formatted.Add(argument);
        }

        return new HolePart(argument, format, SourceSpan.Between(open, _cursor.At));
    }

    private ChoicePart? ReadChoice(ArgumentName argument, SourceSpan brace, Context context)
    {
        if (_cursor.ValueEnd is not null)
        {
            _cursor.Fail(brace, "An attribute takes no plural or select. Put the whole tag in each form.");
            return null;
        }

        var parser = new ChoiceParser(_cursor, argument, brace);
        var choice = parser.Read(count => ReadParts(new Context(IsInForm: true, count ?? context.Count)));
        _choices.Add(choice);
        return choice;
    }

    private TagPart? ReadMarkup(Context context)
    {
        var token = _cursor.Token;
        if (token.IsUnterminated)
        {
            var opening = SourceSpan.Between(token.Span.Start, token.IsTag ? token.Inner.End : token.Inner.Start);
            _cursor.Fail(opening, $"'{_cursor.Show(opening)}' has no closing '>'. Add one, or write '&lt;' for a '<' that is text.");
            return null;
        }

        if (token.Kind == TokenKind.Comment)
        {
            _cursor.At = token.Span.End;
            return null;
        }

        var tag = token.IsTag ? TagTable.Find(Source.Text, token.Inner) : null;
        if (tag is null || !IsInline(tag))
        {
            RefuseTag(token, tag);
            return null;
        }

        ReadAttributes(token, tag);
        _cursor.At = token.Span.End;
        return tag.IsStyle && !token.IsSelfClosing ? ReadContent(token, tag, context) : new TagPart(token, [], null);
    }

    private void RefuseTag(Token token, TagInfo? tag)
    {
        var name = _cursor.Show(token.Inner);
        if (tag is null && token.IsTag)
        {
            var near = new Speller().Nearest(name, TagTable.All.Where(IsInline).Select(known => known.Name));
            var advice = near is null ? "Write '&lt;' for a '<' that is text." : $"Did you mean '{near.ToLowerInvariant()}'?";
            _cursor.Fail(token.Inner, $"QHTML has no tag '{name}'. {advice}", Rules.UnknownTag);
        }
        else
        {
            _cursor.Fail(token.Span, $"An entry holds only tags that style text, and A, BR, WBR and IMG. Put '{name}' in the markup.");
        }
    }

    private TagPart? ReadContent(Token token, TagInfo tag, Context context)
    {
        var content = ReadParts(context);
        var isClosed = !_cursor.IsAtEnd && _cursor.Token is { Kind: TokenKind.EndTag, IsUnterminated: false } end
            && TagTable.Find(Source.Text, end.Inner)?.Kind == tag.Kind;
        if (isClosed)
        {
            var endTag = _cursor.Token;
            _cursor.At = endTag.Span.End;
            return new TagPart(token, content, endTag);
        }

        var where = _cursor.IsAtEnd ? "entry" : _cursor.Next == '}' ? "form" : "tag";
        _cursor.Fail(token.Span, $"{tag.Name} is not closed inside the {where} that it starts in. Add </{_cursor.Show(token.Inner)}>.");
        return null;
    }

    // Checks their holes, and notes the arguments in them.
    private void ReadAttributes(Token token, TagInfo tag)
    {
        foreach (var attribute in Source.Attributes.GetRange(token.FirstAttribute, token.AttributeCount))
        {
            var value = attribute.Value;
            var index = tag.IndexOf(Source.Text, attribute.Name);
            if (attribute.Form == ValueForm.MissingQuote)
            {
                _cursor.Fail(attribute.ValueWithQuotes, $"The value of '{_cursor.Show(attribute.Name)}' has no closing quote.");
            }
            else if (Source.Text.IndexOfAny(['{', '}'], value.Start, value.Length) < 0)
            {
                continue;
            }
            else if (index < 0 || tag.Attributes[index].Syntax != ValueSyntax.TextWithHoles)
            {
                _cursor.Fail(value, "An argument is always text, so of an entry's attributes only HREF, ALT and FACE take holes.");
            }
            else
            {
                _cursor.At = value.Start;
                _cursor.ValueEnd = value.End;
                ReadParts(default);
                _cursor.ValueEnd = null;
            }
        }
    }

    /// <param name="IsInForm">Whether a closing brace ends a form.</param>
    /// <param name="Count">What a number sign stands for, inside a plural.</param>
    private readonly record struct Context(bool IsInForm, CountPart? Count);
}
