namespace QHtml.Cli.Tests.Server;

public sealed class ImportHelpTests : IDisposable
{
    private const string Imports = "<param name=Shelf type=Shelf><import src=Parts/Frame.qhtml><import src=Parts/Dot.qhtml as=Pip>"
        + "<import src=Words.resx>\n";

    private readonly Project _project = new();

    public ImportHelpTests()
    {
        var folder = _project.Folder;
        folder.Write("Parts/Frame.qhtml",
            "<param name=IsWide type=bool default=false>\n<param name=Title>\n{Title}<if test={IsWide}><slot></if><slot name=footer>");
        folder.Write("Parts/Dot.qhtml", "*");
        folder.Write("Parts/logo.png", "");
        folder.Write("Parts/Face.ttf", "");
        folder.Write("brand.css", "");
        folder.Write("obj/Old.qhtml", "");
        folder.Write("Words.resx", Resx.Of(("Hello", "Hello"), ("Boxes", "{Count, plural, one {# box} other {# boxes}} of {Owner}")));
        folder.Write("Words.pl.resx", Resx.Of(("Hello", "{Gender, select, female {Witam panią} other {Witam}}")));
        folder.Write("Card.sample.json", """
            { "shelf": { "name": "Top", "not a name": 1, "items": [{ "weight": 2, "tags": [{ "text": "a" }] }, { "grade": "Rare" }] } }
            """);
    }

    public void Dispose() => _project.Dispose();

    [Theory]
    [InlineData("<frame ‸>", "Title IsWide")]
    [InlineData("<Frame title=a ‸>", "IsWide")]
    [InlineData("<Frame iswide=‸>", "true false {Shelf}")]
    [InlineData("<Frame title=\"a {Shelf.‸}\">", "Name Items")]
    [InlineData("<div><Frame title=a><Pip></‸", "Frame div")]
    [InlineData("<Frame title=a><Pip><b slot=‸>", "footer")]
    [InlineData("<Frame title=a><Pip ‸>", "slot")]
    [InlineData("<message key=‸>", "Hello Boxes")]
    [InlineData("<message key=Boxes ‸>", "Count Owner")]
    [InlineData("<message key=Hello ‸>", "Gender")]
    [InlineData("<message key=Boxes count={Shelf.Items.‸}>", "Count")]
    [InlineData("<for each=item in={Shelf.Items}>{item.‸}", "Weight Tags Grade")]
    [InlineData("<for each=x in={Shelf.Items}><for each=x in={x.Tags}><if test=\"{1 < x.T‸}\">", "Text")]
    [InlineData("{Shelf.Name.‸}", "")]
    [InlineData("<import src=‸>", "Words.resx Parts/")]
    [InlineData("<import src=\"Parts/F‸\">", "Dot.qhtml Frame.qhtml")]
    [InlineData("<link rel=stylesheet href=‸>", "brand.css Parts/")]
    [InlineData("<img src=‸>", "Parts/ {Shelf}")]
    [InlineData("<img src=Parts/‸ >", "logo.png")]
    [InlineData("<img src='None/‸'>", "")]
    [InlineData("<b style='background: url(Parts/logo.p‸)'>", "logo.png")]
    [InlineData("<style>@font-face { src: url(\"Parts/‸\") }</style>", "Face.ttf")]
    public void Completion_offers_exactly(string markup, string expected) =>
        Assert.Equal(expected, string.Join(' ', _project.Labels(Imports + markup)));

    [Fact]
    public void Components_come_first_among_the_tags() => Assert.Equal(["Frame", "Pip", "font"], _project.Labels(Imports + "<‸")[..3]);

    [Fact]
    public void A_file_replaces_only_the_last_part_of_its_path() =>
        Assert.Equal("0:16-0:22", Editor.Show(_project.Ask("completion", "<img src='Parts/logo.p‸'>")[0]["textEdit"]["range"]));

    [Fact]
    public void Sample_data_counts_as_it_is_typed_and_may_be_broken()
    {
        _project.Type("Card.sample.json", """{ "Shelf": { "fresh": 1 } }""");
        Assert.Equal(["Fresh"], _project.Labels(Imports + "{Shelf.‸}"));

        _project.Type("Card.sample.json", "{");
        Assert.Empty(_project.Labels(Imports + "{Shelf.‸}"));
    }

    [Theory]
    [InlineData("<Fra‸me>", "IsWide: PARAM of type bool, by default 'false'\n\nTitle: PARAM of type string\n\nSlots: footer.")]
    [InlineData("<Frame ti‸tle=a>", "Title\n\nPARAM of type string")]
    [InlineData("<message key=Box‸es>", "{Count, plural, one {# box} other {# boxes}} of {Owner}\n\nIn Words.resx.")]
    [InlineData("{Shelf.Na‸me}", "A member of Shelf\n\nIn the sample data: \"Top\"")]
    public void Hover_explains(string markup, string help) =>
        Assert.Contains(help, (string)_project.Ask("hover", Imports + markup)["contents"]["value"]);

    [Theory]
    [InlineData("<Frame></Fr‸ame>", "Frame.qhtml 0:0-0:0")]
    [InlineData("<p‸ip>", "Dot.qhtml 0:0-0:0")]
    [InlineData("<Frame ti‸tle=a>", "Frame.qhtml 1:12-1:17")]
    [InlineData("<Frame title={Sh‸elf.Name}>", "Card.qhtml 0:12-0:17")]
    [InlineData("<for each=a in={Shelf.Items}><b class:on={1 == a.We‸ight}>", "Card.qhtml 1:10-1:11")]
    [InlineData("<message key=Box‸es>", "Words.resx 2:12-2:17")]
    [InlineData("<message key=Boxes own‸er=a>", "Words.resx 2:75-2:80")]
    [InlineData("<message key=Hello gen‸der=a>", "Words.pl.resx 1:27-1:33")]
    [InlineData("<img src='Parts/lo‸go.png'>", "logo.png 0:0-0:0")]
    [InlineData("<b style='background: url(Parts/lo‸go.png)'>", "logo.png 0:0-0:0")]
    [InlineData("<img src=no‸ne.png>", "")]
    public void A_definition_is_found(string markup, string expected) => Assert.Equal(expected, _project.Definitions(Imports + markup));
}
