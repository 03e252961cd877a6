using System.ComponentModel;
using QHtml.Hosts.Links;
using SkiaSharp;

namespace QHtml.WinForms;

// Links. Keys that come up from a hosted control are that control's.
public sealed partial class QHtmlPresenter
{
    private const int SetCursorMessage = 0x20;
    private const int HitTestMessage = 0x84;
    private const int HitTransparent = -1;

    private bool _hasPointer;

    /// <summary>Raised for a click by mouse, keyboard or screen reader, after the view's own callback and event.</summary>
    [Category("Action")]
    [Description("Occurs when a link is clicked. Nothing opens its HREF unless a handler does.")]
    public event EventHandler<QHtmlLinkEventArgs>? LinkClicked;

    private LinkInput Links => _presentation.Links;

    internal QHtmlLink? LinkAt(Point pixel) => _presentation.LinkAt(PointOf(pixel));

    /// <inheritdoc/>
    protected override void WndProc(ref Message m)
    {
        if (m.Msg == HitTestMessage && IsToolTip)
        {
            m.Result = HitTransparent;
        }
        else if (m.Msg == SetCursorMessage && m.WParam == Handle && Links.IsOverLink && !UseWaitCursor)
        {
            Cursor.Current = Cursors.Hand;
            m.Result = 1;
        }
        else
        {
            base.WndProc(ref m);
        }
    }

    /// <inheritdoc/>
    protected override void OnMouseMove(MouseEventArgs e)
    {
        _hasPointer = true;
        Links.Hover(PointOf(e.Location));
        base.OnMouseMove(e);
    }

    /// <inheritdoc/>
    protected override void OnMouseLeave(EventArgs e)
    {
        _hasPointer = false;
        Links.Hover(null);
        base.OnMouseLeave(e);
    }

    /// <inheritdoc/>
    protected override void OnMouseDown(MouseEventArgs e)
    {
        if (e.Button == MouseButtons.Left && Links.Press(PointOf(e.Location)))
        {
            Scrolling.FocusInPlace(this);
        }

        base.OnMouseDown(e);
    }

    /// <inheritdoc/>
    protected override void OnMouseUp(MouseEventArgs e)
    {
        base.OnMouseUp(e);
        if (e.Button == MouseButtons.Left)
        {
            Links.Release(PointOf(e.Location), () => Capture = false);
        }
    }

    /// <inheritdoc/>
    protected override void OnMouseCaptureChanged(EventArgs e)
    {
        // After a release the capture ends too, but only once the release has been handled.
        Links.CancelPress();
        base.OnMouseCaptureChanged(e);
    }

    /// <inheritdoc/>
    protected override void Select(bool directed, bool forward)
    {
        base.Select(directed, forward);
        if (directed)
        {
            Links.Enter(isBackwards: !forward);
        }
    }

    /// <inheritdoc/>
    protected override void OnGotFocus(EventArgs e)
    {
        Invalidate();
        base.OnGotFocus(e);
    }

    /// <inheritdoc/>
    protected override void OnLostFocus(EventArgs e)
    {
        Invalidate();
        base.OnLostFocus(e);
    }

    /// <inheritdoc/>
    protected override bool ProcessDialogKey(Keys keyData)
    {
        var isHandled = Focused && keyData switch
        {
            Keys.Tab => Links.MoveFocus(1),
            Keys.Shift | Keys.Tab => Links.MoveFocus(-1),
            Keys.Enter => Links.ClickFocused(),
            _ => false,
        };
        return isHandled || base.ProcessDialogKey(keyData);
    }

    private SKPoint PointOf(Point pixel) => new((pixel.X + 0.5f) / PixelScale, (pixel.Y + 0.5f) / PixelScale);
}
