using QHtml.Hosts.Links;
using QHtml.WinForms.Drawing;

namespace QHtml.WinForms.Accessibility;

/// <summary>Lets a screen reader find and click one link.</summary>
internal sealed class LinkAccessibleObject(QHtmlPresenter presenter, SpokenLink link) : AccessibleObject
{
    public QHtmlLink Link => link.Link;

    public override AccessibleRole Role => AccessibleRole.Link;

    public override string? Name => link.Name;

    public override string? Value => link.Link.Href;

    public override string DefaultAction => "Click";

    public override AccessibleObject Parent => presenter.AccessibilityObject;

    public override Rectangle Bounds => link.Bounds is { } bounds && presenter.IsHandleCreated
        ? presenter.RectangleToScreen(bounds.ToPixels(presenter.PixelScale))
        : default;

    public override AccessibleStates State => IsAvailable
        ? AccessibleStates.Linked | AccessibleStates.Focusable | (link.HasFocus ? AccessibleStates.Focused : AccessibleStates.None)
        : AccessibleStates.Unavailable;

    private bool IsAvailable => presenter.Enabled && link.IsShown;

    public override void DoDefaultAction()
    {
        if (IsAvailable)
        {
            link.Click();
        }
    }

    public override void Select(AccessibleSelection flags)
    {
        if (IsAvailable && flags.HasFlag(AccessibleSelection.TakeFocus))
        {
            link.Focus();
        }
    }
}
