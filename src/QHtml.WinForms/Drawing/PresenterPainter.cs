using System.Drawing.Drawing2D;
using System.Drawing.Imaging;
using QHtml.Hosts;
using SkiaSharp;

namespace QHtml.WinForms.Drawing;

/// <summary>Keeps a picture of what a presenter shows, and makes pixels of only the part that Windows asks for.</summary>
internal sealed class PresenterPainter(Presentation presentation) : IDisposable
{
    private SKPicture? _picture;
    private Snapshot? _recorded;
    private float _scale;

    public void Paint(Graphics graphics, Rectangle dirty, float scale)
    {
        if (presentation.Shown is not { } shown)
        {
            Dispose();
            return;
        }

        var toPixels = SKMatrix.CreateScale(scale, scale);
        var origin = SKRect.Create(presentation.Origin, SKSize.Empty).ToPixels(scale).Location;
        var ink = presentation.PixelsOfInk(toPixels);
        dirty.Intersect(new Rectangle(origin.X + ink.Left, origin.Y + ink.Top, ink.Width, ink.Height));
        if (_picture is null || shown != _recorded || scale != _scale)
        {
            Dispose();
            _picture = presentation.Record(toPixels);
            _recorded = shown;
            _scale = scale;
        }

        if (dirty is { Width: > 0, Height: > 0 })
        {
            Play(_picture, origin, graphics, dirty);
        }

        foreach (var mark in presentation.Links.FocusMarks())
        {
            var text = ColorOf(shown.Theme[QHtmlSystemColor.WindowText]);
            ControlPaint.DrawFocusRectangle(graphics, mark.ToPixels(scale), text, ColorOf(shown.Theme[QHtmlSystemColor.Window]));
        }
    }

    public void Dispose()
    {
        _picture?.Dispose();
        _picture = null;
        _recorded = null;
    }

    private static Color ColorOf(SKColor color) => Color.FromArgb((int)(uint)color);

    private static void Play(SKPicture picture, Point origin, Graphics graphics, Rectangle area)
    {
        using var pixels = new SKBitmap(area.Width, area.Height, SKColorType.Bgra8888, SKAlphaType.Premul);
        using (var canvas = new SKCanvas(pixels))
        {
            canvas.Clear();
            canvas.DrawPicture(picture, origin.X - area.X, origin.Y - area.Y);
        }

        using var image = new Bitmap(area.Width, area.Height, pixels.RowBytes, PixelFormat.Format32bppPArgb, pixels.GetPixels());
        var state = graphics.Save();
        graphics.InterpolationMode = InterpolationMode.NearestNeighbor;
        graphics.DrawImage(image, area);
        graphics.Restore(state);
    }
}
