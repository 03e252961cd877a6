namespace QHtml.WinForms.ToolTips;

/// <summary>A control that has a tip. It tells the tooltip when the pointer comes, and when the tip has to go.</summary>
internal sealed class TipTarget : IDisposable
{
    private readonly QHtmlToolTip _toolTip;

    public TipTarget(QHtmlToolTip toolTip, Control control)
    {
        _toolTip = toolTip;
        Control = control;
        control.MouseEnter += OnPointerCame;
        control.MouseLeave += OnDismissed;
        control.MouseDown += OnDismissed;
        control.VisibleChanged += OnDismissed;
        control.HandleDestroyed += OnDismissed;
        control.Disposed += OnDisposed;
    }

    public Control Control { get; }

    public QHtmlView? View { get; set; }

    public string? Markup { get; set; }

    public void Dispose()
    {
        Control.MouseEnter -= OnPointerCame;
        Control.MouseLeave -= OnDismissed;
        Control.MouseDown -= OnDismissed;
        Control.VisibleChanged -= OnDismissed;
        Control.HandleDestroyed -= OnDismissed;
        Control.Disposed -= OnDisposed;
    }

    private void OnPointerCame(object? sender, EventArgs e) => _toolTip.OnPointerCame(this);

    private void OnDismissed(object? sender, EventArgs e) => _toolTip.Dismiss(this);

    private void OnDisposed(object? sender, EventArgs e) => _toolTip.Forget(this);
}
