using QHtml.Text.Fonts;
using SkiaSharp;

namespace QHtml.Painting.Pdf;

/// <summary>An outline as TrueType's <c>glyf</c> table holds it.</summary>
internal sealed class TrueTypeGlyph
{
    private const byte OnCurve = 1, ShortX = 2, ShortY = 4, SameOrPositiveX = 16, SameOrPositiveY = 32;

    // Two points may be twice this far apart, and their distance must fit 16 bits.
    private const int FurthestPoint = 16_000;
    private const int MostPoints = 30_000;

    // In units of the em of GlyphShapes.
    private const float CurveTolerance = 0.5f;

    private readonly List<(int X, int Y, bool IsOnCurve)> _points = [];
    private readonly List<int> _contourEnds = [];

    private TrueTypeGlyph()
    {
    }

    public static TrueTypeGlyph Blank { get; } = new();

    public int PointCount => _points.Count;

    public int ContourCount => _contourEnds.Count;

    /// <summary>With y pointing up, so that its top is the lowest point.</summary>
    public SKRectI Bounds { get; private set; }

    /// <summary>Returns null for an outline that is too large for the format.</summary>
    /// <param name="outline">In the units of <see cref="GlyphShapes"/>, with y pointing down.</param>
    public static TrueTypeGlyph? Of(SKPath outline)
    {
        var glyph = new TrueTypeGlyph();
        var room = new SKRect(-FurthestPoint, -FurthestPoint, FurthestPoint, FurthestPoint);
        if (!room.Contains(outline.Bounds))
        {
            return null;
        }

        glyph.Trace(outline);
        return glyph.PointCount <= MostPoints ? glyph : null;
    }

    public void Write(TableBytes table)
    {
        if (_points.Count == 0)
        {
            return;
        }

        const int NoInstructions = 0;
        table.Words(ContourCount, Bounds.Left, Bounds.Top, Bounds.Right, Bounds.Bottom);
        table.Words([.. _contourEnds, NoInstructions]);
        var across = new TableBytes();
        var up = new TableBytes();
        for (var i = 0; i < _points.Count; i++)
        {
            var last = i == 0 ? default : _points[i - 1];
            var flags = WriteStep(across, _points[i].X - last.X, ShortX, SameOrPositiveX);
            flags |= WriteStep(up, _points[i].Y - last.Y, ShortY, SameOrPositiveY);
            table.Add((byte)(flags | (_points[i].IsOnCurve ? OnCurve : 0)));
        }

        table.AddRange(across);
        table.AddRange(up);
        table.Align();
    }

    /// <summary>Writes a coordinate's change in as few bytes as it needs, and returns the flags that say how.</summary>
    private static int WriteStep(TableBytes steps, int step, byte isShort, byte isSameOrPositive)
    {
        if (step == 0)
        {
            return isSameOrPositive;
        }

        if (Math.Abs(step) > byte.MaxValue)
        {
            steps.Words(step);
            return 0;
        }

        steps.Add((byte)Math.Abs(step));
        return isShort | (step > 0 ? isSameOrPositive : 0);
    }

    private static SKPoint Times(SKPoint point, float factor) => new(point.X * factor, point.Y * factor);

    private void Trace(SKPath outline)
    {
        using var verbs = outline.CreateRawIterator();
        Span<SKPoint> points = stackalloc SKPoint[4];
        for (var verb = verbs.Next(points); verb != SKPathVerb.Done; verb = verbs.Next(points))
        {
            switch (verb)
            {
                case SKPathVerb.Move:
                    EndContour();
                    Add(points[0], isOnCurve: true);
                    break;
                case SKPathVerb.Line:
                    Add(points[1], isOnCurve: true);
                    break;
                case SKPathVerb.Quad or SKPathVerb.Conic:
                    AddQuadratic(points[1], points[2]);
                    break;
                case SKPathVerb.Cubic:
                    AddCubic(points);
                    break;
            }
        }

        EndContour();
        if (_points.Count > 0)
        {
            Bounds = new SKRectI(_points.Min(p => p.X), _points.Min(p => p.Y), _points.Max(p => p.X), _points.Max(p => p.Y));
        }
    }

    // A quadratic strays from a cubic by at most √3/36 of this span, and cutting the cubic in n divides that by n³.
    private void AddCubic(ReadOnlySpan<SKPoint> p)
    {
        var first = Times(p[1] - p[0], 3);
        var second = Times(p[2] - p[1] - p[1] + p[0], 3);
        var span = p[3] - p[0] + Times(p[1] - p[2], 3);
        var pieces = Math.Max(1, (int)Math.Ceiling(Math.Cbrt(span.Length * Math.Sqrt(3) / 36 / CurveTolerance)));
        var origin = p[0];
        SKPoint At(float t) => origin + Times(first + Times(second + Times(span, t), t), t);
        SKPoint Slope(float t) => first + Times(Times(second, 2) + Times(span, 3 * t), t);

        for (var piece = 0f; piece < pieces; piece++)
        {
            var from = piece / pieces;
            var to = (piece + 1) / pieces;
            AddQuadratic(Times(At(from) + At(to), 0.5f) + Times(Slope(from) - Slope(to), 0.25f / pieces), At(to));
        }
    }

    private void AddQuadratic(SKPoint control, SKPoint end)
    {
        Add(control, isOnCurve: false);

        // The format leaves out a point that lies midway between two controls.
        if (_points is [.., { IsOnCurve: false } before, var between, var after] && _points.Count - 3 > ContourStart()
            && Math.Abs(before.X + after.X - (2 * between.X)) <= 1 && Math.Abs(before.Y + after.Y - (2 * between.Y)) <= 1)
        {
            _points.RemoveAt(_points.Count - 2);
        }

        Add(end, isOnCurve: true);
    }

    private int ContourStart() => _contourEnds.Count == 0 ? 0 : _contourEnds[^1] + 1;

    private void Add(SKPoint point, bool isOnCurve) => _points.Add(((int)MathF.Round(point.X), (int)MathF.Round(-point.Y), isOnCurve));

    private void EndContour()
    {
        var start = ContourStart();
        if (_points.Count > start + 1 && _points[^1] == _points[start])
        {
            _points.RemoveAt(_points.Count - 1);
        }

        if (_points.Count > start)
        {
            _contourEnds.Add(_points.Count - 1);
        }
    }
}
