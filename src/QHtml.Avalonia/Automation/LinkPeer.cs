using Avalonia;
using Avalonia.Automation;
using Avalonia.Automation.Peers;
using Avalonia.Automation.Provider;
using Avalonia.Controls;
using Avalonia.Skia;
using QHtml.Hosts.Links;

namespace QHtml.Avalonia.Automation;

/// <summary>Lets a screen reader find and click one link.</summary>
internal sealed class LinkPeer(QHtmlPresenter presenter, SpokenLink link) : ControlAutomationPeer(presenter), IInvokeProvider
{
    public void Invoke()
    {
        if (!IsEnabled() || !link.IsShown)
        {
            throw new ElementNotEnabledException();
        }

        link.Click();
    }

    protected override AutomationControlType GetAutomationControlTypeCore() => AutomationControlType.Hyperlink;

    protected override string GetClassNameCore() => nameof(QHtmlLink);

    protected override string? GetAutomationIdCore() => link.Link.Name;

    protected override string GetNameCore() => link.Name;

    protected override IReadOnlyList<AutomationPeer> GetChildrenCore() => [];

    protected override AutomationPeer GetParentCore() => CreatePeerForElement(presenter);

    protected override bool HasKeyboardFocusCore() => link.HasFocus;

    protected override void SetFocusCore() => link.Focus();

    protected override Rect GetBoundingRectangleCore() =>
        link.Bounds is { } bounds && TopLevel.GetTopLevel(presenter) is { } root && presenter.TransformToVisual(root) is { } toRoot
            ? bounds.ToAvaloniaRect().TransformToAABB(toRoot)
            : default;
}
