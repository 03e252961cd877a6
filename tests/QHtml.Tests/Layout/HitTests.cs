using SkiaSharp;
using static QHtml.Testing.Pixels;

namespace QHtml.Tests.Layout;

public class HitTests
{
    private const string Sheet = "<style>div { width: 20px; height: 20px } .over { position: absolute; top: 0; left: 10px }</style>";

    [Theory]
    [InlineData("<div id=a></div><div id=b class=over></div>", 15, 5, "b")]
    [InlineData("<div id=a></div><div id=b class=over style='z-index: -1'></div>", 15, 5, "a")]
    [InlineData("<div id=a></div><div id=b class=over style='visibility: hidden'></div>", 15, 5, "a")]
    [InlineData("<div id=a><div><div id=b style='height: 4px'></div></div></div>", 5, 2, "b")]
    [InlineData("<div id=a><div><div id=b style='height: 4px'></div></div></div>", 5, 9, "a")]
    [InlineData("<div><div id=a style='width: 40px'></div></div>", 30, 5, "a")]
    [InlineData("<div style='overflow: hidden'><div id=a style='width: 40px'></div></div>", 30, 5, null)]
    [InlineData("<div style='overflow: hidden; border-radius: 50%'><div id=a></div></div>", 1, 1, null)]
    [InlineData("<div style='overflow: hidden; border-radius: 50%'><div id=a></div></div>", 10, 1, "a")]
    [InlineData("<div id=a style='transform: translateX(30px)'></div>", 5, 5, null)]
    [InlineData("<div id=a style='transform: translateX(30px)'></div>", 35, 5, "a")]
    [InlineData("<div id=a style='transform: rotate(45deg)'></div>", 1, 1, null)]
    [InlineData("<div id=a style='transform: rotate(45deg)'></div>", 22, 10, "a")]
    [InlineData("<div id=a style='transform: scale(0)'></div>", 10, 10, null)]
    public void The_topmost_element_is_hit_through_clips_and_transforms(string markup, int x, int y, string? id) =>
        Assert.Equal(id, Parse(Sheet + markup).HitTest(x, y).Element?.Id);

    [Fact]
    public void A_link_is_hit_where_it_is_drawn()
    {
        var view = Parse("<div style='transform: translateY(20px); width: 12px; overflow: hidden; white-space: nowrap'>"
            + "<a href=x>abcd</a></div>");
        QHtmlHit[] hits = [view.HitTest(3, 5), view.HitTest(3, 25), view.HitTest(18, 25)];

        Assert.Equal([null, "x", null], hits.Select(hit => hit.Link?.Href));
    }

    [Fact]
    public void The_first_element_with_an_id_is_found()
    {
        var view = Parse("<b id=a>x</b><b id=a>y</b>");

        Assert.Equal(new SKRectI(0, 0, 6, 15), view.FindElement("a").Bounds);
        Assert.Null(view.FindElement("b"));
    }
}
