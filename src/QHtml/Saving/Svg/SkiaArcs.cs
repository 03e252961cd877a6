using SkiaSharp;

namespace QHtml.Saving.Svg;

/// <summary>Skia's SVG canvas writes an arc as up to 32 quadratics, so a circle takes 4 KB. This finds the arcs again.</summary>
internal static class SkiaArcs
{
    private const int MostHalvings = 5, FewestHalvings = 2;

    // As a share of an arc's chord. Skia writes six digits.
    private const float Tolerance = 1f / 2000;

    // That of a quarter circle, less some noise. Skia cuts longer arcs.
    private const float LeastWeight = 0.7f;

    /// <summary>The same path data, with two cubics for each arc.</summary>
    public static string Shorten(string data)
    {
        using var path = data.AsSpan().Count('Q') < 1 << FewestHalvings ? null : SKPath.ParseSvgPathData(data);
        if (path is null)
        {
            return data;
        }

        using var shorter = new SKPath();
        using var verbs = path.CreateRawIterator();
        var points = new SKPoint[4];
        var quadratics = new List<SKPoint>();
        SKPathVerb verb;
        do
        {
            verb = verbs.Next(points);
            if (verb == SKPathVerb.Quad)
            {
                quadratics.AddRange(quadratics.Count == 0 ? points[..3] : points[1..3]);
                continue;
            }

            AddQuadratics(shorter, [.. quadratics]);
            quadratics.Clear();
            AddOther(shorter, verb, points);
        }
        while (verb != SKPathVerb.Done);

        return shorter.VerbCount < path.VerbCount ? shorter.ToSvgPathData() : data;
    }

    private static void AddOther(SKPath path, SKPathVerb verb, SKPoint[] points)
    {
        switch (verb)
        {
            case SKPathVerb.Move:
                path.MoveTo(points[0]);
                break;
            case SKPathVerb.Line:
                path.LineTo(points[1]);
                break;
            case SKPathVerb.Cubic:
                path.CubicTo(points[1], points[2], points[3]);
                break;
            case SKPathVerb.Close:
                path.Close();
                break;
        }
    }

    /// <summary>Each quadratic has three of the points, and shares its ends with its neighbours.</summary>
    private static void AddQuadratics(SKPath path, ReadOnlySpan<SKPoint> points)
    {
        while (points.Length > 2)
        {
            var halvings = MostHalvings;
            while (halvings >= FewestHalvings && !TryAddArc(path, points, halvings))
            {
                halvings--;
            }

            if (halvings < FewestHalvings)
            {
                path.QuadTo(points[1], points[2]);
                halvings = 0;
            }

            points = points[(2 << halvings)..];
        }
    }

    /// <summary>Guesses a conic from the tangents at the ends and from the middle, and takes it if it gives the same quadratics.</summary>
    private static bool TryAddArc(SKPath path, ReadOnlySpan<SKPoint> points, int halvings)
    {
        var last = 2 << halvings;
        if (last >= points.Length)
        {
            return false;
        }

        var start = points[0];
        var end = points[last];
        var middle = points[last / 2];
        var leaving = points[1] - start;
        var arriving = end - points[last - 1];
        var corner = start + Times(leaving, Cross(end - start, arriving) / Cross(leaving, arriving));
        var weight = SKPoint.Distance(middle, Between(start, end, 0.5f)) / SKPoint.Distance(middle, corner);
        if (weight is not (>= LeastWeight and <= 1))
        {
            return false;
        }

        var guessed = SKPath.ConvertConicToQuads(start, corner, end, weight, halvings);
        var allowed = Tolerance * SKPoint.Distance(start, end);
        for (var i = 0; i <= last; i++)
        {
            if (SKPoint.Distance(guessed[i], points[i]) > allowed)
            {
                return false;
            }
        }

        var share = weight / (1 + weight);
        var halfWeight = MathF.Sqrt((1 + weight) / 2);
        AddCubic(path, start, Between(start, corner, share), middle, halfWeight);
        AddCubic(path, middle, Between(end, corner, share), end, halfWeight);
        return true;
    }

    // The cubic that has the conic's ends, tangents and middle.
    private static void AddCubic(SKPath path, SKPoint start, SKPoint corner, SKPoint end, float weight)
    {
        var reach = 4 * weight / (3 * (1 + weight));
        path.CubicTo(Between(start, corner, reach), Between(end, corner, reach), end);
    }

    private static SKPoint Between(SKPoint from, SKPoint to, float share) => from + Times(to - from, share);

    private static SKPoint Times(SKPoint vector, float factor) => new(vector.X * factor, vector.Y * factor);

    private static float Cross(SKPoint a, SKPoint b) => (a.X * b.Y) - (a.Y * b.X);
}
