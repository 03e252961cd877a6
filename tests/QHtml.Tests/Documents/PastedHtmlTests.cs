using SkiaSharp;

namespace QHtml.Tests.Documents;

/// <summary>How HTML's tags are drawn, in the box font: a letter is 6 by 15 pixels, and the em is 12.</summary>
public class PastedHtmlTests
{
    private const string Mark = "<font color=red>a</font>";

    [Theory]
    [InlineData("b<blockquote>" + Mark + "</blockquote>", 40, 27)]
    [InlineData("b<figure><figcaption>" + Mark + "</figcaption></figure>", 40, 27)]
    [InlineData("b<dl><dt>b<dd>" + Mark + "</dl>", 40, 42)]
    [InlineData("b<section>" + Mark + "</section>", 0, 15)]
    [InlineData("b<pre style='font-family: inherit'>\nb\n\n  " + Mark + "\n</pre>", 12, 57)]
    [InlineData("<body maxwidth=30>bbbb<wbr>b" + Mark + "b", 6, 15)]
    [InlineData("<body maxwidth=40><p align=justify>bb " + Mark + " bbbbbb", 34, 0)]
    [InlineData("<table border=2 cp=0 width=46><caption>" + Mark + "</caption><tr><td>b</td></tr></table>", 20, 0)]
    [InlineData("<table border=2 cp=0><caption>b</caption><tr><td>" + Mark + "</td></tr></table>", 2, 17)]
    [InlineData("<style>blockquote { margin: 0 5px }</style>b<blockquote>" + Mark + "</blockquote>", 5, 15)]
    public void A_letter_lands_where_the_tags_put_it(string markup, int x, int y) =>
        Assert.Equal(new SKPointI(x, y), Pixels.BoundsOf(Pixels.Parse(markup), SKColors.Red).Location);

    [Fact]
    public void Marked_text_is_black_on_yellow_in_a_dark_theme_too()
    {
        var view = Pixels.Parse("<mark>a a</mark>", Pixels.BoxOptions with { Theme = QHtmlTheme.Dark });
        using var picture = Pixels.Of(view);

        Assert.Equal([SKColors.Black, SKColors.Yellow], new[] { picture.GetPixel(3, 6), picture.GetPixel(9, 6) });
    }

    [Theory]
    [InlineData("<bdi>שלום</bdi>", true)]
    [InlineData("<span>שלום</span>", false)]
    public void BDI_keeps_a_number_after_a_name_of_the_other_direction(string name, bool isLast)
    {
        var view = Pixels.Parse($"b {name} <font color=red>3</font>");
        Assert.Equal(isLast, Pixels.BoundsOf(view, SKColors.Red).Right >= view.Size.Width - 1);
    }

    [Fact]
    public void A_wrong_DIR_is_reported_alike_on_every_tag() => Assert.Equal(
        Assert.Single(Pixels.Parse("<div dir=up>a</div>").Diagnostics).Message,
        Assert.Single(Pixels.Parse("<span dir=up>a</span>").Diagnostics).Message);

    [Theory]
    [InlineData("<html dir=rtl><body><p style='width: 30px'>" + Mark, 24)]
    [InlineData("<html dir=rtl><body dir=ltr><p style='width: 30px'>" + Mark, 0)]
    [InlineData("<h4 dir=rtl style='width: 30px'>" + Mark + "</h4>", 24)]
    [InlineData("<table dir=rtl cp=0><tr><td>" + Mark + "</td><td>bb</td></tr></table>", 12)]
    public void DIR_turns_any_block(string markup, int x) => Assert.Equal(x, Pixels.BoundsOf(Pixels.Parse(markup), SKColors.Red).Left);

    [Fact]
    public void Plain_text_has_the_characters_that_tags_stand_for() =>
        Assert.Equal("“a\u200Bb” c", Pixels.Parse("<q>a<wbr>b</q> <bdi>c</bdi>").PlainText);
}
