using System.ComponentModel;

namespace QHtml.WinForms.ToolTips;

/// <summary>One showing of a tip: a framed window over all others, which takes neither the focus nor the mouse.</summary>
[DesignerCategory("Code")]
internal sealed class TipWindow : Form, IMessageFilter
{
    private const int PopupStyle = unchecked((int)0x80000000);
    private const int DropShadowClassStyle = 0x20000;
    private const int TopmostStyle = 0x8;
    private const int ToolWindowStyle = 0x80;
    private const int NoActivateStyle = 0x8000000;
    private const int MouseActivateMessage = 0x21;
    private const int HitTestMessage = 0x84;
    private const int KeyDownMessage = 0x100;
    private const int NoActivate = 3;
    private const int HitTransparent = -1;

    private readonly QHtmlPresenter _presenter = new() { IsToolTip = true, AutoSize = true, Location = new Point(1, 1) };
    private readonly Rectangle _avoided;
    private readonly Form? _targetsForm;

    /// <param name="target">The control whose tip it is.</param>
    /// <param name="avoided">What it must not cover, on the screen.</param>
    public TipWindow(Control target, Rectangle avoided)
    {
        _avoided = avoided;
        SuspendLayout();
        FormBorderStyle = FormBorderStyle.None;
        ShowInTaskbar = false;
        StartPosition = FormStartPosition.Manual;
        AutoScaleMode = AutoScaleMode.None;
        AccessibleRole = AccessibleRole.ToolTip;
        BackColor = SystemColors.WindowFrame;
        RightToLeft = target.RightToLeft;

        // A window takes the DPI of the monitor on which it is made.
        Bounds = new Rectangle(avoided.Location, new Size(1, 1));
        _presenter.BackColor = SystemColors.Info;
        Controls.Add(_presenter);
        ResumeLayout(performLayout: false);

        _targetsForm = target.TopLevelControl as Form;
        if (_targetsForm is not null)
        {
            _targetsForm.Deactivate += OnDismissed;
            _targetsForm.VisibleChanged += OnDismissed;
            _targetsForm.Move += OnDismissed;
        }

        Application.AddMessageFilter(this);
    }

    /// <summary>The user has turned to something else.</summary>
    public event EventHandler? Dismissed;

    protected override bool ShowWithoutActivation => true;

    // A form whose TopMost is set takes the focus when it is shown, so the style is given here.
    protected override CreateParams CreateParams
    {
        get
        {
            var parameters = base.CreateParams;
            parameters.Style |= PopupStyle;
            parameters.ClassStyle |= DropShadowClassStyle;
            parameters.ExStyle |= TopmostStyle | ToolWindowStyle | NoActivateStyle;
            return parameters;
        }
    }

    public void Fill(QHtmlView? view, string? markup, QHtmlOptions? options)
    {
        SuspendLayout();
        _presenter.SuspendLayout();
        _presenter.Options = options;
        _presenter.View = view;
        _presenter.Markup = markup;
        _presenter.ResumeLayout();
        ResumeLayout();
    }

    // The key goes on to whichever control has the focus.
    bool IMessageFilter.PreFilterMessage(ref Message m)
    {
        if (m.Msg == KeyDownMessage && (Keys)(int)m.WParam is not (Keys.ShiftKey or Keys.ControlKey))
        {
            OnDismissed(this, EventArgs.Empty);
        }

        return false;
    }

    // Loading would put it among Application.OpenForms, which programs take to be their own.
    protected override void OnLoad(EventArgs e)
    {
    }

    protected override void OnLayout(LayoutEventArgs levent)
    {
        var frame = new Size(2, 2);
        var screen = Screen.FromRectangle(_avoided).WorkingArea;
        var size = _presenter.GetPreferredSize(screen.Size - frame);
        _presenter.Bounds = new Rectangle(new Point(1, 1), size);
        Bounds = TipPlacement.Place(size + frame, _avoided, screen, RightToLeft == RightToLeft.Yes);
    }

    protected override void WndProc(ref Message m)
    {
        switch (m.Msg)
        {
            case HitTestMessage:
                m.Result = HitTransparent;
                break;
            case MouseActivateMessage:
                m.Result = NoActivate;
                break;
            default:
                base.WndProc(ref m);
                break;
        }
    }

    protected override void Dispose(bool disposing)
    {
        if (disposing)
        {
            Application.RemoveMessageFilter(this);
            if (_targetsForm is not null)
            {
                _targetsForm.Deactivate -= OnDismissed;
                _targetsForm.VisibleChanged -= OnDismissed;
                _targetsForm.Move -= OnDismissed;
            }
        }

        base.Dispose(disposing);
    }

    private void OnDismissed(object? sender, EventArgs e) => Dismissed?.Invoke(this, e);
}
