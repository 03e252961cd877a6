using QHtml.Boxes;
using QHtml.Primitives;
using QHtml.Styles;

namespace QHtml.Layout;

/// <summary>
/// The one way to ask any box for its size in a room. Each box is laid out for good once, and measured once for each room that
/// is asked about, so the work stays in proportion however boxes nest.
/// </summary>
internal sealed class Layouter
{
    public readonly BoxTree Tree;
    public readonly ContentWidths Widths;
    public readonly Sizer Sizer;
    public readonly InlineLayout Inline;

    private readonly Measurements _measurements = new();
    private readonly Stack<FlexLayout> _idleFlex = new();

    public Layouter(BoxTree tree)
    {
        Tree = tree;
        Widths = new ContentWidths(this);
        Sizer = new Sizer(Widths);
        Inline = new InlineLayout(this);
    }

    public void Reset() => _measurements.Clear();

    public Outcome Lay(Box box, in Room room)
    {
        if (SingleLine.Suits(box, room))
        {
            SingleLine.Lay(Tree, box, room, out var outcome);
            return outcome;
        }

        return room.Pass == Pass.Final ? LayForGood(box, room) : Measure(box, room);
    }

    /// <summary>Lays out a box whose parent leaves its width to it: one that stands in a line, or on lines of its own.</summary>
    /// <param name="box">Its edges have been resolved.</param>
    /// <param name="available">The most for its border box, where nothing else decides.</param>
    /// <param name="stretches">Whether a width of <c>auto</c> takes all of that.</param>
    /// <param name="room">All but the width.</param>
    public Outcome LayUnsized(Box box, double available, bool stretches, in Room room)
    {
        if (box.Has(BoxTraits.IsView))
        {
            return ViewSizing.Lay(this, box, available, room);
        }

        if (box.Arrangement == Arrangement.Table && box.Style.Width.IsAuto)
        {
            var most = Sizer.ClampWidth(box, available, room.Container, available);
            var isTooNarrow = box.Style.MinWidth.IsNumeric
                && Sizer.MinWidth(box, room.Container, available) > Widths.Outer(box, Fit.Widest);
            if (!isTooNarrow)
            {
                return Lay(box, room with { Width = most, Shrinks = true });
            }

            stretches = false;
        }

        return Lay(box, room with { Width = Sizer.Width(box, room.Container, available, stretches) });
    }

    public double WidthOfColumns(Box container)
    {
        var flex = RentFlex();
        var width = flex.WidthOfColumns(container);
        _idleFlex.Push(flex);
        return width;
    }

    private static LineRules RulesInside(Box box, in LineRules rules)
    {
        var style = box.Style;
        var hasOwnWidth = !style.Width.IsAuto || style.MaxWidth != Length.None;
        var inside = hasOwnWidth ? rules with { Wraps = true, CanGrow = false } : rules;
        var isClamped = style.LineClamp > 0 && style.LineClamp < rules.LinesLeft;
        return isClamped ? inside with { LinesLeft = style.LineClamp, MoreFollows = false, IsClamp = true } : inside;
    }

    private static void AddInset(in Edges inset, ref Outcome outcome)
    {
        outcome.Width += inset.Horizontal;
        outcome.UsedWidth += inset.Horizontal;
        outcome.Height += inset.Vertical;
        outcome.FirstBaseline += inset.Top;
        outcome.LeadingBaseline += inset.Top;
        outcome.LastBaseline += inset.Top;
    }

    /// <summary>align-content also moves the content of a block that is higher than it needs to be.</summary>
    private static void AlignContent(Box box, double spare, ref Outcome outcome)
    {
        if (spare > 0 && box.Arrangement is Arrangement.Inline or Arrangement.Block)
        {
            var shift = spare * FlexAxes.ShareBefore(box.Style.AlignContent);
            box.Geometry.ContentShift = (float)shift;
            outcome.FirstBaseline += shift;
            outcome.LastBaseline += shift;
        }
    }

    private Outcome LayForGood(Box box, in Room room)
    {
        var outcome = Run(box, room);
        box.Geometry.Width = outcome.Width;
        box.Geometry.Height = outcome.Height;
        box.Geometry.IsShown = true;
        return outcome;
    }

    private Outcome Measure(Box box, in Room room)
    {
        var key = Measurements.KeyFor(box, room);
        if (!_measurements.TryFind(box, key, out var outcome))
        {
            outcome = Run(box, key);
            _measurements.Add(box, key, outcome);
        }

        return outcome;
    }

    private Outcome Run(Box box, in Room room)
    {
        if (box.Arrangement != Arrangement.Inline || box.Has(BoxTraits.HasInlineBoxes))
        {
            StackGuard.Require();
        }

        var heights = Sizer.Heights(box, room);
        var inset = box.Geometry.Inset;
        var height = heights.Settled - inset.Vertical;
        var size = new Container(Math.Max(0, room.Width - inset.Horizontal), heights.IsDefinite ? height : double.NaN);
        var rules = RulesInside(box, room.Lines);
        var inside = new Inside(size, height, heights.Min - inset.Vertical, heights.Max - inset.Vertical, rules, room.Pass)
        {
            GrowsWithContent = heights.GrowsWithContent,
        };
        var outcome = Arrange(box, inside, room);
        AddInset(inset, ref outcome);

        var contentHeight = outcome.Height;
        box.Geometry.ContentShift = 0;
        outcome.Height = Math.Min(heights.For(contentHeight), Lengths.Most);
        if (outcome.Height != contentHeight)
        {
            outcome.Below = default;
            AlignContent(box, outcome.Height - contentHeight, ref outcome);
        }

        outcome.IsEmpty &= outcome.Height == 0 && !box.Has(BoxTraits.KeepsMargins);
        if (box.HidesOverflow)
        {
            outcome.FirstBaseline = Math.Clamp(outcome.FirstBaseline, 0, outcome.Height);
        }

        box.Geometry.HasDefiniteHeight = heights.IsDefinite;
        return outcome;
    }

    private Outcome Arrange(Box box, in Inside inside, in Room room)
    {
        var outcome = box.Arrangement switch
        {
            Arrangement.Inline => Inline.Arrange(box, inside),
            Arrangement.Block => BlockLayout.Arrange(this, box, inside),
            Arrangement.Table => TableLayout.Arrange(this, box, inside, room),
            Arrangement.Flex => ArrangeFlex(box, inside),
            _ => ReplacedLayout.Arrange(this, box, inside),
        };
        if (box.Details?.Marker is { } marker)
        {
            MarkerLayout.Arrange(this, box, marker, inside, ref outcome);
        }

        return outcome;
    }

    private Outcome ArrangeFlex(Box box, in Inside inside)
    {
        var flex = RentFlex();
        var outcome = flex.Arrange(box, inside);
        _idleFlex.Push(flex);
        return outcome;
    }

    private FlexLayout RentFlex() => _idleFlex.TryPop(out var idle) ? idle : new FlexLayout(this);
}
