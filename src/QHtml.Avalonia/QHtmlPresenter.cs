using Avalonia;
using Avalonia.Automation.Peers;
using Avalonia.Controls;
using Avalonia.Data;
using Avalonia.Input;
using Avalonia.Media;
using QHtml.Avalonia.Automation;
using QHtml.Avalonia.Drawing;
using QHtml.Avalonia.Slots;
using QHtml.Hosts;
using SkiaSharp;

namespace QHtml.Avalonia;

/// <summary>
/// Shows a view or a markup string, wrapped to the room it gets, in the control's theme and at the display's scale.
/// It is transparent unless BODY names a background.
/// </summary>
public sealed partial class QHtmlPresenter : Control
{
    /// <summary>Defines the <see cref="View"/> property.</summary>
    public static readonly StyledProperty<QHtmlView?> ViewProperty = AvaloniaProperty.Register<QHtmlPresenter, QHtmlView?>(nameof(View));

    /// <summary>Defines the <see cref="Markup"/> property.</summary>
    public static readonly StyledProperty<string?> MarkupProperty = AvaloniaProperty.Register<QHtmlPresenter, string?>(nameof(Markup));

    /// <summary>Defines the <see cref="Options"/> property, which is inherited: a window can set it for its views and tooltips.</summary>
    public static readonly AttachedProperty<QHtmlOptions?> OptionsProperty =
        AvaloniaProperty.RegisterAttached<QHtmlPresenter, Control, QHtmlOptions?>(nameof(Options), inherits: true);

    private readonly Presentation _presentation;
    private readonly PresenterPainter _painter;
    private readonly OverlaidValue<bool> _clipping;
    private PresenterPeer? _peer;
    private TopLevel? _topLevel;

    static QHtmlPresenter()
    {
        SlotProperty.Changed.AddClassHandler<Control>(OnSlotChanged);
        SlotItemProperty.Changed.AddClassHandler<Control>(OnSlotChanged);
    }

    /// <summary>Starts a presenter that shows nothing.</summary>
    public QHtmlPresenter()
    {
        _presentation = new Presentation(this);
        _painter = new PresenterPainter(this, _presentation);
        _slots = new SlotFiller(_presentation);
        _clipping = new(this, ClipToBoundsProperty, static () => true, BindingPriority.Style);
        _focusable = new(this, FocusableProperty, static () => true, BindingPriority.Style);
        _handCursor = new(this, CursorProperty, static () => _hand ??= new Cursor(StandardCursorType.Hand), BindingPriority.Animation);
        Children.CollectionChanged += OnChildrenChanged;
        ActualThemeVariantChanged += OnSurroundingsChanged;

        // The focused link has a mark of its own.
        FocusAdorner = null;
    }

    /// <summary>The view to show. It stays the caller's to dispose, once it is no longer shown, and keeps its own settings.</summary>
    public QHtmlView? View { get => GetValue(ViewProperty); set => SetValue(ViewProperty, value); }

    /// <summary>Markup to show where there is no <see cref="View"/>. Text from elsewhere belongs in <c>QHtmlText.Escape</c>.</summary>
    public string? Markup { get => GetValue(MarkupProperty); set => SetValue(MarkupProperty, value); }

    /// <summary>The options for <see cref="Markup"/>, and for a view that was given none.</summary>
    public QHtmlOptions? Options { get => GetValue(OptionsProperty); set => SetValue(OptionsProperty, value); }

    /// <summary>The markup has its own direction, and a mirrored picture could not be read.</summary>
    protected override bool BypassFlowDirectionPolicies => true;

    /// <summary>Gets the options of the presenters and tooltips in a control.</summary>
    public static QHtmlOptions? GetOptions(Control control) => Required(control).GetValue(OptionsProperty);

    /// <summary>Sets the options of the presenters and tooltips in a control.</summary>
    public static void SetOptions(Control control, QHtmlOptions? value) => Required(control).SetValue(OptionsProperty, value);

    /// <inheritdoc/>
    public override void Render(DrawingContext context) => _painter.Render(context);

    internal static Control Required(Control control) => control ?? throw new ArgumentNullException(nameof(control));

    internal string ReadPlainText() => _presentation.ReadPlainText(SurroundingsFor(double.PositiveInfinity));

    /// <inheritdoc/>
    protected override Size MeasureOverride(Size availableSize)
    {
        Show(availableSize.Width);
        var size = _presentation.Shown?.Size ?? default;
        return new Size(size.Width, size.Height);
    }

    /// <inheritdoc/>
    protected override Size ArrangeOverride(Size finalSize)
    {
        if (_presentation.Shown?.Suits(finalSize.Width) == false)
        {
            Show(finalSize.Width);
        }

        var size = new SKSize((float)finalSize.Width, (float)finalSize.Height);
        _presentation.Arrange(size, SKRect.Create(size), FlowDirection == FlowDirection.RightToLeft);
        _slots.Arrange();

        // A view that fits may paint its overhang past the edges. One that does not must not cover its neighbours.
        var needed = _presentation.Shown?.Size ?? default;
        _clipping.Apply(needed.Width - size.Width >= 1 || needed.Height - size.Height >= 1);
        _painter.Update();
        return finalSize;
    }

    /// <inheritdoc/>
    protected override void OnPropertyChanged(AvaloniaPropertyChangedEventArgs change)
    {
        base.OnPropertyChanged(change);
        if (change.Property == ViewProperty || change.Property == MarkupProperty)
        {
            _presentation.SetSource(View, Markup);
        }
        else if (change.Property == OptionsProperty || change.Property == FlowDirectionProperty)
        {
            InvalidateMeasure();
        }
    }

    /// <inheritdoc/>
    protected override void OnAttachedToVisualTree(VisualTreeAttachmentEventArgs e)
    {
        base.OnAttachedToVisualTree(e);
        _topLevel = TopLevel.GetTopLevel(this);
        if (_topLevel is not null)
        {
            _topLevel.ScalingChanged += OnSurroundingsChanged;
        }

        InvalidateMeasure();
    }

    /// <inheritdoc/>
    protected override void OnDetachedFromVisualTree(VisualTreeAttachmentEventArgs e)
    {
        base.OnDetachedFromVisualTree(e);
        if (_topLevel is not null)
        {
            _topLevel.ScalingChanged -= OnSurroundingsChanged;
            _topLevel = null;
        }

        _presentation.LetGo();
        _painter.LetGo();
        InvalidateMeasure();
    }

    /// <inheritdoc/>
    protected override AutomationPeer OnCreateAutomationPeer() => _peer = new PresenterPeer(this, Links);

    private Surroundings SurroundingsFor(double width) => new(Options, ThemeLook.Of(ActualThemeVariant), Surroundings.RoomIn(width));

    private void OnSurroundingsChanged(object? sender, EventArgs e) => InvalidateMeasure();

    private void Show(double width)
    {
        _presentation.Show(SurroundingsFor(width));
        _slots.Measure(Children);
    }
}
