using QHtml.CompilerServices;
using QHtml.Language.Templates;

namespace QHtml.Styles;

/// <summary>Works out a box's margins, padding, insets and borders.</summary>
internal sealed class SideComputer
{
    private const int SideCount = 4;
    private const int MediumWidth = 3;
    private const int DefaultCellPadding = 2;
    private const uint DocBorderColor = 0xFF0000FF;

    private static readonly Setting[] BodyMargins = [Setting.TopMargin, Setting.RightMargin, Setting.BottomMargin, Setting.LeftMargin];

    private readonly Evaluator _evaluator;
    private readonly BoxStyle _box;
    private readonly BorderSide _initialBorder;

    public SideComputer(Evaluator evaluator, BoxStyle box)
    {
        _evaluator = evaluator;
        _box = box;
        _initialBorder = new BorderSide { Width = MediumWidth, Color = evaluator.Color(Term.CurrentColor) };
    }

    public void ApplyAttributes(Node own)
    {
        var border = _initialBorder;
        if (_evaluator.Pixels(own[Setting.Border]) is > 0 and var width)
        {
            border.Width = width;
            border.Style = BorderStyle.Solid;
            border.Color = own.Kind == NodeKind.Doc ? new StyleColor(DocBorderColor) : _evaluator.Environment.AutomaticInk;
        }

        border.Color = _evaluator.Color(own[Setting.BorderColor]) ?? border.Color;
        _box.Border = new Sides<BorderSide>(border);
        if (own.Kind == NodeKind.Cell)
        {
            _box.Padding = new Sides<Length>(Length.FromPixels(_evaluator.Pixels(own[Setting.Padding]) ?? DefaultCellPadding));
        }

        for (var side = 0; side < SideCount; side++)
        {
            if (_evaluator.Pixels(own[BodyMargins[side]]) is { } margin)
            {
                At(ref _box.Margin, side) = Length.FromPixels(margin);
                _box.GivenMargins |= (SideSet)(1 << side);
            }
        }
    }

    /// <param name="property">Of the top, right, bottom or left.</param>
    /// <param name="value">Its value.</param>
    /// <param name="from">The style to copy it from, or null where the value is a real one.</param>
    public void Set(Property property, Term value, BoxStyle? from)
    {
        var side = ((int)property - Properties.FirstOfSides) % Properties.SidesInRun;
        ref var border = ref At(ref _box.Border, side);
        var copied = value == Term.Initial ? _initialBorder : from is null ? (BorderSide?)null : At(ref from.Border, side);
        switch ((Property)((int)property - side))
        {
            case Property.MarginTop:
                At(ref _box.Margin, side) = from is null ? _evaluator.Length(value) : At(ref from.Margin, side);
                _box.GivenMargins |= (SideSet)(1 << side);
                break;
            case Property.PaddingTop:
                At(ref _box.Padding, side) = from is null ? _evaluator.Size(value) : At(ref from.Padding, side);
                _box.GivenPadding |= (SideSet)(1 << side);
                break;
            case Property.InsetTop:
                At(ref _box.Inset, side) = from is null ? _evaluator.Length(value) : At(ref from.Inset, side);
                break;
            case Property.BorderTopWidth:
                border.Width = copied?.Width ?? Snapped(_evaluator.Pixels(value, least: 0));
                break;
            case Property.BorderTopStyle:
                border.Style = copied?.Style ?? (BorderStyle)value.Number;
                break;
            case Property.BorderTopColor:
                var isCurrent = from == BoxStyle.Default || copied is { Color.FollowsText: true };
                border.Color = isCurrent ? _initialBorder.Color : copied?.Color ?? _evaluator.Color(value);
                break;
        }
    }

    public void Finish()
    {
        for (var side = 0; side < SideCount; side++)
        {
            ref var border = ref At(ref _box.Border, side);
            border.Width = border.Style == BorderStyle.None ? 0 : border.Width;
        }
    }

    // As CSS Values 4 snaps a line's width. Sums such as 0.1em × 30 fall a hair short of the pixel that they mean.
    private static float Snapped(float width) => width > 0 ? MathF.Max(1, MathF.Floor(width + 0.001f)) : 0;

    private static ref T At<T>(ref Sides<T> sides, int side)
    {
        switch (side)
        {
            case 0: return ref sides.Top;
            case 1: return ref sides.Right;
            case 2: return ref sides.Bottom;
            default: return ref sides.Left;
        }
    }
}
