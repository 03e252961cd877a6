using System.Runtime.InteropServices;

namespace QHtml.Values;

/// <summary>A view, as far as a model's event may touch it. Both members are called on any thread.</summary>
internal interface IModelObserver
{
    void Outdate();

    void Announce();
}

/// <summary>The models that one view listens to: those that the latest pass over its values met.</summary>
internal sealed class ModelWatcher
{
    private readonly IModelObserver _observer;
    private readonly WeakReference<ModelWatcher> _weakSelf;

    // Each with the number of the last pass that met it.
    private readonly Dictionary<object, int> _models = new(ReferenceEqualityComparer.Instance);
    private int _pass;
    private int _hasChanged;

    public ModelWatcher(IModelObserver observer)
    {
        _observer = observer;
        _weakSelf = new WeakReference<ModelWatcher>(this);
    }

    public void BeginPass() => _pass++;

    public void Watch(object model)
    {
        CollectionsMarshal.GetValueRefOrAddDefault(_models, model, out var isKnown) = _pass;
        if (!isKnown)
        {
            ModelRelay.Of(model).Add(_weakSelf);
        }
    }

    /// <summary>Lets go of the models that the pass did not meet.</summary>
    public void EndPass()
    {
        foreach (var (model, pass) in _models)
        {
            if (pass != _pass)
            {
                _models.Remove(model);
                ModelRelay.Of(model).Remove(_weakSelf);
            }
        }
    }

    /// <summary>Whether a model has told of a change since the last call.</summary>
    public bool TakeChange() => Interlocked.Exchange(ref _hasChanged, 0) != 0;

    /// <summary>Called on the thread of the model's event, as is <see cref="Announce"/>.</summary>
    public void NoteChange()
    {
        Interlocked.Exchange(ref _hasChanged, 1);
        _observer.Outdate();
    }

    public void Announce() => _observer.Announce();
}
