namespace QHtml.Generators.Tests.Support;

internal static class Views
{
    public static QHtmlView Set(this QHtmlView view, string property, object value)
    {
        if (view is QHtmlDocument document)
        {
            document.SetValue(property, value);
        }
        else
        {
            view.GetType().GetProperty(property).SetValue(view, value);
        }

        return view;
    }

    public static void AssertDrawsAs(this QHtmlView view, string markup)
    {
        using var expected = Pixels.Parse(markup);
        Pixels.AssertSame(expected, view);
    }
}
