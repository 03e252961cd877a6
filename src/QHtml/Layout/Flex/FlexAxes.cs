using QHtml.Boxes;
using QHtml.Language.Templates;
using QHtml.Styles;

namespace QHtml.Layout;

/// <summary>Which way a flex container's two axes run, and so what its keywords mean.</summary>
internal readonly struct FlexAxes(Box container)
{
    private readonly BoxStyle _style = container.Style;
    private readonly bool _isRightToLeft = container.IsRightToLeft;

    public bool IsRow => _style.FlexDirection is FlexDirection.Row or FlexDirection.RowReverse;

    public bool IsSingleLine => _style.FlexWrap == FlexWrap.NoWrap;

    /// <summary>Whether the main axis starts at the right or at the bottom.</summary>
    public bool IsMainBackwards => IsReversed != (IsRow && _isRightToLeft);

    public bool IsCrossBackwards => IsWrapReversed != (!IsRow && _isRightToLeft);

    public bool IsWrapReversed => _style.FlexWrap == FlexWrap.WrapReverse;

    public Length MainGap => IsRow ? _style.ColumnGap : _style.RowGap;

    public Length CrossGap => IsRow ? _style.RowGap : _style.ColumnGap;

    /// <summary>justify-content, without the keywords that go by the writing direction or the page.</summary>
    public FlexAlign Justify => _style.JustifyContent switch
    {
        FlexAlign.Start => AtEnd(IsReversed),
        FlexAlign.End => AtEnd(!IsReversed),
        FlexAlign.Left => AtEnd(IsRow ? IsMainBackwards : IsReversed),
        FlexAlign.Right => AtEnd(IsRow ? !IsMainBackwards : IsReversed),
        var other => other,
    };

    public FlexAlign AlignContent => OnCrossAxis(_style.AlignContent);

    /// <summary>
    /// The share of an overflow that lies before the content, where spacing has no room to give and falls back to <c>start</c>.
    /// </summary>
    public double MainOverflowShare => IsReversed ? 1 : 0;

    public double CrossOverflowShare => IsWrapReversed ? 1 : 0;

    public bool IsReversed => _style.FlexDirection is FlexDirection.RowReverse or FlexDirection.ColumnReverse;

    /// <summary>How much of the spare room an alignment puts before its subject.</summary>
    public static double ShareBefore(FlexAlign align) => align switch
    {
        FlexAlign.Center or FlexAlign.SpaceAround or FlexAlign.SpaceEvenly => 0.5,
        FlexAlign.FlexEnd or FlexAlign.End => 1,
        _ => 0,
    };

    public FlexAlign AlignOf(Box item) => OnCrossAxis(item.Style.AlignSelf == FlexAlign.Normal ? _style.AlignItems : item.Style.AlignSelf);

    /// <summary>Takes a box's margins, whose edges have been resolved, into these axes.</summary>
    public void Describe(Box box, out FlexItem item)
    {
        item = default;
        item.Box = box;
        item.Align = AlignOf(box);
        item.MainInset = IsRow ? box.Geometry.Inset.Horizontal : box.Geometry.Inset.Vertical;
        if (box.Style != BoxStyle.Default || box.Details is not null || box.Content.GapAbove + box.Content.GapBelow != 0)
        {
            TakeMargins(box, ref item);
        }

        item.IsStretched = item.Align == FlexAlign.Stretch && !item.HasAutoCrossMargin && (IsRow ? box.AskedHeight : box.AskedWidth).IsAuto;
    }

    private static FlexAlign AtEnd(bool isAtEnd) => isAtEnd ? FlexAlign.FlexEnd : FlexAlign.FlexStart;

    private void TakeMargins(Box box, ref FlexItem item)
    {
        var margin = box.Geometry.Margin;
        ref readonly var asked = ref box.Style.Margin;
        var across = new MarginPair(margin.Left, margin.Right, asked.Left.IsAuto, asked.Right.IsAuto);
        var down = new MarginPair(
            margin.Top + box.Content.GapAbove, margin.Bottom + box.Content.GapBelow, asked.Top.IsAuto, asked.Bottom.IsAuto);
        var main = (IsRow ? across : down).Turned(IsMainBackwards);
        var cross = (IsRow ? down : across).Turned(IsCrossBackwards);
        item.MainMarginStart = main.Start;
        item.MainMarginEnd = main.End;
        item.IsMainStartAuto = main.IsStartAuto;
        item.IsMainEndAuto = main.IsEndAuto;
        item.CrossMarginStart = cross.Start;
        item.CrossMarginEnd = cross.End;
        item.IsCrossStartAuto = cross.IsStartAuto;
        item.IsCrossEndAuto = cross.IsEndAuto;
    }

    private FlexAlign OnCrossAxis(FlexAlign align) => align switch
    {
        FlexAlign.Normal => FlexAlign.Stretch,
        FlexAlign.Start => AtEnd(IsWrapReversed),
        FlexAlign.End => AtEnd(!IsWrapReversed),
        _ => align,
    };

    private readonly record struct MarginPair(double Start, double End, bool IsStartAuto, bool IsEndAuto)
    {
        public MarginPair Turned(bool isTurned) => isTurned ? new MarginPair(End, Start, IsEndAuto, IsStartAuto) : this;
    }
}
