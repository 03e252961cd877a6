using System.Windows;
using QHtml.Hosts;

namespace QHtml.Wpf.Slots;

/// <summary>Puts a presenter's children in the view's CONTROL slots, and collapses those that have none.</summary>
internal sealed class SlotFiller(QHtmlPresenter owner, Presentation presentation)
{
    private readonly HashSet<UIElement> _hidden = [];
    private Dictionary<UIElement, QHtmlControl> _slots = [];

    public void Measure()
    {
        var children = owner.Children.Cast<UIElement>().ToList();
        _slots = SlotMatcher.Match(children, WishOf, presentation.Shown);
        foreach (var child in children)
        {
            if (_slots.TryGetValue(child, out var slot))
            {
                Reveal(child);
                child.Measure(new Size(slot.Bounds.Width, slot.Bounds.Height));
            }
            else if (child.Visibility != Visibility.Collapsed)
            {
                // A current value leaves the child's own, or its binding, in place underneath.
                _hidden.Add(child);
                child.SetCurrentValue(UIElement.VisibilityProperty, Visibility.Collapsed);
            }
        }
    }

    public void Arrange()
    {
        foreach (var (child, slot) in _slots)
        {
            child.Arrange(owner.ToLocal(presentation.Place(slot.Bounds)));
        }
    }

    public void Forget(UIElement child)
    {
        _slots.Remove(child);
        Reveal(child);
    }

    private static SlotWish WishOf(UIElement child) => new(QHtmlPresenter.GetSlot(child), QHtmlPresenter.GetSlotItem(child));

    private void Reveal(UIElement child)
    {
        if (_hidden.Remove(child))
        {
            child.InvalidateProperty(UIElement.VisibilityProperty);
        }
    }
}
