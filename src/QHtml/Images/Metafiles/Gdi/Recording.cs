using QHtml.Resources;
using SkiaSharp;

namespace QHtml.Images.Metafiles.Gdi;

/// <summary>Collects what a metafile draws and what it could not, and bounds the memory and work that it asks for.</summary>
internal sealed class Recording : IDisposable
{
    // Each is about the bytes that Skia keeps.
    private const int OperationCost = 200, PointCost = 12;
    private const long CostLimit = 256L << 20;
    private const int NamedOmissionLimit = 12, DamagedRecordLimit = 100;

    private readonly SKPictureRecorder _recorder = new();
    private readonly SKCanvas _canvas;
    private readonly Playback _playback;
    private readonly List<IDisposable> _owned = [];
    private readonly List<string> _omissions = [];
    private Clip? _clip;
    private SKRect? _bounds;
    private long _cost;
    private int _damagedRecords;
    private bool _hasThinLines;
    private bool _hasHardEdges;

    public Recording(SKSizeI size, PixelBudget pixels, Playback playback)
    {
        Size = size;
        Pixels = pixels;
        Work = new(size);
        Bitmaps = new(this);
        _playback = playback;
        _canvas = _recorder.BeginRecording(SKRect.Create(size));
        _canvas.Save();
    }

    public SKSizeI Size { get; }

    public PixelBudget Pixels { get; }

    public DrawingWork Work { get; }

    public BitmapQueue Bitmaps { get; }

    /// <summary>A hairline along a hard edge smooths it from outside, so that neighbours still meet without a seam.</summary>
    public static SKPaint RimOf(SKPaint fill)
    {
        var rim = fill.Clone();
        rim.Style = SKPaintStyle.Stroke;
        rim.StrokeWidth = 0;
        rim.IsAntialias = true;
        return rim;
    }

    /// <summary>Notes an edge that is best left hard unless the canvas is slanted, and says whether it is.</summary>
    public bool SmoothsHardEdge()
    {
        _hasHardEdges = true;
        return _playback.IsSlanted;
    }

    /// <summary>Notes a line that is one device pixel wide, and gives that width in picture pixels.</summary>
    public float ThinLineWidth()
    {
        _hasThinLines = true;
        return _playback.DevicePixel;
    }

    /// <summary>Draws what still waits, and gives the rectangle around all that was drawn; null if nothing was.</summary>
    public SKRect? Measure()
    {
        Bitmaps.MakeWayFor(RasterOp.Copy);
        return _bounds;
    }

    /// <summary>The canvas for one drawing operation, which must leave its state as it was.</summary>
    public SKCanvas Begin(Clip? clip, SKRect bounds, int points = 0)
    {
        Spend(points);
        _bounds = _bounds is { } before ? SKRect.Union(before, bounds) : bounds;
        if (clip == _clip)
        {
            return _canvas;
        }

        var steps = Clip.Steps(_clip, clip);
        if (clip is null || steps.Peek().Previous != _clip)
        {
            _canvas.Restore();
            _canvas.Save();
        }

        foreach (var step in steps)
        {
            Spend(step.Shape.PointCount);
            if (step.Shape.IsRect && step.Shape.Bounds.Contains(SKRect.Create(Size)))
            {
                continue;
            }

            // Bands that meet would show a seam if their edges were smoothed.
            Work.Fill(step.Shape, paintSteps: 0);
            _canvas.ClipPath(step.Shape, antialias: step.Shape.SegmentMasks != SKPathSegmentMask.Line || SmoothsHardEdge());
        }

        _clip = clip;
        return _canvas;
    }

    /// <summary>Counts one operation of so many points.</summary>
    public void Spend(long points)
    {
        if ((_cost += OperationCost + (points * PointCost)) > CostLimit)
        {
            throw new ContentException(ProblemKind.TooLarge, $"draws more than the limit of {CostLimit >> 20} MiB of shapes");
        }
    }

    /// <summary>Disposes something when the playing ends.</summary>
    public T Own<T>(T value)
        where T : IDisposable
    {
        Spend(0);
        _owned.Add(value);
        return value;
    }

    public void Omit(string what)
    {
        if (_omissions.Count <= NamedOmissionLimit && !_omissions.Contains(what))
        {
            _omissions.Add(_omissions.Count < NamedOmissionLimit ? what : "more");
        }
    }

    /// <summary>GDI goes on after a bad record, and so do we, within reason.</summary>
    public void OmitDamaged(string record)
    {
        Omit("a damaged " + record);
        if (++_damagedRecords > DamagedRecordLimit)
        {
            throw ContentException.Damaged($"more than {DamagedRecordLimit} of its records cannot be read");
        }
    }

    public Recorded Finish()
    {
        Bitmaps.MakeWayFor(RasterOp.Copy);
        return new(_recorder.EndRecording(), Size, _cost + (4 * Pixels.Taken))
        {
            Omissions = _omissions.Count == 0 ? null : "what is not supported: " + string.Join(", ", _omissions),
            HasThinLines = _hasThinLines,
            HasHardEdges = _hasHardEdges,
        };
    }

    public void Dispose()
    {
        Bitmaps.Dispose();
        _owned.ForEach(value => value.Dispose());
        _recorder.Dispose();
    }
}
