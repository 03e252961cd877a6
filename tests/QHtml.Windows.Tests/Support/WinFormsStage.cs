using System.Drawing;
using System.Windows.Forms;
using QHtml.WinForms;

namespace QHtml.Windows.Tests.Support;

internal sealed class WinFormsStage : Stage
{
    private PerMonitorWindow _perMonitor;

    public WinFormsStage()
    {
        Form.Show();
        Form.ClientSize = new Size(ToPixels(Width), ToPixels(Height));
        Before = NewButton("before");
        Before.Bounds = new Rectangle(0, ToPixels(FreeHeight + 10), ToPixels(60), ToPixels(30));
        var after = NewButton("after");
        after.Bounds = Before.Bounds with { X = ToPixels(100) };
        Presenter.Size = new Size(ToPixels(Width), ToPixels(FreeHeight));
        Presenter.LinkClicked += (_, e) => Clicks.Add(e.Link.Href);
        Form.Controls.AddRange([Before, Presenter, after]);
        Form.Activate();
        Before.Focus();
    }

    public Form Form { get; } = new()
    {
        FormBorderStyle = FormBorderStyle.None,
        StartPosition = FormStartPosition.Manual,
        Location = new Point(60, 60),
        BackColor = Color.White,
    };

    public QHtmlPresenter Presenter { get; } = new();

    public QHtmlToolTip ToolTip { get; } = new() { InitialDelay = 1 };

    public Button Before { get; }

    public override QHtmlView View { set => Presenter.View = value; }

    public override string Markup { set => Presenter.Markup = value; }

    public override QHtmlOptions Options { set => ToolTip.Options = Presenter.Options = value; }

    public override int PresenterWidth { set => Presenter.Width = ToPixels(value); }

    public override int PresenterTop { set => Presenter.Top = ToPixels(value); }

    public override bool IsRightToLeft { set => Form.RightToLeft = value ? RightToLeft.Yes : RightToLeft.No; }

    public override bool IsEnabled { set => Presenter.Enabled = value; }

    public override float Scale => Presenter.DeviceDpi / 96f;

    public override SKPointI Corner => Desktop.RectOf(Form.RectangleToScreen(Form.ClientRectangle)).Location;

    public override string SpokenName => Presenter.AccessibilityObject.Name;

    public override IReadOnlyList<Spoken> SpokenChildren =>
    [
        .. Enumerable.Range(0, Presenter.AccessibilityObject.GetChildCount()).Select(Presenter.AccessibilityObject.GetChild).Select(
            static child => new Spoken(
                child.Role switch { AccessibleRole.Link => "link", AccessibleRole.PushButton => "button", var other => other.ToString() },
                child.Name,
                Desktop.RectOf(child.Bounds),
                child.DoDefaultAction,
                () => child.Select(AccessibleSelection.TakeFocus),
                () => child.State.HasFlag(AccessibleStates.Focused))),
    ];

    public static void Run(Action<WinFormsStage> test) => Run(Host.WinForms, stage => test((WinFormsStage)stage));

    public override Child AddButton(string name, string slot, object item = null)
    {
        var button = NewButton(name);
        Presenter.SetSlot(button, slot);
        Presenter.SetSlotItem(button, item);
        Presenter.Controls.Add(button);
        return new Child(() => Desktop.RectOf(button.Bounds), () => button.Visible, button.Hide, () => Form.Controls.Add(button));
    }

    public override void MakeScrolling()
    {
        var panel = new Panel { AutoScroll = true, Size = Presenter.Size, TabIndex = Presenter.TabIndex };
        Presenter.AutoSize = true;
        panel.Controls.Add(Presenter);
        Form.Controls.Add(panel);
    }

    public override void ScrollTo(int top) => ((Panel)Presenter.Parent).AutoScrollPosition = new Point(0, ToPixels(top));

    public override void ChangeDpi(int dpi)
    {
        const int BeforeParent = 0x2E2, AfterParent = 0x2E3;
        var none = SKRectI.Empty;
        _perMonitor = new PerMonitorWindow(Presenter);
        Desktop.SendMessage(Presenter.Handle, BeforeParent, dpi, ref none);
        Desktop.SendMessage(Presenter.Handle, AfterParent, 0, ref none);
    }

    public override void UseCrossCursor() => Presenter.Cursor = Cursors.Cross;

    public override void SetToolTip(QHtmlView view, string markup)
    {
        ToolTip.SetView(Before, view);
        ToolTip.SetMarkup(Before, markup);
    }

    public override WeakReference ShowAndDrop(QHtmlView view)
    {
        using var presenter = new QHtmlPresenter { View = view };
        Form.Controls.Add(presenter);
        Settle();
        return new WeakReference(presenter);
    }

    public override void Dispose()
    {
        _perMonitor?.ReleaseHandle();
        ToolTip.Dispose();
        Form.Dispose();
        Pump();
    }

    protected override void Pump() => Application.DoEvents();

    private Button NewButton(string name)
    {
        var button = new Button { Text = name, AccessibleRole = AccessibleRole.PushButton };
        button.Click += (_, _) => Clicks.Add(name);
        return button;
    }
}
