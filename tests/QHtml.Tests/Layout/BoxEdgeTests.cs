using SkiaSharp;
using static QHtml.Testing.Pixels;

namespace QHtml.Tests.Layout;

/// <summary>Corners of CSS that the stored cases miss. The values are Chromium's.</summary>
public class BoxEdgeTests
{
    [Fact]
    public void A_box_that_ends_a_justified_line_reaches_its_edge()
    {
        var view = Parse("<div style='width: 40px; text-align: justify'>a b <b id=a style='display: inline-block'>c</b> dddddd</div>");

        Assert.Equal(40, view.FindElement("a").Bounds.Right);
    }

    [Theory]
    [InlineData("<b id=last>b</b>")]
    [InlineData("<b>b</b><i id=last style='width: 5px'></i>")]
    public void The_items_of_a_row_that_gives_the_view_its_width_reach_its_edge(string rest)
    {
        var view = Parse($"<div style='display: flex'><span style='padding-left: .25px'>a</span>{rest}</div>");

        Assert.Equal(view.Size.Width, view.FindElement("last").Bounds.Right);
    }

    [Theory]
    [InlineData("18.2px", 18)]
    [InlineData("18.5px", 19)]
    public void A_view_ends_where_its_last_box_does(string lineHeight, int height)
    {
        var view = Parse($"<div id=a style='line-height: {lineHeight}'>a</div>");

        Assert.Equal((height, height), (view.Size.Height, view.FindElement("a").Bounds.Bottom));
    }

    [Theory]
    [InlineData("center", 40, 30)]
    [InlineData("center", 90, 70)]
    [InlineData("flex-end", 10, 0)]
    public void An_aligned_absolute_box_overflows_its_insets_before_its_block(string align, int top, int expected)
    {
        var view = Parse("<div style='position: relative; width: 10px; height: 100px'><div id=a style='position: absolute; "
            + $"top: {top}px; bottom: {80 - top}px; height: 40px; align-self: {align}'></div></div>");

        Assert.Equal(expected, view.FindElement("a").Bounds.Top);
    }

    [Theory]
    [InlineData("<div style='height: 50px'></div>", "center", 45)]
    [InlineData("<div style='height: 50px'></div>", "end", 40)]
    [InlineData("a", "end", 20)]
    public void An_absolute_box_with_no_insets_is_aligned_where_it_would_have_stood(string before, string align, int expected)
    {
        var view = Parse($"<div style='height: 100px'>{before}<div id=a style='position: absolute; height: 10px; align-self: {align}'>"
            + "</div></div>");

        Assert.Equal(expected, view.FindElement("a").Bounds.Top);
    }

    [Fact]
    public void An_absolute_box_leaves_the_indent_to_the_first_line() =>
        Assert.Equal(16, Parse("<div style='text-indent: 10px'><div style='position: absolute'></div>a</div>").Size.Width);

    [Fact]
    public void An_ellipsis_may_follow_a_space()
    {
        var view = Parse("<div style='width: 24px; overflow: hidden; white-space: nowrap; text-overflow: ellipsis'>ab cdef</div>");

        Assert.Equal(24, BoundsOf(view, SKColors.Black).Right);
    }
}
