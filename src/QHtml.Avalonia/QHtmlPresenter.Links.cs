using Avalonia.Input;
using Avalonia.Interactivity;
using Avalonia.Skia;
using QHtml.Hosts.Links;

namespace QHtml.Avalonia;

// Links. Input that comes up from a hosted control is that control's.
public sealed partial class QHtmlPresenter
{
    /// <summary>Defines the <see cref="LinkClicked"/> event, which bubbles.</summary>
    public static readonly RoutedEvent<QHtmlLinkClickedEventArgs> LinkClickedEvent =
        RoutedEvent.Register<QHtmlPresenter, QHtmlLinkClickedEventArgs>(nameof(LinkClicked), RoutingStrategies.Bubble);

    private static Cursor? _hand;

    private readonly OverlaidValue<Cursor?> _handCursor;
    private readonly OverlaidValue<bool> _focusable;

    /// <summary>Raised for a click by pointer, keyboard or screen reader, after the view's own callback and event.</summary>
    public event EventHandler<QHtmlLinkClickedEventArgs>? LinkClicked
    {
        add => AddHandler(LinkClickedEvent, value);
        remove => RemoveHandler(LinkClickedEvent, value);
    }

    private LinkInput Links => _presentation.Links;

    /// <inheritdoc/>
    protected override void OnPointerEntered(PointerEventArgs e)
    {
        base.OnPointerEntered(e);
        Links.Hover(e.GetPosition(this).ToSKPoint());
    }

    /// <inheritdoc/>
    protected override void OnPointerMoved(PointerEventArgs e)
    {
        base.OnPointerMoved(e);
        Links.Hover(e.Source == this ? e.GetPosition(this).ToSKPoint() : null);
    }

    /// <inheritdoc/>
    protected override void OnPointerExited(PointerEventArgs e)
    {
        base.OnPointerExited(e);
        Links.Hover(null);
    }

    /// <inheritdoc/>
    protected override void OnPointerPressed(PointerPressedEventArgs e)
    {
        base.OnPointerPressed(e);
        if (e.Source == this && e.GetCurrentPoint(this).Properties.IsLeftButtonPressed)
        {
            e.Handled |= Links.Press(e.GetPosition(this).ToSKPoint());
        }
    }

    /// <inheritdoc/>
    protected override void OnPointerReleased(PointerReleasedEventArgs e)
    {
        base.OnPointerReleased(e);
        if (e.InitialPressMouseButton == MouseButton.Left)
        {
            e.Handled |= Links.Release(e.GetPosition(this).ToSKPoint());
        }
    }

    /// <inheritdoc/>
    protected override void OnPointerCaptureLost(PointerCaptureLostEventArgs e)
    {
        base.OnPointerCaptureLost(e);
        Links.CancelPress();
    }

    /// <inheritdoc/>
    protected override void OnGotFocus(FocusChangedEventArgs e)
    {
        base.OnGotFocus(e);
        if (e.Source != this)
        {
            return;
        }

        // A window that is activated again keeps its place.
        if (e.NavigationMethod is NavigationMethod.Tab or NavigationMethod.Directional)
        {
            Links.Enter(isBackwards: e.KeyModifiers.HasFlag(KeyModifiers.Shift));
        }
        else if (e.NavigationMethod == NavigationMethod.Pointer)
        {
            Links.HideFocusMark();
        }

        InvalidateVisual();
    }

    /// <inheritdoc/>
    protected override void OnLostFocus(FocusChangedEventArgs e)
    {
        base.OnLostFocus(e);
        InvalidateVisual();
    }

    /// <inheritdoc/>
    protected override void OnKeyDown(KeyEventArgs e)
    {
        base.OnKeyDown(e);
        e.Handled |= e.Source == this && (e.Key, e.KeyModifiers) switch
        {
            (Key.Tab, KeyModifiers.None) => Links.MoveFocus(1),
            (Key.Tab, KeyModifiers.Shift) => Links.MoveFocus(-1),
            (Key.Enter, _) => Links.ClickFocused(),
            _ => false,
        };
    }
}
