using QHtml.Fragments;
using QHtml.Language.Templates;
using QHtml.Primitives;
using QHtml.Styles;
using SkiaSharp;

namespace QHtml.Composing;

/// <summary>Lays a gradient over a rectangle, by CSS Images Level 3, section 3.</summary>
internal static class GradientGeometry
{
    // Stops that all lie in one place still need a line to lie on.
    private const float ShortestLine = 1f / 64;

    public static GradientBrush Over(Gradient gradient, SKRect rect, uint ink) =>
        gradient is LinearGradient linear ? Linear(linear, rect, ink) : Radial((RadialGradient)gradient, rect, ink);

    private static GradientBrush Linear(LinearGradient gradient, SKRect rect, uint ink)
    {
        // Towards a corner, the line is square to the diagonal between the other two.
        var (sine, cosine) = float.SinCosPi(gradient.Angle / 180);
        var direction = gradient.CornerX == 0
            ? new SKPoint(sine, -cosine)
            : SKPoint.Normalize(new SKPoint(gradient.CornerX * rect.Height, gradient.CornerY * rect.Width));
        var length = Math.Abs(rect.Width * direction.X) + Math.Abs(rect.Height * direction.Y);
        var stops = InPixels(gradient, length, ink);
        var from = stops[0].Offset;
        var to = Math.Max(stops[^1].Offset, from + ShortestLine);
        if (!gradient.IsRepeating)
        {
            // A stop at either end of the line would have no room for the colour that comes before or after it.
            from = from > 0 || stops[1].Offset == from ? Math.Min(0, from - 1) : from;
            to = to < length || stops[^2].Offset == stops[^1].Offset ? Math.Max(length, to + 1) : to;
        }

        return new GradientBrush(At(from), At(to), Cut(stops, from, to)) { IsRepeating = gradient.IsRepeating };

        SKPoint At(float distance) =>
            new(rect.MidX + (direction.X * (distance - (length / 2))), rect.MidY + (direction.Y * (distance - (length / 2))));
    }

    private static GradientBrush Radial(RadialGradient gradient, SKRect rect, uint ink)
    {
        var center = new SKPoint(gradient.Center.X.Resolve(rect.Width), gradient.Center.Y.Resolve(rect.Height));
        var radii = RadiiOf(gradient, center, rect.Size);
        radii = new SKPoint(Math.Max(radii.X, ShortestLine), Math.Max(radii.Y, ShortestLine));
        var stops = InPixels(gradient, radii.X, ink);
        var reach = Math.Max(stops[^1].Offset, 0) + 1;
        if (gradient.IsRepeating)
        {
            // Back ends repeat from the centre, so the stops are moved by whole periods until two of those reach over the first.
            reach = Math.Max(stops[^1].Offset - stops[0].Offset, ShortestLine);
            var shift = -MathF.Ceiling(stops[0].Offset / reach) * reach;
            stops = [.. Moved(stops, shift), .. Moved(stops, shift + reach)];
        }

        var end = new SKPoint(reach, reach * radii.Y / radii.X);
        return new GradientBrush(rect.Location + center, end, Cut(stops, 0, reach)) { IsRadial = true, IsRepeating = gradient.IsRepeating };
    }

    private static ColorStop[] Moved(ColorStop[] stops, float by) =>
        Array.ConvertAll(stops, stop => stop with { Offset = stop.Offset + by });

    private static SKPoint RadiiOf(RadialGradient gradient, SKPoint center, SKSize size)
    {
        if (gradient.Extent == RadialExtent.Sized)
        {
            var across = gradient.Radius.X.Resolve(size.Width);
            return new SKPoint(across, gradient.IsCircle ? across : gradient.Radius.Y.Resolve(size.Height));
        }

        var isClosest = gradient.Extent is RadialExtent.ClosestSide or RadialExtent.ClosestCorner;
        var sides = new SKPoint(Pick(center.X, size.Width - center.X), Pick(center.Y, size.Height - center.Y));
        if (gradient.Extent is RadialExtent.ClosestSide or RadialExtent.FarthestSide)
        {
            return gradient.IsCircle ? new SKPoint(Pick(sides.X, sides.Y), Pick(sides.X, sides.Y)) : sides;
        }

        return gradient.IsCircle ? new SKPoint(sides.Length, sides.Length) : new SKPoint(sides.X * MathF.Sqrt(2), sides.Y * MathF.Sqrt(2));

        float Pick(float a, float b) => isClosest ? Math.Min(Math.Abs(a), Math.Abs(b)) : Math.Max(Math.Abs(a), Math.Abs(b));
    }

    /// <summary>Section 3.4.3: every stop gets a place, and none comes before an earlier one.</summary>
    private static ColorStop[] InPixels(Gradient gradient, float length, uint ink)
    {
        var given = gradient.Stops;
        var stops = new ColorStop[given.Length];
        var lastPlaced = 0;
        for (var i = 0; i < stops.Length; i++)
        {
            var isPlaced = !given[i].Position.IsAuto || i == 0 || i == stops.Length - 1;
            var offset = !given[i].Position.IsAuto ? given[i].Position.Resolve(length) : i == 0 ? 0 : length;
            stops[i] = new ColorStop(i == 0 ? offset : Math.Max(offset, stops[lastPlaced].Offset), given[i].Color.Or(ink));
            for (var between = lastPlaced + 1; isPlaced && between < i; between++)
            {
                var share = (float)(between - lastPlaced) / (i - lastPlaced);
                stops[between] = stops[between] with { Offset = float.Lerp(stops[lastPlaced].Offset, stops[i].Offset, share) };
            }

            lastPlaced = isPlaced ? i : lastPlaced;
        }

        // Chromium fills with the last colour where there is no period to repeat.
        var hasNoPeriod = gradient.IsRepeating && stops[^1].Offset == stops[0].Offset;
        return hasNoPeriod ? [stops[^1], stops[^1]] : stops;
    }

    /// <summary>The stops between two places, as shares of the way, with one at each end.</summary>
    private static ColorStop[] Cut(ColorStop[] stops, float from, float to)
    {
        var after = Array.FindIndex(stops, stop => stop.Offset > from);
        var cut = new List<ColorStop> { new(0, ColorBefore(stops, after, from)) };
        for (; after >= 0 && after < stops.Length && stops[after].Offset < to; after++)
        {
            cut.Add(stops[after] with { Offset = (stops[after].Offset - from) / (to - from) });
        }

        cut.Add(new ColorStop(1, ColorBefore(stops, after, to)));
        return [.. cut];
    }

    /// <summary>The colour at a place between a stop and the one before it. An index outside the stops is past the last.</summary>
    private static uint ColorBefore(ColorStop[] stops, int index, float place)
    {
        if (index <= 0 || index == stops.Length)
        {
            return index == 0 ? stops[0].Color : stops[^1].Color;
        }

        var previous = stops[index - 1];
        var share = (place - previous.Offset) / (stops[index].Offset - previous.Offset);
        return share <= 0
            ? previous.Color
            : share >= 1 ? stops[index].Color : Colors.MixPremultiplied(previous.Color, stops[index].Color, share);
    }
}
