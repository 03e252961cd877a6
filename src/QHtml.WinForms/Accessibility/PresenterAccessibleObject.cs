using QHtml.Hosts.Links;

namespace QHtml.WinForms.Accessibility;

/// <summary>Gives screen readers the view's plain text, then its links and hosted controls.</summary>
internal sealed class PresenterAccessibleObject(QHtmlPresenter presenter, LinkInput links) : Control.ControlAccessibleObject(presenter)
{
    private readonly LinkPeers<LinkAccessibleObject> _links = new(links, link => new LinkAccessibleObject(presenter, link));
    private string? _text;

    public override AccessibleRole Role =>
        presenter.AccessibleRole == AccessibleRole.Default ? AccessibleRole.StaticText : presenter.AccessibleRole;

    public override string? Name => presenter.AccessibleName ?? (_text = presenter.ReadPlainText());

    private List<Control> ShownChildren => [.. presenter.Controls.Cast<Control>().Where(static child => child.Visible)];

    public override int GetChildCount() => _links.All.Count + ShownChildren.Count;

    public override AccessibleObject? GetChild(int index) =>
        _links.All.ElementAtOrDefault(index) ?? ShownChildren.ElementAtOrDefault(index - _links.All.Count)?.AccessibilityObject;

    public override AccessibleObject? GetFocused() => _links.Focused ?? base.GetFocused();

    public override AccessibleObject? HitTest(int x, int y)
    {
        var point = presenter.PointToClient(new Point(x, y));
        var link = presenter.LinkAt(point);
        var child = presenter.GetChildAtPoint(point, GetChildAtPointSkip.Invisible);
        var own = Bounds.Contains(x, y) ? this : null;
        return child?.AccessibilityObject ?? (AccessibleObject?)_links.All.FirstOrDefault(peer => peer.Link == link) ?? own;
    }

    /// <summary>Keeps up to date whatever a screen reader has asked for.</summary>
    public void OnShownChanged()
    {
        if (_text is { } before && presenter.AccessibleName is null && Name != before)
        {
            NotifyClients(AccessibleEvents.NameChange);
        }

        if (_links.AreOutdated)
        {
            NotifyClients(AccessibleEvents.Reorder);
        }
    }

    public void OnFocusedLinkChanged() => NotifyClients(AccessibleEvents.Focus, _links.FocusedIndex);
}
