using SkiaSharp;

namespace QHtml.Images.Metafiles.Gdi;

/// <summary>A GDI device context: its state, its coordinates and its clip.</summary>
/// <param name="recording">Where the drawing goes.</param>
/// <param name="deviceToPicture">Takes the pixels of the device that the file was made for to the picture's.</param>
/// <param name="hasPixels">False where the file names no device, so that a logical unit is the smallest step it knows.</param>
internal sealed class Device(Recording recording, SKMatrix deviceToPicture, bool hasPixels)
{
    public const uint And = 1, Or = 2, Xor = 3, Difference = 4, Replace = 5;

    // Skia's boolean operations on paths take more than linear time.
    private const int CombinedPointLimit = 2000;

    private readonly List<DeviceState> _saved = [];

    public Recording Recording => recording;

    public DeviceState State { get; private set; } = new();

    public SKMatrix DeviceToPicture => deviceToPicture;

    /// <summary>Takes logical units to the picture's pixels.</summary>
    public SKMatrix Matrix => deviceToPicture.PreConcat(State.Mapping.Matrix).PreConcat(State.World);

    /// <summary>GDI keeps text upright and arcs turning the same way when a mapping mode turns an axis round.</summary>
    public SKMatrix PageFlips
    {
        get
        {
            var page = deviceToPicture.PreConcat(State.Mapping.Matrix);
            return SKMatrix.CreateScale(page.ScaleX < 0 ? -1 : 1, page.ScaleY < 0 ? -1 : 1);
        }
    }

    /// <summary>How much of a picture pixel one of the file's own pixels covers, at most all of it.</summary>
    public float Grain => Math.Min(1, ScaleOf(hasPixels ? deviceToPicture : Matrix));

    public static float ScaleOf(SKMatrix matrix) => MathF.Sqrt(Math.Abs((matrix.ScaleX * matrix.ScaleY) - (matrix.SkewX * matrix.SkewY)));

    /// <summary>The canvas for one drawing operation, which must leave its state as it was.</summary>
    public SKCanvas Begin(SKRect bounds, int points, RasterOp mix)
    {
        recording.Bitmaps.MakeWayFor(mix);
        return recording.Begin(State.Clip, bounds, points);
    }

    /// <summary>Fills a shape in picture pixels with a paint that was made for a raster operation.</summary>
    public void Fill(SKPath shape, SKPaint paint, RasterOp mix)
    {
        recording.Work.Fill(shape, paint.Shader is null ? mix.Steps : Math.Max(mix.Steps, DrawingWork.Shaded));
        var canvas = Begin(shape.Bounds, shape.PointCount, mix);
        canvas.DrawPath(shape, paint);
        if (!paint.IsAntialias && mix.MaySmooth && recording.SmoothsHardEdge())
        {
            using var rim = Recording.RimOf(paint);
            canvas.DrawPath(shape, rim);
        }
    }

    public void Save()
    {
        recording.Spend(0);
        _saved.Add(State with { });
    }

    /// <param name="level">Counts from the first save, or back from the last where negative.</param>
    public void Restore(int level)
    {
        var index = level < 0 ? _saved.Count + level : level - 1;
        if (index >= 0 && index < _saved.Count)
        {
            State = _saved[index];
            _saved.RemoveRange(index, _saved.Count - index);
        }
    }

    /// <summary>Logical rectangles as one shape in picture pixels.</summary>
    public SKPath Shape(params SKRect[] rectangles) => Shape(rectangles, Matrix);

    public SKPath Shape(SKRect[] rectangles, SKMatrix matrix)
    {
        recording.Spend(4L * rectangles.Length);
        var shape = new SKPath();
        foreach (var rectangle in rectangles)
        {
            shape.AddRect(rectangle.Standardized);
        }

        shape.Transform(matrix);
        return shape;
    }

    public void ResetClip() => State.Clip = State.MetaClip;

    /// <summary>Takes over a shape in picture pixels, and combines the clip with it.</summary>
    public void CombineClip(SKPath shape, uint mode)
    {
        recording.Own(shape);
        if (mode is And or Difference or Replace)
        {
            State.Clip = new(mode == Replace ? State.MetaClip : State.Clip, mode == Difference ? Outside(shape) : shape);
        }
        else if (mode is Or or Xor)
        {
            ReplaceClip(Combine(ClipOutline(), shape, mode == Or ? SKPathOp.Union : SKPathOp.Xor));
        }
    }

    public void OffsetClip(SKPoint logical)
    {
        var offset = Matrix.MapVector(logical);
        var steps = Clip.Steps(State.MetaClip, State.Clip);
        ResetClip();
        foreach (var step in steps)
        {
            recording.Spend(step.Shape.PointCount);
            var moved = recording.Own(new SKPath(step.Shape));
            moved.Offset(offset);
            State.Clip = new(State.Clip, moved);
        }
    }

    /// <summary>Null where the shapes are too intricate.</summary>
    public SKPath? Combine(SKPath? first, SKPath second, SKPathOp operation)
    {
        var points = (long)(first?.PointCount ?? 0) + second.PointCount;
        if (first is null || points > CombinedPointLimit)
        {
            return null;
        }

        recording.Spend(points * (points + 100));
        return first.Op(second, operation) is { } result ? recording.Own(result) : null;
    }

    private SKPath Everywhere() =>
        recording.Own(Shape([SKRect.Inflate(SKRect.Create(recording.Size), 8f * recording.Size.Width, 8f * recording.Size.Height)], SKMatrix.Identity));

    // Skia's SVG takes every clip for an intersection.
    private SKPath Outside(SKPath shape)
    {
        var outside = Everywhere();
        if (shape is { FillType: SKPathFillType.Winding, IsRect: false } && Combine(outside, shape, SKPathOp.Difference) is { } exact)
        {
            return exact;
        }

        outside.AddPath(shape);
        outside.FillType = SKPathFillType.EvenOdd;
        return outside;
    }

    private SKPath? ClipOutline()
    {
        var steps = Clip.Steps(State.MetaClip, State.Clip);
        recording.Spend(steps.Count);
        return steps.Aggregate<Clip, SKPath?>(Everywhere(), (sum, step) => Combine(sum, step.Shape, SKPathOp.Intersect));
    }

    private void ReplaceClip(SKPath? outline)
    {
        ResetClip();
        if (outline is null)
        {
            recording.Omit("a union of intricate clip regions");
        }
        else
        {
            State.Clip = new(State.Clip, outline);
        }
    }
}
