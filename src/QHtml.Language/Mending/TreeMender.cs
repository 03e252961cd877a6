using QHtml.Language.Diagnostics;
using QHtml.Language.Schema;
using QHtml.Language.Syntax;
using QHtml.Language.Tree;

namespace QHtml.Language.Mending;

/// <summary>Turns any tokens into a sound tree, and reports each mistake of structure once. It reads no attribute's value.</summary>
internal sealed class TreeMender
{
    private readonly ElementTree _tree;
    private readonly Reporter _reporter;
    private readonly TokenCursor _cursor;
    private readonly TreeWriter _writer;
    private readonly OpenBoxes _boxes;
    private readonly OpenStyles _styles;
    private readonly BoxCloser _closer;
    private readonly BoxOpener _opener;
    private readonly UnknownTags _unknown;

    private TreeMender(TokenList source, TreeBuffers buffers, Reporter reporter, bool isComponent)
    {
        _tree = new ElementTree(source, buffers.Steps);
        _reporter = reporter;
        _cursor = new TokenCursor(source, new TagSurvey(source, buffers, reporter), reporter);
        _writer = new TreeWriter(_tree);
        _boxes = new OpenBoxes(_tree.Root, _writer, _cursor.Survey);

        var strays = new StrayEndTags(_cursor, reporter);
        _styles = new OpenStyles(_cursor, _writer, _boxes, strays, reporter);
        _closer = new BoxCloser(_cursor, _writer, _boxes, _styles, strays, reporter);
        _opener = new BoxOpener(_cursor, _writer, _boxes, _closer, strays, reporter) { IsComponent = isComponent };
        _unknown = new UnknownTags(_cursor, _boxes, _styles, strays, reporter);
    }

    private string Text => _tree.Source.Text;

    /// <summary>The tree is valid until the buffers are returned.</summary>
    public static ElementTree Read(
        TokenList source, TreeBuffers buffers, Reporter reporter, bool hasParameters, bool isComponent, CancellationToken cancellation)
    {
        var mender = new TreeMender(source, buffers, reporter, isComponent);
        if (hasParameters)
        {
            mender.FindParameters();
        }

        mender.ReadTokens(cancellation);
        return mender._tree;
    }

    private void FindParameters()
    {
        var ofComponents = new List<Element>();
        for (_cursor.Index = 0; !_cursor.IsAtEnd; _cursor.Index++)
        {
            var known = KnownTag();
            if (known is not (null or { Kind: TagKind.Parameter }) || _cursor.Token.Kind != TokenKind.StartTag)
            {
                continue;
            }

            // A component's misspelt PARAM stands in each use of it, and is left to be an unknown tag.
            var segment = _reporter.Sources.At(_cursor.Token.Span.Start);
            if ((known ?? (segment.File is null ? _unknown.AsParameter(_cursor.Token) : null)) is { } tag)
            {
                segment.IsTyped = true;
                (segment.File is null ? _tree.Parameters : ofComponents).Add(_writer.Detached(tag.Kind, tag, _cursor.Index));
            }
        }

        _tree.ComponentParameters = ofComponents.ToLookup(element => _reporter.Sources.At(_tree.TokenOf(element).Span.Start));
    }

    private void ReadTokens(CancellationToken cancellation)
    {
        for (_cursor.Index = 0; !_cursor.IsAtEnd; _cursor.Index++)
        {
            cancellation.ThrowIfCancellationRequested();
            ReadToken(_cursor.Token);
            if (_writer.IsSpent)
            {
                _reporter.Add(Rules.PastLimit, _cursor.Token.Span,
                    $"Tags overlap more than the limit of {Reporter.Figure(Limits.Overlaps)} times. Close each inside the one around it.");
                _cursor.HasSkipped = true;
                _cursor.SkipToLast();
            }
        }

        _closer.CloseAll();
        _styles.CloseAll();
    }

    private TagInfo? KnownTag() => _cursor.Survey[_cursor.Index];

    private bool IsDeclaration(Token token) =>
        Chars.IsAt(Text, token.Span.Start, "<!DOCTYPE") || Chars.IsAt(Text, token.Span.Start, "<?");

    private void ReadToken(Token token)
    {
        switch (token.Kind)
        {
            case TokenKind.Text:
                var startsWithByteOrderMark = token.Span.Start == 0 && Text[0] == '\uFEFF';
                ReadText(startsWithByteOrderMark ? SourceSpan.Between(1, token.Span.End) : token.Span);
                break;
            case TokenKind.StartTag when (KnownTag() ?? _unknown.ReadStart(token)) is { } tag:
                ReadStartTag(token, tag);
                break;
            case TokenKind.EndTag when (KnownTag() ?? _unknown.ReadEnd(token)) is { } tag:
                ReadEndTag(_unknown.MeantBy(tag) ?? tag);
                break;
            case TokenKind.Comment when !_cursor.Survey.IsDirective(token) && !IsDeclaration(token):
                _writer.Text(StepKind.Comment, token.Inner);
                break;
            case TokenKind.Speech:
                _writer.Text(StepKind.Speech, token.Inner);
                break;
        }
    }

    private void ReadText(SourceSpan span)
    {
        if (_boxes.Top.Holds != Holds.Content)
        {
            var content = Chars.Trim(Text, span);
            if (content.Length == 0)
            {
                return;
            }

            _opener.EnterContent(content);
        }
        else if (_boxes.Top.Element.Tag?.Name == "PRE" && _boxes.Top.Token == _cursor.Index - 1)
        {
            // As in HTML, a line end right after the start tag is only there to tidy the source.
            var skipped = Chars.IsAt(Text, span.Start, "\r\n") ? 2 : Text[span.Start] is '\r' or '\n' ? 1 : 0;
            span = SourceSpan.Between(span.Start + skipped, span.End);
        }

        _writer.Text(StepKind.Text, span);
    }

    private void ReadStartTag(Token token, TagInfo tag)
    {
        switch (tag.Kind)
        {
            case TagKind.Slot:
            case TagKind.Import when _tree.Source.FindAttribute(token, "SRC") is not null:
                _writer.Ignore(tag, _cursor.Index);
                break;
            case TagKind.Parameter or TagKind.Import or TagKind.Message or TagKind.Meta:
                break;
            case TagKind.SheetLink:
                _tree.Sheets.Add(new SheetTag(_writer.Detached(tag.Kind, tag, _cursor.Index), default));
                break;
            case TagKind.WordBreak:
                _writer.Character(ImpliedText.WordBreak);
                break;
            case TagKind.Page:
                _tree.Html ??= tag.Name != "HEAD" ? _writer.Detached(tag.Kind, tag, _cursor.Index) : null;
                break;
            case TagKind.Title or TagKind.Unsupported:
                ReadRawText(token, tag);
                break;
            case TagKind.Body or TagKind.Sound:
                var element = _writer.Leaf(tag, _cursor.Index, isDrawn: false);
                _tree.Body ??= tag.Kind == TagKind.Body ? element : null;
                break;
            case TagKind.Else or TagKind.ElseIf:
                _opener.NextBranch(tag);
                break;
            case var _ when tag.IsStyle:
                _styles.Open(tag);
                break;
            case var _ when tag.EndTag == EndTag.None:
                _opener.EnterContent(token.Span);
                _writer.Leaf(tag, _cursor.Index, isDrawn: true);
                break;
            default:
                if (!_closer.TryCloseByStartTag(tag))
                {
                    _opener.Open(tag);
                }

                break;
        }
    }

    private void ReadEndTag(TagInfo tag)
    {
        if (tag.IsStyle)
        {
            _styles.CloseByEndTag(tag);
        }
        else if (tag.Kind is not (TagKind.Page or TagKind.Body))
        {
            _closer.CloseByEndTag(tag);
        }
    }

    private void ReadRawText(Token token, TagInfo tag)
    {
        var endTag = _cursor.EndTag;
        if (!token.IsSelfClosing && endTag < 0)
        {
            _reporter.Add(Rules.NeverClosed, token.Span,
                $"{tag.Name} is never closed, so all that follows is lost. Add {_cursor.EndTagText(_cursor.Index)}.");
        }
        else if (tag.Name == "STYLE")
        {
            var end = endTag < 0 ? token.Span.End : _tree.Source.Tokens[endTag].Span.Start;
            _tree.Sheets.Add(new SheetTag(_writer.Detached(tag.Kind, tag, _cursor.Index), SourceSpan.Between(token.Span.End, end)));
        }
        else if (tag.Kind == TagKind.Title && endTag >= 0)
        {
            _tree.Title ??= SourceSpan.Between(token.Span.End, _tree.Source.Tokens[endTag].Span.Start);
        }
        else if (tag.Kind == TagKind.Unsupported)
        {
            _reporter.Add(Rules.NoCss, token.Span, $"{tag.Name} is skipped, because QHTML has no scripts.");
        }

        _cursor.Index = Math.Max(_cursor.Index, endTag);
    }
}
