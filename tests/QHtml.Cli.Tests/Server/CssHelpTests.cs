using QHtml.Language.Binding;
using QHtml.Language.Css;

namespace QHtml.Cli.Tests.Server;

public sealed class CssHelpTests : IDisposable
{
    private const string Link = "<link rel=stylesheet href=brand.css>\n";
    private const string Sheet = ":root { --line: #ccc; --gap: 4px }\n.card { color: red }\n.card .title, .row { top: 0 }";

    private readonly Project _project = new();

    public CssHelpTests() => _project.Folder.Write("brand.css", Sheet);

    public void Dispose() => _project.Dispose();

    [Theory]
    [InlineData("<b style=\"‸\">", "color margin-top", "red b")]
    [InlineData("<b style='top: 1px; col‸", "color", "red")]
    [InlineData("<b style=color:‸>", "red rgb light-dark currentColor inherit", "flex color")]
    [InlineData("<style>b { top: 0;\n  disp‸ }</style>", "display", "block")]
    [InlineData("<style>@media (prefers-color-scheme: dark) { b { display: ‸", "flex none", "grid red")]
    [InlineData("<style>b { border: 1px solid ‸ }</style>", "red", "dashed inherit")]
    [InlineData("<style>b { background: linear-gradient(to ‸) }</style>", "right", "repeat")]
    [InlineData("<style>b { background: linear-gradient(red, ‸) }</style>", "blue", "to")]
    [InlineData("<style>b { transform: ‸ }</style>", "none rotate", "red")]
    [InlineData("<style>b {} t‸</style>", "table td", "top if")]
    [InlineData("<style>@font-face { font-family: 'A'; src: url(a.ttf) } b { font-family: ‸ }</style>", "'A' serif", "red")]
    [InlineData(Link + "<b style='color: ‸'>", "var(--line) red", "--line")]
    [InlineData(Link + "<b style='--‸'>", "--line --gap", "var(--line)")]
    public void Completion_suits_the_place(string markup, string offered, string withheld)
    {
        var labels = _project.Labels(markup).ToHashSet();

        Assert.Superset(offered.Split(' ').ToHashSet(), labels);
        Assert.Empty(labels.Intersect(withheld.Split(' ')));
    }

    [Theory]
    [InlineData("<b style='position: ‸'>", "static relative absolute inherit initial unset")]
    [InlineData("<b style='color: red ‸'>", "")]
    [InlineData("<b style='width: 10p‸'>", "")]
    [InlineData("<b style='color: #f‸'>", "")]
    [InlineData("<b style='color: red !‸'>", "important")]
    [InlineData("<style>/* ‸ */</style>", "")]
    [InlineData("<style>b { font-family: 'a ‸' }</style>", "")]
    [InlineData("<style>@‸</style>", "media font-face")]
    [InlineData("<style>@media (prefers-color-scheme: ‸) {}</style>", "dark light")]
    [InlineData("<style>@font-face { ‸ }</style>", "font-family src font-weight font-style")]
    [InlineData("<style>b:‸ {}</style>", "root first-child last-child only-child nth-child nth-last-child not")]
    [InlineData("<style>b {}</‸", "style")]
    [InlineData("<title>‸</title>", "")]
    [InlineData("<style>.ne‸ {}</style><b class='a b' class:c={X}>", "a b c")]
    [InlineData(Link + "<style>.own {}</style><b class=‸>", "own card title row")]
    [InlineData(Link + "<b class='card ‸ row'>", "title")]
    [InlineData(Link + "<b class:‸>", "card title row")]
    [InlineData(Link + "<i style='--own: 1px'><b style='top: calc(1px + var(--‸))'>", "--own --line --gap")]
    public void Completion_offers_exactly(string markup, string expected) =>
        Assert.Equal(expected, string.Join(' ', _project.Labels(markup)));

    [Theory]
    [InlineData("<b style='margin-t‸'>", "margin-top", "0:10-0:18 margin-top: ")]
    [InlineData("<b style='col‸: red'>", "color", "0:10-0:13 color")]
    [InlineData("<b style='color: rg‸'>", "rgb", "0:17-0:19 rgb($0)")]
    public void A_choice_brings_its_punctuation(string markup, string label, string expected)
    {
        var edit = _project.Ask("completion", markup).AsArray().Single(item => (string)item["label"] == label)["textEdit"];

        Assert.Equal(expected, $"{Editor.Show(edit["range"])} {edit["newText"]}");
    }

    [Theory]
    [InlineData("<style>b {‸}</style>", "{", false)]
    [InlineData("<style>b ‸</style>", " ", false)]
    [InlineData("<style>b { color: ‸}</style>", " ", true)]
    public void A_list_opens_by_itself_only_where_a_word_must_follow(string markup, string typed, bool opens) =>
        Assert.Equal(opens, _project.Request("completion", "Card.qhtml", markup, triggerCharacter: typed)["result"].AsArray().Count > 0);

    [Fact]
    public void The_build_knows_every_word_that_is_offered_for_any_property()
    {
        foreach (var property in PropertyTable.All)
        {
            var words = Editing.CssWords.After(property, "").Where(choice => choice.Kind == Editing.ChoiceKind.Keyword).ToList();
            var named = property.Values.Split('`').Where((word, index) => index % 2 == 1 && word.All(c => char.IsLetter(c) || c == '-'));
            var sound = named.Where(word => Markup.Bind($"<b style='{property.Name}: {word}'></b>").Diagnostics.Count == 0);
            if (!Editing.CssWords.TakesAnyName(property, ""))
            {
                Assert.Empty(sound.Except(words.Select(word => word.Text)).Select(word => $"{property.Name}: {word}"));
            }

            Assert.All(words, word => Assert.DoesNotContain(
                Markup.Bind($"<b style='{property.Name}: {word.Text}'></b>").Diagnostics, found => found.Fix is not null));
        }
    }

    [Theory]
    [InlineData("<b style='pos‸ition: static'>", "position takes static, relative or absolute.")]
    [InlineData("<style>b { flo‸at: left }</style>", "leaves it out")]
    [InlineData("<style>b { color: hs‸l(120 100% 25%) }</style>", "#008000")]
    [InlineData("<style>b { color: Can‸vas }</style>", "#202020 in the dark")]
    [InlineData("<b cla‸ss=a>", "Classes for rules")]
    [InlineData(Link + "<b class='row ca‸rd'>", ".card { color: red }\n\n.card .title, .row { top: 0 }")]
    [InlineData(Link + "<b style='top: var(--g‸ap)'>", "4px, in brand.css")]
    public void Hover_explains(string markup, string help) =>
        Assert.Contains(help, (string)_project.Ask("hover", markup)["contents"]["value"]);

    [Theory]
    [InlineData(Link + "<b class='a c‸ard'>", "brand.css 1:1-1:5, brand.css 2:1-2:5")]
    [InlineData(Link + "<style>.row {}</style><b class:r‸ow={X}>", "Card.qhtml 1:8-1:11, brand.css 2:15-2:18")]
    [InlineData(Link + "<b style='border: 1px solid var(--l‸ine, red)'>", "brand.css 0:8-0:14")]
    [InlineData("<style>b { top: var(--y‸) }</style>\n<b style='--y: 1px'>", "Card.qhtml 1:10-1:13")]
    [InlineData("<link rel=stylesheet href=bra‸nd.css>", "brand.css 0:0-0:0")]
    [InlineData(Link + "<b class=no‸ne>", "")]
    public void A_definition_is_found(string markup, string expected) => Assert.Equal(expected, _project.Definitions(markup));

    [Fact]
    public void Colours_get_swatches_and_fonts_do_not()
    {
        var swatches = _project.Ask("documentColor",
            "<style>b { font-family: Red; --a: #0f08; color: light-dark(red, rgb(0 0 255)) }</style>\n<b style='border: 1px solid lime'>");

        Assert.Equal(
            ["0:34-0:39 0 1 0 0.53", "0:59-0:62 1 0 0 1", "0:64-0:76 0 0 1 1", "1:28-1:32 0 1 0 1"],
            swatches.AsArray().Select(each => Editor.Show(each["range"]) + string.Concat(
                each["color"].AsObject().Select(level => FormattableString.Invariant($" {(double)level.Value:0.##}")))));
    }

    [Theory]
    [InlineData("<style>b { colr: red }</style><b>a</b>", 12)]
    [InlineData("<b style='colr: red'>a</b>", 11)]
    public void A_slip_has_its_fix(string markup, int column)
    {
        _project.Type("Card.qhtml", markup);
        var place = new { textDocument = new { uri = _project.UriOf("Card.qhtml") }, range = LanguageClient.Range(0, column, column) };

        var fix = Assert.Single(_project.Client.Request("textDocument/codeAction", place)["result"].AsArray());
        Assert.Equal("Change to 'color'", (string)fix["title"]);
    }

    [Fact]
    public void A_sheet_gets_help_and_diagnostics_through_a_view_of_its_project_that_is_not_open()
    {
        _project.Folder.Write("App.csproj", "");
        _project.Folder.Write("Views/Tip.qhtml", "<link rel=stylesheet href=../brand.css>\n<b class=hot style='--tint: red'>a</b>");

        Assert.Equal(["hot"], _project.Labels(".‸", "brand.css"));
        Assert.Equal("Tip.qhtml 1:20-1:26", _project.Definitions("b { color: var(--t‸int) }", "brand.css"));
        Assert.Single(_project.Ask("documentColor", "b {\n colr: 0; color: red }", "brand.css").AsArray());
        Assert.EndsWith(" 1", _project.Mistakes("brand.css"));
        _project.Close("brand.css");
        Assert.Empty(_project.Mistakes("brand.css"));
    }

    [Fact]
    public void A_sheet_that_no_view_links_is_left_alone()
    {
        _project.Type("Card.qhtml", Link);

        Assert.Empty(_project.Labels("b { colr: red; ‸ }", "site.css"));
        Assert.Empty(_project.Mistakes("site.css"));
        Assert.Contains("color", _project.Labels("b { ‸ }", "brand.css"));
    }
}
