using QHtml.CompilerServices;
using QHtml.Language.Templates;

namespace QHtml.Styles;

/// <summary>Works out one box style: what the tag's attributes say, then the CSS.</summary>
internal sealed class BoxComputer(Evaluator evaluator, Winners winners, ComputedStyle parent)
{
    private readonly BoxStyle _box = new();

    public static bool IsNeeded(Look look, Winners winners, ComputedStyle parent) =>
        winners.HasBox
        || look.Kind == NodeKind.Cell
        || OwnSettings.HasAny(look.Attributes, StylePart.Box)
        || winners.Keyword(Property.Display) == (int)Display.Table
        || (parent.IsSection && parent.Box.VerticalAlign != VerticalAlign.Unset);

    public BoxStyle Compute(Look look, Display declared)
    {
        var sides = new SideComputer(evaluator, _box);
        sides.ApplyAttributes(look.Attributes);
        ApplyVerticalAlign(look.Attributes);
        foreach (var property in winners.Declared)
        {
            var value = winners[property]!;
            var from = value == Term.Inherit ? parent.Box : value == Term.Initial ? BoxStyle.Default : null;
            if (property.IsOfSide())
            {
                sides.Set(property, value, from);
            }
            else
            {
                Set(property, value, from);
            }
        }

        sides.Finish();
        ApplyDisplay(look.Kind, declared);

        // Beside "hidden", a browser reads "visible" as "auto", which clips too.
        if (_box.OverflowX == Overflow.Hidden || _box.OverflowY == Overflow.Hidden)
        {
            _box.OverflowX = _box.OverflowX == Overflow.Visible ? Overflow.Hidden : _box.OverflowX;
            _box.OverflowY = _box.OverflowY == Overflow.Visible ? Overflow.Hidden : _box.OverflowY;
        }

        return _box;
    }

    private void ApplyVerticalAlign(Node own)
    {
        if (own.Has(Setting.VAlign))
        {
            _box.VerticalAlign = (VAlign)(int)own[Setting.VAlign].Number switch
            {
                VAlign.Top => VerticalAlign.Top,
                VAlign.Middle => VerticalAlign.Middle,
                VAlign.Bottom => VerticalAlign.Bottom,
                _ => VerticalAlign.Baseline,
            };
        }
        else if (own.Kind == NodeKind.Span && own.Has(Setting.BaselineShift))
        {
            _box.VerticalAlign = VerticalAlign.Length;
            _box.VerticalShift = Length.FromPixels(Evaluator.Within(Math.Round(own[Setting.BaselineShift].Number * evaluator.Em)));
        }
        else if (own.Kind == NodeKind.Cell || parent.IsSection)
        {
            _box.VerticalAlign = parent.Box.VerticalAlign;
        }
    }

    private void ApplyDisplay(NodeKind kind, Display declared)
    {
        _box.Position = Displays.PositionOf(winners, parent);
        _box.WasInline = _box.Position == Positioning.Absolute && !parent.IsFlexContainer
            && declared is Display.Inline or Display.InlineBlock or Display.InlineFlex;
        if (Displays.IsClampingBox(declared, winners))
        {
            _box.LineClamp = evaluator.Integer(winners[Property.WebkitLineClamp]!, least: 1);
        }
        else if (declared == Display.WebkitBox)
        {
            _box.FlexDirection = Displays.IsVerticalBox(declared, winners) ? FlexDirection.Column : FlexDirection.Row;
        }
        else if (declared == Display.Table && kind != NodeKind.Table && _box.Width.IsAuto)
        {
            _box.Width = Length.Of(LengthKind.FitContent);
        }
    }

    // "from" is the style to copy the property from, or null where the value is a real one.
    private void Set(Property property, Term value, BoxStyle? from)
    {
        var keyword = (int)value.Number;
        switch (property)
        {
            case Property.BoxSizing: _box.IsBorderBox = from?.IsBorderBox ?? keyword != 0; break;
            case Property.Width: _box.Width = from?.Width ?? evaluator.Size(value); break;
            case Property.Height: _box.Height = from?.Height ?? evaluator.Size(value); break;
            case Property.MinWidth: _box.MinWidth = from?.MinWidth ?? evaluator.Size(value); break;
            case Property.MinHeight: _box.MinHeight = from?.MinHeight ?? evaluator.Size(value); break;
            case Property.MaxWidth: _box.MaxWidth = from?.MaxWidth ?? evaluator.Size(value); break;
            case Property.MaxHeight: _box.MaxHeight = from?.MaxHeight ?? evaluator.Size(value); break;
            case Property.AspectRatio: SetAspectRatio(value, from); break;
            case Property.FlexDirection: _box.FlexDirection = from?.FlexDirection ?? (FlexDirection)keyword; break;
            case Property.FlexWrap: _box.FlexWrap = from?.FlexWrap ?? (FlexWrap)keyword; break;
            case Property.FlexGrow: _box.FlexGrow = from?.FlexGrow ?? evaluator.Number(value, least: 0); break;
            case Property.FlexShrink: _box.FlexShrink = from?.FlexShrink ?? evaluator.Number(value, least: 0); break;
            case Property.FlexBasis: _box.FlexBasis = from?.FlexBasis ?? evaluator.Size(value); break;
            case Property.Order: _box.Order = from?.Order ?? evaluator.Integer(value); break;
            case Property.RowGap: _box.RowGap = from?.RowGap ?? evaluator.Size(value); break;
            case Property.ColumnGap: _box.ColumnGap = from?.ColumnGap ?? evaluator.Size(value); break;
            case Property.JustifyContent: _box.JustifyContent = from?.JustifyContent ?? (FlexAlign)keyword; break;
            case Property.AlignItems: _box.AlignItems = from?.AlignItems ?? (FlexAlign)keyword; break;
            case Property.AlignSelf: _box.AlignSelf = from?.AlignSelf ?? (FlexAlign)keyword; break;
            case Property.AlignContent: _box.AlignContent = from?.AlignContent ?? (FlexAlign)keyword; break;
            case Property.ZIndex: _box.ZIndex = from is null ? evaluator.Integer(value) : from.ZIndex; break;
            case Property.OverflowX: _box.OverflowX = from?.OverflowX ?? (Overflow)keyword; break;
            case Property.OverflowY: _box.OverflowY = from?.OverflowY ?? (Overflow)keyword; break;
            case Property.TextOverflow: _box.HasEllipsis = from?.HasEllipsis ?? keyword != 0; break;
            case Property.LineClamp: _box.LineClamp = from?.LineClamp ?? evaluator.Integer(value, least: 1); break;
            case Property.VerticalAlign: SetVerticalAlign(value, from); break;
            case Property.BorderCollapse: _box.CollapsesBorders = from?.CollapsesBorders ?? keyword != 0; break;
        }
    }

    private void SetAspectRatio(Term value, BoxStyle? from)
    {
        if (from is not null)
        {
            _box.AspectRatio = from.AspectRatio;
            _box.PrefersNaturalRatio = from.PrefersNaturalRatio;
            return;
        }

        // A ratio with a zero in it means auto.
        var width = evaluator.Number(value.Parts[0], least: 0);
        var height = evaluator.Number(value.Parts[1], least: 0);
        _box.AspectRatio = width > 0 && height > 0 ? Evaluator.Within(width / height, least: 1e-6) : 0;
        _box.PrefersNaturalRatio = value.Parts[2].Number != 0;
    }

    private void SetVerticalAlign(Term value, BoxStyle? from)
    {
        var isLength = value.Kind == TermKind.List;
        var align = from?.VerticalAlign ?? (isLength ? VerticalAlign.Length : (VerticalAlign)value.Number);
        _box.VerticalAlign = align == VerticalAlign.Unset ? VerticalAlign.Baseline : align;
        _box.VerticalShift = from?.VerticalShift ?? (isLength ? evaluator.Length(value.Parts[0]) : default);
    }
}
