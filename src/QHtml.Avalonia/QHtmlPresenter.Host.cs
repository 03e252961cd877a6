using Avalonia.Controls;
using Avalonia.Logging;
using Avalonia.Skia;
using Avalonia.Threading;
using QHtml.Hosts;
using SkiaSharp;

namespace QHtml.Avalonia;

// What the presentation asks of Avalonia.
public sealed partial class QHtmlPresenter : IPresenter
{
    bool IPresenter.IsOnOwnThread => CheckAccess();

    bool IPresenter.HasFocus => IsFocused;

    void IPresenter.Post(Action work) => Dispatcher.Post(work, DispatcherPriority.Background);

    void IPresenter.AskForLayout() => InvalidateMeasure();

    void IPresenter.AskForPaint() => InvalidateVisual();

    void IPresenter.TakeFocus() => Focus();

    void IPresenter.BringIntoView(SKRect area) => this.BringIntoView(area.ToAvaloniaRect());

    void IPresenter.Report(QHtmlDiagnostic problem) => Logger.TryGet(LogEventLevel.Warning, "QHtml")?.Log(this, "{Problem}", problem);

    void IPresenter.OnShownChanged()
    {
        _focusable.Apply(Links.HasAny);
        _peer?.OnShownChanged();
    }

    void IPresenter.OnIsOverLinkChanged() => _handCursor.Apply(Links.IsOverLink);

    // Avalonia's peers have no event for a focus that moves within one control.
    void IPresenter.OnFocusedLinkChanged()
    {
    }

    void IPresenter.OnLinkClicked(QHtmlLink link) => RaiseEvent(new QHtmlLinkClickedEventArgs(link));
}
