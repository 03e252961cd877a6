namespace QHtml.Hosts.Links;

/// <summary>Each layout makes new link objects. This finds a link again, so that a live view loses no click and no focus.</summary>
internal static class LinkIdentity
{
    /// <summary>The link of a later layout that stands for one of an earlier layout, or null.</summary>
    public static QHtmlLink? Find(QHtmlLink? link, IReadOnlyList<QHtmlLink> earlier, IReadOnlyList<QHtmlLink> later)
    {
        if (link is null)
        {
            return null;
        }

        var twinsBefore = earlier.TakeWhile(other => other != link).Count(other => AreAlike(link, other));
        return later.Where(other => AreAlike(link, other)).ElementAtOrDefault(twinsBefore);
    }

    public static bool AreAlike(QHtmlLink a, QHtmlLink b) => a.Href == b.Href && a.Name == b.Name && a.Items.SequenceEqual(b.Items);
}
