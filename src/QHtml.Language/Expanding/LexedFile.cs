using QHtml.Language.Diagnostics;
using QHtml.Language.Schema;
using QHtml.Language.Syntax;

namespace QHtml.Language.Expanding;

/// <summary>A markup file's tokens, as expanding needs them. A component's is shared by all who import it.</summary>
internal sealed class LexedFile
{
    private readonly int[] _endTags;

    private LexedFile(TokenList source, List<Token> head, List<Token> body)
    {
        Source = source;
        Head = head;
        Body = body;
        _endTags = new int[body.Count];
        PairByName();
    }

    public TokenList Source { get; }

    /// <summary>A component's PARAMs and sheets, which count once however often it is used.</summary>
    public List<Token> Head { get; }

    public List<Token> Body { get; }

    /// <summary>The names of its SLOTs. The one without a name has the empty one.</summary>
    public HashSet<string> Slots { get; } = new(StringComparer.OrdinalIgnoreCase);

    public static LexedFile OfDocument(TokenList source) => new(source, [], source.Tokens);

    /// <summary>Leaves out what counts only for a whole document, and the white space and comments at both ends.</summary>
    public static LexedFile OfComponent(string text)
    {
        var source = Lexer.Read(text);
        var head = new List<Token>();
        var body = new List<Token>();
        var isInSheet = false;
        foreach (var token in source.Tokens)
        {
            var tag = token.IsTag ? TagTable.Find(text, token.Inner) : null;
            var isSheetTag = tag?.Name == "STYLE";
            var isDirective = token.Kind == TokenKind.Comment && Mending.TagSurvey.IsDirective(text, token);
            if (isSheetTag || isDirective || tag?.Kind is TagKind.Parameter or TagKind.SheetLink || (isInSheet && IsRaw(token)))
            {
                head.Add(token);
            }
            else if (!IsRaw(token) && !IsOfDocument(tag))
            {
                body.Add(token);
            }

            isInSheet = isSheetTag;
        }

        Trim(text, body);
        return new LexedFile(source, head, body);
    }

    public bool Is(Token token, string name) => token.IsTag && Chars.Is(Source.Text, token.Inner, name);

    public bool IsBlank(Token token) => IsBlank(Source.Text, token);

    /// <summary>The end tag that a start tag gets by counting tags of its name, if that lies before <paramref name="limit"/>.</summary>
    public int? EndTagOf(int index, int limit) => _endTags[index] > 0 && _endTags[index] < limit ? _endTags[index] : null;

    /// <summary>An attribute's text, which is empty where the attribute is absent.</summary>
    public string TextOf(Token token, string attribute) =>
        Source.FindAttribute(token, attribute) is { } given ? Entities.Decode(Source.Text, given.Value).Trim() : "";

    private static bool IsRaw(Token token) => token.Kind == TokenKind.RawText;

    private static bool IsOfDocument(TagInfo? tag) => tag?.Kind is TagKind.Page or TagKind.Body or TagKind.Sound
        or TagKind.Meta or TagKind.Title or TagKind.Import or TagKind.Unsupported;

    private static bool IsBlank(string text, Token token) =>
        (token.Kind == TokenKind.Comment && !token.IsUnterminated) || (token.Kind == TokenKind.Text && Words(text, token).Length == 0);

    private static SourceSpan Words(string text, Token token)
    {
        var startsWithByteOrderMark = token.Span.Start == 0 && text[0] == '\uFEFF';
        return Chars.Trim(text, startsWithByteOrderMark ? SourceSpan.Between(1, token.Span.End) : token.Span);
    }

    private static void Trim(string text, List<Token> body)
    {
        var afterLast = body.FindLastIndex(token => !IsBlank(text, token)) + 1;
        body.RemoveRange(afterLast, body.Count - afterLast);
        body.RemoveRange(0, Math.Max(0, body.FindIndex(token => !IsBlank(text, token))));
        if (body is [{ Kind: TokenKind.Text } first, ..])
        {
            body[0] = first with { Span = SourceSpan.Between(Words(text, first).Start, first.Span.End) };
        }

        if (body is [.., { Kind: TokenKind.Text } last])
        {
            body[body.Count - 1] = last with { Span = SourceSpan.Between(last.Span.Start, Words(text, last).End) };
        }
    }

    private void PairByName()
    {
        var open = new Dictionary<string, Stack<int>>(StringComparer.OrdinalIgnoreCase);
        for (var index = 0; index < Body.Count; index++)
        {
            var token = Body[index];
            if (!token.IsTag)
            {
                continue;
            }

            var name = Source.TextOf(token.Inner);
            if (!open.TryGetValue(name, out var starts))
            {
                open[name] = starts = new Stack<int>();
            }

            if (token is { Kind: TokenKind.StartTag, IsSelfClosing: false })
            {
                starts.Push(index);
            }
            else if (token.Kind == TokenKind.EndTag && starts.Count > 0)
            {
                _endTags[starts.Pop()] = index;
            }

            if (token.Kind == TokenKind.StartTag && Is(token, "SLOT"))
            {
                Slots.Add(TextOf(token, "NAME"));
            }
        }
    }
}
