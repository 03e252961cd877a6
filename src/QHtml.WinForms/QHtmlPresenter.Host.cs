using System.Diagnostics;
using QHtml.Hosts;
using QHtml.WinForms.Drawing;
using SkiaSharp;

namespace QHtml.WinForms;

// What the presentation asks of WinForms.
public sealed partial class QHtmlPresenter : IPresenter
{
    bool IPresenter.IsOnOwnThread => _queue.IsOnOwnThread;

    bool IPresenter.HasFocus => Focused;

    void IPresenter.Post(Action work) => _queue.PostBehindInput(work);

    void IPresenter.AskForLayout() => _queue.AskForLayout();

    void IPresenter.AskForPaint() => Invalidate();

    void IPresenter.TakeFocus() => Focus();

    void IPresenter.BringIntoView(SKRect area) => Scrolling.Reveal(this, area.ToPixels(PixelScale));

    void IPresenter.Report(QHtmlDiagnostic problem) => Trace.TraceWarning("QHtml: {0}", problem);

    void IPresenter.OnShownChanged()
    {
        SetStyle(ControlStyles.Selectable, Links.HasAny && !IsToolTip);
        if (IsHandleCreated)
        {
            _accessible?.OnShownChanged();
        }
    }

    // Windows asks for the cursor before it tells of the move, and not at all where a link has moved under the pointer.
    void IPresenter.OnIsOverLinkChanged()
    {
        if (_hasPointer && !UseWaitCursor)
        {
            Cursor.Current = Links.IsOverLink ? Cursors.Hand : Cursor;
        }
    }

    void IPresenter.OnFocusedLinkChanged() => _accessible?.OnFocusedLinkChanged();

    void IPresenter.OnLinkClicked(QHtmlLink link) => LinkClicked?.Invoke(this, new QHtmlLinkEventArgs(link));
}
