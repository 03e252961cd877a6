using SkiaSharp;
using static QHtml.Testing.Pixels;

namespace QHtml.Tests.Layout;

/// <summary>QHTML's own parts inside CSS boxes, and CSS boxes inside them. Chromium cannot judge these.</summary>
public class MixedBoxTests
{
    private const string Row = "<div id=row style='display: flex; width: 100px'>";

    [Theory]
    [InlineData(Row + "<div style='flex: 1'></div><table id=a cp=0><tr><td>ab</td></tr></table></div>", 88, 0, 12, 15)]
    [InlineData(Row + "x<table cp=0 style='flex: 1'><tr><td id=a>ab</td></tr></table></div>", 6, 0, 94, 15)]
    [InlineData("<table cp=2 width=104><tr><td><div style='display: flex'><b style='flex: 1'></b><b id=a>ab</b></div></td></tr></table>",
        90, 2, 12, 15)]
    [InlineData("<table cp=0><tr><td style='width: 20px; padding: 1px 2px' id=a>aa bb</td></tr></table>", 0, 0, 24, 32)]
    [InlineData("a<table id=a cp=0 style='display: block; margin: 3px 4px'><tr><td>b</td></tr></table>", 4, 18, 6, 15)]
    [InlineData("<table cp=0><tr><td>aa</td><td style='position: relative'>bbb"
        + "<b id=a style='position: absolute; right: 0; top: 0'>c</b></td></tr></table>", 24, 0, 6, 15)]
    [InlineData(Row + "<ul style='margin: 0 0 0 auto; padding: 0 0 0 20px'><li id=a>ab</li></ul></div>", 88, 0, 12, 15)]
    [InlineData("<ul style='margin: 0; padding: 0 0 0 20px'><li>" + Row + "<b id=a style='margin: auto'>ab</b></div></li></ul>",
        64, 0, 12, 15)]
    [InlineData("<body dir=rtl>" + Row + "<b id=a>ab</b><b>c</b></div>", 88, 0, 12, 15)]
    [InlineData("<body dir=rtl>" + Row + "<b id=a style='margin-inline-start: 10px'>ab</b></div>", 78, 0, 12, 15)]
    public void A_part_is_placed_by_what_holds_it(string markup, int x, int y, int width, int height) =>
        Assert.Equal(SKRectI.Create(x, y, width, height), Parse(markup).FindElement("a").Bounds);

    [Theory]
    [InlineData("<control id=1 width=10 height=5>", 0, 10, 5)]
    [InlineData("<control id=1 width=10 height=5 style='width: 30px; height: 8px'>", 0, 30, 8)]
    [InlineData("ab<control id=1 style='flex: 1'>", 12, 88, 15)]
    [InlineData("ab<control id=1 width=10 height=5 style='flex: 1; padding: 0 4px'>", 16, 80, 5)]
    public void A_control_is_sized_by_CSS_and_by_flex(string content, int x, int width, int height) =>
        Assert.Equal(SKRectI.Create(x, 0, width, height), Parse($"{Row}{content}</div>").FindControl(1).Bounds);

    [Fact]
    public void A_doc_is_drawn_in_its_flexed_box_and_under_its_clip()
    {
        var view = Parse("<div style='display: flex; width: 100px; height: 10px; overflow: hidden'>ab"
            + "<doc name=D width=1 height=20 style='flex: 1'></div>");
        var asked = SKRect.Empty;
        view.DrawingDoc += (_, e) =>
        {
            asked = e.Bounds;
            using var paint = new SKPaint { Color = SKColors.Red };
            e.Canvas.DrawRect(e.Bounds, paint);
        };
        using var bitmap = Draw(120, 40, canvas => view.Draw(canvas));

        Assert.Equal(SKRect.Create(12, 0, 88, 20), asked);
        Assert.Equal(SKRectI.Create(12, 0, 88, 10), BoundsOf(bitmap, SKColors.Red));
    }

    [Fact]
    public void IF_and_FOR_give_flex_items_and_each_element_knows_its_item()
    {
        var view = Parse("<param name=L type=T><div style='display: flex; gap: 4px'>"
            + "<for each=x in={L}><if test={x}><b id=a>{x}</b></if></for></div>");
        view.SetValue("L", new[] { "a", "", "bb" });

        Assert.Equal([(0, "a"), (10, "bb")], view.Elements.Select(element => (element.Bounds.Left, (string)element.Items[0])));
    }

    [Fact]
    public void A_nested_view_is_a_flex_item_that_shrinks_and_lists_its_elements()
    {
        var inner = QHtmlDocument.Parse("<div id=a>aaaa bbbb</div>");
        var outer = Parse("<param name=V><div style='display: flex; width: 40px'><b>x</b>{V}</div>");
        outer.SetValue("V", inner);

        Assert.Same(inner, outer.FindElement("a").View);
        Assert.Equal((6, 30), (outer.FindElement("a").Bounds.Left, outer.Size.Height));
    }

    [Fact]
    public void A_link_around_a_box_or_as_a_box_is_hit_all_over_it()
    {
        var view = Parse(Row + "<a href=x style='flex: 1; padding: 5px'>a</a><a href=y><div style='width: 20px'>b</div></a></div>");

        Assert.Equal(["x", "x", "y"], new[] { view.HitTest(1, 1), view.HitTest(79, 24), view.HitTest(99, 1) }.Select(hit => hit.Link.Href));
    }

    [Fact]
    public void Plain_text_has_the_markups_order_and_leaves_out_what_is_not_displayed() => Assert.Equal(
        ["a", "b", "d"],
        Parse(Row + "<div style='order: 1'>a</div><div>b</div><div style='display: none'>c</div></div><p>d</p>")
            .PlainText.Split('\n', StringSplitOptions.RemoveEmptyEntries));

    [Theory]
    [InlineData("<div id=a style='width: 100%'>a</div>", 80, 15)]
    [InlineData("<div id=a style='display: flex; width: 100%'>a</div>", 80, 15)]
    [InlineData("<div id=a style='display: flex'>a</div>", 6, 15)]
    [InlineData("<div id=a style='display: flex'><div>aaaa bbbb</div><div>cccc dddd</div></div>", 80, 30)]
    [InlineData("<div id=a style='display: flex; flex-wrap: wrap'><div style='width: 50px'>a</div><div style='width: 50px'>b</div></div>",
        80, 30)]
    public void Under_MaxWidth_a_box_fills_shrinks_or_wraps(string markup, int width, int height)
    {
        var view = Parse(markup);
        view.MaxWidth = 80;

        Assert.Equal(new SKSizeI(width, height), view.FindElement("a").Bounds.Size);
        Assert.Equal(new SKSizeI(width, height), view.Size);
    }

    [Fact]
    public void MaxLines_counts_lines_through_blocks()
    {
        var view = Parse("<div id=a style='padding: 2px'>a<br>b<br>c</div><div id=b>d</div>");
        view.MaxLines = 2;

        Assert.Equal(34, view.Size.Height);
        Assert.Equal(["a"], view.Elements.Select(element => element.Id));
    }

    [Theory]
    [InlineData("separate", 6 + 2 + 6 + 6)]
    [InlineData("collapse", 1 + 6 + 3 + 6 + 3)]
    public void Collapsed_neighbours_share_the_wider_border(string collapse, int width)
    {
        var view = Parse($"<table cp=0 style='border-collapse: {collapse}'><tr><td style='border: 1px solid red'>a</td>"
            + "<td style='border: 3px solid blue'>b</td></tr></table>");

        Assert.Equal(width, view.Size.Width);
        Assert.Equal(12, BoundsOf(view, SKColors.Blue).Width);
    }

    [Fact]
    public void A_boxs_colours_follow_the_theme()
    {
        var view = Parse("<div style='width: 9px; height: 9px; border: 1px solid light-dark(red, blue)'></div>");
        Assert.Equal(11, BoundsOf(view, SKColors.Red).Width);

        view.Options = BoxOptions with { Theme = QHtmlTheme.Dark };
        Assert.Equal(11, BoundsOf(view, SKColors.Blue).Width);
    }

    [Theory]
    [InlineData(1f)]
    [InlineData(1.25f)]
    [InlineData(1.5f)]
    [InlineData(2.33f)]
    public void Flex_items_neither_gap_nor_overlap_at_any_scale(float scale)
    {
        var items = string.Concat(Enumerable.Repeat("<div style='flex: 1; height: 8px; background: #00000080'></div>", 7));
        var view = Parse($"{Row}{items}</div>");
        using var bitmap = Of(view, scale);

        Assert.All(Enumerable.Range(0, (int)(100 * scale)), x => Assert.InRange<int>(bitmap.GetPixel(x, 3).Red, 126, 128));
    }

    [Fact]
    public void An_effect_takes_in_borders_and_what_overflows()
    {
        var view = Parse("<div style='width: 6px; border: 2px solid blue; white-space: nowrap'>abc</div>");
        using var bitmap = Draw(40, 40, canvas => view.Draw(canvas, 0, 0, QHtmlEffect.SingleColor(SKColors.Red)));

        Assert.Equal(new SKRectI(0, 0, 20, 19), BoundsOf(bitmap, SKColors.Red));
    }
}
