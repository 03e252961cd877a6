using QHtml.Fragments;

namespace QHtml.Saving.Svg;

/// <summary>Defines gradients.</summary>
internal static class SvgGradients
{
    public static string IdOf(GradientBrush gradient, SvgDefinitions definitions)
    {
        var element = new SvgText().Set("gradientUnits", "userSpaceOnUse");
        element.Set("x1", gradient.Start.X, 0).Set("y1", gradient.Start.Y, 0);
        element.Set("x2", gradient.End.X).Set("y2", gradient.End.Y, 0).Raw(">");
        foreach (var stop in gradient.Stops)
        {
            element.Raw("<stop").Set("offset", SvgText.Factor(stop.Offset)).Color("stop-color", "stop-opacity", stop.Color).Raw("/>");
        }

        var text = element.Raw("</linearGradient>\n").ToString();
        return definitions.IdOf(text, "linearGradient", svg => svg.Raw(text));
    }
}
