using QHtml.Primitives;
using SkiaSharp;

namespace QHtml.Fragments;

/// <param name="Offset">From 0 to 1.</param>
/// <param name="Color">ARGB, not premultiplied.</param>
internal readonly record struct ColorStop(float Offset, uint Color);

/// <summary>A gradient, in the coordinates of the fragment that it fills.</summary>
internal sealed class GradientBrush(SKPoint start, SKPoint end, ReadOnlySpan<ColorStop> stops)
{
    // With so many steps, no channel strays from the even fade by a level.
    private const int StepsInFade = 32;

    /// <summary>Where offset 0 lies. For a radial gradient that is its centre.</summary>
    public SKPoint Start { get; } = start;

    /// <summary>Where offset 1 lies. For a radial gradient it holds the two radii of that ellipse.</summary>
    public SKPoint End { get; } = end;

    public bool IsRadial { get; init; }

    public bool IsRepeating { get; init; }

    /// <summary>
    /// Skia, SVG and PDF all mix colours that are not premultiplied, which bulges where the alpha changes too. So there are
    /// extra stops there, and mixing these gives the even fade.
    /// </summary>
    public IReadOnlyList<ColorStop> Stops { get; } = Even(stops);

    private static List<ColorStop> Even(ReadOnlySpan<ColorStop> stops)
    {
        var even = new List<ColorStop>(stops.Length);
        for (var i = 0; i < stops.Length; i++)
        {
            if (i > 0 && Bulges(stops[i - 1], stops[i]))
            {
                AddFade(even, stops[i - 1], stops[i]);
            }

            even.Add(stops[i]);
        }

        return even;
    }

    private static bool Bulges(ColorStop from, ColorStop to)
    {
        var alphaChanges = Colors.Alpha(from.Color) != Colors.Alpha(to.Color);
        var hueChanges = Colors.WithAlpha(from.Color, 0) != Colors.WithAlpha(to.Color, 0);
        return alphaChanges && hueChanges && to.Offset > from.Offset;
    }

    private static void AddFade(List<ColorStop> even, ColorStop from, ColorStop to)
    {
        // A colour that cannot be seen has no hue to give, so the other's fades out in one step.
        if (Colors.IsClear(from.Color))
        {
            even.Add(new ColorStop(from.Offset, Colors.WithAlpha(to.Color, 0)));
            return;
        }

        if (Colors.IsClear(to.Color))
        {
            even.Add(new ColorStop(to.Offset, Colors.WithAlpha(from.Color, 0)));
            return;
        }

        for (var step = 1; step < StepsInFade; step++)
        {
            var amount = (float)step / StepsInFade;
            var offset = from.Offset + ((to.Offset - from.Offset) * amount);
            even.Add(new ColorStop(offset, Colors.MixPremultiplied(from.Color, to.Color, amount)));
        }
    }
}
