namespace QHtml.Tests.Documents;

/// <summary>Pages that other people wrote for other engines.</summary>
public class OutsideMarkupTests
{
    [Theory]
    [InlineData("hr-languages.htm", "Validate Unicode rendering\nالعربية\nBahasa Indonesia\n", new string[0])]
    [InlineData("hr-tooltip.html", "You can even click on the links!", new[] { "HtmlIcon", "color" })]
    [InlineData("wxpy-tables.htm", "Bottom left\tBottom right", new[] { "NOSAVE", "COLS" })]
    public void A_page_is_readable_and_what_it_cannot_have_is_reported(string file, string text, string[] reported)
    {
        var view = QHtmlDocument.Load(Repository.Outside("markup/" + file));
        (view.Options, view.MaxWidth) = (Pixels.BoxOptions, 500);
        Assert.Contains(text, view.PlainText);
        Assert.InRange(view.Size.Width, 100, 500);
        Assert.DoesNotContain(view.Diagnostics, problem => problem.Severity == QHtmlSeverity.Error);
        Assert.All(reported, culprit => Assert.Contains(view.Diagnostics, problem => problem.Message.Contains(culprit, StringComparison.OrdinalIgnoreCase)));
    }
}
