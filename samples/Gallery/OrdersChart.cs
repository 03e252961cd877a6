using Gallery.Views;
using ScottPlot;

namespace Gallery;

/// <summary>A ScottPlot chart of daily orders, with a tooltip at one day.</summary>
internal sealed class OrdersChart : IDisposable
{
    private const int Width = 588, Height = 309;

    private readonly Plot _plot = new();

    public OrdersChart(string title, double[] orders, int day)
    {
        var value = orders[day - 1];
        var before = orders[Math.Max(0, day - 2)];
        Tip = new ChartTip { Title = title, Day = day, Orders = value, Change = (value / before) - 1 };

        var line = _plot.Add.Scatter(Generate.Consecutive(orders.Length, first: 1), orders, Color.FromHex("#4f52e0"));
        line.LineWidth = 2;
        _plot.Add.Marker(day, value, MarkerShape.OpenCircle, size: 14, line.Color);
        _plot.Add.Plottable(new PlottedView(Tip, new Coordinates(day, value)));

        // ScottPlot's own choice of font may not be installed.
        _plot.Font.Set(SkiaSharp.SKFontManager.Default.MatchCharacter('0').FamilyName);
    }

    public ChartTip Tip { get; }

    public byte[] ToPng(int scale)
    {
        _plot.ScaleFactor = scale;
        return _plot.GetImageBytes(Width * scale, Height * scale, ImageFormat.Png);
    }

    public void Dispose()
    {
        _plot.Dispose();
        Tip.Dispose();
    }
}
