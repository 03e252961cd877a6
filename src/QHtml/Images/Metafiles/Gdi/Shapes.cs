using SkiaSharp;

namespace QHtml.Images.Metafiles.Gdi;

internal enum ArcEnd
{
    Open,
    Chord,
    Pie,
}

/// <summary>GDI's lines and figures, in logical units. Each is painted at once, or added to the path between BeginPath and EndPath.</summary>
/// <param name="device">The state.</param>
/// <param name="painter">Paints the figures.</param>
/// <param name="boxesExcludeEnd">Whether a box's right and bottom edges lie outside its figure.</param>
internal sealed class Shapes(Device device, Painter painter, bool boxesExcludeEnd) : IDisposable
{
    private SKPath _path = new();
    private bool _continuesFigure;

    public bool IsInPath { get; private set; }

    private DeviceState State => device.State;

    public void MoveTo(SKPoint point)
    {
        State.Position = point;
        _continuesFigure = false;
    }

    /// <summary>Goes on from the current position, by lines or by cubic curves.</summary>
    public void Continue(ReadOnlySpan<SKPoint> points, bool curves)
    {
        using var figure = new SKPath();
        figure.MoveTo(State.Position);
        AddSegments(figure, points, curves);
        Continue(figure);
    }

    public void Polyline(ReadOnlySpan<SKPoint> points, bool curves)
    {
        if (points.Length > 1)
        {
            using var figure = new SKPath();
            figure.MoveTo(points[0]);
            AddSegments(figure, points[1..], curves);
            Emit(figure, fills: false);
        }
    }

    /// <summary>Polygons that are filled together, or polylines.</summary>
    public void Polygons(List<SKPoint[]> polygons, bool closed)
    {
        using var figure = new SKPath();
        foreach (var points in polygons.Where(points => points.Length > 1))
        {
            figure.AddPoly(points, closed);
        }

        Emit(figure, fills: closed);
    }

    /// <summary>Moves, lines and curves, each of which may close its figure.</summary>
    public void PolyDraw(SKPoint[] points, ReadOnlySpan<byte> types)
    {
        const int Closes = 1, Curve = 4, Move = 6;
        var standsAlone = !IsInPath;
        using var outer = standsAlone ? _path : null;
        if (standsAlone)
        {
            (_path, IsInPath, _continuesFigure) = (new(), true, false);
        }

        for (var i = 0; i < points.Length; i++)
        {
            var count = (types[i] & Move) == Curve ? Math.Min(3, points.Length - i) : 1;
            if ((types[i] & Move) == Move)
            {
                MoveTo(points[i]);
                continue;
            }

            Continue(points.AsSpan(i, count), curves: count > 1);
            i += count - 1;
            if ((types[i] & Closes) != 0)
            {
                CloseFigure();
            }
        }

        if (standsAlone)
        {
            PaintPath(fills: false, strokes: true);
        }
    }

    public void Rectangle(SKRect box, SKPoint corner = default)
    {
        using var figure = new SKPath();
        figure.AddRoundRect(Inside(box), Math.Abs(corner.X) / 2, Math.Abs(corner.Y) / 2, Direction);
        Emit(figure, fills: true);
    }

    public void Ellipse(SKRect box)
    {
        using var figure = new SKPath();
        figure.AddOval(Inside(box), Direction);
        Emit(figure, fills: true);
    }

    /// <summary>The part of an ellipse between the rays from its centre through two points.</summary>
    public void Arc(SKRect box, SKPoint from, SKPoint to, ArcEnd end)
    {
        using var figure = new SKPath();
        AddArc(figure, box, Inside(box), from, to);
        if (end == ArcEnd.Pie)
        {
            figure.LineTo(Inside(box).MidX, Inside(box).MidY);
        }

        if (end != ArcEnd.Open)
        {
            figure.Close();
        }

        Emit(figure, fills: end != ArcEnd.Open);
    }

    public void ArcTo(SKRect box, SKPoint from, SKPoint to)
    {
        using var figure = new SKPath();
        figure.MoveTo(State.Position);
        AddArc(figure, box, box.Standardized, from, to);
        Continue(figure);
    }

    /// <summary>Angles are in degrees, counterclockwise.</summary>
    public void AngleArc(SKPoint centre, float radius, float start, float sweep)
    {
        using var figure = new SKPath();
        figure.MoveTo(State.Position);
        var turns = Math.Abs(sweep) > 360 ? MathF.CopySign(360, sweep) + (sweep % 360) : sweep;
        AddSweep(figure, new(centre.X - radius, centre.Y - radius, centre.X + radius, centre.Y + radius), -start, -turns);
        Continue(figure);
    }

    public void SetPixel(SKPoint point, uint color)
    {
        using var dot = device.Shape([SKRect.Create(device.Matrix.MapPoint(point), new(1, 1))], SKMatrix.Identity);
        painter.Fill(dot, new(color), State.Mix, smooth: false);
    }

    public void BeginPath()
    {
        TakePath().Dispose();
        IsInPath = true;
    }

    public void EndPath() => IsInPath = false;

    public void CloseFigure()
    {
        _path.Close();
        _continuesFigure = false;
    }

    /// <summary>Adds outlines that are in picture pixels.</summary>
    public void AddToPath(SKPath outlines)
    {
        device.Recording.Spend(outlines.PointCount);
        _path.AddPath(outlines);
        _continuesFigure = false;
    }

    public void WidenPath()
    {
        using var narrow = _path;
        _path = painter.Widen(narrow);
    }

    public void PaintPath(bool fills, bool strokes)
    {
        using var path = TakePath();
        using var closed = fills && strokes ? OpenFigures.Closed(path) : null;
        painter.Paint(closed ?? path, fills, strokes);
    }

    /// <summary>Hands over the path, in picture pixels, and leaves none.</summary>
    public SKPath TakePath()
    {
        var path = _path;
        path.FillType = State.FillType;
        (_path, IsInPath, _continuesFigure) = (new(), false, false);
        return path;
    }

    public void Dispose() => _path.Dispose();

    private SKPathDirection Direction => State.IsClockwise == (device.PageFlips is var flips && flips.ScaleX == flips.ScaleY)
        ? SKPathDirection.Clockwise
        : SKPathDirection.CounterClockwise;

    private static void AddSegments(SKPath figure, ReadOnlySpan<SKPoint> points, bool curves)
    {
        for (; points.Length >= (curves ? 3 : 1); points = points[(curves ? 3 : 1)..])
        {
            if (curves)
            {
                figure.CubicTo(points[0], points[1], points[2]);
            }
            else
            {
                figure.LineTo(points[0]);
            }
        }
    }

    // Skia takes a sweep of a whole turn for none.
    private static void AddSweep(SKPath figure, SKRect oval, float start, float sweep)
    {
        var parts = Math.Abs(sweep) < 359 ? 1 : 4;
        for (var i = 0; i < parts && float.IsFinite(start + sweep); i++)
        {
            figure.ArcTo(oval, start + (sweep * i / parts), sweep / parts, forceMoveTo: false);
        }
    }

    private void AddArc(SKPath figure, SKRect box, SKRect oval, SKPoint from, SKPoint to)
    {
        var clockwise = (Angle(to) - Angle(from) + 360) % 360;
        AddSweep(figure, oval, Angle(from), Direction == SKPathDirection.CounterClockwise ? clockwise - 360 : clockwise == 0 ? 360 : clockwise);

        float Angle(SKPoint point) => float.RadiansToDegrees(MathF.Atan2((point.Y - box.MidY) * Math.Abs(box.Width), (point.X - box.MidX) * Math.Abs(box.Height)));
    }

    /// <summary>Where the middle of the pen runs for a figure in a box.</summary>
    private SKRect Inside(SKRect box)
    {
        box = box.Standardized;
        var pen = State.Pen;
        var scale = Device.ScaleOf(device.Matrix);
        if (pen.Line == PenLine.Null || IsInPath)
        {
            return box;
        }

        if (pen.Line == PenLine.InsideFrame && pen.Width * scale > 1)
        {
            return SKRect.Inflate(box, -Math.Min(pen.Width, box.Width) / 2, -Math.Min(pen.Width, box.Height) / 2);
        }

        if (!boxesExcludeEnd)
        {
            return box;
        }

        var (x, y, flips) = (Math.Min(device.Grain / scale, box.Width), Math.Min(device.Grain / scale, box.Height), device.PageFlips);
        return SKRect.Create(box.Left + (flips.ScaleX < 0 ? x : 0), box.Top + (flips.ScaleY < 0 ? y : 0), box.Width - x, box.Height - y);
    }

    private void Continue(SKPath figure)
    {
        State.Position = figure.LastPoint;
        Emit(figure, fills: false, joins: _continuesFigure);
        _continuesFigure = true;
    }

    private void Emit(SKPath figure, bool fills, bool joins = false)
    {
        figure.Transform(device.Matrix);
        _continuesFigure = false;
        if (IsInPath)
        {
            device.Recording.Spend(figure.PointCount);
            _path.AddPath(figure, joins ? SKPathAddMode.Extend : SKPathAddMode.Append);
        }
        else if (!figure.IsEmpty)
        {
            painter.Paint(figure, fills, strokes: true);
        }
    }
}
