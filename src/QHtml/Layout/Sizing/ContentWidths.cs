using QHtml.Boxes;
using QHtml.Primitives;

namespace QHtml.Layout;

/// <summary>How tightly content is wrapped.</summary>
internal enum Fit : byte
{
    /// <summary>Not at all: CSS's max-content.</summary>
    Widest,

    /// <summary>Between all words: CSS's min-content.</summary>
    Word,

    /// <summary>Inside words too, as a table that lacks room does.</summary>
    Floor,
}

/// <summary>The widths that boxes have of themselves, in no room. Each is worked out at most once, and only when asked for.</summary>
internal sealed class ContentWidths(Layouter layouter)
{
    /// <summary>The width of a box's content.</summary>
    public double Inner(Box box, Fit fit) => fit == Fit.Widest && box.Has(BoxTraits.IsOneRun)
        ? Lengths.Settle(box.Content.RunWidth, box.Has(BoxTraits.IsExact))
        : Recall(box, fit);

    /// <summary>
    /// The width of a box's border box, with what its style asks for. A percentage has nothing to be of, so it is <c>auto</c>.
    /// </summary>
    public double Outer(Box box, Fit fit, double height = double.NaN)
    {
        if (box.IsPlainBlock && box.Details is null)
        {
            return Inner(box, fit);
        }

        // The box may be in the middle of a layout that has resolved its percentages.
        var resolved = box.Geometry.Inset;
        if (box.Has(BoxTraits.HasPercentEdges))
        {
            box.Geometry.Inset = box.InsetIn(0);
        }

        var width = Sized(box, fit, height);
        box.Geometry.Inset = resolved;
        return width;
    }

    /// <summary>The same with its margins.</summary>
    public double WithMargins(Box box, Fit fit) => Outer(box, fit) + MarginsOf(box);

    public static double MarginsOf(Box box) => (box.Has(BoxTraits.HasPercentEdges) ? box.MarginIn(0) : box.Geometry.Margin).Horizontal;

    private double Recall(Box box, Fit fit)
    {
        ref var known = ref fit == Fit.Widest
            ? ref box.Geometry.Widest
            : ref fit == Fit.Word ? ref box.Geometry.Word : ref box.Geometry.Floor;
        if (known == 0)
        {
            var width = Math.Clamp(Measure(box, fit), 0, Lengths.Most);
            known = 1 + (fit == Fit.Widest ? width : Math.Min(width, Inner(box, Fit.Widest)));
        }

        return known - 1;
    }

    private double Sized(Box box, Fit fit, double height)
    {
        var sizer = layouter.Sizer;
        var nothing = new Container(double.NaN, double.NaN);
        var givesWay = box.Arrangement == Arrangement.Replaced && (box.Style.Width.HasPercent || box.Style.MaxWidth.HasPercent);
        if (givesWay && fit != Fit.Widest)
        {
            return sizer.MinWidth(box, nothing, 0);
        }

        var isAuto = box.AskedWidth.IsAuto || box.AskedWidth.HasPercent;
        if (isAuto && Sizer.RatioOf(box) == 0)
        {
            return sizer.ClampWidth(box, sizer.OfContent(box, fit), nothing, Available(fit));
        }

        return sizer.Width(box, nothing, Available(fit), stretches: false, Sizer.Or(height, Sizer.AskedHeight(box, nothing)));

        static double Available(Fit fit) => fit == Fit.Widest ? double.PositiveInfinity : 0;
    }

    private double Measure(Box box, Fit fit)
    {
        if (box.Arrangement != Arrangement.Inline || box.Has(BoxTraits.HasInlineBoxes))
        {
            StackGuard.Require();
        }

        return box.Arrangement switch
        {
            Arrangement.Inline => layouter.Inline.Widths.Of(box, fit),
            Arrangement.Block => BlockLayout.WidthOf(this, box, fit),
            Arrangement.Table => TableWidths.Of(layouter, box, fit),
            Arrangement.Flex => FlexWidths.Of(layouter, box, fit),
            _ => box.Details?.Replaced?.Size.Width ?? 0,
        };
    }
}
