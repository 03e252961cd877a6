using System.ComponentModel;
using QHtml.WinForms.ToolTips;
using Timer = System.Windows.Forms.Timer;

namespace QHtml.WinForms;

/// <summary>Makes a view or a markup string any control's tooltip, in a window that takes no focus and stays on the screen.</summary>
[ProvideProperty("Markup", typeof(Control))]
[DesignerCategory("Code")]
public sealed class QHtmlToolTip : Component, IExtenderProvider
{
    private const int DefaultDelay = 500;

    private readonly Dictionary<Control, TipTarget> _targets = [];
    private readonly Timer _delay = new() { Interval = DefaultDelay };
    private QHtmlOptions? _options;
    private TipTarget? _current;
    private TipWindow? _window;
    private bool _isDisposed;

    /// <summary>Starts a tooltip that serves no control yet.</summary>
    public QHtmlToolTip() => _delay.Tick += OnDelayOver;

    /// <summary>Starts a tooltip that is disposed with a form's components.</summary>
    public QHtmlToolTip(IContainer container)
        : this()
    {
        ArgumentNullException.ThrowIfNull(container);
        container.Add(this);
    }

    /// <summary>The milliseconds from the pointer's coming onto a control to its tip. At least 1.</summary>
    [Category("Behavior")]
    [DefaultValue(DefaultDelay)]
    public int InitialDelay
    {
        get => _delay.Interval;
        set => _delay.Interval = value;
    }

    /// <summary>The options for markup, and for a view that was given none.</summary>
    [Browsable(false)]
    [DesignerSerializationVisibility(DesignerSerializationVisibility.Hidden)]
    public QHtmlOptions? Options
    {
        get => _options;
        set
        {
            _options = value;
            Refill();
        }
    }

    /// <summary>Gets the view that a control's tooltip shows.</summary>
    public QHtmlView? GetView(Control control) => Find(control)?.View;

    /// <summary>Sets the view that a control's tooltip shows. Many controls may share one, and it stays the caller's to dispose.</summary>
    public void SetView(Control control, QHtmlView? value) => SetTip(control, value, GetMarkup(control));

    /// <summary>Gets the markup that a control's tooltip shows.</summary>
    [Localizable(true)]
    [DefaultValue(null)]
    public string? GetMarkup(Control control) => Find(control)?.Markup;

    /// <summary>Sets the markup that a control's tooltip shows where it has no view. It is parsed when the tooltip opens.</summary>
    public void SetMarkup(Control control, string? value) => SetTip(control, GetView(control), value);

    /// <summary>Shows a control's tip now, under an area of it such as a grid's cell. Where it has none, any other tip is hidden.</summary>
    /// <param name="control">The control whose tip it is.</param>
    /// <param name="area">What the tip must not cover, in the control's pixels.</param>
    public void Show(Control control, Rectangle area)
    {
        var target = Find(control);
        Hide();
        if (target is not null && control.Visible)
        {
            Open(target, control.RectangleToScreen(area));
        }
    }

    /// <summary>Hides the tip that is shown, or is about to be.</summary>
    public void Hide()
    {
        var window = _window;
        _window = null;
        _current = null;
        _delay.Stop();
        window?.Dispose();
    }

    bool IExtenderProvider.CanExtend(object extendee) => extendee is Control;

    internal void OnPointerCame(TipTarget target)
    {
        if (target != _current)
        {
            Hide();
            _current = target;
            _delay.Start();
        }
    }

    internal void Dismiss(TipTarget target)
    {
        if (target == _current)
        {
            Hide();
        }
    }

    internal void Forget(TipTarget target)
    {
        Dismiss(target);
        _targets.Remove(target.Control);
        target.Dispose();
    }

    /// <inheritdoc/>
    protected override void Dispose(bool disposing)
    {
        if (disposing)
        {
            _isDisposed = true;
            _targets.Values.ToList().ForEach(Forget);
            _delay.Dispose();
        }

        base.Dispose(disposing);
    }

    private TipTarget? Find(Control control)
    {
        ArgumentNullException.ThrowIfNull(control);
        return _targets.GetValueOrDefault(control);
    }

    private void SetTip(Control control, QHtmlView? view, string? markup)
    {
        var target = Find(control);
        if (view is not null || !string.IsNullOrEmpty(markup))
        {
            ObjectDisposedException.ThrowIf(_isDisposed, this);
            target ??= _targets[control] = new TipTarget(this, control);
            target.View = view;
            target.Markup = markup;
            Refill();
        }
        else if (target is not null)
        {
            Forget(target);
        }
    }

    private void OnDelayOver(object? sender, EventArgs e)
    {
        _delay.Stop();
        if (_current is { } target && !DesignMode)
        {
            Open(target, TipPlacement.AroundPointer(target.Control));
        }
    }

    private void Open(TipTarget target, Rectangle avoided)
    {
        var window = new TipWindow(target.Control, avoided);
        window.Dismissed += (_, _) => Dismiss(target);
        _current = target;
        _window = window;
        Refill();
        window.Show();
    }

    private void Refill()
    {
        if (_current is { } target)
        {
            _window?.Fill(target.View, target.Markup, _options);
        }
    }
}
