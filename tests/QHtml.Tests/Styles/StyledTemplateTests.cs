using System.Text.RegularExpressions;
using QHtml.Tests.Language;

namespace QHtml.Tests.Styles;

/// <summary>The nodes of template format 2.</summary>
public class StyledTemplateTests
{
    private const string Styled = "<style></style>";

    [Theory]
    [InlineData("a  b <b>c </b> d", "'a b' Space Span[Weight=700]('c' Space) Space 'd'")]
    [InlineData("<b><i>a</b>b</i>", "Span[Weight=700](Span[Italic=1]('a')) Span[Italic=1]('b')")]
    [InlineData("<i id=x><b>a</i></b><b><i id=y>b</b>c</i>",
        "Span[Italic=1 ElementId=x](Span[Weight=700]('a')) Span[Weight=700](Span[Italic=1 ElementId=y]('b')) Span[Italic=1]('c')")]
    [InlineData("<b><div>a</b>b</div>", "Span[Weight=700] Block(Span[Weight=700]('a') 'b')")]
    [InlineData("<b><div>a</div></b>", "Span[Weight=700](Block('a'))")]
    [InlineData("<table><tr><td><b>a</td><td>b</b></td></tr></table>",
        "Table(Row(Cell(Span[Weight=700]('a')) Cell(Span[Weight=700]('b'))))")]
    [InlineData("<table><tr></tr><thead bgcolor=red><tr></tr></thead></table>", "Table(Section(Row[FillColor=#FFFF0000]) Row)")]
    [InlineData(" <div> a </div> <div> </div> b <br> c ", "Block('a') Block 'b' Break 'c'")]
    [InlineData("a <div style='display: inline'> b </div> c", "'a' Space Block(Space 'b' Space) Space 'c'")]
    [InlineData("<pre>\n a b  c\r\n\td </pre> ", "Block(Space 'a b' Space[Text=  ] 'c' Space[Text=\n\t] 'd' Space)")]
    [InlineData("\n<style>body { white-space: pre }</style>\na\nb\n", "'a' Space[Text=\n] 'b'")]
    [InlineData("<a href=x>a</a><b>b</b>", "LinkStart[Href=x] Span[Color=HotLight Underline=1]('a') LinkEnd Span[Weight=700]('b')")]
    [InlineData("<div><a href=x>a</div>b</a>",
        "Block(LinkStart[Href=x] Span[Color=HotLight Underline=1]('a') LinkEnd) "
        + "LinkStart[Href=x] Span[Color=HotLight Underline=1]('b') LinkEnd")]
    [InlineData("<txt file=a style='color: red'>", "Span(TextSource[File=a])")]
    public void Elements_keep_their_structure(string markup, string expected) =>
        Assert.Equal(expected, Regex.Replace(Bound.Outline(Styled + markup), @" ?Declarations=\d+", "").Replace("[]", ""));

    [Theory]
    [InlineData("<p align=center><font color=red>a</font><txt id=1 format=none>", false)]
    [InlineData("<control id=1 class=Button style=flat lang=en>", false)]
    [InlineData("<control id=1 style='width: 5px'>", true)]
    [InlineData("<p id=a>", true)]
    [InlineData("<p align=justify>", true)]
    [InlineData("<mark>a</mark>", true)]
    public void Only_what_is_new_needs_format_2(string markup, bool isStyled) =>
        Assert.Equal(isStyled, Bound.Bind(markup).Template.IsStyled);

    [Fact]
    public void A_host_still_reads_a_controls_class_and_style() => Assert.Contains(
        "Attribute[Text=Button Name=class] Attribute[Text=flat Name=style]",
        Bound.Outline("<style>.Button { top: 0 }</style><control id=1 class=Button style=flat>"));
}
