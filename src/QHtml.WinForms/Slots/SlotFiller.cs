using System.Runtime.CompilerServices;
using QHtml.Hosts;
using QHtml.WinForms.Drawing;

namespace QHtml.WinForms.Slots;

/// <summary>Puts a presenter's children in the view's CONTROL slots, and hides those that have none.</summary>
internal sealed class SlotFiller(QHtmlPresenter owner, Presentation presentation)
{
    // A wish may come before its child is added, and outlast a removal.
    private readonly ConditionalWeakTable<Control, StrongBox<SlotWish>> _wishes = [];
    private readonly HashSet<Control> _hidden = [];

    public SlotWish WishOf(Control control)
    {
        ArgumentNullException.ThrowIfNull(control);
        return _wishes.TryGetValue(control, out var wish) ? wish.Value : default;
    }

    public void SetWish(Control control, SlotWish wish)
    {
        _wishes.AddOrUpdate(control, new StrongBox<SlotWish>(wish));
        owner.PerformLayout();
    }

    public void Arrange()
    {
        var children = owner.Controls.Cast<Control>().ToList();
        var slots = SlotMatcher.Match(children, WishOf, presentation.Shown);
        foreach (var child in children)
        {
            if (slots.TryGetValue(child, out var slot))
            {
                child.Bounds = presentation.Place(slot.Bounds).ToPixels(owner.PixelScale);
                Reveal(child);
            }
            else if (child.Visible)
            {
                // Every child of a hidden presenter reads as hidden, so those are met when it is shown.
                _hidden.Add(child);
                child.Visible = false;
            }
        }
    }

    /// <summary>Shows a child that was hidden here. One that the user hid stays so.</summary>
    public void Reveal(Control child)
    {
        if (_hidden.Remove(child) && !child.Disposing)
        {
            child.Visible = true;
        }
    }
}
