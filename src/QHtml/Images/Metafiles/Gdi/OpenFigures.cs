using SkiaSharp;

namespace QHtml.Images.Metafiles.Gdi;

internal static class OpenFigures
{
    /// <summary>A copy of a path in which every figure is closed.</summary>
    public static SKPath Closed(SKPath path)
    {
        var closed = new SKPath();
        using var segments = path.CreateIterator(forceClose: true);
        Span<SKPoint> points = stackalloc SKPoint[4];
        while (true)
        {
            switch (segments.Next(points))
            {
                case SKPathVerb.Move: closed.MoveTo(points[0]); break;
                case SKPathVerb.Line: closed.LineTo(points[1]); break;
                case SKPathVerb.Quad: closed.QuadTo(points[1], points[2]); break;
                case SKPathVerb.Conic: closed.ConicTo(points[1], points[2], segments.ConicWeight()); break;
                case SKPathVerb.Cubic: closed.CubicTo(points[1], points[2], points[3]); break;
                case SKPathVerb.Close: closed.Close(); break;
                default: return closed;
            }
        }
    }
}
