using QHtml.Language.Diagnostics;
using QHtml.Language.Schema;
using QHtml.Language.Tree;

namespace QHtml.Language.Mending;

/// <summary>Closes boxes, by their end tags or for want of them.</summary>
internal sealed class BoxCloser(
    TokenCursor cursor, TreeWriter writer, OpenBoxes boxes, OpenStyles styles, StrayEndTags strays, Reporter reporter)
{
    public void CloseByEndTag(TagInfo tag)
    {
        if (boxes.InPart(tag.Kind) is not { } target)
        {
            strays.ReportStray(tag);
            return;
        }

        if (tag.Kind == TagKind.Part)
        {
            CloseInside(target, isBranchEnd: false);
            CloseTop(hadEndTag: true);
            return;
        }

        var isItsOwn = !target.IsImplied && cursor.Survey.EndTagOf(target.Token) == cursor.Index;
        if (boxes.HasSoundInside(target, TagKind.If) || boxes.HasSoundInside(target, TagKind.For))
        {
            strays.ReportCrossing(tag);
            target.IsExcused = true;
            target.IsEnded |= isItsOwn;
        }
        else if (!target.IsLogic && boxes.HasSoundInside(target, TagKind.Table))
        {
            strays.ReportStray(tag);
            target.IsExcused |= isItsOwn && tag.Kind is not (TagKind.Cell or TagKind.Row);
        }
        else
        {
            Close(target, tag);
        }
    }

    /// <summary>In &lt;td&gt;a&lt;td&gt;&lt;/tr&gt; the second tag is an end tag that lacks its slash, and no empty cell.</summary>
    public bool TryCloseByStartTag(TagInfo tag)
    {
        var top = boxes.Top;
        var looksLikeEndTag = top.Kind == tag.Kind && tag.Kind != TagKind.Part && !top.IsImplied
            && cursor.Token is { AttributeCount: 0, IsSelfClosing: false };
        var survey = cursor.Survey;
        if (!looksLikeEndTag || !survey.MayLackSlash(cursor.Index) || !boxes.MayLackEndTag(top) || !survey.HoldsNothing(cursor.Index))
        {
            return false;
        }

        reporter.Suggest(Rules.NeverClosed, cursor.Token.Span, $"The {tag.Name} before this tag is never closed.",
            cursor.EndTagText(top.Token));
        top.Element.IsDropped |= !top.IsLogic;
        CloseTop(hadEndTag: false);
        return true;
    }

    /// <summary>Closes a box that lacks its end tag, and all inside it.</summary>
    public void CloseThrough(OpenBox? box)
    {
        if (box is not null)
        {
            CloseInside(box.Parent, isBranchEnd: false);
        }
    }

    public void CloseInside(OpenBox outer) => CloseInside(outer, isBranchEnd: outer.IsLogic);

    public void CloseAll() => CloseInside(null, isBranchEnd: false);

    public void CloseTop(bool hadEndTag)
    {
        if (boxes.Top.Kind == TagKind.Part)
        {
            styles.CloseInPart(boxes.Top);
        }
        else if (boxes.Top.IsLogic)
        {
            EndBranch(boxes.Top, hadEndTag);
        }

        boxes.Pop(hadEndTag);
    }

    /// <summary>Ends a FOR's body or an IF's latest branch, whose boxes are closed.</summary>
    public void EndBranch(OpenBox logic, bool hadEndTag)
    {
        styles.CloseInside(logic, hadEndTag);
        if (logic.Branch is { } branch)
        {
            writer.Close(branch);
        }
    }

    private void Close(OpenBox target, TagInfo tag)
    {
        if (target.Element.Tag is { } opened && opened != tag)
        {
            var name = cursor.Token.Inner;
            reporter.Suggest(Rules.StrayEndTag, name, $"</{reporter.Show(name)}> ends a {opened.Name}.",
                reporter.InCaseOf(name, opened.Name));
        }

        var cutsCell = target.IsLogic && boxes.HasSoundInside(target, TagKind.Cell);
        CloseInside(target);
        do
        {
            CloseTop(hadEndTag: true);
        }
        while (boxes.Top.IsEnded);

        if (cutsCell && boxes.Top.Holds != Holds.Content)
        {
            boxes.PushStrayCell();
        }
    }

    // End tags that are missing at one place are one mistake, which is blamed on the outermost of the gravest.
    private void CloseInside(OpenBox? outer, bool isBranchEnd)
    {
        (OpenBox Box, Rule Rule)? blame = null;
        var endTags = "";
        while (boxes.Top != outer && boxes.Top.Parent is not null)
        {
            var box = boxes.Top;
            var endTag = box.Element.Tag?.EndTag;
            if (endTag == EndTag.Required && !box.IsExcused && box.Kind != TagKind.Part)
            {
                var isTablePart = box.Kind is TagKind.Table or TagKind.Row or TagKind.Cell;
                var rule = isTablePart || box.IsLogic ? Rules.NeverClosed : isBranchEnd ? Rules.CrossesBranch : Rules.BlockNeverClosed;
                if (rule.Severity == Severity.Error || blame?.Rule.Severity != Severity.Error)
                {
                    blame = (box, rule);
                }

                box.Element.IsDropped |= isTablePart;
                endTags += cursor.EndTagText(box.Token);
            }

            CloseTop(hadEndTag: false);
            if (outer is not null && (endTag != EndTag.Optional || cursor.Survey.EndTagOf(box.Token) > cursor.Index))
            {
                strays.Forgive(box.Kind, outer.Parent ?? outer);
            }
        }

        var mayHaveBeenSkipped = cursor.HasSkipped && outer is null;
        if (blame is { } found && !mayHaveBeenSkipped)
        {
            ReportUnclosed(found.Box, found.Rule, endTags, isBranchEnd);
        }
    }

    private void ReportUnclosed(OpenBox box, Rule rule, string endTags, bool isBranchEnd)
    {
        var span = cursor.Source.Tokens[box.Token].Span;
        if (!reporter.BrokenTags.Explains(box.Element.Tag!.Name, span.Start, cursor.Token.Span.Start) && reporter.Wants(rule, span))
        {
            var problem = isBranchEnd ? "is not closed inside its IF or FOR" : "is never closed";
            var loss = box.Element.IsDropped && !box.IsLogic ? ", so its content is lost" : "";
            reporter.Add(rule, span, $"{box.Element.Tag!.Name} {problem}{loss}. Add {Reporter.Shorten(endTags)}.",
                cursor.Insertion(endTags));
        }
    }
}
