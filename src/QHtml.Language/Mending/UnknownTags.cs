using QHtml.Language.Diagnostics;
using QHtml.Language.Schema;
using QHtml.Language.Syntax;
using QHtml.Language.Tree;

namespace QHtml.Language.Mending;

/// <summary>An unknown tag is ignored, unless it is plainly a misspelt one whose absence would make other tags wrong too.</summary>
internal sealed class UnknownTags(TokenCursor cursor, OpenBoxes boxes, OpenStyles styles, StrayEndTags strays, Reporter reporter)
{
    // By name, and by the component or slot that they stand in.
    private Dictionary<(string, OpenBox?), Stack<OpenTag>>? _open;

    private TokenList Source => cursor.Source;

    /// <summary>PARAM, where the start tag is a misspelt one.</summary>
    public TagInfo? AsParameter(Token token)
    {
        if (token.AttributeCount == 0)
        {
            return null;
        }

        var tag = TagTable.Find("PARAM")!;
        var isMeant = Glued(token) == tag || (HasAttributeOf(token, tag) && Nearest(token, [tag.Name]) is not null);
        return isMeant ? ReportStart(token, tag, isTaken: true) : null;
    }

    /// <summary>The tag that the start tag is taken for, if any.</summary>
    public TagInfo? ReadStart(Token token)
    {
        var top = boxes.Top;
        string[] likely = Source.FindAttribute(token, "EACH") is not null ? ["FOR"]
            : top.Holds switch { Holds.Rows => ["TR"], Holds.Cells => ["TD"], _ => [] };
        var near = Glued(token) ?? Nearest(token, likely.Concat(TagTable.Names));
        var isTaken = near?.Kind switch
        {
            TagKind.Table => cursor.NextStartTag is TagKind.Row or TagKind.Section or TagKind.Caption,
            TagKind.Row => top.Holds == Holds.Rows,
            TagKind.Cell => top.Holds == Holds.Cells,
            TagKind.If or TagKind.For or TagKind.ElseIf => HasAttributeOf(token, near) || Glued(token) is not null,
            TagKind.Else => top.Kind == TagKind.If,
            _ => false,
        };
        if (!isTaken && top.Holds != Holds.Content)
        {
            boxes.PushStrayCell();
        }

        if (!isTaken && near is not null)
        {
            strays.Forgive(near.Kind, boxes.Top);
        }

        if (near?.Name == "STYLE")
        {
            MuteSheet(near);
        }

        return ReportStart(token, near, isTaken);
    }

    /// <summary>The tag that the end tag is taken for, if any.</summary>
    public TagInfo? ReadEnd(Token token)
    {
        if (_open is not null && _open.TryGetValue(KeyOf(token), out var open) && open.Count > 0)
        {
            var start = open.Pop();
            reporter.ExtendFix(start.Report, token.Inner);
            if (!start.IsTaken && start.Near is not null)
            {
                strays.TakeForgiven(start.Near.Kind);
            }

            return start.IsTaken ? start.Near : null;
        }

        // In "</ b>" the name is read as an attribute.
        var near = token is { Inner.Length: 0, AttributeCount: > 0 }
            ? TagTable.Find(Source.Text, Source.Attributes[token.FirstAttribute].Name)
            : Nearest(token, OpenTagNames().Concat(TagTable.Names));
        if (token.Inner.Length == 0)
        {
            reporter.Suggest(Rules.UnknownTag, token.Span, $"'{reporter.Show(token.Span)}' is no end tag: a name must follow the slash.",
                near is null ? null : $"</{reporter.InCaseOf(token.Span, near.Name)}>");
        }
        else
        {
            Report(token, near);
        }

        reporter.BrokenTags.Note(Source.Text, token.Span);
        var isOpen = near is not null && (near.IsStyle ? styles.Innermost(near.Kind) is not null : boxes.Top.Kind == near.Kind);
        return isOpen ? near : null;
    }

    /// <summary>The tag of the innermost box, where a known end tag that closes nothing is a slip for it, as DT is for TD.</summary>
    public TagInfo? MeantBy(TagInfo endTag)
    {
        var top = boxes.Top;
        var lacksEndTag = top.Kind is TagKind.Table or TagKind.Row or TagKind.Cell or TagKind.If or TagKind.For
            && !top.IsImplied && boxes.MayLackEndTag(top);
        var closesNothing = endTag.IsStyle ? styles.Innermost(endTag.Kind) is null : boxes.Innermost(endTag.Kind) is null;
        if (!lacksEndTag || !closesNothing || reporter.Speller.Nearest(endTag.Name, [top.Element.Tag!.Name]) is not { } meant)
        {
            return null;
        }

        var name = cursor.Token.Inner;
        var problem = $"{meant} is never closed, and no {endTag.Name} is open.";
        reporter.Suggest(Rules.NeverClosed, name, problem, reporter.InCaseOf(name, meant));
        return top.Element.Tag;
    }

    private TagInfo? ReportStart(Token token, TagInfo? near, bool isTaken)
    {
        var report = Report(token, near);
        reporter.BrokenTags.Note(Source.Text, token.Span);
        if (isTaken)
        {
            reporter.Mute(token.Span);
            cursor.Survey[cursor.Index] = near;
        }

        if (!token.IsSelfClosing)
        {
            var name = KeyOf(token);
            _open ??= [];
            if (!_open.TryGetValue(name, out var open))
            {
                _open[name] = open = new Stack<OpenTag>(1);
            }

            open.Push(new OpenTag(report, near, isTaken));
        }

        return isTaken ? near : null;
    }

    // The braces of a misspelt STYLE's rules would each be a bad hole.
    private void MuteSheet(TagInfo style)
    {
        var end = cursor.Index + 2;
        if (end < Source.Tokens.Count && Source.Tokens[end].Kind == TokenKind.EndTag && cursor.Survey[end] == style)
        {
            reporter.Mute(Source.Tokens[end - 1].Span);
        }
    }

    private (string, OpenBox?) KeyOf(Token token) => (Source.TextOf(token.Inner).ToUpperInvariant(), boxes.Innermost(TagKind.Part));

    private IEnumerable<string> OpenTagNames() => TagInfo.StyleKinds.Select(styles.Innermost)
        .Prepend(boxes.Top.Element)
        .Select(element => element?.Tag?.Name)
        .OfType<string>();

    private int Report(Token token, TagInfo? near)
    {
        if (!reporter.Wants(Rules.UnknownTag, token.Inner))
        {
            return -1;
        }

        var suggestion = near is not null && Glued(token) == near
            ? Source.TextOf(token.Inner).Insert(near.Name.Length, " ")
            : reporter.InCaseOf(token.Inner, near?.Name);
        return reporter.Suggest(Rules.UnknownTag, token.Inner, $"QHTML has no tag '{reporter.Show(token.Inner)}'.", suggestion,
            MissingTags.AdviceFor(Source.TextOf(token.Inner)) ?? "Remove it, or write '&lt;' for a '<' that is text.");
    }

    private TagInfo? Nearest(Token token, IEnumerable<string> candidates)
    {
        if (reporter.Speller.IsSpent)
        {
            return null;
        }

        var name = Source.TextOf(token.Inner);
        return MissingTags.AdviceFor(name) is null && reporter.Speller.Nearest(name, candidates) is { } near ? TagTable.Find(near) : null;
    }

    // The tag whose name runs into its first attribute, as in <fontcolor=red>.
    private TagInfo? Glued(Token token)
    {
        var name = token.Inner;
        if (token.Kind != TokenKind.StartTag || !Chars.IsAt(Source.Text, name.End, "="))
        {
            return null;
        }

        return TagTable.All.FirstOrDefault(tag => name.Length > tag.Name.Length
            && Chars.IsAt(Source.Text, name.Start, tag.Name)
            && tag.IndexOf(Source.Text, SourceSpan.Between(name.Start + tag.Name.Length, name.End)) >= 0);
    }

    private bool HasAttributeOf(Token token, TagInfo tag) =>
        token.AttributeCount > 0 && tag.IndexOf(Source.Text, Source.Attributes[token.FirstAttribute].Name) >= 0;

    private readonly record struct OpenTag(int Report, TagInfo? Near, bool IsTaken);
}
