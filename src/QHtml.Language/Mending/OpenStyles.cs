using QHtml.Language.Diagnostics;
using QHtml.Language.Schema;
using QHtml.Language.Tree;

namespace QHtml.Language.Mending;

/// <summary>The open style tags. Each kind has a stack of its own, so that they may overlap each other and the boxes.</summary>
internal sealed class OpenStyles(TokenCursor cursor, TreeWriter writer, OpenBoxes boxes, StrayEndTags strays, Reporter reporter)
{
    private readonly Stack<Element>?[] _open = new Stack<Element>?[TagInfo.KindCount];
    private int _count;

    // Tags whose end tag was reported as misplaced.
    private HashSet<Element>? _excused;

    public Element? Innermost(TagKind kind) => _open[(int)kind] is { Count: > 0 } open ? open.Peek() : null;

    public void Open(TagInfo tag)
    {
        var element = writer.Open(tag.Kind, tag, cursor.Index, Holds.Content);
        var open = _open[(int)tag.Kind] ??= new Stack<Element>();
        if (ImpliedText.Around(tag.Kind, open.Count) is { } ends)
        {
            writer.Character(ends.Start);
        }

        open.Push(element);
        _count++;
        if (cursor.Token.IsSelfClosing)
        {
            Close(Pop(tag.Kind));
        }
    }

    public void CloseByEndTag(TagInfo tag)
    {
        if (Innermost(tag.Kind) is not { } element || element.Token < boxes.Innermost(TagKind.Part)?.Token)
        {
            strays.ReportStray(tag);
        }
        else if (boxes.InnermostLogic is { } logic && element.Token < logic.Token)
        {
            // Where the IF or FOR lacks its end tag, that is the mistake.
            if (!boxes.MayLackEndTag(logic))
            {
                strays.ReportCrossing(tag);
            }

            (_excused ??= []).Add(element);
        }
        else
        {
            Close(Pop(tag.Kind));
        }
    }

    /// <summary>Without the end tag of the IF or FOR there is no telling where they were meant to end, and nothing is reported.</summary>
    public void CloseInside(OpenBox logic, bool hadEndTag) =>
        CloseAfter(logic.Token, hadEndTag ? Rules.CrossesBranch : null, "is not closed inside its IF or FOR");

    public void CloseInPart(OpenBox part) => CloseAfter(part.Token, Rules.StyleLeftOpen, "is never closed, so it lasts to the end");

    public void CloseAll() => CloseAfter(-1, Rules.StyleLeftOpen, "is never closed, so it lasts to the end");

    private Popped Pop(TagKind kind)
    {
        _count--;
        var open = _open[(int)kind]!;
        return new Popped(open.Pop(), open.Count);
    }

    private void Close(Popped tag)
    {
        if (ImpliedText.Around(tag.Element.Kind, tag.Depth) is { } ends)
        {
            writer.Character(ends.End);
        }

        writer.Close(tag.Element);
    }

    private void CloseAfter(int token, Rule? rule, string problem)
    {
        if (_count == 0)
        {
            return;
        }

        var unclosed = new List<Popped>();
        foreach (var kind in TagInfo.StyleKinds)
        {
            while (Innermost(kind)?.Token > token)
            {
                var tag = Pop(kind);
                unclosed.Add(tag);
                strays.Forgive(kind, boxes.Top.Parent ?? boxes.Top);
                if (rule is not null)
                {
                    ReportUnclosed(tag.Element, rule, problem, token);
                }
            }
        }

        // The latest first, so that none is cut into pieces.
        unclosed.Sort((one, other) => other.Element.Index - one.Element.Index);
        unclosed.ForEach(Close);
    }

    private void ReportUnclosed(Element element, Rule rule, string problem, int after)
    {
        var span = cursor.Source.Tokens[element.Token].Span;
        var name = element.Tag!.Name;
        var isExcused = _excused?.Contains(element) == true || reporter.BrokenTags.Explains(name, span.Start, cursor.Token.Span.Start);
        if (isExcused || !reporter.Wants(rule, span))
        {
            return;
        }

        var endTag = cursor.EndTagText(element.Token);
        var isBare = cursor.Source.Tokens[element.Token].AttributeCount == 0;
        if (isBare && Innermost(element.Kind) is { } outer && outer.Token > after && outer.Tag == element.Tag)
        {
            (_excused ??= []).Add(outer);
            reporter.Suggest(rule, span, $"The {name} before this tag is never closed.", endTag);
        }
        else
        {
            reporter.Add(rule, span, $"{name} {problem}. Add {endTag}.", after >= 0 ? cursor.Insertion(endTag) : null);
        }
    }

    // Depth counts the tags of its kind around it.
    private readonly record struct Popped(Element Element, int Depth);
}
