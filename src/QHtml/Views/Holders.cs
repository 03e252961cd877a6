namespace QHtml.Views;

/// <summary>The views that show a nested view. They are held weakly, so that a long-lived badge keeps no card alive.</summary>
internal sealed class Holders
{
    // Also its own lock, because a model's event may ask for the holders on any thread.
    private readonly Dictionary<WeakReference<QHtmlView>, int> _walks = [];
    private int _pruneAt = 8;
    private bool _isNotifying;

    /// <param name="holder">The view that has this one in a hole.</param>
    /// <param name="walk">The holder's walk that met it. A later walk that does not meet it ends the tie.</param>
    public void Add(WeakReference<QHtmlView> holder, int walk)
    {
        lock (_walks)
        {
            _walks[holder] = walk;
            if (_walks.Count >= _pruneAt)
            {
                _pruneAt = 2 * Math.Max(4, Prune().Count);
            }
        }
    }

    public List<QHtmlView> Live()
    {
        lock (_walks)
        {
            return Prune();
        }
    }

    public void Notify()
    {
        // Views that contain each other would otherwise pass the change round for ever.
        if (_isNotifying)
        {
            return;
        }

        _isNotifying = true;
        try
        {
            var holders = Live();

            // A handler may draw, so every holder is outdated before the first one is told.
            holders.ForEach(static holder => holder.DropLayout());
            holders.ForEach(static holder => holder.OnLayoutChanged());
        }
        finally
        {
            _isNotifying = false;
        }
    }

    private List<QHtmlView> Prune()
    {
        var live = new List<QHtmlView>();
        foreach (var (weak, walk) in _walks)
        {
            if (weak.TryGetTarget(out var holder) && holder.Context.Walks == walk)
            {
                live.Add(holder);
            }
            else
            {
                _walks.Remove(weak);
            }
        }

        return live;
    }
}
