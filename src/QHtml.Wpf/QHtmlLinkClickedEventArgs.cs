using System.Windows;

namespace QHtml.Wpf;

/// <summary>Says which link of a <see cref="QHtmlPresenter"/> was clicked.</summary>
public sealed class QHtmlLinkClickedEventArgs : RoutedEventArgs
{
    internal QHtmlLinkClickedEventArgs(QHtmlLink link)
        : base(QHtmlPresenter.LinkClickedEvent) => Link = link;

    /// <summary>The link. Nothing opens its HREF unless a handler does.</summary>
    public QHtmlLink Link { get; }
}
