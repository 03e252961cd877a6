using QHtml.Language;
using QHtml.Language.Binding;
using QHtml.Language.Schema;
using QHtml.Language.Syntax;
using QHtml.Tools;

namespace QHtml.Tests.Language;

/// <summary>The HTML that people paste.</summary>
public class HtmlTests
{
    private const string Row = "<tr><td>a</td></tr>";

    [Theory]
    [InlineData("<tt>a</tt><kbd>b</kbd><samp>c</samp>", "<code>abc</code>")]
    [InlineData("<var>a</var><cite>b</cite><ins datetime=2020>c</ins>", "<i>ab</i><u>c</u>")]
    [InlineData("<abbr title='Hypertext'>a</abbr>", "a")]
    [InlineData("<b>a <q>b <q>c</q></q></b><q/>", "<b>a “b ‘c’”</b>“”")]
    [InlineData("<q>a<b>b</q>c</b>", "“a<b>b”c</b>")]
    [InlineData("<table><tr><q><td>a</td></q></tr></table>", "<table><tr><td>a</td></tr></table>")]
    [InlineData("a<wbr>b", "a&#x200B;b")]
    [InlineData("a <bdi>b</bdi>", "a <span dir=auto>b</span>")]
    [InlineData("<p>a<main><header align=right>b</header><nav>c</nav></main>", "<p>a</p><div><div align=right>b</div><div>c</div></div>")]
    [InlineData("<?xml version=\"1.0\"?>\n<!DOCTYPE html><qt>a</qt>", "a")]
    [InlineData("<?php a ?> <?xml b <?xmlc>", "&lt;?php a ?> &lt;?xml b &lt;?xmlc>")]
    [InlineData("<link rel=icon href=a.ico>a", "a")]
    [InlineData("&Lstrok;&NotEqualTilde;&Afr;&DotDot;&AMP;&nvlt;", "&#x141;&#x2242;&#x338;&#x1D504;&#x20DC;&amp;&lt;&#x20D2;")]
    public void It_means_the_same_as_plainer_markup(string html, string plain) => Assert.Equal(Bound.Outline(plain), Bound.Outline(html));

    [Theory]
    [InlineData("<table><caption>c</caption>" + Row + "</table>", "Table(Row(Cell('a')))", "")]
    [InlineData("<table border=1>\n<caption>c" + Row + "</table>", "Table[Border=1](Row(Cell('a')))", "")]
    [InlineData("<table width=50%><caption>c<tbody>" + Row + "</table>", "Table[Width=100%](Row(Cell('a')))", "Width=50% ")]
    public void A_caption_stands_above_its_table_and_outside_the_frame(string markup, string table, string width) =>
        Assert.Equal($"Table[{width}Padding=0](Row(Cell[Align=1]('c')) Row(Cell({table})))", Bound.Outline(markup));

    [Theory]
    [InlineData("<table>" + Row + "<caption>c</caption>" + Row + "</table>", "Table(Row(Cell('a')) Row(Cell('a')))")]
    [InlineData("<caption>c</caption>", "Block('c')")]
    public void A_caption_out_of_place_is_one_error(string markup, string expected) =>
        Assert.Equal(expected, Bound.Outline(markup, "QH1010"));

    [Fact]
    public void A_table_with_a_caption_counts_twice_towards_the_nesting_limit()
    {
        static string Nest(int depth) => Bound.Repeat("<table><caption>c<tr><td>", depth) + Bound.Repeat("</td></tr></table>", depth);

        Bound.Bind(Nest(Limits.Nesting / 2));
        Bound.Bind(Nest((Limits.Nesting / 2) + 1), "QH1013");
    }

    [Fact]
    public void Terms_and_meanings_end_each_other_but_not_those_of_an_outer_list() => Assert.Equal(
        Bound.Outline("<dl><dt>a</dt><dd>b<dl><dt>c</dt></dl></dd><dt>d</dt></dl>"),
        Bound.Outline("<dl><dt>a<dd>b<dl><dt>c</dl><dt>d</dl>"));

    [Theory]
    [InlineData("<input type=text>", "CONTROL")]
    [InlineData("<SVG></SVG>", "IMG")]
    [InlineData("<dir>a</dir>", "Use UL.")]
    public void A_tag_that_is_lacking_names_what_to_use(string markup, string advice)
    {
        var found = Bound.Bind(markup, "QH1001").Diagnostics[0];
        Assert.Contains(advice, found.Message);
        Assert.Null(found.Fix);
    }

    [Fact]
    public void No_tag_is_both_there_and_lacking() => Assert.All(TagTable.Names, name => Assert.Null(MissingTags.AdviceFor(name)));

    [Theory]
    [InlineData("<font size=9>a</font><font size=+3>a</font><font size=7.5>a</font>")]
    [InlineData("<table cellspacing=1>" + Row + "</table>")]
    [InlineData("<table cs=6>" + Row + "</table>")]
    [InlineData("<table cellspacing=6 bc=red>" + Row + "</table>")]
    [InlineData("<table>" + Row + "</table>or<table>" + Row + "</table>")]
    [InlineData("<table><tr><td><table></table></td><td><table></table></td></tr></table>")]
    [InlineData("<body width=100 maxwidth=100>")]
    [InlineData("<body width=wide>")]
    public void What_is_plainly_meant_gets_no_hint(string markup) => Assert.Empty(Markup.Bind(markup).Diagnostics);

    [Fact]
    public void The_entity_table_is_up_to_date_and_every_name_is_read()
    {
        Assert.SkipUnless(File.Exists(EntityWriter.DebianFile), "Needs Debian's w3c-sgml-lib.");
        var entities = EntityWriter.Read(EntityWriter.DebianFile);

        Assert.Equal(EntityWriter.Write(entities), File.ReadAllText(Repository.PathOf("src/QHtml.Language/Syntax/EntityTable.g.cs")));
        Assert.Equal(2125, entities.Count);

        // These two keep the characters that HTML 4 gave them.
        Assert.Equal(["lang", "rang"], entities.Where(entity => Decode($"&{entity.Name};") != entity.Text).Select(entity => entity.Name));

        static string Decode(string entity) => Entities.Decode(entity, new(0, entity.Length));
    }
}
