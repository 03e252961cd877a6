using QHtml.Cli.Server;

namespace QHtml.Cli.Tests.Server;

public sealed class HelpTests : IDisposable
{
    private const string Data = "<param name=Rows type='List<Row>'><param name=Title>\n";

    private readonly Editor _editor = new();

    public void Dispose() => _editor.Dispose();

    [Theory]
    [InlineData("<|", "font table param", "color")]
    [InlineData("a <TA|\n<b>", "TABLE", "table")]
    [InlineData("<font |", "color face", "font cellpadding")]
    [InlineData("<font color=red | size=3>", "face", "color size")]
    [InlineData("<table cp=1 cell|>", "cellspacing", "cellpadding")]
    [InlineData("<b id=a |>", "class style lang dir", "id")]
    [InlineData("<if |>", "test", "class")]
    [InlineData("<sty|", "style link import", "script")]
    [InlineData("<font color|>", "color", "red")]
    [InlineData("<font color=|\ntext</font>", "steelblue windowtext transparent", "face")]
    [InlineData("<font color=\"st|\">", "steelblue", "face")]
    [InlineData("<param name=A type=SKColor default=|", "red", "int")]
    [InlineData("<param name=A type=|", "int bool", "red")]
    [InlineData(Data + "<if test=|", "{Rows} {Title}", "Rows")]
    [InlineData(Data + "<font color=|", "red {Title}", "Title")]
    public void Completion_suits_the_place(string markup, string offered, string withheld)
    {
        var labels = Labels(markup).ToHashSet();

        Assert.Superset(offered.Split(' ').ToHashSet(), labels);
        Assert.Empty(labels.Intersect(withheld.Split(' ')));
    }

    [Theory]
    [InlineData("<td align=|>", "left center middle right justify")]
    [InlineData("<table><tr><td><b>a</b><br></|", "td tr table")]
    [InlineData("<div><ul><li>a<li>b</ul></|>", "div")]
    [InlineData(Data + "{|", "Rows Title")]
    [InlineData("{Ti|}" + Data, "Rows Title")]
    [InlineData(Data + "<for each=row in={Rows}>{r|}</for>", "row Rows Title")]
    [InlineData(Data + "<for each=row in={Rows}></for>{|}", "Rows Title")]
    [InlineData(Data + "<if test={!|}>", "Rows Title")]
    [InlineData(Data + "<a href=\"/item/{|}\">", "Rows Title")]
    [InlineData(Data + "{{|", "")]
    [InlineData(Data + "{Title.|", "")]
    [InlineData("plain |text", "")]
    [InlineData("<b>|", "")]
    [InlineData("<!-- > <| -->", "")]
    [InlineData("<font face=\"Noto |\">", "")]
    [InlineData("<fnot |", "")]
    [InlineData("<font color=\"red\n|\">", "")]
    [InlineData("<font color='\nre|", "")]
    [InlineData(Data + "<if test=\"{Rows.Count > 1 && |}\">", "Rows Title")]
    [InlineData(Data + "<if test={Title != |}>", "Rows Title true false null")]
    [InlineData(Data + "<if test=\"{Title == 'a = |'}\">", "")]
    [InlineData(Data + "<b class:on={Title && !|}>", "Rows Title")]
    [InlineData(Data + "<b style=\"top: 1px; color: {|}\">", "Rows Title")]
    [InlineData(Data + "<b class=\"a {T|}\">", "Rows Title")]
    [InlineData(Data + "<a name=\"{|}\">", "")]
    public void Completion_offers_exactly(string markup, string expected) => Assert.Equal(expected, string.Join(' ', Labels(markup)));

    [Fact]
    public void Completion_replaces_what_was_typed() => Assert.Equal("1:9-1:12", Editor.Show(_editor.Ask("completion", "\n😀 <font col|>")[0]["textEdit"]["range"]));

    [Theory]
    [InlineData("<ta|ble>", "0:1-0:6", "A grid of rows and cells")]
    [InlineData("<b></|b>", "0:5-0:6", "Bold text")]
    [InlineData("<table c|p=1>", "0:7-0:9", "CELLPADDING (CP)\n\nThe room around each cell's content.\n\nValue: pixels or hole. Default: 2.")]
    [InlineData("<font color=Steel|Blue>", "0:12-0:21", "#4682B4")]
    [InlineData("<font color=win|dow>", "0:12-0:18", "#202020 in the dark")]
    [InlineData(Data + "{Ro|ws.Count}", "1:1-1:5", "PARAM of type List<Row>")]
    [InlineData(Data + "<for each=row in={Rows}><font color={|row}>", "1:37-1:40", "An item of {Rows}")]
    public void Hover_explains(string markup, string range, string help)
    {
        var hover = _editor.Ask("hover", markup);

        Assert.Equal(range, Editor.Show(hover["range"]));
        Assert.Contains(help, (string)hover["contents"]["value"]);
    }

    [Theory]
    [InlineData("te|xt")]
    [InlineData("<fn|ot>")]
    [InlineData("<b x|yz>")]
    [InlineData("<b>|")]
    public void Hover_is_silent_elsewhere(string markup) => Assert.Null(_editor.Ask("hover", markup));

    [Fact]
    public void Markup_stays_text_in_markdown()
    {
        using var editor = new Editor(initialize: false);
        editor.Client.Initialize(new { textDocument = new { hover = new { contentFormat = (string[])["markdown"] } } });

        Assert.Equal("**Rows**\n\nPARAM of type List\\<Row\\>", (string)editor.Ask("hover", Data + "{|Rows}")["contents"]["value"]);
    }

    [Fact]
    public void Colours_get_swatches()
    {
        var swatches = _editor.Ask("documentColor", "<table bc='#f00' gfc={A} bgcolor=#0000FF00>red<font face=red color=window><param type=SKColor default=lime>");

        Assert.Equal(
            ["0:11-0:15 1 0 0 1", "0:33-0:42 0 0 1 0", "0:67-0:73 1 1 1 1", "0:102-0:106 0 1 0 1"],
            swatches.AsArray().Select(each => $"{Editor.Show(each["range"])} {string.Join(' ', each["color"].AsObject().Select(level => level.Value))}"));
    }

    [Theory]
    [InlineData(1, "#FF0000 rgb(255,0,0) red")]
    [InlineData(0.5, "#FF000080")]
    public void A_picked_colour_is_spelt_as_markup_reads_it(double alpha, string expected)
    {
        _editor.Client.Open(Editor.Uri, "<hr color=blue>");

        var response = _editor.Client.Request("textDocument/colorPresentation",
            new { textDocument = new { uri = Editor.Uri }, color = new { red = 1, green = 0, blue = 0, alpha }, range = LanguageClient.Range(0, 10, 14) });

        Assert.Equal(expected, string.Join(' ', response["result"].AsArray().Select(each => each["textEdit"]["newText"])));
    }

    [Fact]
    public void Pairs_and_comments_fold()
    {
        var folds = _editor.Ask("foldingRange", "<!--\n-->\n<table><tr>\n<td>a</td>\n<td><b>\nb\n</td></tr>\n</table>\n<div>\n\n");

        Assert.Equal(["0-1comment", "2-6", "4-5"], folds.AsArray().Select(fold => $"{fold["startLine"]}-{fold["endLine"]}{fold["kind"]}"));
    }

    [Fact]
    public void Half_typed_markup_gets_answers_inside_the_text_at_every_place()
    {
        const string Markup = "<param name=A type='B<C>'>\r\n<!-- c --><& s ><for each=x in={A}>😀{x.Y:F}{{"
            + "<td bg=\"{A}\" align = left nowrap/>"
            + "</td ></for><style>@media (a){.b:not(c){--d:url(e\\ f);color:rgb(1,var(--d))}}</style>&#1;</ <"
            + "<b class='a\n{A}' class:c={A &lt; 1 && !'x'} style=\"top:&#32;{A}px;\nfont:1px a\"><img src='a\n/'>";
        var cuts = Enumerable.Range(0, Markup.Length).SelectMany(at => (string[])[Markup[..at], Markup[at..], Markup.Remove(at, 1)]);
        foreach (var text in cuts)
        {
            var document = new OpenDocument(Editor.Uri, 1, text);
            var scene = new Editing.Scene(document.File, new(), []);
            Assert.All(document.Diagnostics, found => Assert.InRange(found.Span.End, 0, text.Length));
            _ = (Answers.Colors(document), Answers.Folds(document), Answers.Fixes(document, document.RangeOf(new(0, text.Length)), null));
            for (var offset = 0; offset <= text.Length; offset++)
            {
                var completion = Editing.Completer.At(scene, offset);
                Assert.InRange(completion?.Typed.Start ?? 0, 0, offset);
                Assert.NotEqual("", completion?.Choices.FirstOrDefault()?.Text);
                var replaced = document.RangeOf(completion?.Typed ?? default);
                Assert.Equal(replaced.Start.Line, replaced.End.Line);
                Assert.Null(Editing.Renaming.At(document.File, offset)?.ObjectionTo("Fresh"));
                Assert.InRange(Editing.HoverHelp.At(scene, offset)?.Span.End ?? 0, 0, text.Length);
            }
        }
    }

    private IEnumerable<string> Labels(string markup) => _editor.Ask("completion", markup).AsArray().Select(item => (string)item["label"]);
}
