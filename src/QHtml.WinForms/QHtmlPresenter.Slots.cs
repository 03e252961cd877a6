using System.ComponentModel;
using QHtml.WinForms.Slots;

namespace QHtml.WinForms;

// Real controls in CONTROL slots.
[ProvideProperty("Slot", typeof(Control))]
public sealed partial class QHtmlPresenter : IExtenderProvider
{
    private readonly SlotFiller _slots;

    /// <summary>Gets the ID or NAME of the CONTROL which a child fills.</summary>
    [Category("Layout")]
    [DefaultValue(null)]
    public string? GetSlot(Control control) => _slots.WishOf(control).Key;

    /// <summary>Sets the ID or NAME of the CONTROL which a child fills. Children that name the same take its repeats in order.</summary>
    public void SetSlot(Control control, string? value) => _slots.SetWish(control, _slots.WishOf(control) with { Key = value });

    /// <summary>Gets the loop item whose slot a child takes.</summary>
    public object? GetSlotItem(Control control) => _slots.WishOf(control).Item;

    /// <summary>For a CONTROL in a FOR: sets the item of the innermost loop whose slot a child takes.</summary>
    public void SetSlotItem(Control control, object? value) => _slots.SetWish(control, _slots.WishOf(control) with { Item = value });

    bool IExtenderProvider.CanExtend(object extendee) => extendee is Control control && control.Parent == this;

    /// <inheritdoc/>
    protected override void OnControlRemoved(ControlEventArgs e)
    {
        if (e.Control is { } child)
        {
            _slots.Reveal(child);
        }

        base.OnControlRemoved(e);
    }

    /// <inheritdoc/>
    protected override void OnVisibleChanged(EventArgs e)
    {
        base.OnVisibleChanged(e);
        PerformLayout();
    }
}
