using System.ComponentModel;

namespace PumpStation.Model;

/// <summary>A simulated pump, whose pressure wanders while it runs and falls when it stops.</summary>
internal sealed class Pump : INotifyPropertyChanged
{
    public const double MostPressure = 6;
    private const int HistoryLength = 80;

    private readonly Queue<double> _history = new();
    private int _ticks;

    public Pump(string name)
    {
        Name = name;
        while (_history.Count < HistoryLength)
        {
            Advance();
        }
    }

    /// <summary>The views hear it, since their PARAM has OBSERVE.</summary>
    public event PropertyChangedEventHandler? PropertyChanged;

    public string Name { get; }

    public bool IsRunning { get; private set; } = true;

    /// <summary>In bar.</summary>
    public double Pressure { get; private set; } = 4;

    public IReadOnlyCollection<double> History => _history;

    public Gauge[] Gauges =>
    [
        new("Flow", Pressure * 31.5, "m³/h"),
        new("Power", Pressure * 4.4, "kW"),
        new("Bearing", 21 + (Pressure * 9.2), "°C"),
    ];

    public void Toggle()
    {
        IsRunning = !IsRunning;
        PropertyChanged?.Invoke(this, new PropertyChangedEventArgs(nameof(IsRunning)));
    }

    public void Advance()
    {
        _ticks++;
        var target = IsRunning ? 4 + (0.9 * Math.Sin(_ticks / 9.0)) + (0.7 * Math.Sin(_ticks / 2.3)) : 0;
        Pressure += (target - Pressure) * 0.3;
        _history.Enqueue(Pressure);
        if (_history.Count > HistoryLength)
        {
            _history.Dequeue();
        }

        // No name stands for every property.
        PropertyChanged?.Invoke(this, new PropertyChangedEventArgs(null));
    }
}

internal sealed record Gauge(string Name, double Value, string Unit);
