namespace QHtml.Hosts.Links;

/// <summary>A framework's accessible object for each link. They are made when a screen reader first asks.</summary>
internal sealed class LinkPeers<TPeer>(LinkInput links, Func<SpokenLink, TPeer> create)
    where TPeer : class
{
    private IReadOnlyList<SpokenLink>? _spoken;
    private List<TPeer> _peers = [];

    /// <summary>Whether a reader has been given peers of links that have since come or gone.</summary>
    public bool AreOutdated => _spoken is not null && _spoken != links.Spoken;

    public IReadOnlyList<TPeer> All
    {
        get
        {
            if (_spoken != links.Spoken)
            {
                _spoken = links.Spoken;
                _peers = [.. _spoken.Select(create)];
            }

            return _peers;
        }
    }

    /// <summary>The place of the link that has the keyboard, or -1.</summary>
    public int FocusedIndex => links.Focused is null ? -1 : links.Spoken.TakeWhile(static link => !link.HasFocus).Count();

    public TPeer? Focused => All.ElementAtOrDefault(FocusedIndex);
}
