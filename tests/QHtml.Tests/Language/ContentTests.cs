using System.Text.Json;
using QHtml.CompilerServices;
using QHtml.Language.Binding;
using QHtml.Language.Diagnostics;
using QHtml.Language.Templates;

namespace QHtml.Tests.Language;

public class ContentTests
{
    [Theory]
    [InlineData("\uFEFF a \r\n\t b ", "'a b'")]
    [InlineData("<b>a</b> <i> b</i>", "'a'[Weight=700] ' ' 'b'[Italic=1]")]
    [InlineData("<font bgcolor=yellow>on </font> air", "'on '[FillColor=#FFFFFF00] 'air'")]
    [InlineData("a <br> b <hr> c", "'a' Break 'b' Rule 'c'")]
    [InlineData("a <table> <tr> <td> b </td> </tr> </table> c", "'a' Table(Row(Cell('b'))) 'c'")]
    [InlineData("a <img> b", "'a ' Image ' b'")]
    [InlineData("&#32;a&#32; &nbsp;", "' a  \u00A0'")]
    [InlineData("a &tab;b&#9;c", "'a ' Tab 'b' Tab 'c'")]
    [InlineData("a&#13;&#10;b&#10;&#10;c", "'a' Break 'b' Break Break 'c'")]
    [InlineData("a \u0001 b&#2;\u0085c", "'a bc'")]
    [InlineData("a <!--c--> <&s> b", "'a ' Comment[Text=c] Speech[Text=s] 'b'")]
    [InlineData("a <!--c--> <br>", "'a' Comment[Text=c] Break")]
    [InlineData("<!DOCTYPE html><!-- qhtml-disable QH1101 --><html lang=en><head><title>T</title><meta a=b></head>a</html>", "'a'")]
    [InlineData("a <txt file=f> b", "'a' Space TextSource[File=f] Space 'b'")]
    [InlineData(" <txt file=f> <br>", "TextSource[File=f] Break")]
    [InlineData("a<span>b</span><b></b>c { } {1}", "'abc { } {1}'")]
    public void White_space_is_settled(string markup, string expected) => Assert.Equal(expected, Bound.Outline(markup));

    [Theory]
    [InlineData("<b>a<i>b</b>c</i>", "'a'[Weight=700] 'b'[Weight=700 Italic=1] 'c'[Italic=1]")]
    [InlineData("<b><strong>a</b>b</strong><s>c</strike>", "'ab'[Weight=700] 'c'[Strike=1]")]
    [InlineData("<b><font weight=300>a</b>b</font>", "'a'[Weight=700] 'b'[Weight=300]")]
    [InlineData("<font size=12>a<font size=-2>b<font size=8>c</font></font></font>", "'a'[Size=12] 'b'[SizeDelta=-2] 'c'[Size=8]")]
    [InlineData("<table><u><tr><td>a</td><td>b</u></td></tr></table>c", "Table(Row(Cell('a'[Underline=1]) Cell('b'[Underline=1]))) 'c'")]
    [InlineData("<small>a<small>b</small><big>c</big></small>", "'a'[SizeScale=0.8333] 'b'[SizeScale=0.6944] 'c'")]
    [InlineData("<sup>a<sup>b</sup></sup><sub>c</sub>", "'a'[SizeScale=0.8333 BaselineShift=0.396] 'b'[SizeScale=0.6944 BaselineShift=0.8712] 'c'[SizeScale=0.8333 BaselineShift=-0.24]")]
    [InlineData("<big><font size=8>a<big>b</big></font></big>", "'a'[Size=8] 'b'[Size=8 SizeScale=1.2]")]
    [InlineData("<font face=X><code>a<font face=Y>b</font></code></font><nobr>c</nobr>", "'a'[Face=monospace] 'b'[Face=Y] 'c'[NoWrap=1]")]
    public void Styles_are_resolved(string markup, string expected) => Assert.Equal(expected, Bound.Outline(markup));

    [Fact]
    public void Equal_styles_are_one() =>
        Assert.Equal(3, Bound.Bind("<b>a</b><font weight=700>b</font><font face=X>c</font>\n<font face=X>d</font><font>e</font>").Template.Styles.Count);

    [Theory]
    [InlineData("a <a href=x>b </a> c", "'a ' LinkStart[Href=x] 'b '[Color=HotLight Underline=1] LinkEnd 'c'")]
    [InlineData("<font color=blue><a href=x>a<font color=red>b</font></a></font>", "LinkStart[Href=x] 'a'[Color=HotLight Underline=1] 'b'[Color=#FFFF0000 Underline=1] LinkEnd")]
    [InlineData("<a name='part 1'>a</a>", "'a'")]
    [InlineData("<table><a href=x><tr><td><img></td></tr></a></table>", "Table(Row(Cell(LinkStart[Href=x] Image[Color=HotLight Underline=1] LinkEnd)))")]
    public void Links_are_marked(string markup, string expected) => Assert.Equal(expected, Bound.Outline(markup));

    [Theory]
    [InlineData("a <p> b <p align=right>c</p> d", "'a' Block[Gap=1]('b') Block[Align=2 Gap=1]('c') 'd'")]
    [InlineData("<p>a<div dir=rtl>b</div></p><center>c</center>", "Block[Gap=1]('a') Block[Direction=2]('b') Block[Align=1]('c')")]
    [InlineData("<h2>a</h2>b", "Block[SizeScale=1.5 Weight=700 Gap=0.83]('a'[SizeScale=1.5 Weight=700]) 'b'")]
    [InlineData("<ul><li>a<ul><li>b</ul><li><p>c</ul>", "List[Gap=1 Marker=0](ListItem('a' List[Marker=1](ListItem('b'))) ListItem(Block[Gap=1]('c')))")]
    [InlineData("<ol type=a start=3><li value=7>a</ol><ol type=I></ol><ol></ol>", "List[Gap=1 Marker=4 Start=3](ListItem[Start=7]('a')) List[Gap=1 Marker=7] List[Gap=1 Marker=3]")]
    [InlineData("<li>a", "List[Marker=0](ListItem('a'))")]
    [InlineData("<table><tr><th>a</th><td><p>b</td></tr><tr align=right><th/></tr></table>", "Table(Row(Cell[Align=1]('a'[Weight=700]) Cell(Block[Gap=1]('b'))) Row[Align=2](Cell))")]
    [InlineData("<table cp=1><tfoot><tr><td>f</td></tr><tbody align=right><tr><td>b</td></tr></tbody><thead><tr><td>h</td></tr></table>",
        "Table[Padding=1](Row(Cell('h')) Row[Align=2](Cell('b')) Row(Cell('f')))")]
    public void Blocks_and_tables_nest_as_in_html(string markup, string expected) => Assert.Equal(expected, Bound.Outline(markup));

    [Fact]
    public void A_fragment_goes_on_in_the_style_around_it()
    {
        var around = new Node(NodeKind.Style).Set(Setting.Color, Value.Slot(1, 2)).Set(Setting.Size, Value.Of(12)).Set(Setting.Italic, Value.Of(1));
        var document = Markup.Bind(" <param name=A><body text=red>{A}<font size=+1>{{</font> ", new BindOptions { IsFragment = true, InitialStyle = around });
        Assert.Equal(
            "Space[Color=@1.2 Size=12 Italic=1] '{A}'[Color=@1.2 Size=12 Italic=1] '{{'[Color=@1.2 SizeDelta=1 Italic=1] Space[Color=@1.2 Size=12 Italic=1]",
            Bound.Outline(document));
        Assert.NotSame(around, document.Template.Styles[0]);
        Assert.Equal((0, 0, 0), (document.Diagnostics.Count, document.Parameters.Count, document.Template.Root.SettingCount));
    }

    [Fact]
    public void The_conformance_cases_and_workloads_have_no_error_or_warning()
    {
        var cases = File.ReadLines(Repository.Asset("conformance/cases.jsonl"))
            .Select(line => JsonSerializer.Deserialize<JsonElement>(line).GetProperty("markup").GetString());
        Assert.All(cases.Concat(Directory.GetFiles(Repository.Asset("workloads"), "*.qhtml").Select(File.ReadAllText)),
            markup => Assert.DoesNotContain(Markup.Bind(markup).Diagnostics, found => found.Rule.Severity != Severity.Hint));
    }

    [Theory]
    [InlineData("vxplib-about.qhtml", "QH1027", "Version 1.06")]
    [InlineData("vxplib-menu.qhtml", "", "%12!s!")]
    [InlineData("hr-languages.htm", "", "中文")]
    [InlineData("hr-tooltip.html", "QH1101", "links")]
    [InlineData("wxpy-tables.htm", "QH1028 QH1101", "paragraph done")]
    public void Real_pages_keep_their_text(string file, string ids, string sample)
    {
        var document = Markup.Bind(File.ReadAllText(Repository.Outside("markup/" + file)));
        Assert.Equal(ids, string.Join(" ", document.Diagnostics.Select(found => found.Rule.Id).Distinct().Order()));
        Assert.Contains(sample, Bound.Descendants(document.Template.Root).Select(node => node[Setting.Text].Text));
    }
}
