using System.Collections.Specialized;
using System.ComponentModel;
using System.Runtime.CompilerServices;

namespace QHtml.Values;

/// <summary>
/// The one handler that a model has for all the views that observe it. It holds them weakly, and leaves the model's events
/// when the last has gone.
/// </summary>
internal sealed class ModelRelay
{
    private const int LeastPruneCount = 8;

    private static readonly ConditionalWeakTable<object, ModelRelay> Relays = [];

    private readonly object _model;

    // Also its own lock, under which no code of the model runs.
    private readonly HashSet<WeakReference<ModelWatcher>> _watchers = [];

    // Held around the model's add and remove accessors. A model may raise events under a lock that those take, so a handler
    // never waits for this one.
    private readonly object _subscribing = new();
    private bool _isSubscribed;
    private int _pruneAt = LeastPruneCount;

    private ModelRelay(object model) => _model = model;

    public static bool CanTell(object? value) => value is INotifyPropertyChanged or INotifyCollectionChanged;

    public static ModelRelay Of(object model) => Relays.GetValue(model, static key => new ModelRelay(key));

    public void Add(WeakReference<ModelWatcher> watcher)
    {
        lock (_watchers)
        {
            // A model that never changes must not gather the remains of views without end.
            if (_watchers.Count >= _pruneAt)
            {
                Prune();
            }

            _watchers.Add(watcher);
        }

        lock (_subscribing)
        {
            UpdateSubscription();
        }
    }

    public void Remove(WeakReference<ModelWatcher> watcher)
    {
        lock (_watchers)
        {
            _watchers.Remove(watcher);
        }

        lock (_subscribing)
        {
            UpdateSubscription();
        }
    }

    private void Prune()
    {
        _watchers.RemoveWhere(static weak => !weak.TryGetTarget(out _));
        _pruneAt = Math.Max(LeastPruneCount, 2 * _watchers.Count);
    }

    private void UpdateSubscription()
    {
        bool isWanted;
        lock (_watchers)
        {
            isWanted = _watchers.Count > 0;
        }

        if (isWanted == _isSubscribed)
        {
            return;
        }

        _isSubscribed = isWanted;
        if (isWanted)
        {
            Subscribe();
        }
        else
        {
            Unsubscribe();
        }
    }

    private void Subscribe()
    {
        if (_model is INotifyPropertyChanged properties)
        {
            properties.PropertyChanged += OnChanged;
        }

        if (_model is INotifyCollectionChanged collection)
        {
            collection.CollectionChanged += OnChanged;
        }
    }

    private void Unsubscribe()
    {
        if (_model is INotifyPropertyChanged properties)
        {
            properties.PropertyChanged -= OnChanged;
        }

        if (_model is INotifyCollectionChanged collection)
        {
            collection.CollectionChanged -= OnChanged;
        }
    }

    private void OnChanged(object? sender, EventArgs e)
    {
        var watchers = LiveWatchers();

        // A handler may draw, so every view is outdated before the first one is told.
        watchers.ForEach(static watcher => watcher.NoteChange());
        watchers.ForEach(static watcher => watcher.Announce());
        if (watchers.Count == 0 && Monitor.TryEnter(_subscribing))
        {
            try
            {
                UpdateSubscription();
            }
            finally
            {
                Monitor.Exit(_subscribing);
            }
        }
    }

    private List<ModelWatcher> LiveWatchers()
    {
        lock (_watchers)
        {
            var live = new List<ModelWatcher>(_watchers.Count);
            foreach (var weak in _watchers)
            {
                if (weak.TryGetTarget(out var watcher))
                {
                    live.Add(watcher);
                }
            }

            if (live.Count < _watchers.Count)
            {
                Prune();
            }

            return live;
        }
    }
}
