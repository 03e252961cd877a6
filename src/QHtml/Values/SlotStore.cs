using System.Globalization;
using QHtml.CompilerServices;

namespace QHtml.Values;

/// <summary>A view's slots, and whether they are up to date.</summary>
internal sealed class SlotStore(IModelObserver observer)
{
    private ModelWatcher? _watcher;
    private bool _hasStoppedWatching;
    private ValueWriter? _writer;
    private CultureInfo? _culture;
    private CultureInfo _uiCulture = CultureInfo.InvariantCulture;
    private bool _isCurrent;

    public Slot[] Slots { get; private set; } = [];

    /// <summary>Counts the passes that have written values. It wraps, so compare by subtracting.</summary>
    public int Clock { get; private set; }

    /// <summary>The latest pass that did more than put one text in the place of another.</summary>
    public int ReshapedAt { get; private set; }

    public void NoteReshaping() => ReshapedAt = Clock;

    public void Reset(int slotCount)
    {
        Slots = slotCount == 0 ? [] : new Slot[slotCount];
        ReshapedAt = Clock + 1;
        _isCurrent = false;
    }

    /// <summary>Messages are chosen by it, so a new one makes every slot stale.</summary>
    public CultureInfo UICulture
    {
        get => _uiCulture;
        set
        {
            if (!ReferenceEquals(value, _uiCulture))
            {
                _uiCulture = value;
                MarkAllStale();
            }
        }
    }

    public void MarkStale(int slot)
    {
        // Before the first layout there are no slots, and all of them will be written.
        if ((uint)slot < (uint)Slots.Length)
        {
            Slots[slot].IsFresh = false;
        }

        _isCurrent = false;
    }

    public void MarkAllStale()
    {
        foreach (ref var slot in Slots.AsSpan())
        {
            slot.IsFresh = false;
        }

        ReshapedAt = Clock + 1;
        _isCurrent = false;
    }

    /// <summary>Listens to a value that tells of its changes, until a pass over the values no longer meets it.</summary>
    public void Watch(object? value)
    {
        if (ModelRelay.CanTell(value) && !_hasStoppedWatching)
        {
            (_watcher ??= new ModelWatcher(observer)).Watch(value!);
        }
    }

    /// <summary>Listens to these values alone, until the next pass finds what they hold.</summary>
    public void WatchOnly(IEnumerable<object?> values)
    {
        MarkAllStale();
        _watcher?.BeginPass();
        foreach (var value in values)
        {
            Watch(value);
        }

        _watcher?.EndPass();
    }

    public void StopWatching()
    {
        _hasStoppedWatching = true;
        _watcher?.BeginPass();
        _watcher?.EndPass();
    }

    /// <summary>Writes the stale slots. True where anything may have changed.</summary>
    public bool Refresh(ICompiledView source, CultureInfo culture)
    {
        if (!ReferenceEquals(culture, _culture))
        {
            MarkAllStale();
            _culture = culture;
        }

        // Only a pass that reads every value finds all the models to listen to.
        if (_watcher is not null && (_watcher.TakeChange() || !_isCurrent))
        {
            MarkAllStale();
        }

        if (_isCurrent)
        {
            return false;
        }

        // Set first, because a model's getter may change the view again.
        _isCurrent = true;
        Clock++;
        try
        {
            _writer ??= new ValueWriter(this);
            _writer.Begin(Slots, culture);
            _watcher?.BeginPass();
            source.WriteValues(_writer);
            _watcher?.EndPass();
        }
        catch
        {
            MarkAllStale();
            throw;
        }

        return true;
    }
}
