using QHtml.Images;
using ShimSkiaSharp;
using Svg.Skia;
using Skia = SkiaSharp;

namespace QHtml.Svg.Drawing;

/// <summary>Walks the library's drawing commands as Skia would play them, and refuses what takes too long or nests too deep.</summary>
internal sealed class ModelWork
{
    private const long OperationLimit = 10L * SvgLimits.Elements;
    private const int LayerSteps = 10, GlyphSteps = 20_000, SegmentSteps = 500;

    // A level of elements can take a few levels of the canvas's state.
    private const int DepthLimit = 4 * SvgLimits.Depth;

    private readonly SkiaModel _skia;
    private readonly DrawingWork _work;
    private readonly Skia.SKRect _frame;

    private ModelWork(SkiaModel skia, Skia.SKSize size)
    {
        _skia = skia;
        _work = new(size);
        _frame = Skia.SKRect.Create(size);
    }

    public long Operations { get; private set; }

    /// <summary>Whether it is only shapes in flat colours.</summary>
    public bool IsPlain { get; private set; } = true;

    public bool NeedsPrintedForm { get; private set; }

    public bool HasPatterns { get; private set; }

    public static ModelWork Check(SKPicture model, SkiaModel skia, Skia.SKSize size)
    {
        var walk = new ModelWork(skia, size);
        walk.Play(model, new(Skia.SKMatrix.Identity, walk._frame, Depth: 0));
        return walk;
    }

    private void Play(SKPicture? picture, State state)
    {
        var saved = new Stack<State>();
        state = state.Deeper();
        foreach (var command in picture?.Commands ?? [])
        {
            Count();
            NeedsPrintedForm |= PrintedForm.IsNeededFor(command);
            HasPatterns |= command is DrawPathCanvasCommand { Paint.Shader: PictureShader };
            IsPlain &= command is SaveCanvasCommand or RestoreCanvasCommand or SetMatrixCanvasCommand or DrawPictureCanvasCommand
                or ClipRectCanvasCommand { Operation: SKClipOperation.Intersect }
                or DrawPathCanvasCommand { Paint: { Shader: null, PathEffect: null, BlendMode: SKBlendMode.SrcOver } };
            switch (command)
            {
                case SaveCanvasCommand:
                    saved.Push(state);
                    break;
                case SaveLayerCanvasCommand layer:
                    saved.Push(state);
                    state = Layer(layer, state.Deeper());
                    break;
                case RestoreCanvasCommand:
                    state = saved.TryPop(out var outer) ? outer : state;
                    break;
                case SetMatrixCanvasCommand change:
                    state = state with { Matrix = state.Matrix.PreConcat(_skia.ToSKMatrix(change.DeltaMatrix)) };
                    break;
                case ClipRectCanvasCommand { Operation: SKClipOperation.Intersect } clip:
                    state = state.Within(_skia.ToSKRect(clip.Rect));
                    break;
                case ClipPathCanvasCommand clip:
                    Clip(clip.ClipPath, state);
                    break;
                default:
                    Draw(command, state);
                    break;
            }
        }
    }

    private void Draw(CanvasCommand command, State state)
    {
        switch (command)
        {
            case DrawPictureCanvasCommand inner:
                Play(inner.Picture, state);
                break;
            case DrawPathCanvasCommand { Path: { } path, Paint: { } paint }:
                Paint(path, paint, state);
                break;
            case DrawImageCanvasCommand image:
                _work.Cover(state.Within(_skia.ToSKRect(image.Dest)).Clip, DrawingWork.Shaded);
                break;
            case DrawTextCanvasCommand text:
                _work.Take((double)text.Text.Length * GlyphSteps);
                break;
            case DrawTextOnPathCanvasCommand text:
                _work.Take((double)text.Text.Length * GlyphSteps);
                break;
            case DrawTextBlobCanvasCommand text:
                _work.Take((double)(text.TextBlob?.Points?.Length ?? 0) * GlyphSteps);
                break;
            case DrawPositionedTextRunCanvasCommand text:
                _work.Take((double)(text.Fragments?.Count ?? 0) * GlyphSteps);
                break;
        }
    }

    private void Paint(SKPath path, SKPaint paint, State state)
    {
        using var shape = _skia.ToSKPath(path);
        _work.Take((double)shape.PointCount * SegmentSteps);
        if (paint.PathEffect is DashPathEffect { Intervals: { } intervals } && intervals.Sum() is > 0 and var period)
        {
            // Skia draws a solid line in place of more than a million dashes.
            var points = shape.Points;
            var length = points.Zip(points.Skip(1).Concat(points.Take(1)), Skia.SKPoint.Distance).Sum();
            _work.Dashes(Math.Min(1e6, length / period * intervals.Length));
        }

        shape.Transform(state.Matrix);
        var steps = StepsOf(paint.Shader, state);
        if (paint.Style == SKPaintStyle.Fill)
        {
            _work.Fill(shape, steps);
        }
        else
        {
            _work.Stroke(shape, paint.StrokeWidth * state.Scale, steps);
        }
    }

    private void Clip(ClipPath? clip, State state)
    {
        if (clip is null)
        {
            return;
        }

        // The library unites a clip's shapes one by one, which takes the square of their points.
        double points = 0;
        foreach (var part in clip.Clips ?? [])
        {
            Count();
            using var shape = _skia.ToSKPath(part.Path ?? new SKPath());
            _work.Take(points * shape.PointCount * SegmentSteps);
            points += shape.PointCount;
            shape.Transform(state.Matrix);
            _work.Fill(shape, DrawingWork.Flat);
            Clip(part.Clip, state.Deeper());
        }

        Clip(clip.Clip, state.Deeper());
    }

    private State Layer(SaveLayerCanvasCommand layer, State state)
    {
        var inside = layer.Bounds is { } bounds ? state.Within(_skia.ToSKRect(bounds)) : state;
        _work.Cover(inside.Clip, layer.Paint?.ColorFilter is null ? LayerSteps : DrawingWork.Shaded);
        Filter(layer.Paint?.ImageFilter, inside);
        return inside;
    }

    private void Filter(SKImageFilter? filter, State state)
    {
        if (filter is null)
        {
            return;
        }

        Count();
        var steps = filter switch
        {
            PaintImageFilter source => StepsOf(source.Paint?.Shader, state),
            ShaderImageFilter source => StepsOf(source.Shader, state),
            _ => FilterCosts.StepsOf(filter, state.Scale * (float)_work.Scale),
        };
        _work.Cover(state.Clip, steps);
        Play((filter as PictureImageFilter)?.Picture, state);
        foreach (var input in FilterCosts.InputsOf(filter))
        {
            Filter(input, state.Deeper());
        }
    }

    private int StepsOf(SKShader? shader, State state)
    {
        if (shader is PictureShader pattern)
        {
            var matrix = state.Matrix.PreConcat(_skia.ToSKMatrix(pattern.LocalMatrix));
            Play(pattern.Src, state.Deeper() with { Matrix = matrix with { TransX = 0, TransY = 0 }, Clip = _frame });
        }

        return FilterCosts.StepsOf(shader);
    }

    private void Count()
    {
        if (++Operations > OperationLimit)
        {
            throw SvgLimits.TooManyElements();
        }
    }

    /// <param name="Matrix">Takes the commands' units to the picture's pixels.</param>
    /// <param name="Clip">Around what can be painted, in the picture's pixels.</param>
    /// <param name="Depth">Of pictures, layers, clips and filters, into each of which Skia recurses.</param>
    private readonly record struct State(Skia.SKMatrix Matrix, Skia.SKRect Clip, int Depth)
    {
        public float Scale => MathF.Sqrt(Math.Abs((Matrix.ScaleX * Matrix.ScaleY) - (Matrix.SkewX * Matrix.SkewY)));

        public State Within(Skia.SKRect bounds) => this with { Clip = Skia.SKRect.Intersect(Clip, Matrix.MapRect(bounds)) };

        public State Deeper() => Depth < DepthLimit ? this with { Depth = Depth + 1 } : throw SvgLimits.TooDeep();
    }
}
