using System.Diagnostics;
using System.Windows.Threading;
using QHtml.Hosts;
using SkiaSharp;

namespace QHtml.Wpf;

// What the presentation asks of WPF.
public sealed partial class QHtmlPresenter : IPresenter
{
    bool IPresenter.IsOnOwnThread => CheckAccess();

    bool IPresenter.HasFocus => IsKeyboardFocused;

    void IPresenter.Post(Action work) => Dispatcher.BeginInvoke(work, DispatcherPriority.Background);

    void IPresenter.AskForLayout() => InvalidateMeasure();

    void IPresenter.AskForPaint() => InvalidateVisual();

    void IPresenter.TakeFocus() => Focus();

    void IPresenter.BringIntoView(SKRect area) => BringIntoView(ToLocal(area));

    void IPresenter.Report(QHtmlDiagnostic problem) => Trace.TraceWarning("QHtml: {0}", problem);

    void IPresenter.OnShownChanged()
    {
        CoerceValue(FocusableProperty);
        _peer?.OnShownChanged();
    }

    void IPresenter.OnIsOverLinkChanged() => CoerceValue(CursorProperty);

    void IPresenter.OnFocusedLinkChanged() => _peer?.OnFocusedLinkChanged();

    void IPresenter.OnLinkClicked(QHtmlLink link) => RaiseEvent(new QHtmlLinkClickedEventArgs(link));
}
