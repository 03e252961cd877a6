using System.Windows;
using System.Windows.Automation;
using System.Windows.Automation.Peers;
using System.Windows.Automation.Provider;
using QHtml.Hosts.Links;

namespace QHtml.Wpf.Automation;

/// <summary>Lets a screen reader find and click one link.</summary>
internal sealed class LinkPeer(QHtmlPresenter presenter, SpokenLink link) : UIElementAutomationPeer(presenter), IInvokeProvider
{
    public override object? GetPattern(PatternInterface patternInterface) => patternInterface == PatternInterface.Invoke ? this : null;

    public void Invoke()
    {
        if (!IsEnabled() || !link.IsShown)
        {
            throw new ElementNotEnabledException();
        }

        // The reader is waiting for this call, and a handler may open a dialog.
        Dispatcher.BeginInvoke(link.Click);
    }

    protected override AutomationControlType GetAutomationControlTypeCore() => AutomationControlType.Hyperlink;

    protected override string GetClassNameCore() => nameof(QHtmlLink);

    protected override string GetAutomationIdCore() => link.Link.Name ?? "";

    protected override string GetNameCore() => link.Name;

    protected override List<AutomationPeer> GetChildrenCore() => [];

    protected override bool HasKeyboardFocusCore() => link.HasFocus;

    protected override void SetFocusCore() => link.Focus();

    protected override Rect GetBoundingRectangleCore() => link.Bounds is { } bounds ? OnScreen(presenter.ToLocal(bounds)) : Rect.Empty;

    // The middle of a wrapped link's bounds may lie on other text.
    protected override Point GetClickablePointCore()
    {
        var area = link.FirstArea is { } first ? OnScreen(presenter.ToLocal(first)) : Rect.Empty;
        return area.IsEmpty ? new Point(double.NaN, double.NaN) : new Point(area.X + (area.Width / 2), area.Y + (area.Height / 2));
    }

    private Rect OnScreen(Rect area) => PresentationSource.FromVisual(presenter) is null
        ? Rect.Empty
        : new Rect(presenter.PointToScreen(area.TopLeft), presenter.PointToScreen(area.BottomRight));
}
