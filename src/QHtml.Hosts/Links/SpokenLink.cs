using SkiaSharp;

namespace QHtml.Hosts.Links;

/// <summary>A link as a screen reader knows it, through any number of layouts.</summary>
internal sealed class SpokenLink(Presentation presentation, QHtmlLink link)
{
    public QHtmlLink Link { get; private set; } = link;

    public string Name => Link.Text.Length > 0 ? Link.Text : Link.Href;

    public bool IsShown => presentation.Shown?.Links.Contains(Link) == true;

    public bool HasFocus => presentation.Links.Focused == Link;

    /// <summary>In the control. Null where it is no longer shown.</summary>
    public SKRect? Bounds => IsShown ? presentation.Place(Link) : null;

    public SKRect? FirstArea => IsShown && Link.Bounds is [var first, ..] ? presentation.Place(first) : null;

    /// <summary>Moves each on to its link in a new layout. False where that layout has other links.</summary>
    public static bool TryFollow(IReadOnlyList<SpokenLink> spoken, IReadOnlyList<QHtmlLink> links)
    {
        var areAlike = spoken.Count == links.Count
            && spoken.Zip(links).All(static pair => LinkIdentity.AreAlike(pair.First.Link, pair.Second));
        for (var i = 0; areAlike && i < links.Count; i++)
        {
            spoken[i].Link = links[i];
        }

        return areAlike;
    }

    public void Focus()
    {
        if (IsShown)
        {
            presentation.Links.Focus(Link);
        }
    }

    public void Click()
    {
        if (IsShown)
        {
            presentation.Links.Click(Link);
        }
    }
}
