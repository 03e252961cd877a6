using System.Collections.Specialized;
using Avalonia;
using Avalonia.Controls;
using Avalonia.Metadata;
using Avalonia.VisualTree;
using QHtml.Avalonia.Slots;

namespace QHtml.Avalonia;

// Real controls in CONTROL slots.
public sealed partial class QHtmlPresenter
{
    /// <summary>The ID or NAME of the CONTROL in which a child lies. Children that name the same one take its repeats in order.</summary>
    public static readonly AttachedProperty<string?> SlotProperty =
        AvaloniaProperty.RegisterAttached<QHtmlPresenter, Control, string?>("Slot");

    /// <summary>For a CONTROL in a FOR: the item of the innermost loop whose slot a child takes.</summary>
    public static readonly AttachedProperty<object?> SlotItemProperty =
        AvaloniaProperty.RegisterAttached<QHtmlPresenter, Control, object?>("SlotItem");

    private readonly SlotFiller _slots;

    /// <summary>The controls for the view's CONTROL slots. One whose slot is not shown is hidden.</summary>
    [Content]
    public Controls Children { get; } = [];

    /// <summary>Gets the ID or NAME of the CONTROL in which a child lies.</summary>
    public static string? GetSlot(Control control) => Required(control).GetValue(SlotProperty);

    /// <summary>Sets the ID or NAME of the CONTROL in which a child lies.</summary>
    public static void SetSlot(Control control, string? value) => Required(control).SetValue(SlotProperty, value);

    /// <summary>Gets the loop item whose slot a child takes.</summary>
    public static object? GetSlotItem(Control control) => Required(control).GetValue(SlotItemProperty);

    /// <summary>Sets the loop item whose slot a child takes.</summary>
    public static void SetSlotItem(Control control, object? value) => Required(control).SetValue(SlotItemProperty, value);

    private static void OnSlotChanged(Control child, AvaloniaPropertyChangedEventArgs change) =>
        (child.GetVisualParent() as QHtmlPresenter)?.InvalidateMeasure();

    // Children reports a Clear as a removal, and a move or a replacement has both old and new items.
    private void OnChildrenChanged(object? sender, NotifyCollectionChangedEventArgs e)
    {
        if (e.OldItems?.Cast<Control>().ToList() is { } removed)
        {
            LogicalChildren.RemoveAll(removed);
            VisualChildren.RemoveAll(removed);
            removed.ForEach(_slots.Forget);
        }

        if (e.NewItems?.Cast<Control>().ToList() is { } added)
        {
            var index = Children.IndexOf(added[0]);
            LogicalChildren.InsertRange(index, added);
            VisualChildren.InsertRange(index, added);
        }

        InvalidateMeasure();
    }
}
