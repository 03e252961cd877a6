using SkiaSharp;

namespace QHtml.Images.Metafiles.Gdi;

/// <summary>Fills and strokes shapes, given in picture pixels, as GDI's brushes and pens do.</summary>
internal sealed class Painter(Device device)
{
    private const int HatchSize = 8, DashLimit = 100_000;

    // From here a width rounds to more than one pixel.
    private const float WideWidth = 1.5f;

    private readonly Dictionary<TileKey, SKShader> _tiles = [];

    private DeviceState State => device.State;

    /// <summary>Fills with the brush and strokes with the pen. Moves the shape.</summary>
    public void Paint(SKPath shape, bool fills, bool strokes)
    {
        strokes &= State.Pen.Line != PenLine.Null;
        var width = State.Pen.Width * Device.ScaleOf(device.Matrix);

        if (strokes)
        {
            var shift = PenShift(width);
            shape.Offset(shift, shift);
        }

        if (fills)
        {
            shape.FillType = State.FillType;
            Fill(shape, State.Brush, State.Mix);
        }

        if (strokes)
        {
            Stroke(shape, width);
        }
    }

    public void Fill(SKPath shape, Brush brush, RasterOp mix, bool smooth = true) =>
        Draw(brush, mix, smooth, (paint, step) => device.Fill(shape, paint, step));

    /// <summary>Fills logical rectangles, with hard edges so that neighbours meet.</summary>
    public void FillRectangles(SKRect[] rectangles, Brush brush, RasterOp mix)
    {
        using var shape = device.Shape(rectangles);
        var bounds = shape.Bounds;

        // A rule thinner than a pixel would come and go.
        Fill(shape, brush, mix, smooth: Math.Min(bounds.Width, bounds.Height) < 1 || device.Matrix is not { SkewX: 0, SkewY: 0 });
    }

    /// <summary>Paints a border inside the edge of a region.</summary>
    public void FrameRegion(SKRect[] region, Brush brush, SKPoint thickness)
    {
        using var shape = device.Shape(region);
        var step = device.Matrix.MapVector(thickness);
        var inner = shape;
        foreach (var (x, y) in (ReadOnlySpan<(int, int)>)[(1, 0), (-1, 0), (0, 1), (0, -1)])
        {
            // What a move to one side leaves uncovered is the border on the other.
            using var moved = new SKPath(inner);
            moved.Offset(x * step.X, y * step.Y);
            if ((inner = device.Combine(inner, moved, SKPathOp.Intersect)) is null)
            {
                break;
            }
        }

        if (inner is not null && device.Combine(shape, inner, SKPathOp.Difference) is { } frame)
        {
            Fill(frame, brush, State.Mix, smooth: false);
        }
        else
        {
            device.Recording.Omit("the frame of an intricate region");
        }
    }

    /// <summary>The area that the pen would cover along a shape.</summary>
    public SKPath Widen(SKPath shape)
    {
        using var paint = new SKPaint();
        SetStroke(paint, shape, Math.Max(1, State.Pen.Width * Device.ScaleOf(device.Matrix)), Device.ScaleOf(device.Matrix), isDashed: true);
        device.Recording.Spend(64L * shape.PointCount);
        return paint.GetFillPath(shape) ?? new();
    }

    /// <summary>
    /// GDI's coordinates are the centres of pixels for a pen, and their corners for a brush. A line moves by no more than half of
    /// its own width, or it would come away from the fill that it outlines.
    /// </summary>
    private float PenShift(float width)
    {
        var grain = device.Grain;
        if (width >= 1)
        {
            return width == 1 || MathF.Round(width / grain) % 2 == 1 ? grain / 2 : 0;
        }

        // Coordinates that are finer than the pixels gain no sharpness from being moved.
        var hairline = Math.Min(Device.ScaleOf(device.Matrix), device.Recording.ThinLineWidth());
        return Math.Min(grain, Math.Max(width, hairline)) / 2;
    }

    private void Stroke(SKPath shape, float width)
    {
        var pen = State.Pen;
        var matrix = device.Matrix;
        var scale = Device.ScaleOf(matrix);
        if (width <= 1 || (pen.Width <= 1 && width < WideWidth))
        {
            if (State.IsOpaque && pen.HasStockDashes && pen.Width <= 1)
            {
                Stroke(shape, new(State.BackgroundColor), 0, scale, SKMatrix.Identity, isDashed: false);
            }

            // The hairline keeps a thin pen one device pixel wide; the pen itself shows when the picture is enlarged.
            Stroke(shape, pen.Brush, 0, scale, SKMatrix.Identity, isDashed: true);
            if (width > 0 && State.Mix.MaySmooth)
            {
                Stroke(shape, pen.Brush, width, scale, SKMatrix.Identity, isDashed: true);
            }
        }
        else if (Math.Abs(new SKPoint(matrix.ScaleX, matrix.SkewY).Length - scale) > scale / 50 && matrix.TryInvert(out var inverse))
        {
            // An uneven scale makes the pen's tip an ellipse.
            using var logical = new SKPath();
            shape.Transform(inverse, logical);
            Stroke(logical, pen.Brush, pen.Width, 1, matrix, isDashed: true);
        }
        else
        {
            Stroke(shape, pen.Brush, width, scale, SKMatrix.Identity, isDashed: true);
        }
    }

    private void Stroke(SKPath shape, Brush brush, float width, float scale, SKMatrix matrix, bool isDashed) =>
        Draw(brush, State.Mix, smooth: true, (paint, step) =>
        {
            SetStroke(paint, shape, width, scale, isDashed);
            using var placed = new SKPath();
            shape.Transform(matrix, placed);
            var steps = brush.IsSolid ? step.Steps : Math.Max(step.Steps, DrawingWork.Shaded);
            device.Recording.Work.Stroke(placed, width * Device.ScaleOf(matrix), steps);
            var canvas = device.Begin(matrix.MapRect(SKRect.Inflate(shape.Bounds, width / 2, width / 2)), shape.PointCount, step);
            canvas.Save();
            canvas.Concat(matrix);
            canvas.DrawPath(shape, paint);
            canvas.Restore();
        });

    private void SetStroke(SKPaint paint, SKPath shape, float width, float scale, bool isDashed)
    {
        var pen = State.Pen;
        var drawnWidth = pen.Width * Device.ScaleOf(device.Matrix);
        var isThin = drawnWidth <= 1 || (pen.IsSolidWhenWide && drawnWidth < WideWidth && pen.HasStockDashes);
        isDashed &= isThin || !pen.IsSolidWhenWide;
        paint.Style = SKPaintStyle.Stroke;
        paint.StrokeWidth = width;
        paint.StrokeJoin = pen.Join;
        paint.StrokeMiter = State.MiterLimit;
        paint.StrokeCap = isThin ? SKStrokeCap.Butt : pen.Cap;
        if (!isDashed || Dashes(pen, isThin ? 0 : width, scale) is not { } dashes)
        {
            return;
        }

        var points = shape.Points;
        var count = points.Zip(points.Skip(1).Concat(points.Take(1)), SKPoint.Distance).Sum() * dashes.Length / dashes.Sum();
        if (count < DashLimit)
        {
            device.Recording.Spend((long)count);
            device.Recording.Work.Dashes(count);
            using var effect = SKPathEffect.CreateDash(dashes, 0);
            paint.PathEffect = effect;
        }
    }

    private static float[]? Dashes(Pen pen, float width, float scale)
    {
        if (pen is { Line: PenLine.UserStyle, Dashes: [_, ..] lengths })
        {
            // An odd count swaps dashes and gaps each time round. A cosmetic pen's unit is three pixels.
            return [.. lengths.Concat(lengths.Length % 2 == 1 ? lengths : []).Select(length => length * (pen.Width == 0 ? 3 : scale))];
        }

        float[]? dashes = (pen.Line, IsThin: width == 0) switch
        {
            (PenLine.Dash, true) => [18, 6],
            (PenLine.Dot, true) => [3, 3],
            (PenLine.DashDot, true) => [9, 6, 3, 6],
            (PenLine.DashDotDot, true) => [9, 3, 3, 3, 3, 3],
            (PenLine.Dash, _) => [3, 1],
            (PenLine.Dot or PenLine.Alternate, _) => [1, 1],
            (PenLine.DashDot, _) => [3, 1, 1, 1],
            (PenLine.DashDotDot, _) => [3, 1, 1, 1, 1, 1],
            _ => null,
        };

        // Caps lengthen each dash by the pen's width.
        var cap = pen.Cap == SKStrokeCap.Butt ? 0 : 1;
        return width == 0 ? dashes : dashes?.Select((length, i) => (length + (i % 2 == 0 ? -cap : cap)) * width).ToArray();
    }

    private void Draw(Brush brush, RasterOp mix, bool smooth, Action<SKPaint, RasterOp> draw)
    {
        if (brush.IsNull || mix == RasterOp.Nothing)
        {
            return;
        }

        if (mix.InvertsTarget)
        {
            Draw(Brush.White, RasterOp.Invert, smooth, draw);
        }

        using var paint = mix.CreatePaint();
        paint.IsAntialias = smooth && mix.MaySmooth;
        if (brush.IsSolid || mix.IgnoresSource)
        {
            paint.Color = mix.Map((uint)State.Resolve(brush.Color));
        }
        else
        {
            var key = new TileKey(
                brush,
                State.Resolve(brush.IsMonochrome ? State.TextColor : brush.Color),
                State.IsOpaque || brush.Pattern is not null ? State.Resolve(State.BackgroundColor) : SKColors.Empty,
                mix,
                State.BrushOrigin);
            paint.Shader = _tiles.TryGetValue(key, out var shader) ? shader : _tiles[key] = Tile(key);
        }

        draw(paint, mix);
    }

    private SKShader Tile(TileKey key)
    {
        var pattern = key.Brush.Pattern;
        var (width, height) = (pattern?.Width ?? HatchSize, pattern?.Height ?? HatchSize);
        device.Recording.Pixels.Take(width, height);
        var tile = BitmapDecoder.Allocate(width, height, SKAlphaType.Premul);
        var pixels = Dib.Pixels(tile);
        var source = pattern is null ? default : Dib.Pixels(pattern);
        for (var i = 0; i < pixels.Length; i++)
        {
            var isInk = pattern is null ? IsOnHatch(key.Brush.Hatch, i % HatchSize, i / HatchSize) : (byte)source[i] == 0;
            pixels[i] = key.Mix.Map(pattern is not null && !key.Brush.IsMonochrome ? source[i] : (uint)(isInk ? key.Ink : key.Paper));
        }

        using var image = BitmapDecoder.Freeze(tile);
        var sampling = new SKSamplingOptions(SKFilterMode.Nearest, key.Mix.MaySmooth ? SKMipmapMode.Linear : SKMipmapMode.None);
        var origin = SKMatrix.CreateTranslation(key.Origin.X % width, key.Origin.Y % height);
        return device.Recording.Own(image.ToShader(SKShaderTileMode.Repeat, SKShaderTileMode.Repeat, sampling, origin));
    }

    private static bool IsOnHatch(uint? hatch, int x, int y) => hatch switch
    {
        0 => y == 3,
        1 => x == 4,
        2 => x == y,
        3 => x + y == HatchSize - 1,
        4 => y == 3 || x == 4,
        _ => x == y || x + y == HatchSize - 1,
    };

    private readonly record struct TileKey(Brush Brush, SKColor Ink, SKColor Paper, RasterOp Mix, SKPoint Origin);
}
