using QHtml.Fragments;
using QHtml.Painting.Pdf;
using QHtml.Primitives;
using SkiaSharp;

namespace QHtml.Painting;

// Fills, frames, gradients and blurs.
internal ref partial struct Painter
{
    private readonly void DrawBlurred(in Fragment fill, SKRect rect)
    {
        // In a PDF a blur is a soft mask, and MuPDF applies a colour's alpha to that as well. A layer's is applied once.
        var color = _tint.Apply(fill.Color);
        var needsLayer = _pdfText is not null && !Colors.IsOpaque(color);
        if (needsLayer)
        {
            _canvas.SaveLayer(WithSnapRoom(_canvas, Ink.Reach(fill)), _brushes.Paint(color, isSmooth: false));
        }

        var paint = _brushes.Paint(needsLayer ? Colors.WithAlpha(color, byte.MaxValue) : color, isSmooth: true);
        paint.MaskFilter = _plan.Shaders.Blur(fill.Blur);
        FillOutline(fill, rect, paint);
        paint.MaskFilter = null;
        if (needsLayer)
        {
            _canvas.Restore();
        }
    }

    private readonly void DrawGradient(int index, in Fragment fill, GradientBrush gradient, SKRect rect)
    {
        var paint = PaintOf(fill.Color, _isSmooth || fill.Corners != 0);
        var strip = CanCopyPixels() ? _plan.Shaders.StripFor(index, fill, rect, _scale) : null;
        if (strip is { IsBand: true })
        {
            strip.Stamp(_canvas, paint);
            return;
        }

        if (_pdfText is not null && PdfStripes.Suits(gradient))
        {
            var saved = _canvas.Save();
            _canvas.ClipRoundRect(_brushes.Outer(rect, _fragments.Corners[fill.Corners]), SKClipOperation.Intersect, antialias: true);
            PdfStripes.Draw(_canvas, gradient, rect, paint);
            _canvas.RestoreToCount(saved);
            return;
        }

        paint.Shader = strip?.Shader ?? _plan.Shaders.For(gradient);
        FillShape(rect, fill.Corners, paint);
        paint.Shader = null;
    }

    // A recording may be played at another scale, and a GPU is quicker with the gradient itself.
    private readonly bool CanCopyPixels() => _hasPixels && !_isSmooth && !QHtmlCanvas.IsForPixels(_canvas) && _canvas.Context is null;

    private readonly void FillOutline(in Fragment fill, SKRect rect, SKPaint paint)
    {
        if (fill.Content is SKPath path)
        {
            _canvas.DrawPath(path, paint);
        }
        else
        {
            FillShape(rect, fill.Corners, paint);
        }
    }

    private readonly void FillShape(SKRect rect, int corners, SKPaint paint)
    {
        if (corners == 0)
        {
            _canvas.DrawRect(rect, paint);
        }
        else
        {
            _canvas.DrawRoundRect(_brushes.Outer(rect, _fragments.Corners[corners]), paint);
        }
    }

    private readonly void DrawFrame(int index, in Fragment frame, SKRect outer)
    {
        var widths = _fragments.Widths[frame.Detail];
        var inner = _snapped is null || _isSmooth ? widths.Inside(outer) : _snapped.Inside(index);
        var isOneShape = _isSmooth || frame.Corners != 0 || (_mode & PaintMode.Vector) != 0;
        var paint = PaintOf(frame.Color, isOneShape);
        if (inner.Width <= 0 || inner.Height <= 0)
        {
            FillShape(outer, frame.Corners, paint);
        }
        else if (isOneShape)
        {
            ref var corners = ref _fragments.Corners[frame.Corners];
            _canvas.DrawRoundRectDifference(_brushes.Outer(outer, corners), _brushes.Inner(inner, corners.Inside(widths)), paint);
        }
        else
        {
            _canvas.DrawRect(new SKRect(outer.Left, outer.Top, outer.Right, inner.Top), paint);
            _canvas.DrawRect(new SKRect(outer.Left, inner.Top, inner.Left, inner.Bottom), paint);
            _canvas.DrawRect(new SKRect(inner.Right, inner.Top, outer.Right, inner.Bottom), paint);
            _canvas.DrawRect(new SKRect(outer.Left, inner.Bottom, outer.Right, outer.Bottom), paint);
        }
    }
}
