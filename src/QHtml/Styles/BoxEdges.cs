using QHtml.Primitives;

namespace QHtml.Styles;

/// <summary>A style's margins, border and padding, where a percentage has nothing to be of. Every box with the style starts so.</summary>
internal sealed class BoxEdges(BoxStyle style)
{
    public readonly Edges Margin = MarginIn(style, 0);
    public readonly Edges Inset = WidthsOf(style.Border) + PaddingIn(style, 0);
    public readonly bool HasPercent = AnyIsPercent(style.Margin) || AnyIsPercent(style.Padding);

    /// <summary>An <c>auto</c> margin counts as 0.</summary>
    public static Edges MarginIn(BoxStyle style, float across)
    {
        ref readonly var sides = ref style.Margin;
        return new Edges(sides.Left.Resolve(across), sides.Top.Resolve(across), sides.Right.Resolve(across), sides.Bottom.Resolve(across));
    }

    public static Edges PaddingIn(BoxStyle style, float across)
    {
        return new Edges(Side(style.Padding.Left), Side(style.Padding.Top), Side(style.Padding.Right), Side(style.Padding.Bottom));

        float Side(in Length length) => Math.Max(0, length.Resolve(across));
    }

    public static Edges WidthsOf(in Sides<BorderSide> border) =>
        new(border.Left.Width, border.Top.Width, border.Right.Width, border.Bottom.Width);

    private static bool AnyIsPercent(in Sides<Length> sides) =>
        sides.Top.HasPercent || sides.Right.HasPercent || sides.Bottom.HasPercent || sides.Left.HasPercent;
}
