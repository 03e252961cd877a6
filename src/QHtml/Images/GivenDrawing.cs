using System.Runtime.CompilerServices;
using SkiaSharp;

namespace QHtml.Images;

/// <summary>The caller's SKPicture, which is as large as its cull rectangle. It stays the caller's, and is never disposed here.</summary>
internal sealed class GivenDrawing : VectorPicture
{
    private static readonly ConditionalWeakTable<SKPicture, GivenDrawing> Known = [];

    private readonly SKPicture _drawing;
    private readonly SKRect _frame;

    private GivenDrawing(SKPicture drawing)
        : base(SizeOf(drawing.CullRect.Width, drawing.CullRect.Height))
    {
        _drawing = drawing;
        _frame = drawing.CullRect;
        Bytes = drawing.ApproximateBytesUsed;
    }

    public override long Bytes { get; }

    /// <summary>Null for one that has no area.</summary>
    public static Picture? PictureOf(SKPicture drawing)
    {
        ObjectDisposedException.ThrowIf(drawing.Handle == IntPtr.Zero, drawing);
        var frame = drawing.CullRect;
        var hasArea = frame.Width > 0 && frame.Height > 0 && float.IsFinite(frame.Width + frame.Height);
        return hasArea ? Known.GetValue(drawing, static drawing => new(drawing)) : null;
    }

    protected override void DrawShapes(SKCanvas canvas, SKSize size, in PictureLook look)
    {
        ObjectDisposedException.ThrowIf(_drawing.Handle == IntPtr.Zero, _drawing);
        canvas.Scale(size.Width / _frame.Width, size.Height / _frame.Height);
        canvas.Translate(-_frame.Left, -_frame.Top);
        canvas.DrawPicture(_drawing);
    }
}
