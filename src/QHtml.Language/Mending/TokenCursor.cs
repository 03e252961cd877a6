using QHtml.Language.Diagnostics;
using QHtml.Language.Schema;
using QHtml.Language.Syntax;

namespace QHtml.Language.Mending;

/// <summary>The token that is being read, with what the first pass knows of all of them.</summary>
internal sealed class TokenCursor(TokenList source, TagSurvey survey, Reporter reporter)
{
    private readonly int _count = source.Tokens.Count;

    public TokenList Source { get; } = source;

    public TagSurvey Survey { get; } = survey;

    public int Index { get; set; }

    /// <summary>A limit has been reported, and text was skipped for it. End tags may have gone with that.</summary>
    public bool HasSkipped { get; set; }

    public bool IsAtEnd => Index >= _count;

    /// <summary>An empty token at the text's end, once all are read.</summary>
    public Token Token => IsAtEnd ? EndToken : Source.Tokens[Index];

    public TagKind? NextStartTag => Survey.NextStartTag(Index);

    /// <summary>The end tag of the start tag that is being read, or -1.</summary>
    public int EndTag => Survey.EndTagOf(Index);

    private Token EndToken => new(TokenKind.Text, new SourceSpan(reporter.Sources.Own.Text.Length, 0), default);

    public void SkipToLast() => Index = Source.Tokens.Count - 1;

    /// <summary>The end tag for a start tag, in the case that the author typed.</summary>
    public string EndTagText(int token) => $"</{reporter.InCaseOf(Source.Tokens[token].Inner, Survey[token]!.Name)}>";

    public Fix Insertion(string endTags) => new("Add " + Reporter.Shorten(endTags), new SourceSpan(Token.Span.Start, 0), endTags);
}
