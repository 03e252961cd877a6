namespace QHtml.Tests.Styles;

public class HiddenTextTests
{
    private const string Sheet = "<style>.h { visibility: hidden } b { visibility: visible }</style>";

    [Theory]
    [InlineData("a<i class=h>x<b>b</b>x x</i>c", "abc")]
    [InlineData("a<i class=h>x </i><br><b>c</b>", "a\nc")]
    [InlineData("<ol><li class=h>x<li>b</ol>", "\n2. b")]
    [InlineData("<ul><li class=h>x<b>a</b></ul>", "a")]
    [InlineData("a<img class=h src=absent.png alt=x>b", "ab")]
    public void Hidden_text_is_no_part_of_the_plain_text_before_or_after_a_layout(string markup, string expected)
    {
        var laidOut = Pixels.Parse(Sheet + markup);
        Assert.True(laidOut.Size.Width > 0);

        Assert.Equal([expected, expected], new[] { Pixels.Parse(Sheet + markup).PlainText, laidOut.PlainText });
    }

    [Fact]
    public void Nor_is_it_spoken_or_part_of_a_links_text()
    {
        var view = Pixels.Parse(Sheet + "<i class=h>xx</i><a href=u>a<i class=h>x</i>b</a><!--note-->c");

        Assert.Equal("ab note c", view.GetSpeechText(comments: true));
        Assert.Equal("ab", Assert.Single(view.Links).Text);
    }
}
