using CsCheck;
using QHtml.Language.Binding;
using QHtml.Language.Syntax;

namespace QHtml.Tests.Language;

public class PropertyTests
{
    internal static readonly string[] Tags =
    [
        "<table>", "</table>", "<tr>", "</tr>", "<td>", "</td>", "<th bgcolor={A}>", "<td/>", "<thead>", "<tfoot>", "</tbody>", "<table><tr><td>", "</td></tr></table>",
        "<if test={A}>", "<if test={x}>", "<if>", "<elseif test={!A}>", "<else>", "</if>", "<for each=x in={A}>", "<for each=y in={x} type=int>", "</for>",
        "<font color={x} face='a{A}'>", "<font size={A}>", "</font>", "<b>", "</b>", "<a href={x} name=L>", "<a href=u>", "</a>", "<sup>", "<p>", "</p>", "<div>",
        "</div>", "<ul>", "</ul>", "<li>", "</li>", "<h1>", "</h2>", "<br>", "<hr>", "<img src={y} alt=a>", "<doc name=A>", "<control id=1 name=A>", "<txt id=1>",
        "<body text={A} k=v>", "<bgsound file=a>", "{A}", "{x.B:F2}", "{y}", "a", " ", "<!--c-->", "<tabel>", "</tabel>", "<tx>", "</tx>", "<fro each=x in={A}>", "</fro>",
        "<caption>", "</caption>", "<table><caption>", "<q>", "</q>", "<bdi>", "<wbr>", "<dl>", "<dd>", "</dl>", "<pre>\n", "</pre>",
    ];

    private static readonly string[] Scraps =
    [
        "<", ">", "/", "=", "'", "\"", " ", "\r", "{", "}", ":", ".", "!", "&", "&#", ";", "-", "<!--", "-->", "<&", "</", "a", "A", "1", "%", "#", "(", "\0", "\uD83D",
        "<font size=", "<font color=", "<param name=", " type=", " default=", "<if test=", "<for each=", " in=", "<img res=", "<img alt=", "<ol type=", "<td width=",
        "<txt cp=", "<body ", "<control id=", "<title>", "</title>", "<parm name=", "&nbsp;", "&#10;", "rgb(", "List<",
    ];

    [Fact]
    public void Any_order_of_tags_keeps_the_contract() => Sample(Tags, markup => Check("<param name=A>" + markup));

    [Fact]
    public void Any_text_keeps_the_contract() => Sample([.. Scraps, .. Scraps, .. Tags, "<param name=A>"], Check);

    [Fact]
    public void Tokens_cover_any_text() => Sample(Scraps, markup =>
    {
        var read = Lexer.Read(markup);
        Assert.Equal(markup, string.Concat(read.Tokens.Select(token => read.TextOf(token.Span))));
        Assert.All(read.Tokens, token => Assert.All(
            read.Attributes.GetRange(token.FirstAttribute, token.AttributeCount).Select(attribute => attribute.Span).Append(token.Inner),
            span => Assert.True(span.Length >= 0 && span.Start >= token.Span.Start && span.End <= token.Span.End)));
    });

    /// <summary>Checks the same 5,000 texts on each run. CsCheck's own seed would fix only the first.</summary>
    internal static void Sample(string[] pieces, Action<string> check) =>
        Gen.OneOfConst(pieces).Array[0, 24].Select(parts => string.Concat(parts)).Check(5000, check);

    private static void Check(string markup)
    {
        TemplateContract.Check(markup, Markup.Bind(markup));
        TemplateContract.Check(markup, Markup.Bind(markup, new BindOptions { IsRuntime = true, IsFragment = true }));
    }
}
