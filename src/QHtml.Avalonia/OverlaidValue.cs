using Avalonia;
using Avalonia.Data;

namespace QHtml.Avalonia;

/// <summary>A property's value that is laid over or under the user's own, which comes back when it is taken away.</summary>
internal sealed class OverlaidValue<T>(AvaloniaObject owner, StyledProperty<T> property, Func<T> value, BindingPriority priority)
{
    private IDisposable? _laid;

    public void Apply(bool isWanted)
    {
        if (isWanted)
        {
            _laid ??= owner.SetValue(property, value(), priority);
        }
        else
        {
            _laid?.Dispose();
            _laid = null;
        }
    }
}
