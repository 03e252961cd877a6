using QHtml.Boxes;
using QHtml.Language.Templates;
using QHtml.Primitives;
using QHtml.Styles;
using SkiaSharp;

namespace QHtml.Layout;

/// <summary>
/// The layout algorithm of CSS Flexible Box Layout Level 1, section 9, for one container at a time. The children are in their
/// <c>order</c> already.
/// </summary>
internal sealed class FlexLayout(Layouter layouter)
{
    // Sums of fractions carry noise, which must not wrap an item that fits exactly.
    private const double Slack = 1.0 / 64;

    private readonly Buffer<FlexItem> _items = new();
    private readonly Buffer<FlexLine> _lines = new();
    private Box _box = null!;
    private FlexAxes _axes;
    private FlexSizes _sizes;
    private Inside _inside;
    private double _mainGap, _crossGap, _mainSize, _crossSize;

    private double Height => _axes.IsRow ? _crossSize : _mainSize;

    public Outcome Arrange(Box box, in Inside inside)
    {
        SizeLines(box, inside);
        DetermineContainerCrossSize();
        var outcome = new Outcome { Width = inside.Width, Height = Height, LineCount = 1 };
        outcome.UsedWidth = inside.Pass == Pass.Final ? inside.Width : UsedWidth();
        if (inside.Pass != Pass.Size)
        {
            StretchLines();
            TakeUpRounding();
            AlignItems();
            PlaceItems(ref outcome);
            NoteStaticPlaces();
        }

        return outcome;
    }

    /// <summary>The width of a wrapping column container's lines side by side, with each item as wide as it likes.</summary>
    public double WidthOfColumns(Box box)
    {
        var nothing = new Container(double.NaN, double.NaN);
        var inset = box.Geometry.Inset.Vertical;
        var height = Sizer.AskedHeight(box, nothing) - inset;
        var rules = LineRules.Fresh(wraps: true, canGrow: false, maxLines: 0);
        var least = Sizer.MinHeight(box, nothing) - inset;
        var most = Math.Max(least, Sizer.MaxHeight(box, nothing) - inset);
        SizeLines(box, new Inside(nothing with { Height = height }, height, least, most, rules, Pass.Size));
        return LinesCrossSize();
    }

    private static double Gap(in Length gap, double whole) => Math.Max(0, gap.Resolve((float)Sizer.Or(whole, 0)));

    private void SizeLines(Box box, in Inside inside)
    {
        _box = box;
        _inside = inside;
        _axes = new FlexAxes(box);
        _sizes = new FlexSizes(layouter, _axes, inside.Size, LineRules.Fresh(wraps: true, canGrow: false, inside.Lines.MaxLines));
        _mainGap = Gap(_axes.MainGap, _axes.IsRow ? inside.Width : inside.Size.Height);
        _crossGap = Gap(_axes.CrossGap, _axes.IsRow ? inside.Size.Height : inside.Width);

        GenerateItems();
        CollectLines();
        DetermineContainerMainSize();
        foreach (ref var line in _lines.Slice(0))
        {
            ResolveFlexibleLengths(ItemsOf(line));
            DetermineLineCrossSize(ref line);
        }
    }

    private Span<FlexItem> ItemsOf(in FlexLine line) => _items.Slice(line.First, line.Count);

    /// <summary>Steps 1 and 3.</summary>
    private void GenerateItems()
    {
        _items.Clear();
        for (var child = _box.FirstChild; child is not null; child = child.Next)
        {
            if (child.IsAbsolute)
            {
                continue;
            }

            if (child.Has(BoxTraits.HasPercentEdges))
            {
                child.ResolveEdges(Sizer.Or(_inside.Width, 0));
            }

            ref var item = ref _items.Add();
            _axes.Describe(child, out item);
            _sizes.FindBaseSize(ref item);
        }
    }

    /// <summary>Step 5.</summary>
    private void CollectLines()
    {
        _lines.Clear();
        var limit = _axes.IsSingleLine
            ? double.PositiveInfinity
            : _axes.IsRow ? _inside.Width : Sizer.Or(_inside.Height, _inside.MaxHeight);
        double used = 0;
        for (var i = 0; i < _items.Count; i++)
        {
            var size = _items[i].HypotheticalSize + _items[i].MainMargins;
            used += _mainGap + size;
            if (i == 0 || used > limit + Slack)
            {
                _lines.Add().First = i;
                used = size;
            }

            _lines[_lines.Count - 1].Count++;
        }
    }

    /// <summary>Step 4. It follows step 5 here, since a column of no height is as long as its longest line.</summary>
    private void DetermineContainerMainSize()
    {
        double longest = 0;
        foreach (ref readonly var line in _lines.Slice(0))
        {
            longest = Math.Max(longest, FlexibleLengths.OuterHypotheticalSize(ItemsOf(line)) + (_mainGap * (line.Count - 1)));
        }

        _mainSize = _axes.IsRow ? _inside.Width : HeightFor(longest);
    }

    /// <summary>Step 6.</summary>
    private void ResolveFlexibleLengths(Span<FlexItem> items)
    {
        var space = _mainSize - (_mainGap * (items.Length - 1));
        var needed = FlexibleLengths.OuterHypotheticalSize(items);
        var flexes = needed > space;
        foreach (ref var item in items)
        {
            item.MainSize = item.HypotheticalSize;
            flexes |= item.Box.Style.FlexGrow > 0;
            if (needed > space)
            {
                _sizes.FindAutomaticMinimum(ref item);
            }
        }

        if (flexes)
        {
            FlexibleLengths.Resolve(items, space);
        }
    }

    private double HeightFor(double content)
    {
        var clamped = Math.Clamp(content, Math.Max(0, _inside.MinHeight), Math.Max(0, _inside.MaxHeight));
        return _inside.GrowsWithContent ? Math.Max(_inside.Height, clamped) : Sizer.Or(_inside.Height, clamped);
    }

    /// <summary>Steps 7 and 8.</summary>
    private void DetermineLineCrossSize(ref FlexLine line)
    {
        foreach (ref var item in ItemsOf(line))
        {
            _sizes.FindHypotheticalCrossSize(ref item);
            var outer = item.CrossSize + item.CrossMargins;
            if (item.AlignsBaseline)
            {
                line.Ascent = line.HasBaseline ? Math.Max(line.Ascent, item.Ascent) : item.Ascent;
                line.Descent = line.HasBaseline ? Math.Max(line.Descent, outer - item.Ascent) : outer - item.Ascent;
                line.HasBaseline = true;
                outer = line.Ascent + line.Descent;
            }

            line.CrossSize = Math.Max(line.CrossSize, outer);
        }
    }

    private double LinesCrossSize()
    {
        var size = _crossGap * Math.Max(0, _lines.Count - 1);
        foreach (ref readonly var line in _lines.Slice(0))
        {
            size += line.CrossSize;
        }

        return size;
    }

    /// <summary>Step 15.</summary>
    private void DetermineContainerCrossSize() => _crossSize = _axes.IsRow ? HeightFor(LinesCrossSize()) : _inside.Width;

    /// <summary>What a view needs to hold the container: no more than its content, and enough for what cannot shrink.</summary>
    private double UsedWidth()
    {
        var fitted = Math.Min(_inside.Width, layouter.Widths.Inner(_box, Fit.Widest));
        double overflowing = 0;
        foreach (ref readonly var line in _lines.Slice(0))
        {
            var length = _mainGap * (line.Count - 1);
            foreach (ref readonly var item in ItemsOf(line))
            {
                length += item.MainSize + item.MainMargins;
            }

            overflowing = Math.Max(overflowing, _axes.IsRow ? length : line.CrossSize);
        }

        return overflowing > _inside.Width + Slack ? overflowing : fitted;
    }

    /// <summary>Steps 9 and 11.</summary>
    private void StretchLines()
    {
        var free = _crossSize - LinesCrossSize();
        var stretches = _axes.IsSingleLine || (_axes.AlignContent == FlexAlign.Stretch && free > 0);
        foreach (ref var line in _lines.Slice(0))
        {
            line.CrossSize += stretches ? free / _lines.Count : 0;
            foreach (ref var item in ItemsOf(line))
            {
                item.CrossSize = item.IsStretched ? _sizes.Stretched(item, line.CrossSize) : item.CrossSize;
            }
        }
    }

    /// <summary>
    /// A view's width is rounded up, so a row that gives the view its width is left a part of a pixel. That would show as a sliver
    /// beside its items, so the last one that is as wide as its text takes it.
    /// </summary>
    private void TakeUpRounding()
    {
        if (!_axes.IsRow || _lines.Count != 1 || !_box.Style.Width.IsAuto)
        {
            return;
        }

        var free = _mainSize - (_mainGap * (_items.Count - 1));
        var taker = -1;
        for (var i = 0; i < _items.Count; i++)
        {
            ref readonly var item = ref _items[i];
            free -= item.MainSize + item.MainMargins;
            var fitsText = !item.HasDefiniteBase && item.Box.Arrangement is not (Arrangement.Replaced or Arrangement.Table);
            taker = fitsText ? i : taker;
        }

        if (taker >= 0 && free is > 0 and < 1)
        {
            _items[taker].MainSize += free;
        }
    }

    /// <summary>Steps 12 to 14, and 16.</summary>
    private void AlignItems()
    {
        FlexAlignment.PackLines(_lines.Slice(0), _axes, _crossSize - LinesCrossSize(), _crossGap);
        foreach (ref readonly var line in _lines.Slice(0))
        {
            FlexAlignment.AlongMainAxis(ItemsOf(line), _axes, _mainSize, _mainGap);
            FlexAlignment.AcrossLine(ItemsOf(line), line, _axes);
        }
    }

    private void PlaceItems(ref Outcome outcome)
    {
        var baselineItem = FindBaselineItem();
        for (var i = 0; i < _items.Count; i++)
        {
            if (_inside.Pass != Pass.Final && i != baselineItem)
            {
                continue;
            }

            ref readonly var item = ref _items[i];
            var main = _axes.IsMainBackwards ? _mainSize - item.MainOffset - item.MainSize : item.MainOffset;
            var cross = _axes.IsCrossBackwards ? _crossSize - item.CrossOffset - item.CrossSize : item.CrossOffset;
            var top = _axes.IsRow ? cross : main;
            var laid = layouter.Lay(item.Box, FinalRoomOf(item));
            item.Box.Geometry.X = _box.Geometry.Inset.Left + (_axes.IsRow ? main : cross);
            item.Box.Geometry.Y = _box.Geometry.Inset.Top + top;
            if (i == baselineItem)
            {
                var baseline = laid.HasBaseline ? laid.FirstBaseline : laid.Height;
                outcome.AddBaselines(top, baseline, baseline);
            }
        }
    }

    /// <summary>Section 9.8 says which of these heights are definite.</summary>
    private Room FinalRoomOf(in FlexItem item)
    {
        if (_axes.IsRow)
        {
            return _sizes.RoomFor(item.MainSize, _inside.Pass) with { Height = item.IsStretched ? item.CrossSize : double.NaN };
        }

        var isIndefinite = double.IsNaN(_inside.Size.Height) && !item.HasDefiniteBase;
        return _sizes.RoomFor(item.CrossSize, _inside.Pass) with { Height = item.MainSize, IsHeightIndefinite = isIndefinite };
    }

    /// <summary>Section 8.5: the item of the topmost line that gives the container its baseline, or -1.</summary>
    private int FindBaselineItem()
    {
        if (_lines.Count == 0)
        {
            return -1;
        }

        ref readonly var line = ref _lines[_axes.IsWrapReversed ? _lines.Count - 1 : 0];
        for (var i = line.First; _axes.IsRow && line.HasBaseline && i < line.First + line.Count; i++)
        {
            if (_items[i].AlignsBaseline)
            {
                return i;
            }
        }

        return _axes.IsReversed ? line.First + line.Count - 1 : line.First;
    }

    /// <summary>Section 4.1: an absolute child would have stood where the container's only item does.</summary>
    private void NoteStaticPlaces()
    {
        for (var child = _box.FirstChild; child is not null; child = child.Next)
        {
            if (!child.IsAbsolute)
            {
                continue;
            }

            var main = FlexAxes.ShareBefore(_axes.Justify);
            var cross = FlexAxes.ShareBefore(_axes.AlignOf(child));
            main = _axes.IsMainBackwards ? 1 - main : main;
            cross = _axes.IsCrossBackwards ? 1 - cross : cross;
            var share = _axes.IsRow ? new SKPoint((float)main, (float)cross) : new SKPoint((float)cross, (float)main);
            child.Geometry.X = _box.Geometry.Inset.Left + (share.X * _inside.Width);
            child.Geometry.Y = _box.Geometry.Inset.Top + (share.Y * Height);
            child.Detailed().StaticShare = share;
        }
    }
}
