using System.Windows;
using System.Windows.Controls;
using System.Windows.Data;

namespace QHtml.Wpf;

/// <summary>Makes a view or a markup string any element's tooltip. <see cref="ToolTipService"/>'s delays and placement apply.</summary>
public static class QHtmlToolTip
{
    /// <summary>The view that an element's tooltip shows. Many elements may share one.</summary>
    public static readonly DependencyProperty ViewProperty =
        DependencyProperty.RegisterAttached("View", typeof(QHtmlView), typeof(QHtmlToolTip), new PropertyMetadata(OnChanged));

    /// <summary>The markup that an element's tooltip shows where it has no view. It is parsed when the tooltip opens.</summary>
    public static readonly DependencyProperty MarkupProperty =
        DependencyProperty.RegisterAttached("Markup", typeof(string), typeof(QHtmlToolTip), new PropertyMetadata(OnChanged));

    private static readonly DependencyProperty PresenterProperty =
        DependencyProperty.RegisterAttached("Presenter", typeof(QHtmlPresenter), typeof(QHtmlToolTip));

    /// <summary>Gets the view that an element's tooltip shows.</summary>
    public static QHtmlView? GetView(DependencyObject element) => (QHtmlView?)QHtmlPresenter.Required(element).GetValue(ViewProperty);

    /// <summary>Sets the view that an element's tooltip shows.</summary>
    public static void SetView(DependencyObject element, QHtmlView? value) =>
        QHtmlPresenter.Required(element).SetValue(ViewProperty, value);

    /// <summary>Gets the markup that an element's tooltip shows.</summary>
    public static string? GetMarkup(DependencyObject element) => (string?)QHtmlPresenter.Required(element).GetValue(MarkupProperty);

    /// <summary>Sets the markup that an element's tooltip shows.</summary>
    public static void SetMarkup(DependencyObject element, string? value) =>
        QHtmlPresenter.Required(element).SetValue(MarkupProperty, value);

    private static void OnChanged(DependencyObject element, DependencyPropertyChangedEventArgs e)
    {
        var presenter = (QHtmlPresenter?)element.GetValue(PresenterProperty);
        if (GetView(element) is not null || !string.IsNullOrEmpty(GetMarkup(element)))
        {
            presenter ??= NewPresenter(element);
            presenter.View = GetView(element);
            presenter.Markup = GetMarkup(element);

            // A current value leaves the element's own tooltip in place underneath.
            element.SetCurrentValue(ToolTipService.ToolTipProperty, presenter);
        }
        else if (presenter is not null)
        {
            presenter.View = null;
            presenter.Markup = null;
            element.ClearValue(PresenterProperty);
            element.InvalidateProperty(ToolTipService.ToolTipProperty);
        }
    }

    private static QHtmlPresenter NewPresenter(DependencyObject element)
    {
        var presenter = new QHtmlPresenter();
        var options = new Binding { Source = element, Path = new PropertyPath(QHtmlPresenter.OptionsProperty) };
        presenter.SetBinding(QHtmlPresenter.OptionsProperty, options);
        element.SetValue(PresenterProperty, presenter);
        return presenter;
    }
}
