using SkiaSharp;
using static QHtml.Testing.Pixels;

namespace QHtml.Tests.Layout;

public class LineTests
{
    [Theory]
    [InlineData("", 0, 0)]
    [InlineData("<br><br>", 0, 0)]
    [InlineData("<hr>", 0, 0)]
    [InlineData("a<br>", 6, 15)]
    [InlineData("a<br><br>", 6, 30)]
    [InlineData("a<br><font size=18><br></font>b", 6, 60)]
    [InlineData("  a \n\t b  ", 18, 15)]
    [InlineData("<b>a</b> <i>b</i>", 18, 15)]
    [InlineData("a&#32;&#32;b", 24, 15)]
    [InlineData("a&tab;b", 54, 15)]
    [InlineData("aaaaaaaa&tab;b", 102, 15)]
    [InlineData("a<hr size=3>b", 6, 41)]
    [InlineData("<font size=+3>a</font>", 8, 20)]
    [InlineData("<font size=24><font size=-3>a</font></font>", 4, 10)]
    [InlineData("a <table cp=0><tr><td>b</td></tr></table> c", 18, 15)]
    [InlineData("a<table border=5></table>", 6, 15)]
    [InlineData("<doc width=5 height=4 border=2>", 9, 8)]
    [InlineData("a<img src=none.png border=1>b", 12, 15)]
    [InlineData("<img src=none.png alt=x border=1>", 52, 52)]
    [InlineData("<body lm=9 tm=9>a", 6, 15)]
    [InlineData("<sup>a</sup>", 5, 14)]
    [InlineData("1250<sub><doc width=2 height=7>&tab;</sub>", 40, 15)]
    public void A_document_has_the_size_that_the_rules_give(string markup, int width, int height) =>
        Assert.Equal(new SKSizeI(width, height), Parse(markup).Size);

    [Theory]
    [InlineData("<hr>", 0)]
    [InlineData("<doc width=7 height=30><br>", 0)]
    [InlineData("<div><doc width=7 height=30></div>", 0)]
    [InlineData("<doc width=7 height=30 valign=bottom><br>", 18)]
    public void A_marker_stands_in_the_first_line_even_where_that_has_no_text(string start, int drop)
    {
        Assert.Equal(TopOfMarker("") + drop, TopOfMarker(start));

        static int TopOfMarker(string start) =>
            BoundsOf(Parse($"<font color=red><ul type=square><li><font color=black>{start}a</font></ul></font>"), SKColors.Red).Top;
    }

    [Fact]
    public void A_lines_width_is_rounded_up_once()
    {
        // At 8 points the em is 11 pixels, so each character is 5.5 wide.
        Assert.Equal(22, Parse("<font size=8>a<b>b</b>c<i>d</i></font>").Size.Width);
        Assert.Equal(17, Parse("<font size=8>a<b>b</b>c</font>").Size.Width);
    }

    [Theory]
    [InlineData("top", 0)]
    [InlineData("middle", 12)]
    [InlineData("bottom", 25)]
    [InlineData("baseline", 19)]
    public void A_box_is_aligned_within_its_line(string align, int top) =>
        Assert.Equal(top, Parse($"<font size=18>a</font><control id=1 width=5 height=5 valign={align}>").Controls[0].Bounds.Top);

    [Theory]
    [InlineData("top", 0, 35)]
    [InlineData("middle", 10, 35)]
    [InlineData("bottom", 20, 35)]
    [InlineData("baseline", 23, 38)]
    public void Text_follows_the_box_that_makes_its_line_taller(string align, int textTop, int height)
    {
        var view = Parse($"<control id=1 width=5 height=35 valign={align}>a");
        Assert.Equal(height, view.Size.Height);
        Assert.Equal(textTop, BoundsOf(view, SKColors.Black).Top);
    }

    [Fact]
    public void Superscript_is_raised_and_subscript_lowered()
    {
        var view = Parse("<font size=18>a<sup><font color=red>b</font></sup><sub><font color=blue>c</font></sub></font>");
        var baseline = BoundsOf(view, SKColors.Black).Bottom;
        Assert.True(BoundsOf(view, SKColors.Red).Bottom < baseline);
        Assert.True(BoundsOf(view, SKColors.Blue).Bottom > baseline);
    }

    [Fact]
    public void A_fonts_fill_covers_its_advance_by_its_ascent_and_descent() =>
        Assert.Equal(new SKRectI(0, 0, 18, 15), BoundsOf(Parse("<font bgcolor=yellow>on </font>air"), SKColors.Yellow));

    [Fact]
    public void Underline_and_strike_cross_spaces_in_the_texts_colour()
    {
        using var bitmap = Of(Parse("<font color=red><u>a b</u> <s>c d</s></font>"));
        var rows = (int x) => Enumerable.Range(0, 15).Where(y => bitmap.GetPixel(x, y) == SKColors.Red).ToArray();
        Assert.InRange(Assert.Single(rows(9)), 12, 14);
        Assert.Empty(rows(21));
        Assert.InRange(Assert.Single(rows(33)), 3, 10);
    }

    [Theory]
    [InlineData("rect", true, true)]
    [InlineData("round", false, true)]
    [InlineData("ellipse", false, false)]
    public void A_rule_has_its_shape(string shape, bool fillsCorner, bool fillsNearCorner)
    {
        using var bitmap = Of(Parse($"<hr size=16 shape={shape} color=red><control id=1 width=60 height=1>"));
        Assert.Equal(SKColors.Red, bitmap.GetPixel(30, 12));
        Assert.Equal(fillsCorner, bitmap.GetPixel(0, 4) == SKColors.Red);
        Assert.Equal(fillsNearCorner, bitmap.GetPixel(2, 6) == SKColors.Red);
    }

    [Theory]
    [InlineData("a<br>b<br>", "a\nb")]
    [InlineData("a<hr>b", "a\nb")]
    [InlineData("t<table><tr><td>a<br></td><td></td><td>b</td></tr><tr><td>c</td></tr></table>u", "t\na\t\tb\nc\nu")]
    [InlineData("<table><tr><td>a</td></tr></table><br>b", "a\nb")]
    [InlineData("<table><tr><td>a</td></tr></table><br><br>b", "a\n\nb")]
    [InlineData("a<br><table></table><br>b", "a\n\nb")]
    [InlineData("a<hr><br>b", "a\n\nb")]
    [InlineData("<p>a<p>b", "a\nb")]
    [InlineData("<ol><li>a<li>b</ol><ul><li>c</ul>", "1. a\n2. b\n• c")]
    [InlineData("<ol type=I start=1994><li>a</ol><ol type=a start=28><li>b</ol>", "MCMXCIV. a\nab. b")]
    [InlineData("a<!-- b --> &lt;c&gt;", "a <c>")]
    public void Plain_text_has_line_feeds_and_tabs(string markup, string text) => Assert.Equal(text, Parse(markup).PlainText);
}
