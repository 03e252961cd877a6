using System.Windows;
using System.Windows.Automation.Peers;
using System.Windows.Controls;
using System.Windows.Media;
using QHtml.Hosts;
using QHtml.Hosts.Windows;
using QHtml.Wpf.Automation;
using QHtml.Wpf.Drawing;
using QHtml.Wpf.Slots;
using SkiaSharp;

namespace QHtml.Wpf;

/// <summary>
/// Shows a view or a markup string, wrapped to the room it gets, in the system's colours and fonts and at the monitor's DPI.
/// It is transparent unless BODY names a background.
/// </summary>
public sealed partial class QHtmlPresenter : FrameworkElement
{
    /// <summary>Defines the <see cref="View"/> property.</summary>
    public static readonly DependencyProperty ViewProperty =
        DependencyProperty.Register(nameof(View), typeof(QHtmlView), typeof(QHtmlPresenter), new PropertyMetadata(OnSourceChanged));

    /// <summary>Defines the <see cref="Markup"/> property.</summary>
    public static readonly DependencyProperty MarkupProperty =
        DependencyProperty.Register(nameof(Markup), typeof(string), typeof(QHtmlPresenter), new PropertyMetadata(OnSourceChanged));

    /// <summary>Defines the <see cref="Options"/> property, which is inherited: a window can set it for its views and tooltips.</summary>
    public static readonly DependencyProperty OptionsProperty = DependencyProperty.RegisterAttached(
        nameof(Options),
        typeof(QHtmlOptions),
        typeof(QHtmlPresenter),
        new FrameworkPropertyMetadata(null, FrameworkPropertyMetadataOptions.Inherits | FrameworkPropertyMetadataOptions.AffectsMeasure));

    private readonly Presentation _presentation;
    private readonly PresenterPainter _painter;
    private PresenterPeer? _peer;

    static QHtmlPresenter()
    {
        // The focused link has a mark of its own.
        FocusVisualStyleProperty.OverrideMetadata(typeof(QHtmlPresenter), new FrameworkPropertyMetadata(defaultValue: null));
        FocusableProperty.OverrideMetadata(typeof(QHtmlPresenter), new FrameworkPropertyMetadata(true, null, CoerceFocusable));
        CursorProperty.OverrideMetadata(typeof(QHtmlPresenter), new FrameworkPropertyMetadata(null, null, CoerceCursor));
    }

    /// <summary>Starts a presenter that shows nothing.</summary>
    public QHtmlPresenter()
    {
        _presentation = new Presentation(this);
        _painter = new PresenterPainter(this, _presentation);
        _slots = new SlotFiller(this, _presentation);
        Children = new UIElementCollection(this, this);
        CoerceValue(FocusableProperty);
        SystemLook.AddFollower(_presentation);
        Loaded += OnLoaded;
        Unloaded += OnUnloaded;
    }

    /// <summary>The view to show. It stays the caller's to dispose, once it is no longer shown, and keeps its own settings.</summary>
    public QHtmlView? View
    {
        get => (QHtmlView?)GetValue(ViewProperty);
        set => SetValue(ViewProperty, value);
    }

    /// <summary>Markup to show where there is no <see cref="View"/>. Text from elsewhere belongs in <c>QHtmlText.Escape</c>.</summary>
    public string? Markup
    {
        get => (string?)GetValue(MarkupProperty);
        set => SetValue(MarkupProperty, value);
    }

    /// <summary>The options for <see cref="Markup"/>, and for a view that was given none.</summary>
    public QHtmlOptions? Options
    {
        get => GetOptions(this);
        set => SetOptions(this, value);
    }

    /// <summary>Gets the options of the presenters and tooltips in an element.</summary>
    public static QHtmlOptions? GetOptions(DependencyObject element) => (QHtmlOptions?)Required(element).GetValue(OptionsProperty);

    /// <summary>Sets the options of the presenters and tooltips in an element.</summary>
    public static void SetOptions(DependencyObject element, QHtmlOptions? value) => Required(element).SetValue(OptionsProperty, value);

    internal static T Required<T>(T element)
        where T : DependencyObject => element ?? throw new ArgumentNullException(nameof(element));

    internal string ReadPlainText() => _presentation.ReadPlainText(SurroundingsFor(double.PositiveInfinity));

    /// <summary>WPF mirrors all that is in a right-to-left element, and a mirrored view could not be read. This undoes it.</summary>
    internal Matrix Unmirror() =>
        FlowDirection == FlowDirection.RightToLeft ? new Matrix(-1, 0, 0, 1, _presentation.Bounds.Width, 0) : Matrix.Identity;

    /// <summary>A rectangle of the presentation in WPF's own coordinates.</summary>
    internal Rect ToLocal(SKRect area) => Rect.Transform(new Rect(area.Left, area.Top, area.Width, area.Height), Unmirror());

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
        return finalSize;
    }

    /// <inheritdoc/>
    protected override void OnRender(DrawingContext drawingContext) => _painter.Render(drawingContext);

    /// <inheritdoc/>
    protected override void OnDpiChanged(DpiScale oldDpi, DpiScale newDpi) => InvalidateVisual();

    /// <inheritdoc/>
    protected override AutomationPeer OnCreateAutomationPeer() => _peer = new PresenterPeer(this, Links);

    private static void OnSourceChanged(DependencyObject element, DependencyPropertyChangedEventArgs e)
    {
        var presenter = (QHtmlPresenter)element;
        presenter._presentation.SetSource(presenter.View, presenter.Markup);
    }

    private Surroundings SurroundingsFor(double width) => new(Options, SystemLook.Current.OfControls, Surroundings.RoomIn(width));

    private void Show(double width)
    {
        _presentation.Show(SurroundingsFor(width));
        _slots.Measure();
    }

    // Loaded can come twice in a row.
    private void OnLoaded(object sender, RoutedEventArgs e)
    {
        LayoutUpdated -= OnLayoutUpdated;
        LayoutUpdated += OnLayoutUpdated;
        if (_presentation.Shown is null)
        {
            InvalidateMeasure();
        }

        _painter.FollowSurroundings();
    }

    private void OnUnloaded(object sender, RoutedEventArgs e)
    {
        if (!IsLoaded)
        {
            LayoutUpdated -= OnLayoutUpdated;
            _presentation.LetGo();
            _painter.LetGo();
        }
    }

    // Nothing else tells an element that it has been scrolled, or that a transform around it has changed.
    private void OnLayoutUpdated(object? sender, EventArgs e) => _painter.FollowSurroundings();
}
