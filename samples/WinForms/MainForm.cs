using System.ComponentModel;
using PumpStation.Model;
using PumpStation.Views;
using QHtml;
using QHtml.WinForms;

namespace PumpStation;

[DesignerCategory("Code")]
internal sealed class MainForm : Form
{
    private readonly Container _components = new();
    private readonly Pump _pump = new("Pump 7");
    private readonly QHtmlToolTip _tips;

    public MainForm()
    {
        Text = "Pump station (WinForms)";
        ClientSize = LogicalToDeviceUnits(new Size(400, 420));
        Padding = new Padding(LogicalToDeviceUnits(12));

        Card.View = new PumpCard { Pump = _pump };
        Card.LinkClicked += (_, e) => Status.Markup = $"You chose <b>{QHtmlText.Escape(e.Link.Text)}</b>.";
        Card.Controls.Add(Switch);
        Card.SetSlot(Switch, "Switch");
        _tips = new QHtmlToolTip(_components);
        _tips.SetView(Switch, new SwitchTip { Pump = _pump });

        Controls.Add(Card);
        Controls.Add(Status);
        Switch.Click += (_, _) =>
        {
            _pump.Toggle();
            Switch.Text = _pump.IsRunning ? "Stop" : "Start";
        };
        var timer = new System.Windows.Forms.Timer(_components) { Interval = 250, Enabled = true };
        timer.Tick += (_, _) => _pump.Advance();
    }

    public QHtmlPresenter Card { get; } = new() { Dock = DockStyle.Top, AutoSize = true };

    public QHtmlPresenter Status { get; } = new() { Dock = DockStyle.Bottom, AutoSize = true, Markup = "<i>Choose a link.</i>" };

    public Button Switch { get; } = new() { Text = "Stop" };

    protected override void Dispose(bool disposing)
    {
        if (disposing)
        {
            _components.Dispose();
        }

        base.Dispose(disposing);
    }

    [STAThread]
    private static void Main()
    {
        ApplicationConfiguration.Initialize();
        Application.Run(new MainForm());
    }
}
