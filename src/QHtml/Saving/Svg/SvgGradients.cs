using QHtml.Fragments;
using SkiaSharp;

namespace QHtml.Saving.Svg;

/// <summary>Defines gradients.</summary>
internal static class SvgGradients
{
    public static string IdOf(GradientBrush gradient, SvgDefinitions definitions)
    {
        var tag = gradient.IsRadial ? "radialGradient" : "linearGradient";
        var start = gradient.Start;
        var end = gradient.End;
        var element = new SvgText().Set("gradientUnits", "userSpaceOnUse");
        if (gradient.IsRadial)
        {
            var onto = SKMatrix.CreateScaleTranslation(1, end.Y / end.X, start.X, start.Y);
            element.Set("cx", 0).Set("cy", 0).Set("r", end.X).Set("gradientTransform", SvgText.Matrix(onto));
        }
        else
        {
            element.Set("x1", start.X, 0).Set("y1", start.Y, 0).Set("x2", end.X).Set("y2", end.Y, 0);
        }

        element.Raw(gradient.IsRepeating ? " spreadMethod=\"repeat\">" : ">");
        foreach (var stop in gradient.Stops)
        {
            element.Raw("<stop").Set("offset", SvgText.Factor(stop.Offset)).Color("stop-color", "stop-opacity", stop.Color).Raw("/>");
        }

        var text = element.Raw($"</{tag}>\n").ToString();
        return definitions.IdOf(text, tag, svg => svg.Raw(text));
    }
}
