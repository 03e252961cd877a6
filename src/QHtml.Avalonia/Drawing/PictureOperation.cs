using Avalonia;
using Avalonia.Media;
using Avalonia.Rendering.SceneGraph;
using Avalonia.Skia;
using SkiaSharp;

namespace QHtml.Avalonia.Drawing;

/// <summary>All that the render thread gets of a view: a recorded picture, and where it lies.</summary>
internal sealed class PictureOperation : ICustomDrawOperation
{
    private readonly Recording _recording;
    private readonly SKPoint _origin;
    private readonly Rect _view;
    private readonly Action _onOtherTransform;
    private int _isHolding;

    /// <param name="recording">What to play.</param>
    /// <param name="origin">Where its top left lies in the control.</param>
    /// <param name="control">The control's size.</param>
    /// <param name="onOtherTransform">Called on the render thread where the picture was made for another transform than it meets.</param>
    public PictureOperation(Recording recording, SKPoint origin, Size control, Action onOtherTransform)
    {
        _recording = recording;
        _origin = origin;
        _onOtherTransform = onOtherTransform;
        _view = SKRect.Create(origin, recording.Shown.Size).ToAvaloniaRect();
        _isHolding = recording.Picture.Hold() is null ? 0 : 1;
        var ink = ((SKRect)recording.Shown.Ink).ToAvaloniaRect().Translate(new Vector(origin.X, origin.Y));
        Bounds = ink.Inflate(1).Union(new Rect(control));
    }

    public Rect Bounds { get; }

    public bool HitTest(Point p) => _view.ContainsExclusive(p);

    public bool Equals(ICustomDrawOperation? other) => ReferenceEquals(this, other);

    public void Render(ImmediateDrawingContext context)
    {
        if (context.TryGetFeature<ISkiaSharpApiLeaseFeature>() is { } skia && _recording.Picture.Hold() is { } picture)
        {
            try
            {
                using var lease = skia.Lease();
                Play(picture, lease.SkCanvas, lease.CurrentOpacity);
            }
            finally
            {
                _recording.Picture.Release();
            }
        }
    }

    public void Dispose()
    {
        if (Interlocked.Exchange(ref _isHolding, 0) == 1)
        {
            _recording.Picture.Release();
        }
    }

    private void Play(SKPicture picture, SKCanvas canvas, double opacity)
    {
        using var restore = new SKAutoCanvasRestore(canvas);
        canvas.Translate(_origin);
        var matrix = canvas.TotalMatrix;
        if (!_recording.IsMadeFor(matrix))
        {
            canvas.Concat(_recording.ToPixels.Invert());
            _onOtherTransform();
        }
        else if (_recording.ToPixels is { SkewX: 0, SkewY: 0 })
        {
            // Each of the picture's pixels goes onto exactly one of the display's.
            canvas.SetMatrix(SKMatrix.CreateTranslation(MathF.Floor(matrix.TransX + 0.5f), MathF.Floor(matrix.TransY + 0.5f)));
        }
        else
        {
            canvas.SetMatrix(SKMatrix.CreateTranslation(matrix.TransX, matrix.TransY));
        }

        // Avalonia leaves opacity to each drawing operation.
        using var faded = opacity < 1 ? new SKPaint { Color = SKColors.Black.WithAlpha((byte)Math.Round(opacity * byte.MaxValue)) } : null;
        canvas.DrawPicture(picture, faded);
    }
}
