using QHtml.Resources;
using SkiaSharp;

namespace QHtml.Images;

/// <summary>
/// Bounds the time that a picture of shapes takes to draw, by counting what Skia would do with its longer side at 1,000 pixels.
/// A step is about what one pixel of a flat fill takes.
/// </summary>
/// <param name="frame">The picture's size, in the units of the shapes.</param>
internal sealed class DrawingWork(SKSize frame)
{
    /// <summary>The steps in a pixel of each kind of paint.</summary>
    public const int Flat = 1, Sampled = 20, Shaded = 80, Programmed = 2000;

    private const double StepLimit = 40e9, NominalSide = 1000;
    private const int HairlinePixel = 60, EdgePixel = 150, Crossing = 30, Dash = 3000;

    // Each edge gets slower once those of one row no longer fit in the processor's cache.
    private const int CachedEdges = 4000, WorstCrowding = 25;

    private readonly SKRect _frame = SKRect.Create(frame);
    private readonly double _scale = NominalSide / Math.Max(frame.Width, frame.Height);
    private double _steps;

    /// <summary>The pixels in a unit of the shapes, at the size for which the work is counted.</summary>
    public double Scale => _scale;

    public void Cover(SKRect bounds, int paintSteps) => Take(PixelsIn(bounds) * paintSteps);

    public void Fill(SKPath shape, int paintSteps)
    {
        var bounds = shape.Bounds;
        if (shape.IsRect)
        {
            Cover(bounds, paintSteps);
            return;
        }

        var travel = Travel(shape, out var area);
        Take(Math.Min(area * _scale * _scale, PixelsIn(bounds)) * paintSteps);
        Scan(travel, bounds, sides: 1);
    }

    /// <param name="shape">The line's middle.</param>
    /// <param name="width">Zero for a hairline.</param>
    /// <param name="paintSteps">What a pixel takes.</param>
    public void Stroke(SKPath shape, float width, int paintSteps)
    {
        var travel = Travel(shape, out _);
        var length = (travel.Width + (double)travel.Height) * _scale;
        if (width * _scale <= 1)
        {
            Take(length * (HairlinePixel + paintSteps));
            return;
        }

        // Each join and cap adds edges of about the pen's width.
        var bounds = SKRect.Inflate(shape.Bounds, width, width);
        var joins = shape.PointCount * Math.Min(width, Math.Max(_frame.Width, _frame.Height)) / 4;
        var pixels = (length + (width * _scale)) * width * _scale;
        Take(Math.Min(pixels, PixelsIn(bounds)) * paintSteps);
        Scan(new(travel.Width + joins, travel.Height + joins), bounds, sides: 2);
    }

    public void Dashes(double count) => Take(count * Dash);

    public void Take(double steps)
    {
        _steps += double.IsNaN(steps) ? 0 : steps;
        if (_steps > StepLimit)
        {
            var limit = FormattableString.Invariant($"{StepLimit / NominalSide / NominalSide:N0}");
            var why = $"takes more work to draw than the limit, which is as much as filling it {limit} times";
            throw new ContentException(ProblemKind.TooLarge, why);
        }
    }

    /// <summary>Edges are followed row by row, and are sorted anew wherever two cross.</summary>
    private void Scan(SKSize travel, SKRect bounds, int sides)
    {
        var seen = SKRect.Intersect(bounds, _frame);
        if (seen.Width > 0 && seen.Height > 0)
        {
            var edgesInRow = (double)sides * travel.Height / seen.Height;
            var edgesInColumn = (double)sides * travel.Width / seen.Width;
            var length = sides * (travel.Width + (double)travel.Height) * _scale;
            var crowding = Math.Clamp(edgesInRow / CachedEdges, 1, WorstCrowding);
            Take((length * EdgePixel * crowding) + (edgesInRow * edgesInColumn * Crossing));
        }
    }

    private double PixelsIn(SKRect bounds)
    {
        var seen = SKRect.Intersect(bounds, _frame);
        return seen.Width * _scale * seen.Height * _scale;
    }

    /// <summary>How far a shape's outline goes across and down within the frame, and the most area that it can enclose.</summary>
    private SKSize Travel(SKPath shape, out double area)
    {
        using var segments = shape.CreateRawIterator();
        Span<SKPoint> points = stackalloc SKPoint[4];
        double across = 0, down = 0;
        var start = SKPoint.Empty;
        area = 0;
        for (var verb = segments.Next(points); verb != SKPathVerb.Done; verb = segments.Next(points))
        {
            start = verb == SKPathVerb.Move ? points[0] : start;
            var steps = verb switch
            {
                SKPathVerb.Line => 1,
                SKPathVerb.Quad or SKPathVerb.Conic => 2,
                SKPathVerb.Cubic => 3,
                _ => 0,
            };
            for (var i = 0; i < steps; i++)
            {
                var from = points[i] - start;
                var to = points[i + 1] - start;
                area += Math.Abs(((double)from.X * to.Y) - ((double)from.Y * to.X)) / 2;
                across += Math.Abs(Math.Clamp(points[i + 1].X, 0, _frame.Width) - Math.Clamp(points[i].X, 0, _frame.Width));
                down += Math.Abs(Math.Clamp(points[i + 1].Y, 0, _frame.Height) - Math.Clamp(points[i].Y, 0, _frame.Height));
            }
        }

        return new((float)across, (float)down);
    }
}
