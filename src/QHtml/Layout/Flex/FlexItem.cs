using QHtml.Boxes;
using QHtml.Language.Templates;

namespace QHtml.Layout;

/// <summary>A child of a flex container, while it is laid out. Sizes are of its border box, and starts are where its axes start.</summary>
internal struct FlexItem
{
    public Box Box;

    /// <summary>Never <c>Normal</c>.</summary>
    public FlexAlign Align;

    public double BaseSize, MinMain, MaxMain, MainSize, CrossSize;
    public double MainInset;
    public double MainMarginStart, MainMarginEnd, CrossMarginStart, CrossMarginEnd;
    public bool IsMainStartAuto, IsMainEndAuto, IsCrossStartAuto, IsCrossEndAuto;

    /// <summary>From the start of its cross margin to its first baseline.</summary>
    public double Ascent;

    /// <summary>From the start of each axis to the start of its border box.</summary>
    public double MainOffset, CrossOffset;

    /// <summary>Whether its base size came from its style, and not from its content.</summary>
    public bool HasDefiniteBase;

    /// <summary>Whether <see cref="MinMain"/> is still without the automatic minimum.</summary>
    public bool LacksMinimum;

    public bool IsFrozen;

    /// <summary>Whether it takes the cross size of its line.</summary>
    public bool IsStretched;

    public readonly double HypotheticalSize => Clamp(BaseSize);

    public readonly double MainMargins => MainMarginStart + MainMarginEnd;

    public readonly double CrossMargins => CrossMarginStart + CrossMarginEnd;

    public readonly bool HasAutoCrossMargin => IsCrossStartAuto || IsCrossEndAuto;

    public readonly bool AlignsBaseline => Align == FlexAlign.Baseline && !HasAutoCrossMargin;

    public readonly double Clamp(double size) => Math.Max(Math.Min(size, MaxMain), MinMain);
}

/// <summary>One row or column of items.</summary>
internal struct FlexLine
{
    public int First, Count;
    public double CrossSize, CrossOffset;

    /// <summary>The largest ascent and descent of the items that share a baseline.</summary>
    public double Ascent, Descent;

    public bool HasBaseline;
}
