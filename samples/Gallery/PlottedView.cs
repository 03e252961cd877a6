using ScottPlot;

namespace Gallery;

/// <summary>Shows a view beside a point of a ScottPlot chart: on the side that has more room, and above it where it fits.</summary>
internal sealed class PlottedView(QHtmlView view, Coordinates point) : IPlottable
{
    private const float Gap = 10;

    public bool IsVisible { get; set; } = true;

    public IAxes Axes { get; set; } = new Axes();

    public IEnumerable<LegendItem> LegendItems => [];

    public AxisLimits GetAxisLimits() => AxisLimits.NoLimits;

    public void Render(RenderPack rp)
    {
        var at = Axes.GetPixel(point);
        var x = at.X < rp.DataRect.HorizontalCenter ? at.X + Gap : at.X - Gap - view.Size.Width;
        var y = Math.Max(at.Y - Gap - view.Size.Height, rp.DataRect.Top + Gap);
        view.Draw(rp.Canvas, x, y);
    }
}
