using System.Windows;
using System.Windows.Media;
using System.Windows.Media.Imaging;
using QHtml.Hosts;
using SkiaSharp;

namespace QHtml.Wpf.Drawing;

/// <summary>Keeps a bitmap of what a presenter shows, in the display's pixels. Of a large view it keeps the part near the window.</summary>
internal sealed class PresenterPainter(QHtmlPresenter owner, Presentation presentation)
{
    private const long MostPixelsKeptWhole = 4_000_000;

    private WriteableBitmap? _bitmap;
    private Snapshot? _drawn;
    private Projection _projection;
    private SKRectI _area;

    /// <summary>Asks for a repaint where a transform or a scroll has outdated the bitmap.</summary>
    public void FollowSurroundings()
    {
        if (_drawn is not null && _drawn == presentation.Shown && !Serves(Projection.Of(owner, presentation.Origin)))
        {
            owner.InvalidateVisual();
        }
    }

    public void Render(DrawingContext context)
    {
        if (presentation.Shown is not { } shown)
        {
            LetGo();
            return;
        }

        var projection = Projection.Of(owner, presentation.Origin);
        if (shown != _drawn || !Serves(projection))
        {
            _drawn = null;
            _projection = projection;
            _area = AreaFor(projection, spare: 0.5);
            Rasterize();
            _drawn = shown;
        }

        context.PushTransform(new MatrixTransform(owner.Unmirror()));
        DrawBitmap(context);
        DrawFocusMarks(context, shown.Theme);
        context.Pop();
    }

    public void LetGo()
    {
        _bitmap = null;
        _drawn = null;
    }

    private static Pen PenOf(SKColor color) => new(new SolidColorBrush(Color.FromArgb(color.Alpha, color.Red, color.Green, color.Blue)), 1);

    private static double Snap(double length, double scale) => Math.Floor((length * scale) + 0.5) / scale;

    private bool Serves(Projection projection)
    {
        var needed = AreaFor(projection, spare: 0);
        var isCovered = needed.IsEmpty || _area.Contains(needed);
        return isCovered && projection.ToPixels == _projection.ToPixels && projection.IsUpright == _projection.IsUpright;
    }

    /// <param name="projection">How the view reaches the display.</param>
    /// <param name="spare">The share of the window's size to add on each side, so that a short scroll needs no drawing.</param>
    private SKRectI AreaFor(Projection projection, double spare)
    {
        var ink = presentation.PixelsOfInk(projection.ToPixels);
        if ((long)ink.Width * ink.Height <= MostPixelsKeptWhole || projection.Window is not { } window)
        {
            return ink;
        }

        var near = SKRectI.Intersect(ink, SKRectI.Inflate(window, (int)(window.Width * spare), (int)(window.Height * spare)));
        return near is { Width: > 0, Height: > 0 } ? near : SKRectI.Empty;
    }

    private void Rasterize()
    {
        if (_area.IsEmpty)
        {
            _bitmap = null;
            return;
        }

        if (_bitmap is null || _bitmap.PixelWidth != _area.Width || _bitmap.PixelHeight != _area.Height)
        {
            _bitmap = new WriteableBitmap(_area.Width, _area.Height, 96, 96, PixelFormats.Pbgra32, null);
        }

        var bitmap = _bitmap;
        bitmap.Lock();
        try
        {
            var format = new SKImageInfo(_area.Width, _area.Height, SKColorType.Bgra8888, SKAlphaType.Premul);
            using var surface = SKSurface.Create(format, bitmap.BackBuffer, bitmap.BackBufferStride);
            surface.Canvas.Clear();
            surface.Canvas.Translate(-_area.Left, -_area.Top);
            surface.Canvas.Concat(_projection.ToPixels);
            presentation.Draw(surface.Canvas);
            bitmap.AddDirtyRect(new Int32Rect(0, 0, _area.Width, _area.Height));
        }
        finally
        {
            bitmap.Unlock();
        }
    }

    private void DrawBitmap(DrawingContext context)
    {
        if (_bitmap is null)
        {
            return;
        }

        // WPF's own snapping would round half a pixel the other way than a direct draw does.
        var scale = _projection.ToPixels;
        var origin = new Point(Snap(presentation.Origin.X, scale.ScaleX), Snap(presentation.Origin.Y, scale.ScaleY));
        var place = new Rect(_area.Left, _area.Top, _area.Width, _area.Height);
        place.Scale(1.0 / scale.ScaleX, 1.0 / scale.ScaleY);
        place.Offset(origin.X, origin.Y);

        // In a group of their own, these settings do not reach the hosted controls.
        var group = new DrawingGroup { Children = { new ImageDrawing(_bitmap, place) } };
        if (_projection.IsUpright)
        {
            group.GuidelineSet = new GuidelineSet([origin.X], [origin.Y]);
            RenderOptions.SetBitmapScalingMode(group, BitmapScalingMode.NearestNeighbor);
        }

        context.DrawDrawing(group);
    }

    // Dashes of the text's colour over a line of the window's show on any fill.
    private void DrawFocusMarks(DrawingContext context, QHtmlTheme theme)
    {
        foreach (var area in presentation.Links.FocusMarks())
        {
            var mark = new Rect(area.Left + 0.5, area.Top + 0.5, area.Width - 1, area.Height - 1);
            var dashes = PenOf(theme[QHtmlSystemColor.WindowText]);
            dashes.DashStyle = new DashStyle([2, 1], 0);
            dashes.DashCap = PenLineCap.Flat;
            context.PushGuidelineSet(new GuidelineSet([area.Left, area.Right], [area.Top, area.Bottom]));
            context.DrawRectangle(null, PenOf(theme[QHtmlSystemColor.Window]), mark);
            context.DrawRectangle(null, dashes, mark);
            context.Pop();
        }
    }
}
