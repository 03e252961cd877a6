using QHtml.Language.Schema;
using QHtml.Language.Tree;

namespace QHtml.Language.Mending;

/// <summary>The stack of open boxes. Every question is answered without a walk, so deep markup costs no more than flat.</summary>
internal sealed class OpenBoxes(Element root, TreeWriter writer, TagSurvey survey)
{
    private readonly OpenBox?[] _innermost = new OpenBox?[TagInfo.KindCount];
    private readonly int[] _missingEndTags = new int[TagInfo.KindCount];

    public OpenBox Top { get; private set; } = new(root, null, null, 0);

    public OpenBox? InnermostLogic =>
        Innermost(TagKind.If) is { } condition && !HasInside(condition, TagKind.For) ? condition : Innermost(TagKind.For);

    public OpenBox? Innermost(TagKind kind) => _innermost[(int)kind];

    /// <summary>The innermost box of a kind, unless it was opened outside the component or the slot that is being read.</summary>
    public OpenBox? InPart(TagKind kind) => Innermost(kind) is { } box && !HasInside(box, TagKind.Part) ? box : null;

    /// <summary>Whether a box of the kind is open inside <paramref name="outer"/>.</summary>
    public bool HasInside(OpenBox outer, TagKind kind) => Innermost(kind)?.Element.Index > outer.Element.Index;

    /// <summary>Whether one is, and the text that remains will close it, so that nothing else may.</summary>
    public bool HasSoundInside(OpenBox outer, TagKind kind) => HasInside(outer, kind) && !MayLackEndTag(Innermost(kind)!);

    /// <summary>Whether the text that remains has too few end tags for the open boxes of this one's kind.</summary>
    public bool MayLackEndTag(OpenBox box) => box.IsImplied || box.IsExcused || _missingEndTags[(int)box.Kind] > 0;

    /// <summary>The innermost box of a kind, unless a barrier, an IF, a FOR or a part is open inside it.</summary>
    public OpenBox? InReach(TagKind kind, TagKind barrier) =>
        InPart(kind) is { } box && !HasInside(box, barrier) && !HasInside(box, TagKind.If) && !HasInside(box, TagKind.For) ? box : null;

    /// <summary>Its levels are how much it adds towards the nesting limit.</summary>
    public OpenBox Push(TagInfo tag, int token, Holds holds, int levels)
    {
        _missingEndTags[(int)tag.Kind] += survey.EndTagOf(token) < 0 ? 1 : 0;
        return Push(writer.Open(tag.Kind, tag, token, holds), levels);
    }

    public OpenBox PushImplied(TagKind kind, Holds holds) =>
        Push(writer.Open(kind, null, -1, holds), kind == TagKind.Table ? 1 : 0);

    /// <summary>Takes what stands between cells, so that all of it gets one report, and drops it.</summary>
    public void PushStrayCell() => PushImplied(TagKind.Cell, Holds.Content).Element.IsDropped = true;

    public void Pop(bool hadEndTag)
    {
        var box = Top;
        var kind = (int)box.Kind;
        writer.Close(box.Element);
        box.IsOpen = false;
        Top = box.Parent!;
        _innermost[kind] = box.OuterOfKind;

        var settled = hadEndTag || box.IsImplied ? 0 : 1;
        _missingEndTags[kind] = box.OuterOfKind is null ? 0 : Math.Max(0, _missingEndTags[kind] - settled);
    }

    private OpenBox Push(Element element, int levels)
    {
        var outerOfKind = Innermost(element.Kind);
        element.OuterOfKind = outerOfKind?.Element;
        Top = new OpenBox(element, Top, outerOfKind, Top.Depth + levels);
        _innermost[(int)element.Kind] = Top;
        return Top;
    }
}
