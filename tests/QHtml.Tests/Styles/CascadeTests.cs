using QHtml.CompilerServices;
using QHtml.Language.Binding;
using QHtml.Styles;
using QHtml.Tests.Language;

namespace QHtml.Tests.Styles;

/// <summary>What Chromium cannot judge: QHTML's own tags, the theme, and the values that it spells in other ways.</summary>
public class CascadeTests
{
    private const string Table = "<tr><td id=a></td></tr></table>";

    [Theory]
    [InlineData("<b id=a>", "font-weight", "700")]
    [InlineData("<style>* { font-weight: 300 }</style><b id=a>", "font-weight", "300")]
    [InlineData("<b><font id=a weight=300>", "font-weight", "700")]
    [InlineData("<p style='font-weight: 300'><font id=a weight=500>", "font-weight", "500")]
    [InlineData("<font id=a color=red size=12 style='color: blue'>", "color", "rgb(0, 0, 255)")]
    [InlineData("<p style='font-size: 40px'><font id=a size=+1>", "font-size", "13px")]
    [InlineData("<h3 id=a>", "font-size", "14px")]
    [InlineData("<body style='font-size: 12px'><h3 id=a>", "font-size", "14.04px")]
    [InlineData("<h1 id=a style='font-size: 1.5em'>", "font-size", "18px")]
    [InlineData("<sup id=a>", "vertical-align", "4px")]
    [InlineData("<p id=a style='font-size: large'>", "font-size", "14.4px")]
    [InlineData("<style>body { font-size: 20px }</style><p id=a style='width: 2rem'>", "width", "24px")]
    [InlineData("<style>html { font-size: 20px } body { font-size: 2em }</style><p id=a style='width: calc(1rem + 1em)'>", "width", "60px")]
    [InlineData("<style>body { color: red } :root { color: blue !important }</style><p id=a>", "color", "rgb(255, 0, 0)")]
    [InlineData("<html class=x><style>html.x > body p { top: 1px }</style><p id=a>", "top", "1px")]
    [InlineData("<body id=a lm=3 tm=4 style='margin-top: 1em'>", "margin-left", "3px")]
    [InlineData("<body id=a lm=3 tm=4 style='margin-top: 1em'>", "margin-top", "12px")]
    [InlineData("<a id=a href=x>", "underline", "solid rgb(0, 102, 204)")]
    [InlineData("<a id=a href=x style='text-decoration: none'>", "underline", "none")]
    [InlineData("<u><font id=a color=red>", "underline", "solid rgb(255, 0, 0)")]
    [InlineData("<p style='text-decoration: underline'><b id=a style='color: red; text-decoration: none'>", "underline",
        "solid rgb(0, 0, 0)")]
    [InlineData("<u><b id=a style='display: inline-block'>", "underline", "none")]
    [InlineData("<b id=a style='text-decoration: red overline line-through wavy 10%'>", "line-through", "wavy rgb(255, 0, 0) 1.2px")]
    [InlineData("<table cp=5>" + Table, "padding-left", "5px")]
    [InlineData("<style>td { padding-left: 0 }</style><table cp=5>" + Table, "padding-left", "0px")]
    [InlineData("<table id=a border=2 bc=red style='border-top-width: 5px'></table>", "border-top-color", "rgb(255, 0, 0)")]
    [InlineData("<table id=a style='display: table'></table>", "display", "block")]
    [InlineData("<center><table>" + Table, "text-align", "start")]
    [InlineData("<p style='text-align: right'><b><table>" + Table, "text-align", "right")]
    [InlineData("<table><tr><th id=a></th></tr></table>", "text-align", "center")]
    [InlineData("<table style='text-align: left'><tr><th id=a></th></tr></table>", "text-align", "left")]
    [InlineData("<table><tbody style='vertical-align: middle'>" + Table, "vertical-align", "middle")]
    [InlineData("<table><thead style='background: red'><tr id=a></tr></table>", "background-color", "rgb(255, 0, 0)")]
    [InlineData("<table style='color: red'><caption id=a></caption></table>", "color", "rgb(255, 0, 0)")]
    [InlineData("<table id=a bgcolor=red gfc=blue></table>", "images", "linear(90deg, rgb(255, 0, 0) auto, rgb(0, 0, 255) auto)")]
    [InlineData("<table id=a bgcolor=red gfc=blue style='background: tan'></table>", "images", "none")]
    [InlineData("<pre id=a>", "white-space-collapse", "preserve")]
    [InlineData("<p id=a align=justify>", "text-align", "justify")]
    [InlineData("<html lang=pl><p id=a>", "lang", "pl")]
    [InlineData("<p id=a style='font-family: \"A b\", C  d, ui-monospace'>", "font-family", "A b,C d,monospace")]
    [InlineData("<p style='font-feature-settings: \"liga\" off, \"salt\" 2'><b id=a style='font-variant-numeric: tabular-nums'>",
        "features", "tnum 1, liga 0, salt 2")]
    [InlineData("<p id=a style='aspect-ratio: auto 16/8'>", "ratio", "2 auto")]
    [InlineData("<p id=a style='aspect-ratio: 1/0'>", "ratio", "0")]
    [InlineData("<p id=a style='display: -webkit-box; -webkit-box-orient: vertical; -webkit-line-clamp: 2'>", "lines", "2")]
    [InlineData("<p id=a style='-webkit-line-clamp: 2'>", "lines", "0")]
    [InlineData("<p id=a style='line-clamp: 3'>", "lines", "3")]
    [InlineData("<p id=a style='transform-origin: top right'>", "origin", "100% 0%")]
    [InlineData("<p id=a style='background: linear-gradient(to top left, red 1px 2px, #00f)'>",
        "images", "linear(corner -1 -1, rgb(255, 0, 0) 1px, rgb(255, 0, 0) 2px, rgb(0, 0, 255) auto)")]
    [InlineData("<p id=a style='background: none, url(\"a b.png\"), repeating-radial-gradient(1em at left, red, red 5%)'>",
        "images", "url(a b.png), repeating radial(circle 12px 12px at 0% 50%, rgb(255, 0, 0) auto, rgb(255, 0, 0) 5%)")]
    public void An_element_gets_its_value(string markup, string property, string expected) =>
        Assert.Equal(expected, Spelling.Of(StyleWalk.Of(markup)["a"], property));

    [Fact]
    public void The_theme_picks_rules_variables_and_colours()
    {
        var walk = StyleWalk.Of("""
            <style>
              :root { --gap: 1px }
              @media (prefers-color-scheme: dark) { :root { --gap: 2px 3px } }
              @media not all and (prefers-color-scheme: dark) { p { top: 4px } }
              p { margin: var(--gap); color: light-dark(red, blue); background: Canvas }
            </style>
            <style media="(prefers-color-scheme: dark)">p { left: 5px }</style>
            <p id=a>
            """);
        Assert.Equal("1px 4px auto rgb(255, 0, 0) rgb(255, 255, 255)", Describe());
        walk.IsDark = true;
        Assert.Equal("3px auto 5px rgb(0, 0, 255) rgb(32, 32, 32)", Describe());

        string Describe() =>
            string.Join(" ",
                new[] { "margin-left", "top", "left", "color", "background-color" }.Select(name => Spelling.Of(walk.Run()["a"], name)));
    }

    [Fact]
    public void A_colour_that_nothing_gives_stays_automatic_through_currentColor()
    {
        var walk = StyleWalk.Of("<p id=a style='border: solid; background: Canvas'><b id=b style='border: solid; color: black'>");
        Assert.Equal(ColorSource.Automatic, walk["a"].Box.Border.Top.Color.Source);
        Assert.Equal(ColorSource.Theme, walk["a"].Paint.BackgroundColor.Source);
        Assert.Equal(ColorSource.Given, walk["b"].Box.Border.Top.Color.Source);
    }

    [Fact]
    public void What_is_not_set_is_shared_and_what_is_set_to_zero_is_given()
    {
        var walk = StyleWalk.Of("<div id=a></div><p id=b style='margin-top: 0'>");
        Assert.True(walk["a"].IsBare);
        Assert.Same(walk.Root.Text, walk["b"].Text);
        Assert.Equal(SideSet.Top, walk["b"].Box.GivenMargins);
    }

    [Fact]
    public void Files_count_from_the_sheet_that_names_them()
    {
        const string Sheet = """
            @font-face { font-family: "Brand"; src: url(b.woff2) format("woff2"), url(../fonts/b.ttf); font-weight: 300 bold }
            p { background: url(a.png) }
            .unused { background: url(unused.png) }
            """;
        const string Markup = "<link rel=stylesheet href=css/brand.css><p id=a>";
        var document = Bound.Bind(Markup, options: new BindOptions { LinkedFiles = new LinkedTexts(("css/brand.css", Sheet)) });

        Assert.Equal(["css/a.png", "fonts/b.ttf"], document.Files.Select(file => file.Path));
        Assert.Equal("url(css/a.png)", Spelling.Of(new StyleWalk(Markup, document).Run()["a"], "images"));
        var face = Bound.Children(document.Template.Root).Single(node => node.Kind == NodeKind.FontFace);
        Assert.Equal("Source=fonts/b.ttf Face=Brand Weight=300 MaxWeight=700", Bound.SettingsText(face, document.Template));
    }
}
