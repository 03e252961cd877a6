using System.Windows;
using System.Windows.Input;
using QHtml.Hosts.Links;
using SkiaSharp;

namespace QHtml.Wpf;

// Links. Input that comes up from a hosted control is that control's.
public sealed partial class QHtmlPresenter
{
    /// <summary>Defines the <see cref="LinkClicked"/> event, which bubbles.</summary>
    public static readonly RoutedEvent LinkClickedEvent = EventManager.RegisterRoutedEvent(
        nameof(LinkClicked), RoutingStrategy.Bubble, typeof(EventHandler<QHtmlLinkClickedEventArgs>), typeof(QHtmlPresenter));

    /// <summary>Raised for a click by mouse, keyboard or screen reader, after the view's own callback and event.</summary>
    public event EventHandler<QHtmlLinkClickedEventArgs> LinkClicked
    {
        add => AddHandler(LinkClickedEvent, value);
        remove => RemoveHandler(LinkClickedEvent, value);
    }

    private LinkInput Links => _presentation.Links;

    /// <inheritdoc/>
    protected override void OnMouseEnter(MouseEventArgs e)
    {
        base.OnMouseEnter(e);
        Hover(e);
    }

    /// <inheritdoc/>
    protected override void OnMouseMove(MouseEventArgs e)
    {
        base.OnMouseMove(e);
        Hover(e);
    }

    /// <inheritdoc/>
    protected override void OnMouseLeave(MouseEventArgs e)
    {
        base.OnMouseLeave(e);
        Links.Hover(null);
    }

    /// <inheritdoc/>
    protected override void OnMouseLeftButtonDown(MouseButtonEventArgs e)
    {
        base.OnMouseLeftButtonDown(e);
        if (e.OriginalSource == this && Links.Press(PointOf(e)))
        {
            e.Handled = true;
            FocusInPlace();
            CaptureMouse();
        }
    }

    /// <inheritdoc/>
    protected override void OnMouseLeftButtonUp(MouseButtonEventArgs e)
    {
        base.OnMouseLeftButtonUp(e);
        if (IsMouseCaptured)
        {
            e.Handled = true;
            Links.Release(PointOf(e), ReleaseMouseCapture);
        }
    }

    /// <inheritdoc/>
    protected override void OnLostMouseCapture(MouseEventArgs e)
    {
        base.OnLostMouseCapture(e);
        if (e.OriginalSource == this)
        {
            Links.CancelPress();
        }
    }

    /// <inheritdoc/>
    protected override void OnGotKeyboardFocus(KeyboardFocusChangedEventArgs e)
    {
        base.OnGotKeyboardFocus(e);

        // WPF does not say how the focus came. A window that Alt+Tab activates again keeps its place.
        var isByTab = Keyboard.IsKeyDown(Key.Tab) && !Keyboard.Modifiers.HasFlag(ModifierKeys.Alt);
        var isByArrow = Array.Exists([Key.Up, Key.Down, Key.Left, Key.Right], Keyboard.IsKeyDown);
        if (e.NewFocus == this && (isByTab || isByArrow))
        {
            Links.Enter(isBackwards: Keyboard.Modifiers.HasFlag(ModifierKeys.Shift) || Keyboard.IsKeyDown(Key.Up));
        }

        InvalidateVisual();
    }

    /// <inheritdoc/>
    protected override void OnLostKeyboardFocus(KeyboardFocusChangedEventArgs e)
    {
        base.OnLostKeyboardFocus(e);
        InvalidateVisual();
    }

    /// <inheritdoc/>
    protected override void OnKeyDown(KeyEventArgs e)
    {
        base.OnKeyDown(e);
        e.Handled |= e.OriginalSource == this && (e.Key, Keyboard.Modifiers) switch
        {
            (Key.Tab, ModifierKeys.None) => Links.MoveFocus(1),
            (Key.Tab, ModifierKeys.Shift) => Links.MoveFocus(-1),
            (Key.Enter, _) => Links.ClickFocused(),
            _ => false,
        };
    }

    private static object CoerceFocusable(DependencyObject element, object own) => (bool)own && ((QHtmlPresenter)element).Links.HasAny;

    private static object? CoerceCursor(DependencyObject element, object? own) =>
        ((QHtmlPresenter)element).Links.IsOverLink ? Cursors.Hand : own;

    // An element that takes the focus scrolls into view, which would pull a pressed link from under the pointer.
    private void FocusInPlace()
    {
        RequestBringIntoViewEventHandler refuse = static (_, e) => e.Handled = true;
        RequestBringIntoView += refuse;
        try
        {
            Focus();
        }
        finally
        {
            RequestBringIntoView -= refuse;
        }
    }

    private void Hover(MouseEventArgs e) => Links.Hover(e.MouseDevice.DirectlyOver == this ? PointOf(e) : null);

    private SKPoint PointOf(MouseEventArgs e)
    {
        var point = Unmirror().Transform(e.GetPosition(this));
        return new SKPoint((float)point.X, (float)point.Y);
    }
}
