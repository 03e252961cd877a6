using Avalonia.Automation;
using Avalonia.Automation.Peers;
using QHtml.Hosts.Links;

namespace QHtml.Avalonia.Automation;

/// <summary>Gives screen readers the view's plain text, then its links and hosted controls.</summary>
internal sealed class PresenterPeer(QHtmlPresenter presenter, LinkInput links) : ControlAutomationPeer(presenter)
{
    private readonly LinkPeers<LinkPeer> _links = new(links, link => new LinkPeer(presenter, link));
    private string? _text;

    /// <summary>Keeps up to date whatever a screen reader has asked for.</summary>
    public void OnShownChanged()
    {
        if (_text is { } before)
        {
            _text = presenter.ReadPlainText();
            if (_text != before && AutomationProperties.GetName(presenter) is null)
            {
                RaisePropertyChangedEvent(AutomationElementIdentifiers.NameProperty, before, _text);
            }
        }

        if (_links.AreOutdated)
        {
            InvalidateChildren();
        }
    }

    protected override AutomationControlType GetAutomationControlTypeCore() => AutomationControlType.Text;

    protected override string? GetNameCore() => base.GetNameCore() is { Length: > 0 } name ? name : _text = presenter.ReadPlainText();

    protected override IReadOnlyList<AutomationPeer> GetChildrenCore() => [.. _links.All, .. base.GetChildrenCore() ?? []];
}
