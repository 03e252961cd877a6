using QHtml.Building;
using QHtml.Painting;
using QHtml.Pipeline;
using SkiaSharp;

namespace QHtml.Hosting;

/// <summary>
/// A host's own layout of a view. The view is never changed, so its user reads only their own settings from it, and several
/// controls can show it at different widths and in different themes.
/// </summary>
internal sealed class HostedView(QHtmlView view) : IDisposable
{
    private readonly ViewLayout _layout = new();

    public SKSizeI SizeWithMargins => _layout.SizeWithMargins;

    public QHtmlMargins Margins => _layout.Body.Margins;

    /// <summary>From the view's top left, without its margins.</summary>
    public SKRectI InkBounds => _layout.InkBounds;

    public bool IsRightToLeft => _layout.Body.IsRightToLeft;

    public IReadOnlyList<QHtmlLink> Links => _layout.Parts.Links;

    public IReadOnlyList<QHtmlControl> Controls => _layout.Parts.Controls;

    public IReadOnlyList<QHtmlDiagnostic> Diagnostics => _layout.Diagnostics;

    /// <param name="options">Used in place of the view's own.</param>
    /// <param name="room">The width for the view and its margins. The view's own limit wins where it is narrower.</param>
    public void LayOut(QHtmlOptions options, int? room) => view.LayOut(_layout, new Surroundings(options, room));

    /// <summary>The point is measured from the view's top left, without its margins.</summary>
    public QHtmlHit HitTest(float x, float y) => _layout.HitTest(x, y);

    public void DrawWithMargins(SKCanvas canvas)
    {
        using var painting = view.BeginPainting(_layout);
        _layout.PaintWithMargins(canvas, 0, 0, PaintMode.Normal);
    }

    public string GetPlainText(QHtmlOptions options) => view.ReadText(options, asides: null);

    public void Dispose() => _layout.Dispose();
}
