using QHtml.Language.Schema;
using QHtml.Language.Syntax;

namespace QHtml.Cli.Editing;

/// <summary>Which start tag each end tag closes, up to some place in the text.</summary>
internal sealed class Outline
{
    // A stack for each kind, because style tags may overlap each other and cells.
    private readonly Stack<Token>[] _open = [.. Enumerable.Range(0, TagInfo.KindCount).Select(_ => new Stack<Token>())];

    // A tag that the table lacks may be a component.
    private readonly Dictionary<string, Stack<Token>> _unknown = new(StringComparer.OrdinalIgnoreCase);

    public Outline(TokenList source, int end)
    {
        foreach (var token in source.Tokens.TakeWhile(token => token.Span.End <= end))
        {
            var tag = source.TagOf(token);
            if (!token.IsTag || token.IsSelfClosing || tag?.EndTag == EndTag.None)
            {
                continue;
            }

            var open = tag is null ? OpenNamed(source.TextOf(token.Inner)) : _open[(int)tag.Kind];
            if (token.Kind == TokenKind.StartTag)
            {
                open.Push(token);
            }
            else if (open.TryPop(out var start))
            {
                Pairs.Add((start, token));
                CloseOptional(tag, start);
            }
        }
    }

    public List<(Token Start, Token End)> Pairs { get; } = [];

    /// <summary>The start tags that are still open, innermost first.</summary>
    public IEnumerable<Token> Open =>
        _open.Concat(_unknown.Values).SelectMany(stack => stack).OrderByDescending(token => token.Span.Start);

    private Stack<Token> OpenNamed(string name) => _unknown.TryGetValue(name, out var open) ? open : _unknown[name] = [];

    private void CloseOptional(TagInfo? closed, Token start)
    {
        foreach (var kind in closed?.IsStyle == true ? [] : (ReadOnlySpan<TagKind>)[TagKind.Paragraph, TagKind.ListItem, TagKind.Section])
        {
            while (_open[(int)kind].TryPeek(out var inner) && inner.Span.Start > start.Span.Start)
            {
                _open[(int)kind].Pop();
            }
        }
    }
}
