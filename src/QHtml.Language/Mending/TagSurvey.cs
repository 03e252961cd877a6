using QHtml.Language.Diagnostics;
using QHtml.Language.Schema;
using QHtml.Language.Syntax;

namespace QHtml.Language.Mending;

/// <summary>A first pass over the tokens: which tag each is, which end tag it has, and which are too broken to check further.</summary>
internal sealed class TagSurvey
{
    private const string DisableWord = "qhtml-disable";

    private readonly TokenList _source;
    private readonly Reporter _reporter;
    private readonly TagInfo?[] _tags;
    private readonly int[] _partners;

    // By kind, how many more start tags than end tags the text has. Counted only once a mistake needs it.
    private int[]? _surplus;

    public TagSurvey(TokenList source, TreeBuffers buffers, Reporter reporter)
    {
        buffers.MakeRoomFor(source.Tokens);
        (_source, _reporter, _tags, _partners) = (source, reporter, buffers.Tags, buffers.Partners);

        // Each kind's open start tags form a chain through _partners, as complements, until they are paired.
        var innermost = new int[TagInfo.KindCount];
        for (var index = 0; index < _source.Tokens.Count; index++)
        {
            var token = source.Tokens[index];
            var tag = _tags[index] = token.IsTag ? source.MarkOf(index)?.Tag ?? TagTable.Find(source.Text, token.Inner) : null;
            if (tag is not null && token is { Kind: TokenKind.StartTag, IsSelfClosing: false })
            {
                (_partners[index], innermost[(int)tag.Kind]) = (innermost[(int)tag.Kind], ~index);
            }
            else if (tag is not null && token.Kind == TokenKind.EndTag)
            {
                Pair(index, tag.Kind, innermost);
            }
            else if (token.Kind == TokenKind.Comment && IsDirective(token))
            {
                var ids = source.TextOf(token.Inner).ToUpperInvariant().Split([' ', '\t', '\r', '\n', ',', ';'], StringSplitOptions.RemoveEmptyEntries);
                var named = ids.Where(id => id.StartsWith("QH", StringComparison.Ordinal) && id.Length > 2 && Chars.IsDigit(id[2]));
                reporter.Sources.At(token.Span.Start).DisabledIds.UnionWith(named);
            }

            if (token.IsUnterminated || token.AttributeCount > 0)
            {
                CheckSyntax(token, tag);
            }
        }
    }

    /// <summary>The token's tag. The binder sets it where it has guessed what a misspelt one means.</summary>
    public TagInfo? this[int token]
    {
        get => _tags[token];
        set => _tags[token] = value;
    }

    /// <summary>The end tag that a start tag gets by counting tags of its kind alone, or -1.</summary>
    public int EndTagOf(int token) => _partners[token] > 0 ? _partners[token] : -1;

    /// <summary>Whether the text has too few end tags, so that this start tag may be one. Its partner may be an outer tag's.</summary>
    public bool MayLackSlash(int token) =>
        EndTagOf(token) < 0 || (EndTagOf(token) > NextAfterSpace(token) && (_surplus ??= CountSurplus())[(int)_tags[token]!.Kind] >= 2);

    public static bool IsDirective(string text, Token comment) => Chars.IsAt(text, Chars.Trim(text, comment.Inner).Start, DisableWord);

    public bool IsDirective(Token comment) => IsDirective(_source.Text, comment);

    /// <summary>The kind of the start tag that comes next, past white space, comments, style tags and logic, if one does.</summary>
    public TagKind? NextStartTag(int token)
    {
        const int Farthest = 64;
        for (var index = token + 1; index < _source.Tokens.Count && index < token + Farthest; index++)
        {
            var next = _source.Tokens[index];
            var isPassed = next.IsTag
                ? _tags[index] is { IsStyle: true } or { Kind: TagKind.If or TagKind.For or TagKind.Part or TagKind.Slot }
                : next.Kind != TokenKind.Text || Chars.Trim(_source.Text, next.Span).Length == 0;
            if (!isPassed)
            {
                return next.Kind == TokenKind.StartTag ? _tags[index]?.Kind : null;
            }
        }

        return null;
    }

    /// <summary>Whether nothing that could belong inside a start tag of a table part, IF or FOR follows it.</summary>
    public bool HoldsNothing(int token)
    {
        var next = NextAfterSpace(token);
        var kind = next < _source.Tokens.Count ? _tags[next]?.Kind : null;
        return _tags[token]!.Kind switch
        {
            TagKind.Cell => kind is TagKind.Cell or TagKind.Row or TagKind.Else or TagKind.ElseIf || NextStartTag(token) == TagKind.Cell,
            TagKind.Row => kind is TagKind.Row or TagKind.Table or TagKind.Section
                || (kind is TagKind.If or TagKind.For or TagKind.Else or TagKind.ElseIf && NextStartTag(token) != TagKind.Cell),
            TagKind.Table => NextStartTag(token) is not (TagKind.Row or TagKind.Section or TagKind.Caption),
            var other => other is TagKind.If or TagKind.For,
        };
    }

    private int NextAfterSpace(int token)
    {
        var next = token + 1;
        return next < _source.Tokens.Count && Chars.Trim(_source.Text, _source.Tokens[next].Span).Length == 0 ? next + 1 : next;
    }

    private int[] CountSurplus()
    {
        var surplus = new int[TagInfo.KindCount];
        for (var index = 0; index < _source.Tokens.Count; index++)
        {
            if (_tags[index] is { } tag && _source.Tokens[index] is { IsSelfClosing: false } token)
            {
                surplus[(int)tag.Kind] += token.Kind == TokenKind.StartTag ? 1 : -1;
            }
        }

        return surplus;
    }

    // No pair crosses the edge of a part, so what is still open in one when it ends has no end tag.
    private void Pair(int endTag, TagKind kind, int[] innermost)
    {
        var partStart = ~innermost[(int)TagKind.Part];
        var start = ~innermost[(int)kind];
        if (start < 0 || start < partStart)
        {
            return;
        }

        innermost[(int)kind] = _partners[start];
        _partners[start] = endTag;
        for (var other = 0; kind == TagKind.Part && other < innermost.Length; other++)
        {
            while (~innermost[other] > partStart)
            {
                innermost[other] = _partners[~innermost[other]];
            }
        }
    }

    private void CheckSyntax(Token token, TagInfo? tag)
    {
        for (var place = token.FirstAttribute; place < token.FirstAttribute + token.AttributeCount; place++)
        {
            var attribute = _source.Attributes[place];
            if (attribute.Form == ValueForm.MissingQuote)
            {
                var quote = _source.Text.Substring(attribute.Value.Start - 1, 1);
                _reporter.Add(Rules.UnterminatedQuote, attribute.ValueWithQuotes,
                    $"The value of '{_reporter.Show(attribute.Name)}' has no closing {quote}.",
                    new Fix("Add the closing quote", new SourceSpan(attribute.Value.End, 0), quote));
                _reporter.Mute(token.Span);
                return;
            }

            if (tag is { Kind: TagKind.Parameter or TagKind.For } && attribute.Form == ValueForm.Bare && IsUnquotedGeneric(token, attribute))
            {
                return;
            }

            var isBareInStartTag = token.Kind == TokenKind.StartTag && attribute.Form == ValueForm.Bare;
            if (tag is not null && isBareInStartTag && RunsIntoTag(token, tag, attribute))
            {
                return;
            }
        }

        // The end tags of HTML, HEAD and BODY do nothing, so one that has swallowed no words loses nothing.
        var isHarmless = token is { Kind: TokenKind.EndTag, AttributeCount: 0 } && tag?.Kind is TagKind.Page or TagKind.Body;
        var rule = isHarmless ? Rules.UnterminatedPageEnd : Rules.UnterminatedTag;
        if (token.IsUnterminated && _reporter.Wants(rule, token.Span))
        {
            var opening = SourceSpan.Between(token.Span.Start, token.IsTag ? token.Inner.End : token.Inner.Start);
            _reporter.Add(rule, opening,
                $"'{_reporter.Show(opening)}' has no closing '>'. Add one, or write '&lt;' for a '<' that is text.",
                tag is null ? null : new Fix("Add '>'", new SourceSpan(EndOfKnownAttributes(token, tag), 0), ">"));
        }

        if (token.IsUnterminated)
        {
            _reporter.Mute(token.Span);
        }

        if (token.IsUnterminated && !isHarmless)
        {
            // A known tag stands, but in "<td<>b>" the next one is lost.
            _reporter.BrokenTags.Note(_source.Text, tag is null ? token.Span : new SourceSpan(token.Span.End, 0));
        }
    }

    // In <font size=14<b> the value has swallowed a tag. Only text and the names of files and types can hold a bracket.
    private bool RunsIntoTag(Token token, TagInfo tag, AttributeSyntax attribute)
    {
        var bracket = _source.Text.IndexOf('<', attribute.Value.Start, attribute.Value.Length);
        var index = bracket > attribute.Value.Start ? tag.IndexOf(_source.Text, attribute.Name) : -1;
        if (index < 0 || tag.Attributes[index].Syntax is not (ValueSyntax.Color or ValueSyntax.Keyword or ValueSyntax.Integer
            or ValueSyntax.CellSpan or ValueSyntax.FontSize or ValueSyntax.Pixels or ValueSyntax.PixelsOrPercent or ValueSyntax.PixelsOrAuto
            or ValueSyntax.Percent))
        {
            return false;
        }

        var opening = SourceSpan.Between(token.Span.Start, token.Inner.End);
        _reporter.Add(Rules.UnterminatedTag, opening, $"'{_reporter.Show(opening)}' has no closing '>' before the next tag.",
            new Fix("Add '>'", new SourceSpan(bracket, 0), ">"));
        _reporter.Mute(token.Span);
        _reporter.BrokenTags.Note(_source.Text, SourceSpan.Between(bracket, token.Span.End));
        return true;
    }

    private int EndOfKnownAttributes(Token token, TagInfo tag)
    {
        var end = token.Inner.End;
        for (var place = token.FirstAttribute; place < token.FirstAttribute + token.AttributeCount; place++)
        {
            if (_source.Attributes[place] is { Form: ValueForm.None } word && tag.IndexOf(_source.Text, word.Name) < 0)
            {
                break;
            }

            end = _source.Attributes[place].Span.End;
        }

        return end;
    }

    // In type=List<int> the type's own bracket ends the tag, and the rest would be reported as one mistake after another.
    private bool IsUnquotedGeneric(Token token, AttributeSyntax attribute)
    {
        var text = _source.Text;
        if (!Chars.Is(text, attribute.Name, "TYPE") || text.IndexOf('<', attribute.Value.Start, attribute.Value.Length) < 0)
        {
            return false;
        }

        var (at, depth, limit) = (attribute.Value.Start, 0, Math.Min(text.Length, attribute.Value.Start + TypeGrammar.Longest));
        for (; at < limit && (depth > 0 || !(Chars.IsSpace(text[at]) || text[at] is '>' or '/')) && text[at] != '='; at++)
        {
            depth += text[at] == '<' ? 1 : text[at] == '>' ? -1 : 0;
        }

        var type = SourceSpan.Between(attribute.Value.Start, at);
        if (!TypeGrammar.IsType(_source.TextOf(type)))
        {
            return false;
        }

        _reporter.Add(Rules.BadType, type, $"'{_reporter.Show(type)}' needs quotes, because its '>' ends the tag.",
            new Fix("Add quotes", type, $"\"{_source.TextOf(type)}\""));
        _reporter.Mute(SourceSpan.Between(token.Span.Start, Math.Max(at, text.IndexOf('>', at, limit - at) + 1)));
        return true;
    }
}
