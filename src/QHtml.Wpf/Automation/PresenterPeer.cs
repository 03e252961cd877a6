using System.Windows.Automation.Peers;
using QHtml.Hosts.Links;

namespace QHtml.Wpf.Automation;

/// <summary>Gives screen readers the view's plain text, then its links and hosted controls.</summary>
internal sealed class PresenterPeer(QHtmlPresenter presenter, LinkInput links) : FrameworkElementAutomationPeer(presenter)
{
    private readonly LinkPeers<LinkPeer> _links = new(links, link => new LinkPeer(presenter, link));

    /// <summary>WPF then compares the name and the children with those that it gave before, and announces what differs.</summary>
    public void OnShownChanged()
    {
        InvalidatePeer();
        if (_links.AreOutdated)
        {
            Dispatcher.BeginInvoke(ResetChildrenCache);
        }
    }

    public void OnFocusedLinkChanged()
    {
        if (ListenerExists(AutomationEvents.AutomationFocusChanged))
        {
            _links.Focused?.RaiseAutomationEvent(AutomationEvents.AutomationFocusChanged);
        }
    }

    protected override AutomationControlType GetAutomationControlTypeCore() => AutomationControlType.Text;

    protected override string GetClassNameCore() => nameof(QHtmlPresenter);

    protected override string GetNameCore() => base.GetNameCore() is { Length: > 0 } name ? name : presenter.ReadPlainText();

    protected override List<AutomationPeer> GetChildrenCore() => [.. _links.All, .. base.GetChildrenCore() ?? []];
}
