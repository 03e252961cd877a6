using Avalonia.Controls;
using Avalonia.Interactivity;
using Avalonia.Styling;
using Avalonia.Threading;
using PumpStation.Model;
using PumpStation.Views;
using QHtml;
using QHtml.Avalonia;

namespace PumpStation;

internal sealed partial class MainWindow : Window
{
    private readonly Pump _pump = new("Pump 7");
    private readonly LogEntry[] _log = [.. Enumerable.Range(1, 10_000).Select(LogEntry.Simulate)];

    public MainWindow()
    {
        InitializeComponent();
        QHtmlPresenter.SetOptions(this, QHtmlOptions.Default with { FontSize = 10 });
        Card.View = new PumpCard { Pump = _pump };
        QHtmlToolTip.SetView(Switch, new SwitchTip { Pump = _pump });
        Log.ItemsSource = _log;

        var timer = new DispatcherTimer { Interval = TimeSpan.FromMilliseconds(250) };
        timer.Tick += (_, _) => _pump.Advance();
        Opened += (_, _) =>
        {
            DarkSwitch.IsChecked = ActualThemeVariant == ThemeVariant.Dark;
            timer.Start();
        };
        Closed += (_, _) => timer.Stop();
    }

    private void OnSwitchClicked(object? sender, RoutedEventArgs e)
    {
        _pump.Toggle();
        Switch.Content = _pump.IsRunning ? "Stop" : "Start";
    }

    private void OnLinkClicked(object? sender, QHtmlLinkClickedEventArgs e) => Log.SelectedIndex = e.Link.Name == "NextAlarm"
        ? Array.FindIndex(_log, Log.SelectedIndex + 1, entry => entry.Level == Level.Alarm)
        : _log.Length - 1;

    private void OnDarkChanged(object? sender, RoutedEventArgs e) =>
        RequestedThemeVariant = DarkSwitch.IsChecked == true ? ThemeVariant.Dark : ThemeVariant.Light;
}
