using QHtml.Boxes;
using QHtml.Primitives;
using SkiaSharp;

namespace QHtml.Layout;

/// <summary>Puts a box's children one below another. Margins and gaps that meet merge, as CSS 2 says in section 8.3.1.</summary>
internal ref struct BlockLayout
{
    private readonly Layouter _layouter;
    private readonly Box _box;
    private readonly ref readonly Inside _inside;
    private readonly bool _isOpenAbove;
    private Outcome _outcome;
    private Strut _strut;
    private bool _hasContent;

    private BlockLayout(Layouter layouter, Box box, ref readonly Inside inside)
    {
        _layouter = layouter;
        _box = box;
        _inside = ref inside;
        _isOpenAbove = !box.Has(BoxTraits.KeepsMargins) && box.Geometry.Inset.Top == 0;
        _outcome.Width = inside.Width;
    }

    /// <summary>Where the next child's border box would start.</summary>
    private readonly double NextTop => _hasContent ? _outcome.Height + _strut.Size : _isOpenAbove ? 0 : AtEdge;

    private readonly float AtEdge => _box.Has(BoxTraits.TrimsGaps) ? _strut.SizeWithoutGap : _strut.Size;

    public static Outcome Arrange(Layouter layouter, Box box, in Inside inside)
    {
        var layout = new BlockLayout(layouter, box, in inside);
        layout.AddChildren();
        return layout.Close();
    }

    public static double WidthOf(ContentWidths widths, Box box, Fit fit)
    {
        double widest = 0;
        for (var child = box.FirstChild; child is not null; child = child.Next)
        {
            widest = child.IsAbsolute ? widest : Math.Max(widest, widths.WithMargins(child, fit));
        }

        return widest;
    }

    private static Box? LastContentOf(Box box)
    {
        Box? last = null;
        for (var child = box.FirstChild; child is not null; child = child.Next)
        {
            last = child.Has(BoxTraits.HasContent) && !child.IsAbsolute ? child : last;
        }

        return last;
    }

    private void AddChildren()
    {
        var lastContent = _inside.Lines.LinesLeft == int.MaxValue ? null : LastContentOf(_box);
        for (var child = _box.FirstChild; child is not null; child = child.Next)
        {
            lastContent = child == lastContent ? null : lastContent;
            if (child.IsAbsolute)
            {
                NoteStaticPlace(child);
            }
            else if (_outcome.LineCount < _inside.Lines.LinesLeft)
            {
                Add(child, moreFollows: lastContent is not null || _inside.Lines.MoreFollows);
            }
        }
    }

    private readonly void NoteStaticPlace(Box child)
    {
        child.Geometry.X = _box.Geometry.Inset.Left + (_box.IsRightToLeft ? _inside.Width : 0);
        child.Geometry.Y = _box.Geometry.Inset.Top + NextTop;
        child.Detailed().StaticShare = new SKPoint(_box.IsRightToLeft ? 1 : 0, (float)FlexAxes.ShareBefore(child.Style.AlignSelf));
    }

    private void Add(Box child, bool moreFollows)
    {
        if (child.Has(BoxTraits.HasPercentEdges))
        {
            child.ResolveEdges(_inside.Width);
        }

        var margin = child.Geometry.Margin;
        var available = Math.Max(0, _inside.Width - margin.Horizontal);
        var rules = _inside.Lines;
        if (rules.LinesLeft != int.MaxValue)
        {
            rules = rules with { LinesLeft = rules.LinesLeft - _outcome.LineCount, MoreFollows = moreFollows };
        }

        var laid = _layouter.LayUnsized(child, available, stretches: true, new Room(0, _inside.Size, rules, _inside.Pass));
        _strut = _strut.With(Strut.Of(margin.Top, child.Content.GapAbove)).With(laid.Above);
        var top = NextTop;
        child.Geometry.X = _box.Geometry.Inset.Left + LeftOf(child, laid.Width);
        child.Geometry.Y = _box.Geometry.Inset.Top + top;
        _outcome.LineCount += child.Has(BoxTraits.IsRule) ? 0 : laid.LineCount;

        var below = Strut.Of(margin.Bottom, child.Content.GapBelow).With(laid.Below);
        if (laid.IsEmpty && child.IsPlainBlock)
        {
            _strut = _strut.With(below);
            return;
        }

        _outcome.UsedWidth = Math.Max(_outcome.UsedWidth, UsedWidthOf(child, laid, available) + margin.Horizontal);
        if (laid.IsEmpty)
        {
            _strut = _strut.With(below);
            return;
        }

        if (!_hasContent && (laid.LeadingBaseline is not null || !laid.HasBaseline))
        {
            _outcome.LeadingBaseline = (float)(top + laid.MarkerBaseline);
        }

        if (laid.HasBaseline)
        {
            _outcome.AddBaselines(top, laid.FirstBaseline, laid.LastBaseline);
        }

        _outcome.Above = !_hasContent && _isOpenAbove ? _strut : _outcome.Above;
        _outcome.Height = Math.Min(top + laid.Height, Lengths.Most);
        _strut = below;
        _hasContent = true;
    }

    private readonly double UsedWidthOf(Box child, in Outcome laid, double available)
    {
        if (child.IsPlainBlock)
        {
            return laid.UsedWidth;
        }

        var followsContent = child.Style.Width.IsAuto && child.Style.AspectRatio == 0 && child.Arrangement != Arrangement.Table;
        var used = child.Clips ? Math.Min(laid.UsedWidth, laid.Width) : laid.UsedWidth;
        return followsContent ? _layouter.Sizer.ClampWidth(child, used, _inside.Size, available) : laid.Width;
    }

    /// <summary>Automatic margins share the spare room. Without them a box keeps to the side where text starts.</summary>
    private readonly double LeftOf(Box child, double width)
    {
        var margin = child.Geometry.Margin;
        var spare = _inside.Width - width - margin.Horizontal;
        var isLeftAuto = child.Style.Margin.Left.IsAuto;
        var isRightAuto = child.Style.Margin.Right.IsAuto;
        if (spare > 0 && (isLeftAuto || isRightAuto))
        {
            return margin.Left + (!isLeftAuto ? 0 : isRightAuto ? spare / 2 : spare);
        }

        return margin.Left + (_box.IsRightToLeft ? spare : 0);
    }

    private Outcome Close()
    {
        var isOpenBelow = !_box.Has(BoxTraits.KeepsMargins) && _box.Geometry.Inset.Bottom == 0;
        if (!_hasContent && _isOpenAbove)
        {
            _outcome.Above = _strut;
            _outcome.IsEmpty = true;
        }
        else if (isOpenBelow && double.IsNaN(_inside.Height))
        {
            _outcome.Below = _strut;
        }
        else if (!isOpenBelow)
        {
            _outcome.Height += AtEdge;
        }

        _outcome.Height = Math.Max(0, _outcome.Height);
        return _outcome;
    }
}
