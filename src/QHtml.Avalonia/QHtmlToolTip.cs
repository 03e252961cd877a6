using Avalonia;
using Avalonia.Controls;
using Avalonia.Data;

namespace QHtml.Avalonia;

/// <summary>Makes a view or a markup string any control's tooltip. <see cref="ToolTip"/>'s delays and placement apply.</summary>
public static class QHtmlToolTip
{
    /// <summary>The view that a control's tooltip shows. Many controls may share one.</summary>
    public static readonly AttachedProperty<QHtmlView?> ViewProperty =
        AvaloniaProperty.RegisterAttached<Control, QHtmlView?>("View", typeof(QHtmlToolTip));

    /// <summary>The markup that a control's tooltip shows where it has no view. It is parsed when the tooltip opens.</summary>
    public static readonly AttachedProperty<string?> MarkupProperty =
        AvaloniaProperty.RegisterAttached<Control, string?>("Markup", typeof(QHtmlToolTip));

    private static readonly AttachedProperty<Tip?> TipProperty =
        AvaloniaProperty.RegisterAttached<Control, Tip?>("Tip", typeof(QHtmlToolTip));

    static QHtmlToolTip()
    {
        ViewProperty.Changed.AddClassHandler<Control>(OnChanged);
        MarkupProperty.Changed.AddClassHandler<Control>(OnChanged);
    }

    /// <summary>Gets the view that a control's tooltip shows.</summary>
    public static QHtmlView? GetView(Control control) => QHtmlPresenter.Required(control).GetValue(ViewProperty);

    /// <summary>Sets the view that a control's tooltip shows.</summary>
    public static void SetView(Control control, QHtmlView? value) => QHtmlPresenter.Required(control).SetValue(ViewProperty, value);

    /// <summary>Gets the markup that a control's tooltip shows.</summary>
    public static string? GetMarkup(Control control) => QHtmlPresenter.Required(control).GetValue(MarkupProperty);

    /// <summary>Sets the markup that a control's tooltip shows.</summary>
    public static void SetMarkup(Control control, string? value) => QHtmlPresenter.Required(control).SetValue(MarkupProperty, value);

    private static void OnChanged(Control control, AvaloniaPropertyChangedEventArgs change)
    {
        var (view, markup, tip) = (GetView(control), GetMarkup(control), control.GetValue(TipProperty));
        if (view is null && string.IsNullOrEmpty(markup))
        {
            tip?.Placing?.Dispose();
            control.ClearValue(TipProperty);
        }
        else if (tip is null)
        {
            var presenter = new QHtmlPresenter { View = view, Markup = markup };
            control.SetValue(TipProperty, new Tip(presenter, control.SetValue(ToolTip.TipProperty, presenter, BindingPriority.Animation)));
        }
        else
        {
            (tip.Presenter.View, tip.Presenter.Markup) = (view, markup);
        }
    }

    /// <summary>A presenter laid over the control's own <c>ToolTip.Tip</c>, which comes back when the placing is disposed.</summary>
    private sealed record Tip(QHtmlPresenter Presenter, IDisposable? Placing);
}
