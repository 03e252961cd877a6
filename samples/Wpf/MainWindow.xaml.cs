using System.Windows;
using System.Windows.Threading;
using PumpStation.Model;
using PumpStation.Views;
using QHtml;
using QHtml.Wpf;

namespace PumpStation;

internal sealed partial class MainWindow : Window
{
    private readonly Pump _pump = new("Pump 7");

    public MainWindow()
    {
        InitializeComponent();
        Card.View = new PumpCard { Pump = _pump };
        Tip.Pump = _pump;

        var timer = new DispatcherTimer { Interval = TimeSpan.FromMilliseconds(250), IsEnabled = true };
        timer.Tick += (_, _) => _pump.Advance();
        Closed += (_, _) => timer.Stop();
    }

    [STAThread]
    private static int Main() => new Application().Run(new MainWindow());

    private void OnSwitchClicked(object sender, RoutedEventArgs e)
    {
        _pump.Toggle();
        Switch.Content = _pump.IsRunning ? "Stop" : "Start";
    }

    private void OnLinkClicked(object? sender, QHtmlLinkClickedEventArgs e) =>
        Status.Markup = $"You chose <b>{QHtmlText.Escape(e.Link.Text)}</b>.";
}
