using QHtml.Language.Binding;
using QHtml.Language.Syntax;

namespace QHtml.Tests.Language;

public class LexerTests
{
    [Theory]
    [InlineData("a < b <3 <", "Text:a < b <3 <")]
    [InlineData("<br><br/><br />", "StartTag:br|StartTag:br|StartTag:br")]
    [InlineData("<!-- a > b -->c", "Comment: a > b |Text:c")]
    [InlineData("<!-- a > b", "Comment: a |Text: b")]
    [InlineData("<!-->a<!x>", "Comment:|Text:a|Comment:x")]
    [InlineData("<&say it>", "Speech:say it")]
    [InlineData("<script>a<b</scripts></SCRIPT>", "StartTag:script|RawText:a<b</scripts>|EndTag:SCRIPT")]
    [InlineData("<b x</b>", "StartTag:b|EndTag:b")]
    public void Text_is_cut_into_tokens(string markup, string expected)
    {
        var read = Lexer.Read(markup);
        Assert.Equal(expected, string.Join("|", read.Tokens.Select(token => $"{token.Kind}:{read.TextOf(token.Inner)}")));
    }

    [Theory]
    [InlineData("<x a=1 b = '2' c=\"3>4\" d>", "a=1|b=2|c=3>4|d=")]
    [InlineData("<x src=a/b.png/>", "src=a/b.png")]
    [InlineData("<x a='it\"s'b=\"\">", "a=it\"s|b=")]
    [InlineData("<x a=\"<b>\"c=1>", "a=<b>|c=1")]
    [InlineData("<x res=gif=menu href=\"?q=\">", "res=gif=menu|href=?q=")]
    [InlineData("<x a=\"Comic Sans b=\"2\">", "a=Comic Sans|b=2")]
    [InlineData("<x a=\"1>t<y b=\"2\">", "a=1|b=2")]
    public void Attributes_are_read(string markup, string expected)
    {
        var read = Lexer.Read(markup);
        Assert.Equal(expected, string.Join("|", read.Attributes.Select(attribute => $"{read.TextOf(attribute.Name)}={read.TextOf(attribute.Value)}")));
    }

    [Theory]
    [InlineData("&lt;&amp;lt;&apos;&euro;&Eacute;&tab;", "<&lt;'€É\t")]
    [InlineData("&#65;&#x42;&#X43;&#68 ", "ABCD ")]
    [InlineData("&#128;&#150;&#159;&#x1F600;", "€–Ÿ😀")]
    [InlineData("&#0;&#xD800;&#x110000;&#99999999999999999999;", "\uFFFD\uFFFD\uFFFD\uFFFD")]
    [InlineData("& &amp &#; &#x; &; &Amp; a&b=1", "& &amp &#; &#x; &; &Amp; a&b=1")]
    public void Entities_follow_html(string typed, string expected) => Assert.Equal(expected, Entities.Decode(typed, new(0, typed.Length)));

    [Theory]
    [InlineData("a<BR>b", true)]
    [InlineData("a</b>", true)]
    [InlineData("a <b c", false)]
    [InlineData("List<string> and 1 < 2 > 0", false)]
    [InlineData("usage: show <section> <var> <link>", false)]
    [InlineData("</q> then <q>", false)]
    [InlineData("<message>a</message>", false)]
    [InlineData("press <kbd>Ctrl</KBD>", true)]
    public void Only_a_complete_known_tag_looks_like_markup(string text, bool expected) =>
        Assert.Equal(expected, AutoFormat.IsMarkup(text));
}
