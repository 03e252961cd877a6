using QHtml.Fragments;
using QHtml.Images;
using QHtml.Painting.Pdf;
using QHtml.Primitives;
using QHtml.Text;
using SkiaSharp;

namespace QHtml.Painting;

/// <summary>Plays a plan's steps onto a canvas.</summary>
internal ref partial struct Painter
{
    private readonly RasterPlan _plan;
    private readonly FragmentList _fragments;
    private readonly SKCanvas _canvas;
    private readonly Brushes _brushes;
    private readonly PaintMode _mode;
    private readonly Tint _viewTint;
    private readonly bool _hasPixels;
    private PdfText? _pdfText;
    private Tint _tint;
    private PixelSnapper? _snapped;
    private SKPoint _scale;
    private bool _isCanvasTurned;
    private bool _isSmooth;

    // Anywhere else, fills that only meet could show a seam, so hidden parts are painted after all.
    private bool _isPixelForPixel;
    private int _group;
    private bool? _hasLayers;

    private Painter(RasterPlan plan, SKCanvas canvas, PaintMode mode, Tint tint)
    {
        _plan = plan;
        _fragments = plan.Fragments;
        _canvas = canvas;
        _brushes = Brushes.Current;
        _hasPixels = (mode & PaintMode.Vector) == 0 && TextInk.Current.HasPixels(canvas);
        _mode = _hasPixels || (mode & PaintMode.Vector) != 0 ? mode : mode | CanvasProbe.ModeOf(canvas);
        _viewTint = tint;
        _tint = tint;
    }

    public static void Paint(RasterPlan plan, SKCanvas canvas, SKPoint place, PaintMode mode, Tint tint)
    {
        plan.Update();
        var saved = canvas.Save();
        try
        {
            var painter = new Painter(plan, canvas, mode, tint);
            painter.MoveTo(place.X, place.Y);
            painter.Play();
        }
        finally
        {
            canvas.RestoreToCount(saved);
        }
    }

    /// <summary>Grows a layer's bounds by as much as snapping to device pixels can move an edge.</summary>
    public static SKRect WithSnapRoom(SKCanvas canvas, SKRect bounds)
    {
        const float DevicePixels = 2;
        var matrix = canvas.TotalMatrix;
        var scaleX = new SKPoint(matrix.ScaleX, matrix.SkewY).Length;
        var scaleY = new SKPoint(matrix.SkewX, matrix.ScaleY).Length;
        return scaleX > 0 && scaleY > 0 ? SKRect.Inflate(bounds, DevicePixels / scaleX, DevicePixels / scaleY) : bounds;
    }

    private static void DrawContent(SKCanvas canvas, in Fragment fragment, SKRect rect, bool isSmooth)
    {
        var look = new PictureLook(fragment.Color, fragment.IsPixelated);
        switch (fragment.Content)
        {
            case Picture picture when fragment.Kind == FragmentKind.Tile:
                picture.Tile(canvas, rect, look);
                break;
            case Picture picture:
                picture.Draw(canvas, rect, look);
                break;
            case DocRequest doc:
                var saved = canvas.Save();
                canvas.ClipRect(rect, SKClipOperation.Intersect, isSmooth);

                // A level of its own, so that a callback which restores once too often keeps its clip and our state.
                canvas.Save();
                doc.Draw(canvas, rect);
                canvas.RestoreToCount(saved);
                break;
        }
    }

    private static void DrawTinted(SKCanvas canvas, Fragment fragment, SKRect rect, Tint tint) =>
        tint.DrawCopy(canvas, rect, copy => DrawContent(copy, fragment, rect, isSmooth: false));

    private void MoveTo(float x, float y)
    {
        var matrix = _canvas.TotalMatrix;
        _isCanvasTurned = matrix is not { SkewX: 0, SkewY: 0, Persp0: 0, Persp1: 0, Persp2: 1, ScaleX: not 0, ScaleY: not 0 };
        _isSmooth = _isCanvasTurned;
        _scale = new SKPoint(matrix.ScaleX, matrix.ScaleY);
        if (!_isCanvasTurned && (_mode & PaintMode.Vector) == 0)
        {
            x = (Lengths.Round(((double)x * matrix.ScaleX) + matrix.TransX) - matrix.TransX) / matrix.ScaleX;
            y = (Lengths.Round(((double)y * matrix.ScaleY) + matrix.TransY) - matrix.TransY) / matrix.ScaleY;
            _isPixelForPixel = matrix is { ScaleX: 1, ScaleY: 1 };
            if (!_isPixelForPixel)
            {
                _snapped = _plan.SnappedTo(Math.Abs(matrix.ScaleX), Math.Abs(matrix.ScaleY));
            }
        }

        if (x != 0 || y != 0)
        {
            _canvas.Translate(x, y);
        }
    }

    private void Play()
    {
        if ((_mode & PaintMode.Vector) != 0)
        {
            PlayInOrder();
            return;
        }

        var steps = _plan.Steps.Slice(0);
        if (steps.Length <= RasterPlan.ChunkSize)
        {
            foreach (ref readonly var step in steps)
            {
                Take(step);
            }

            return;
        }

        var visible = _canvas.LocalClipBounds;
        var chunks = _plan.Chunks();
        for (var chunk = 0; chunk < chunks.Length; chunk++)
        {
            var start = chunk * RasterPlan.ChunkSize;
            var count = chunks[chunk].IntersectsWith(visible) ? Math.Min(RasterPlan.ChunkSize, steps.Length - start) : 0;
            foreach (ref readonly var step in steps.Slice(start, count))
            {
                if (step.Reach.IntersectsWith(visible))
                {
                    Take(step);
                }
            }
        }
    }

    /// <summary>A file is read as well as seen, so none of the plan's short cuts is taken.</summary>
    private void PlayInOrder()
    {
        _pdfText = (_mode & PaintMode.Pdf) != 0 ? new PdfText(_fragments, _canvas) : null;
        for (var index = 1; index < _fragments.Items.Count; index++)
        {
            if (_fragments.Items[index].Kind != FragmentKind.Guide)
            {
                Take(new Step { Fragment = index, Group = _fragments.Items[index].Group });
            }
        }

        foreach (ref readonly var area in _pdfText is not null && _plan.Parts is { } parts ? parts.Areas : default)
        {
            if (LinkAddress.Of(area.Hit.Link) is { } address)
            {
                SwitchTo(area.Group);
                _canvas.DrawUrlAnnotation(area.Rect, address).Dispose();
            }
        }
    }

    private void Take(in Step step)
    {
        ref readonly var fragment = ref _fragments.Items[step.Fragment];
        var isBody = step.Fragment != 0 && step.Fragment < _fragments.FirstContent;
        if ((isBody && (_mode & PaintMode.NoBody) != 0) || (fragment.IsBackground && _tint.Ink is not null))
        {
            return;
        }

        if (step.Group != _group)
        {
            SwitchTo(step.Group);
        }

        if (step.Fragment == 0)
        {
            DrawText(step.Batch);
        }
        else if (step.Hidden > 0 && _isPixelForPixel && _tint.IsNone)
        {
            DrawShownPart(fragment, step.Hidden);
        }
        else
        {
            Draw(step.Fragment, fragment);
        }
    }

    private readonly SKRect RectOf(int fragment) => _snapped is null ? _fragments.Items[fragment].Rect : _snapped[fragment];

    private readonly SKPaint PaintOf(uint color, bool isSmooth) => _brushes.Paint(_tint.Apply(color), isSmooth);

    private readonly void DrawText(int batch)
    {
        if (_plan.Text.BlobOf(batch) is { } blob)
        {
            ref var text = ref _plan.Text.Batches[batch];
            TextInk.Current.Draw(_canvas, blob, _tint.Apply(text.Color), _hasPixels && !text.IsColorFont);
        }
    }

    private readonly void DrawShownPart(in Fragment fill, float hidden)
    {
        if (hidden < fill.Rect.Height)
        {
            _canvas.DrawRect(fill.Rect with { Top = fill.Rect.Top + hidden }, PaintOf(fill.Color, isSmooth: false));
        }
    }

    private readonly void Draw(int index, in Fragment fragment)
    {
        var rect = RectOf(index);
        switch (fragment.Kind)
        {
            case FragmentKind.Fill or FragmentKind.Path when fragment.Blur > 0:
                DrawBlurred(fragment, rect);
                break;
            case FragmentKind.Fill when fragment.Content is GradientBrush gradient:
                DrawGradient(index, fragment, gradient, rect);
                break;
            case FragmentKind.Path:
                FillOutline(fragment, rect, PaintOf(fragment.Color, isSmooth: true));
                break;
            case FragmentKind.Fill:
                FillShape(rect, fragment.Corners, PaintOf(fragment.Color, _isSmooth || fragment.Corners != 0));
                break;
            case FragmentKind.Frame:
                DrawFrame(index, fragment, rect);
                break;
            case FragmentKind.Text when _pdfText is not null:
                _pdfText.Draw(_canvas, fragment, PaintOf(fragment.Color, isSmooth: true));
                break;
            case FragmentKind.Text:
                new GlyphOutlines().Draw(_canvas, _fragments, fragment, PaintOf(fragment.Color, isSmooth: true));
                break;
            case FragmentKind.Tile when _tint.IsNone && _pdfText is not null && fragment.Content is BitmapPicture tile:
                PdfTiles.Draw(_canvas, PdfPhotograph.For(tile), rect, new PictureLook(fragment.Color, fragment.IsPixelated));
                break;
            case var _ when _tint.IsNone && _pdfText is not null && fragment.Content is Picture picture:
                DrawContent(_canvas, fragment with { Content = PdfPhotograph.For(picture) }, rect, _isSmooth);
                break;
            case var _ when _tint.IsNone:
                DrawContent(_canvas, fragment, rect, _isSmooth);
                break;
            default:
                DrawTinted(_canvas, fragment, rect, _tint);
                break;
        }
    }

    /// <summary>Leaves the groups that the target is not in, and enters those that it is. Each is one level of the canvas.</summary>
    private void SwitchTo(int target)
    {
        var groups = _fragments.Groups;
        var shared = target;
        while (shared != _group)
        {
            if (groups[shared].Depth > groups[_group].Depth)
            {
                shared = groups[shared].Parent;
            }
            else
            {
                _canvas.Restore();
                _group = groups[_group].Parent;
            }
        }

        EnterDownTo(target);
        _isSmooth = _isCanvasTurned || groups[target].IsTransformed;
        if (_hasLayers == false)
        {
            _tint = _viewTint with { Opacity = _viewTint.Opacity * OpacityOf(target) };
        }
    }

    private void EnterDownTo(int target)
    {
        if (target == _group)
        {
            return;
        }

        ref var group = ref _fragments.Groups[target];
        StackGuard.Require();
        EnterDownTo(group.Parent);
        _group = target;
        if (group.Kind == GroupKind.Layer && (_hasLayers ??= CanvasProbe.HasLayers(_canvas)))
        {
            var reach = _plan.ReachOf(target);
            var bounds = group.IsTransformed ? group.ToView.Invert().MapRect(reach) : reach;
            _canvas.SaveLayer(WithSnapRoom(_canvas, bounds), _brushes.Paint(Colors.Faded(Colors.Black, group.Opacity), isSmooth: false));
            return;
        }

        _canvas.Save();
        if (group.Kind == GroupKind.Transform)
        {
            _canvas.Concat(in group.Matrix);
        }
        else if (group.Kind == GroupKind.Clip && _fragments.Items[group.Shape].Content is SKPath path)
        {
            _canvas.ClipPath(path, SKClipOperation.Intersect, antialias: true);
        }
        else if (group.Kind == GroupKind.Clip)
        {
            var corners = _fragments.Items[group.Shape].Corners;
            var isSmooth = _isCanvasTurned || group.IsTransformed || corners != 0;
            _canvas.ClipRoundRect(_brushes.Outer(RectOf(group.Shape), _fragments.Corners[corners]), SKClipOperation.Intersect, isSmooth);
        }
    }

    private readonly float OpacityOf(int innermost)
    {
        var opacity = 1f;
        for (var index = innermost; index != 0; index = _fragments.Groups[index].Parent)
        {
            ref var group = ref _fragments.Groups[index];
            opacity *= group.Kind == GroupKind.Layer ? group.Opacity : 1;
        }

        return opacity;
    }
}
