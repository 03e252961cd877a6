using QHtml.Language;
using QHtml.Language.Binding;
using QHtml.Language.Diagnostics;

namespace QHtml.Tests.Language;

public class LimitTests
{
    [Theory]
    [InlineData("<table><tr><td>", "</td></tr></table>")]
    [InlineData("<div>", "</div>")]
    [InlineData("<ul><li>", "</ul>")]
    [InlineData("<if test={A}>", "</if>")]
    [InlineData("<for each=x# in={A}><doc>", "</for>")]
    public void Nesting_stops_at_256(string open, string close)
    {
        string Nest(int depth) =>
            "<param name=A>{A}" + string.Concat(Enumerable.Range(0, depth).Select(level => open.Replace("#", $"{level}"))) + "a" + Bound.Repeat(close, depth);

        Assert.Empty(BindOnSmallStack(Nest(Limits.Nesting)).Diagnostics);
        foreach (var depth in new[] { Limits.Nesting + 1, 20_000 })
        {
            var found = Assert.Single(BindOnSmallStack(Nest(depth)).Diagnostics);
            Assert.Equal(Rules.PastLimit, found.Rule);
            Assert.Contains("256", found.Message);
        }
    }

    [Fact]
    public void Too_deep_and_never_closed_is_one_error() => Assert.Equal("QH1013", Bound.Ids(BindOnSmallStack(Bound.Repeat("<table><tr><td>", 5000))));

    [Fact]
    public void Markup_stops_at_4_MiB()
    {
        Assert.Empty(BindOnSmallStack(new string('a', Limits.MarkupLength)).Diagnostics);
        Assert.Contains("4 MiB", Assert.Single(BindOnSmallStack(new string('a', Limits.MarkupLength + 1)).Diagnostics).Message);
    }

    [Theory]
    [InlineData("<hr size=#>", Limits.Length, "QH1013")]
    [InlineData("<font size=#></font>", Limits.FontPoints, "QH1013")]
    [InlineData("<font size=-#></font>", Limits.FontPoints, "QH1013")]
    [InlineData("<table><tr><td colspan=#></td></tr></table>", Limits.ColumnSpan, "QH1111")]
    [InlineData("<table><tr><td rowspan=#></td></tr></table>", Limits.RowSpan, "QH1111")]
    [InlineData("<param name=A>{A:F#}", 999, "QH1016")]
    public void A_number_stops_at_its_limit(string markup, int limit, string id)
    {
        Assert.Empty(BindOnSmallStack(markup.Replace("#", $"{limit}")).Diagnostics);
        Assert.Equal(id, Bound.Ids(BindOnSmallStack(markup.Replace("#", $"{limit + 1}"))));
        Assert.Equal(id, Bound.Ids(BindOnSmallStack(markup.Replace("#", new string('9', 400)))));
    }

    [Fact]
    public void Warnings_are_capped_and_cannot_hide_an_error()
    {
        var found = BindOnSmallStack(Bound.Repeat("</b>", 5000) + "<fnot>").Diagnostics;
        Assert.Equal(
            [("QH1104", 1000), ("QH1112", 1), ("QH1001", 1)],
            found.GroupBy(one => one.Rule.Id).Select(same => (same.Key, same.Count())));
        Assert.Equal(new SourceSpan(4000, 0), found[1000].Span);
    }

    // Work that grew with the square of the length would not end.
    [Theory]
    [InlineData("", "<!--")]
    [InlineData("", "<!-- >")]
    [InlineData("", "<a b=\"")]
    [InlineData("", "&")]
    [InlineData("", "<x#>")]
    [InlineData("", "<sup>a")]
    [InlineData("", "<font color=#>a")]
    [InlineData("", "<td>")]
    [InlineData("", "<li><div>")]
    [InlineData("<body ", "a#=1 ")]
    [InlineData("", "<param name=a#>{b#}")]
    [InlineData("<param name=A>", "{")]
    [InlineData("<param name=A type='", "(")]
    public void Hostile_text_is_bound_in_linear_time(string start, string piece)
    {
        var markup = start + string.Concat(Enumerable.Range(100_000, 500_000 / piece.Length).Select(number => piece.Replace("#", $"{number}")));
        Assert.InRange(BindOnSmallStack(markup).Diagnostics.Count, 0, (3 * Reporter.MostOfOneSeverity) + 1);
    }

    private static BoundDocument BindOnSmallStack(string markup) => SmallStack.Run(() => Markup.Bind(markup));
}
