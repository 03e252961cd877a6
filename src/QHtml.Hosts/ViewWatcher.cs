namespace QHtml.Hosts;

/// <summary>Tells a presentation that its view has changed. The view does not keep the presentation, or its control, alive.</summary>
internal sealed class ViewWatcher : IDisposable
{
    private readonly QHtmlView _view;
    private readonly WeakReference<Presentation> _presentation;

    public ViewWatcher(QHtmlView view, Presentation presentation)
    {
        _view = view;
        _presentation = new WeakReference<Presentation>(presentation);
        view.Invalidated += OnInvalidated;
    }

    public void Dispose() => _view.Invalidated -= OnInvalidated;

    private void OnInvalidated(object? sender, EventArgs e)
    {
        if (!_presentation.TryGetTarget(out var presentation))
        {
            Dispose();
        }
        else
        {
            presentation.Invalidate();
        }
    }
}
