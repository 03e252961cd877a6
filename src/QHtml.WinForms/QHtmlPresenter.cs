using System.ComponentModel;
using QHtml.Hosts;
using QHtml.Hosts.Windows;
using QHtml.WinForms.Accessibility;
using QHtml.WinForms.Drawing;
using QHtml.WinForms.Slots;
using SkiaSharp;

namespace QHtml.WinForms;

/// <summary>
/// Shows a view or a markup string, wrapped to the control's width, in the system's colours and fonts and at the monitor's DPI.
/// <see cref="Control.BackColor"/> shows through unless BODY names a background.
/// </summary>
[DefaultProperty(nameof(Markup))]
[DefaultEvent(nameof(LinkClicked))]
[DesignerCategory("Code")]
public sealed partial class QHtmlPresenter : Control
{
    private readonly Presentation _presentation;
    private readonly PresenterPainter _painter;
    private readonly PreferredSizes _sizes;
    private readonly LayoutQueue _queue;
    private QHtmlView? _view;
    private string? _markup;
    private QHtmlOptions? _options;
    private PresenterAccessibleObject? _accessible;

    /// <summary>Starts a presenter that shows nothing.</summary>
    public QHtmlPresenter()
    {
        _presentation = new Presentation(this);
        _painter = new PresenterPainter(_presentation);
        _sizes = new PreferredSizes(_presentation);
        _slots = new SlotFiller(this, _presentation);
        _queue = new LayoutQueue(LayOutNow);
        SetStyle(ControlStyles.OptimizedDoubleBuffer | ControlStyles.SupportsTransparentBackColor | ControlStyles.ResizeRedraw, true);
        SetStyle(ControlStyles.Selectable, false);
        SetAutoSizeMode(AutoSizeMode.GrowAndShrink);
        SystemLook.AddFollower(_presentation);
    }

    /// <summary>The view to show. It stays the caller's to dispose, once it is no longer shown, and keeps its own settings.</summary>
    [Browsable(false)]
    [Bindable(true)]
    [DesignerSerializationVisibility(DesignerSerializationVisibility.Hidden)]
    public QHtmlView? View
    {
        get => _view;
        set => SetSource(value, _markup);
    }

    /// <summary>Markup to show where there is no <see cref="View"/>. Text from elsewhere belongs in <c>QHtmlText.Escape</c>.</summary>
    [Category("Appearance")]
    [Description("The markup to show where there is no View.")]
    [Bindable(true)]
    [Localizable(true)]
    [DefaultValue(null)]
    public string? Markup
    {
        get => _markup;
        set => SetSource(_view, value);
    }

    /// <summary>The options for <see cref="Markup"/>, and for a view that was given none.</summary>
    [Browsable(false)]
    [DesignerSerializationVisibility(DesignerSerializationVisibility.Hidden)]
    public QHtmlOptions? Options
    {
        get => _options;
        set
        {
            _options = value;
            LayOutNow();
        }
    }

    /// <summary>Whether the control takes the view's size. Where it is docked, or in a table's cell, it takes the height alone.</summary>
    [Browsable(true)]
    [EditorBrowsable(EditorBrowsableState.Always)]
    [DesignerSerializationVisibility(DesignerSerializationVisibility.Visible)]
    [DefaultValue(false)]
    public override bool AutoSize
    {
        get => base.AutoSize;
        set => base.AutoSize = value;
    }

    /// <summary>Whether the control fills a tooltip's window, and so has its colours and takes no input.</summary>
    [DefaultValue(false)]
    internal bool IsToolTip { get; init; }

    internal float PixelScale => DeviceDpi / 96f;

    /// <inheritdoc/>
    protected override Size DefaultSize => new(200, 100);

    /// <inheritdoc/>
    public override Size GetPreferredSize(Size proposedSize)
    {
        // Layout panels ask with 0 or 1 where they set no limit.
        var width = proposedSize.Width > 1 ? proposedSize.Width : int.MaxValue;
        var most = new Size(LimitOf(MaximumSize.Width), LimitOf(MaximumSize.Height));
        width = Math.Max(Math.Min(width, most.Width), MinimumSize.Width);
        var size = IsDisposed ? default : _sizes.For(SurroundingsFor(width), PixelScale) + Padding.Size;
        return new Size(
            Math.Max(Math.Min(size.Width, most.Width), MinimumSize.Width),
            Math.Max(Math.Min(size.Height, most.Height), MinimumSize.Height));
    }

    internal string ReadPlainText() => IsDisposed ? "" : _presentation.ReadPlainText(SurroundingsFor(int.MaxValue));

    /// <inheritdoc/>
    protected override void OnLayout(LayoutEventArgs levent)
    {
        base.OnLayout(levent);
        Arrange();
    }

    /// <inheritdoc/>
    protected override void OnPaint(PaintEventArgs e)
    {
        // Refresh paints at once, before a layout that is waiting has had its turn.
        if (_queue.IsWaiting)
        {
            Arrange();
        }

        _painter.Paint(e.Graphics, e.ClipRectangle, PixelScale);
        base.OnPaint(e);
    }

    /// <inheritdoc/>
    protected override void OnHandleCreated(EventArgs e)
    {
        // The control has learnt on which monitor it is.
        base.OnHandleCreated(e);
        LayOutNow();
    }

    /// <inheritdoc/>
    protected override void OnDpiChangedAfterParent(EventArgs e)
    {
        base.OnDpiChangedAfterParent(e);
        LayOutNow();
        Invalidate();
    }

    /// <inheritdoc/>
    protected override void OnPaddingChanged(EventArgs e)
    {
        base.OnPaddingChanged(e);
        LayOutNow();
    }

    /// <inheritdoc/>
    protected override AccessibleObject CreateAccessibilityInstance() => _accessible = new PresenterAccessibleObject(this, Links);

    /// <inheritdoc/>
    protected override void Dispose(bool disposing)
    {
        base.Dispose(disposing);
        if (disposing)
        {
            _queue.Dispose();
            _painter.Dispose();
            _presentation.LetGo();
        }
    }

    private static int LimitOf(int maximum) => maximum > 0 ? maximum : int.MaxValue;

    private void SetSource(QHtmlView? view, string? markup)
    {
        _view = view;
        _markup = markup;
        _presentation.SetSource(view, markup);
        LayOutNow();
    }

    private Surroundings SurroundingsFor(int width)
    {
        var look = IsToolTip ? SystemLook.Current.OfToolTips : SystemLook.Current.OfControls;
        var room = width == int.MaxValue ? null : Surroundings.RoomIn((width - Padding.Horizontal) / (double)PixelScale);
        return new Surroundings(_options, look, room, KeepsInkInside: true);
    }

    private void LayOutNow()
    {
        if (AutoSize)
        {
            Parent?.PerformLayout(this, nameof(PreferredSize));
        }

        PerformLayout();
    }

    private void Arrange()
    {
        if (Disposing || IsDisposed)
        {
            return;
        }

        var inside = ClientSize - Padding.Size;
        var surroundings = SurroundingsFor(ClientSize.Width);
        _presentation.Show(AutoSize ? _sizes.Behind(inside, surroundings, PixelScale) : surroundings);

        var scale = PixelScale;
        var area = SKRect.Create(Padding.Left / scale, Padding.Top / scale, inside.Width / scale, inside.Height / scale);
        _presentation.Arrange(new SKSize(Width / scale, Height / scale), area, RightToLeft == RightToLeft.Yes);
        _slots.Arrange();
    }
}
