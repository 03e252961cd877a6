using SkiaSharp;

namespace QHtml.Hosts;

/// <summary>What a <see cref="Presentation"/> asks of its control. Lengths are in 96ths of an inch, from its top left.</summary>
internal interface IPresenter
{
    /// <summary>Read on any thread.</summary>
    bool IsOnOwnThread { get; }

    bool HasFocus { get; }

    /// <summary>Called on any thread. Runs the work on the control's own, once input and painting have had their turn.</summary>
    void Post(Action work);

    /// <summary>The layout must come later, because the view may be in the middle of a change.</summary>
    void AskForLayout();

    void AskForPaint();

    void TakeFocus();

    void BringIntoView(SKRect area);

    void Report(QHtmlDiagnostic problem);

    /// <summary>There is a new layout, or none.</summary>
    void OnShownChanged();

    void OnIsOverLinkChanged();

    void OnFocusedLinkChanged();

    void OnLinkClicked(QHtmlLink link);
}
