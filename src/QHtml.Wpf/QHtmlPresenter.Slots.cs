using System.Collections;
using System.ComponentModel;
using System.Windows;
using System.Windows.Controls;
using System.Windows.Markup;
using System.Windows.Media;
using QHtml.Wpf.Slots;

namespace QHtml.Wpf;

// Real controls in CONTROL slots.
[ContentProperty(nameof(Children))]
public sealed partial class QHtmlPresenter
{
    /// <summary>The ID or NAME of the CONTROL in which a child lies. Children that name the same one take its repeats in order.</summary>
    public static readonly DependencyProperty SlotProperty = RegisterWish("Slot", typeof(string));

    /// <summary>For a CONTROL in a FOR: the item of the innermost loop whose slot a child takes.</summary>
    public static readonly DependencyProperty SlotItemProperty = RegisterWish("SlotItem", typeof(object));

    private readonly SlotFiller _slots;

    /// <summary>The elements for the view's CONTROL slots. One whose slot is not shown is collapsed.</summary>
    [DesignerSerializationVisibility(DesignerSerializationVisibility.Content)]
    public UIElementCollection Children { get; }

    /// <inheritdoc/>
    protected override int VisualChildrenCount => Children.Count;

    /// <inheritdoc/>
    protected override IEnumerator LogicalChildren => Children.GetEnumerator();

    /// <summary>Gets the ID or NAME of the CONTROL in which a child lies.</summary>
    [AttachedPropertyBrowsableForChildren]
    public static string? GetSlot(UIElement element) => (string?)Required(element).GetValue(SlotProperty);

    /// <summary>Sets the ID or NAME of the CONTROL in which a child lies.</summary>
    public static void SetSlot(UIElement element, string? value) => Required(element).SetValue(SlotProperty, value);

    /// <summary>Gets the loop item whose slot a child takes.</summary>
    [AttachedPropertyBrowsableForChildren]
    public static object? GetSlotItem(UIElement element) => Required(element).GetValue(SlotItemProperty);

    /// <summary>Sets the loop item whose slot a child takes.</summary>
    public static void SetSlotItem(UIElement element, object? value) => Required(element).SetValue(SlotItemProperty, value);

    /// <inheritdoc/>
    protected override Visual GetVisualChild(int index) => Children[index];

    /// <inheritdoc/>
    protected override void OnVisualChildrenChanged(DependencyObject visualAdded, DependencyObject visualRemoved)
    {
        base.OnVisualChildrenChanged(visualAdded, visualRemoved);
        if (visualRemoved is UIElement child)
        {
            _slots.Forget(child);
        }
    }

    private static DependencyProperty RegisterWish(string name, Type type) => DependencyProperty.RegisterAttached(
        name, type, typeof(QHtmlPresenter), new FrameworkPropertyMetadata(null, FrameworkPropertyMetadataOptions.AffectsParentMeasure));
}
