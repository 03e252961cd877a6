using Avalonia;
using Avalonia.Controls;
using Avalonia.Data;
using Avalonia.Skia;
using QHtml.Hosts;

namespace QHtml.Avalonia.Slots;

/// <summary>Puts a presenter's children in the view's CONTROL slots, and hides those that have none.</summary>
internal sealed class SlotFiller(Presentation presentation)
{
    // Each is a value laid over the child's own IsVisible, which comes back when it is disposed.
    private readonly Dictionary<Control, IDisposable?> _hidden = [];
    private Dictionary<Control, QHtmlControl> _slots = [];

    public void Measure(Controls children)
    {
        _slots = SlotMatcher.Match(children, WishOf, presentation.Shown);
        foreach (var child in children)
        {
            if (_slots.TryGetValue(child, out var slot))
            {
                Reveal(child);
                child.Measure(new Size(slot.Bounds.Width, slot.Bounds.Height));
            }
            else if (!_hidden.ContainsKey(child))
            {
                _hidden[child] = child.SetValue(Visual.IsVisibleProperty, false, BindingPriority.Animation);
            }
        }
    }

    public void Arrange()
    {
        foreach (var (child, slot) in _slots)
        {
            child.Arrange(presentation.Place(slot.Bounds).ToAvaloniaRect());
        }
    }

    public void Forget(Control child)
    {
        _slots.Remove(child);
        Reveal(child);
    }

    private static SlotWish WishOf(Control child) => new(QHtmlPresenter.GetSlot(child), QHtmlPresenter.GetSlotItem(child));

    private void Reveal(Control child)
    {
        if (_hidden.Remove(child, out var hiding))
        {
            hiding?.Dispose();
        }
    }
}
