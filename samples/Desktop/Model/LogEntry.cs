using PumpStation.Views;
using QHtml;

namespace PumpStation.Model;

internal enum Level { Normal, Warning, Alarm }

internal sealed record LogEntry(int Number, DateTime Time, string Pump, double Pressure)
{
    private const double WarningPressure = 4.8, AlarmPressure = 5.4;

    public Level Level => Pressure >= AlarmPressure ? Level.Alarm : Pressure >= WarningPressure ? Level.Warning : Level.Normal;

    public string Message => Level switch
    {
        Level.Alarm => "relief valve opened",
        Level.Warning => "near its limit",
        _ => "routine reading",
    };

    // The list binds only the rows that are in sight, so only those get views.
    public QHtmlView Row => new LogRow { Entry = this };

    public QHtmlView Tip => new LogTip { Entry = this };

    public static LogEntry Simulate(int number) => new(
        number,
        DateTime.Today.AddSeconds(-47 * number),
        $"Pump {1 + (number * 5 % 8)}",
        4.2 + Math.Sin(number * 1.7) + (0.6 * Math.Sin(number * 0.37)));
}
