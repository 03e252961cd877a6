using System.Windows;
using System.Windows.Media;
using SkiaSharp;

namespace QHtml.Wpf.Drawing;

/// <summary>How a presenter's picture reaches the display.</summary>
/// <param name="ToPixels">The scale from the view's pixels to the display's.</param>
/// <param name="IsUpright">Whether each pixel of a bitmap at that scale can go onto exactly one of the display's.</param>
/// <param name="Window">The pixels that lie inside the window, from the view's top left. Null where it is in none.</param>
internal readonly record struct Projection(SKMatrix ToPixels, bool IsUpright, SKRectI? Window)
{
    private const double Tolerance = 1e-6;

    /// <param name="presenter">The element.</param>
    /// <param name="origin">Where the view's top left lies in it.</param>
    public static Projection Of(QHtmlPresenter presenter, SKPoint origin)
    {
        var root = PresentationSource.FromVisual(presenter)?.RootVisual as UIElement;
        var toRoot = new Matrix(1, 0, 0, 1, origin.X, origin.Y) * presenter.Unmirror();
        var isAffine = true;
        if (root is not null)
        {
            var transform = presenter.TransformToAncestor(root) as Transform;
            isAffine = transform is not null;
            toRoot *= transform?.Value ?? Matrix.Identity;
        }

        var dpi = VisualTreeHelper.GetDpi(presenter);
        var across = new Vector(toRoot.M11, toRoot.M12).Length * dpi.DpiScaleX;
        var down = new Vector(toRoot.M21, toRoot.M22).Length * dpi.DpiScaleY;
        var toPixels = SKMatrix.CreateScale((float)across, (float)down);
        if (!toRoot.HasInverse || !toPixels.IsInvertible)
        {
            return new Projection(SKMatrix.Identity, IsUpright: false, SKRectI.Empty);
        }

        var isUpright = isAffine && Math.Abs(toRoot.M12) < Tolerance && Math.Abs(toRoot.M21) < Tolerance;
        if (root is null || !isAffine)
        {
            return new Projection(toPixels, isUpright, Window: null);
        }

        toRoot.Invert();
        var window = Rect.Transform(new Rect(root.RenderSize), toRoot);
        var inView = new SKRect((float)window.Left, (float)window.Top, (float)window.Right, (float)window.Bottom);
        return new Projection(toPixels, isUpright, SKRectI.Ceiling(toPixels.MapRect(inView), outwards: true));
    }
}
