using QHtml.Language.Templates;

namespace QHtml.Styles;

/// <summary>One picture or gradient of a background.</summary>
internal sealed class BackgroundLayer
{
    /// <summary>
    /// The picture's Source (a file's name or a slot), Resource, Line and Column, as an IMG has them. Null for a gradient.
    /// </summary>
    public Node? Picture;

    public Gradient? Gradient;

    /// <summary>Whether GFC or BACKGROUND gave it, and not CSS.</summary>
    public bool IsOfAttribute;

    public BackgroundFit Fit;

    /// <summary>Either side may be <c>auto</c>. It counts where <see cref="Fit"/> is <c>Sized</c>.</summary>
    public LengthPair Size = new(Length.Auto, Length.Auto);

    /// <summary>From the top left. A percentage is of the room that the picture leaves.</summary>
    public LengthPair Position = new(Length.FromPercent(0), Length.FromPercent(0));

    public bool RepeatsX = true;
    public bool RepeatsY = true;
    public BoxArea Origin = BoxArea.PaddingBox;
    public BoxArea Clip;
}

internal abstract class Gradient
{
    /// <summary>At least two, as written: a position may be <c>auto</c>, or less than the one before it.</summary>
    public GradientStop[] Stops = [];

    public bool IsRepeating;
}

internal readonly record struct GradientStop(StyleColor Color, Length Position);

internal sealed class LinearGradient : Gradient
{
    /// <summary>Degrees clockwise from "to top". It counts where the gradient runs to no corner.</summary>
    public float Angle;

    /// <summary>For "to bottom right" and its like, -1 is left and 1 is right. Otherwise 0.</summary>
    public int CornerX;

    /// <summary>-1 is top and 1 is bottom.</summary>
    public int CornerY;
}

internal sealed class RadialGradient : Gradient
{
    public bool IsCircle;
    public RadialExtent Extent;

    /// <summary>It counts where <see cref="Extent"/> is <c>Sized</c>.</summary>
    public LengthPair Radius;

    public LengthPair Center;
}
