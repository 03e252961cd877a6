using QHtml.Hosting;

namespace QHtml.Hosts;

/// <summary>A view that a control is using: its own layout of it, and its ear for changes.</summary>
internal sealed class HeldView : IDisposable
{
    private readonly ViewWatcher _watcher;
    private readonly bool _isOwned;

    private HeldView(QHtmlView view, bool isOwned, Presentation presentation)
    {
        View = view;
        Hosted = new HostedView(view);
        _isOwned = isOwned;
        _watcher = new ViewWatcher(view, presentation);
    }

    public QHtmlView View { get; }

    public HostedView Hosted { get; }

    /// <summary>The view, or else the markup parsed. Null where there is neither.</summary>
    public static HeldView? Of(QHtmlView? view, string? markup, Presentation presentation)
    {
        if (view is not null)
        {
            return new HeldView(view, isOwned: false, presentation);
        }

        return markup is null ? null : new HeldView(QHtmlDocument.Parse(markup), isOwned: true, presentation);
    }

    public void Dispose()
    {
        _watcher.Dispose();
        Hosted.Dispose();
        if (_isOwned)
        {
            View.Dispose();
        }
    }
}
