using System.Globalization;
using System.Text;

namespace QHtml.Benchmarks;

/// <summary>One of the three documents, with its values, in each of the ways that it is drawn.</summary>
internal abstract class Workload
{
    protected const string Name = "Pump 7";

    private long _step;

    public static QHtmlOptions Options { get; } = new() { FontFamily = Pen.Family, Culture = CultureInfo.InvariantCulture };

    private static QHtmlOptions EqualOptions { get; } = Options with { };

    public static IEnumerable<string> Names => ["Label", "Tooltip", "Grid"];

    public abstract QHtmlView View { get; }

    public static Workload Named(string name) => name switch
    {
        "Label" => new LabelWorkload(),
        "Tooltip" => new TooltipWorkload(),
        _ => new GridWorkload(200),
    };

    public static SKSurface NewSurface(int height = 4000) => SKSurface.Create(new SKImageInfo(400, height));

    /// <summary>Other options always take a whole layout, even equal ones.</summary>
    public static void ForceLayout(QHtmlView view) => view.Options = ReferenceEquals(view.Options, Options) ? EqualOptions : Options;

    /// <summary>Moves the model on to values that differ from the last.</summary>
    public abstract void NextValues();

    /// <summary>Hands the model's values to <see cref="View"/>.</summary>
    public abstract void UpdateView();

    public abstract void DrawByHand(Pen pen);

    /// <summary>The same picture as markup with its values written in.</summary>
    public abstract string Markup();

    /// <summary>From 1.00 to 999.99, in an order that repeats after 99,900 values.</summary>
    protected double NextValue() => (100 + (++_step * 7919 % 99_900)) / 100.0;
}

internal sealed class LabelWorkload : Workload
{
    private double _pressure;

    public override Label View { get; } = new() { Name = Name, Pressure = 0, Options = Options };

    public override void NextValues() => _pressure = NextValue();

    public override void UpdateView() => View.Pressure = _pressure;

    public override void DrawByHand(Pen pen) => ByHand.Label(pen, Name, _pressure);

    public override string Markup() =>
        string.Create(CultureInfo.InvariantCulture, $"<b>{Name}</b> pressure <font color=green>{_pressure:F2} bar</font> <i>(stable)</i>");
}

internal sealed class TooltipWorkload : Workload
{
    private static readonly DateOnly LastService = new(2026, 3, 14);

    private double _pressure, _flow, _temperature;

    public TooltipWorkload() => View = NewView();

    public override Tooltip View { get; }

    public Tooltip NewView() => new()
    {
        Name = Name,
        Online = true,
        Pressure = _pressure,
        Flow = _flow,
        Temperature = _temperature,
        LastService = LastService,
        Options = Options,
    };

    public static StyledTooltip NewStyledView() =>
        new() { Name = Name, Online = true, Pressure = 0, Flow = 0, Temperature = 0, LastService = LastService, Options = Options };

    public void Update(StyledTooltip view)
    {
        view.Pressure = _pressure;
        view.Flow = _flow;
        view.Temperature = _temperature;
    }

    public override void NextValues() => (_pressure, _flow, _temperature) = (NextValue(), NextValue(), NextValue());

    public override void UpdateView() => (View.Pressure, View.Flow, View.Temperature) = (_pressure, _flow, _temperature);

    public override void DrawByHand(Pen pen) =>
        ByHand.Tooltip(pen, Name, ByHand.TooltipValues(_pressure, _flow, _temperature, LastService));

    public override string Markup() => string.Create(CultureInfo.InvariantCulture, $"""
        <table cellpadding=4 bgcolor=#f4f8ff>
          <tr bgcolor=#d6e4f7><td><b>{Name}</b></td><td align=right><font color=green><b>online</b></font></td></tr>
          <tr><td><font color=#505050>Status</font></td><td align=right>Running</td></tr>
          <tr><td><font color=#505050>Pressure</font></td><td align=right>{_pressure:F2} bar</td></tr>
          <tr><td><font color=#505050>Flow</font></td><td align=right>{_flow:F1} l/min</td></tr>
          <tr><td><font color=#505050>Temperature</font></td><td align=right>{_temperature:F1} C</td></tr>
          <tr><td><font color=#505050>Last service</font></td><td align=right>{LastService:yyyy-MM-dd}</td></tr>
        </table><br>
        <i>Click for history</i>
        """);
}

internal sealed class GridWorkload : Workload
{
    private readonly GridRow[] _rows;

    public GridWorkload(int rowCount)
    {
        _rows = [.. Enumerable.Range(0, rowCount).Select(index => new GridRow(index))];
        View = new Grid { Rows = _rows, Options = Options };
    }

    public override Grid View { get; }

    public override void NextValues()
    {
        foreach (var row in _rows)
        {
            (row[0], row[1], row[2], row[3], row[4]) = (NextValue(), NextValue(), NextValue(), NextValue(), NextValue());
        }
    }

    public override void UpdateView() => View.Invalidate();

    public override void DrawByHand(Pen pen) => ByHand.Grid(pen, _rows);

    public override string Markup()
    {
        var markup = new StringBuilder("<table>");
        foreach (var row in _rows)
        {
            markup.Append(CultureInfo.InvariantCulture, $"<tr bgcolor=#{(uint)row.Stripe & 0xFFFFFF:x6}><td><b>{row.Name}</b></td>");
            for (var column = 0; column < 5; column++)
            {
                markup.Append(CultureInfo.InvariantCulture, $"<td align=right>{row[column]:F2}</td>");
            }

            markup.Append("</tr>\n");
        }

        return markup.Append("</table>").ToString();
    }
}
