using QHtml.Language.Diagnostics;
using QHtml.Language.Expanding;
using QHtml.Language.Schema;
using QHtml.Language.Syntax;
using QHtml.Language.Tree;

namespace QHtml.Language.Mending;

/// <summary>Opens table parts, blocks, IF and FOR, and finds room for what is out of place.</summary>
internal sealed class BoxOpener(
    TokenCursor cursor, TreeWriter writer, OpenBoxes boxes, BoxCloser closer, StrayEndTags strays, Reporter reporter)
{
    private int _latestTablePart;

    // The gap between cells that was last reported, which IF and FOR do not divide.
    private (OpenBox? Table, int After) _reportedGap;

    /// <summary>Whether the file is a component, whose caller may have the table for its rows or cells.</summary>
    public bool IsComponent { get; init; }

    private OpenBox Top => boxes.Top;

    public void Open(TagInfo tag)
    {
        MakeRoomFor(tag);
        var levels = LevelsOf(tag.Kind);
        if (Top.Depth + levels > Limits.Nesting)
        {
            SkipTooDeep(tag);
            return;
        }

        if (tag.Kind is TagKind.If or TagKind.For or TagKind.Part)
        {
            var logic = boxes.Push(tag, cursor.Index, Top.Holds, levels);
            logic.Branch = tag.Kind == TagKind.If ? writer.Open(TagKind.Branch, tag, cursor.Index, logic.Holds) : null;
        }
        else if (tag.Kind == TagKind.Table || IsInsideOfTable(tag.Kind))
        {
            OpenTablePart(tag, levels);
        }
        else
        {
            boxes.Push(tag, cursor.Index, Holds.Content, levels);
        }

        if (cursor.Token.IsSelfClosing)
        {
            closer.CloseTop(hadEndTag: false);
        }
    }

    /// <summary>Reads ELSEIF or ELSE.</summary>
    public void NextBranch(TagInfo tag)
    {
        if (boxes.InPart(TagKind.If) is not { } condition || HidesBranches(condition))
        {
            if (!IsLost("IF"))
            {
                reporter.Add(Rules.OutOfPlace, cursor.Token.Span, $"{tag.Name} must stand directly inside an IF, before its </if>.");
            }

            strays.Forgive(TagKind.If, Top);
            writer.Ignore(tag, cursor.Index);
            return;
        }

        closer.CloseInside(condition);
        closer.EndBranch(condition, hadEndTag: true);
        if (condition.HasElse)
        {
            reporter.Add(Rules.OutOfPlace, cursor.Token.Span, $"{tag.Name} cannot follow ELSE, which must be the last branch of its IF.");
            condition.Element.IsDropped = true;
        }

        condition.HasElse |= tag.Kind == TagKind.Else;
        condition.Branch = writer.Open(TagKind.Branch, tag, cursor.Index, condition.Holds);
    }

    /// <summary>Makes sure that content may come next.</summary>
    public void EnterContent(SourceSpan content)
    {
        CloseImpliedTable();
        if (Top.Holds == Holds.Content)
        {
            return;
        }

        var table = boxes.Innermost(TagKind.Table)!;
        var isAfterLastRow = Top.Kind is TagKind.Table or TagKind.Section && boxes.MayLackEndTag(table);
        if (isAfterLastRow && boxes.InReach(TagKind.Table, TagKind.Table) is not null)
        {
            closer.CloseThrough(table);
            return;
        }

        content = ComponentTag() ?? content;
        if (_reportedGap != (table, _latestTablePart) && !IsPieceOfBrokenTag(content) && reporter.Wants(Rules.TextBetweenCells, content))
        {
            reporter.Add(Rules.TextBetweenCells, content,
                $"'{reporter.Show(content)}' stands in a table but in no cell, so it is lost. Put it inside a TD.");
            reporter.BrokenTags.Note(cursor.Source.Text, content);
        }

        _reportedGap = (table, _latestTablePart);
        boxes.PushStrayCell();
    }

    private static bool IsInsideOfTable(TagKind? kind) => kind is TagKind.Section or TagKind.Row or TagKind.Cell;

    private static bool IsBlock(TagKind? kind) => kind is TagKind.Paragraph or TagKind.Division or TagKind.Center or TagKind.Heading
        or TagKind.List or TagKind.ListItem or TagKind.Definitions or TagKind.Definition;

    // As the letter is in "<t>d" and in "t<d>".
    private bool IsPieceOfBrokenTag(SourceSpan content)
    {
        var tokens = cursor.Source.Tokens;
        var next = cursor.Index + 1;
        var precedesOne = next < tokens.Count && tokens[next].IsTag && cursor.Survey[next] is null
            && tokens[next].Span.Start == content.End;
        return cursor.Token.Kind == TokenKind.Text && (precedesOne || reporter.BrokenTags.OneEndsAt(content.Start));
    }

    private bool IsLost(string parent) => reporter.BrokenTags.Explains(parent, 0, cursor.Token.Span.Start);

    // The component that gives what comes next, if it does so at its top: then its tag is what is out of place.
    private SourceSpan? ComponentTag()
    {
        SourceSpan? tag = null;
        for (var box = Top; box.IsLogic && cursor.Source.MarkOf(box.Token) != Mark.SlotContent; box = box.Parent!)
        {
            tag = cursor.Source.MarkOf(box.Token) is ComponentMark ? cursor.Source.Tokens[box.Token].Span : tag;
        }

        return tag;
    }

    private bool IsAtTopOfFile()
    {
        var box = Top;
        while (box.IsLogic || (box.IsImplied && box.Parent is not null))
        {
            box = box.Parent!;
        }

        return box.Parent is null;
    }

    // A row or a cell counts only where it implies a table. A table with a caption is drawn inside another.
    private int LevelsOf(TagKind kind) => kind switch
    {
        TagKind.Section or TagKind.Row when Top.Holds == Holds.Rows => 0,
        TagKind.Caption when Top.Kind == TagKind.Table => 0,
        TagKind.Cell when Top.Holds != Holds.Content => 0,
        TagKind.ListItem when Top.Kind is TagKind.List || Top.IsLogic => 0,
        TagKind.Table when cursor.NextStartTag == TagKind.Caption => 2,
        _ => 1,
    };

    private bool HidesBranches(OpenBox condition) =>
        boxes.HasSoundInside(condition, TagKind.For) || boxes.HasSoundInside(condition, TagKind.Table)
        || boxes.HasSoundInside(condition, TagKind.Row) || boxes.HasSoundInside(condition, TagKind.Cell);

    // An IF or FOR stands wherever the first tag inside it would.
    private void MakeRoomFor(TagInfo tag)
    {
        if (tag.Kind == TagKind.Caption)
        {
            MakeRoomForCaption();
            return;
        }

        var mark = cursor.Source.MarkOf(cursor.Index);
        if (mark is MessageMark)
        {
            EnterContent(cursor.Token.Span);
            return;
        }

        // A caller's content ends nothing that the component has open.
        if (mark == Mark.SlotContent)
        {
            return;
        }

        var isLogic = tag.Kind is TagKind.If or TagKind.For or TagKind.Part;
        var kind = isLogic ? cursor.NextStartTag : tag.Kind;
        if (IsInsideOfTable(kind))
        {
            CloseTablePartsBefore(kind!.Value);
            return;
        }

        if (IsBlock(kind))
        {
            CloseBlocksBefore(kind!.Value);
        }

        if (isLogic)
        {
            CloseImpliedTable();
        }
        else
        {
            EnterContent(cursor.Token.Span);
        }
    }

    // One that is out of place becomes a plain block.
    private void MakeRoomForCaption()
    {
        var isFirstInTable = Top is { Kind: TagKind.Table, IsImplied: false, Element.FirstChild: null }
            && cursor.Survey.NextStartTag(Top.Token) == TagKind.Caption;
        if (isFirstInTable)
        {
            return;
        }

        reporter.Add(Rules.OutOfPlace, cursor.Token.Span, "CAPTION must stand directly inside a TABLE, before all else.");
        if (Top.Holds != Holds.Content)
        {
            boxes.PushStrayCell();
        }
    }

    private void CloseTablePartsBefore(TagKind kind)
    {
        closer.CloseThrough(boxes.InReach(TagKind.Caption, TagKind.Table));
        var cell = boxes.InReach(TagKind.Cell, TagKind.Table);
        if (cell is not null && !boxes.MayLackEndTag(cell))
        {
            return;
        }

        var row = kind == TagKind.Cell ? null : boxes.InReach(TagKind.Row, TagKind.Table);
        closer.CloseThrough(row ?? cell);
        if (kind == TagKind.Section)
        {
            closer.CloseThrough(boxes.InReach(TagKind.Section, TagKind.Table));
        }
    }

    private void CloseBlocksBefore(TagKind kind)
    {
        var item = kind switch
        {
            TagKind.ListItem => boxes.InReach(kind, TagKind.List),
            TagKind.Definition => boxes.InReach(kind, TagKind.Definitions),
            _ => null,
        };
        if (item is not null && !boxes.HasInside(item, TagKind.Table))
        {
            closer.CloseThrough(item);
        }

        closer.CloseThrough(boxes.InReach(TagKind.Paragraph, TagKind.Table));
        if (kind == TagKind.Heading && Top.Kind == TagKind.Heading)
        {
            closer.CloseThrough(Top);
        }
    }

    private void CloseImpliedTable()
    {
        if (Top is { IsImplied: true, Holds: not Holds.Content } && boxes.Innermost(TagKind.Table) is { IsImplied: true })
        {
            closer.CloseThrough(boxes.InReach(TagKind.Table, TagKind.Table));
        }
    }

    private void OpenTablePart(TagInfo tag, int levels)
    {
        _latestTablePart = cursor.Index;
        var needed = tag.Kind == TagKind.Cell ? Holds.Cells : Holds.Rows;
        if (tag.Kind != TagKind.Table && Top.Holds != needed)
        {
            var parent = needed == Holds.Cells ? "TR" : "TABLE";
            if (!(IsComponent && IsAtTopOfFile()) && !IsLost(parent))
            {
                var component = ComponentTag();
                var subject = component is { } use ? $"{reporter.Show(use)} gives a {tag.Name}, which" : tag.Name;
                reporter.Add(Rules.OutOfPlace, component ?? cursor.Token.Span, $"{subject} must stand directly inside a {parent}.");
            }

            ImplyParents(needed);
        }

        var holds = tag.Kind switch { TagKind.Cell => Holds.Content, TagKind.Row => Holds.Cells, _ => Holds.Rows };
        boxes.Push(tag, cursor.Index, holds, tag.Kind == TagKind.Table ? levels : 0);
    }

    private void ImplyParents(Holds needed)
    {
        if (Top.Holds == Holds.Cells)
        {
            boxes.PushStrayCell();
        }

        if (Top.Holds == Holds.Content)
        {
            boxes.PushImplied(TagKind.Table, Holds.Rows);
        }

        if (needed == Holds.Cells)
        {
            boxes.PushImplied(TagKind.Row, Holds.Cells);
        }
    }

    private void SkipTooDeep(TagInfo tag)
    {
        if (!cursor.HasSkipped)
        {
            var limit = Reporter.Figure(Limits.Nesting);
            reporter.Add(Rules.PastLimit, cursor.Token.Span,
                $"This {tag.Name} is nested too deep: the limit for tables, blocks, IF and FOR together is {limit}.");
        }

        cursor.HasSkipped = true;
        writer.Ignore(tag, cursor.Index);
        if (cursor.EndTag >= 0)
        {
            cursor.Index = cursor.EndTag;
        }
        else if (!cursor.Token.IsSelfClosing)
        {
            cursor.SkipToLast();
        }
    }
}
