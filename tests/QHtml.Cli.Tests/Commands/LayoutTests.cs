using System.Text;
using System.Text.Json.Nodes;

namespace QHtml.Cli.Tests.Commands;

public sealed class LayoutTests : IDisposable
{
    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void The_size_the_text_and_the_controls_are_printed()
    {
        var run = Layout("<body lm=9>ab<control id=-3 width=10 height=20><br>c").Exits(0);

        Assert.Equal(
            """{"width":22,"height":35,"text":"ab\nc","controls":[{"id":-3,"x":12,"y":0,"width":10,"height":20}],"elements":[]}""",
            run.Json.ToJsonString());
        Assert.Empty(run.Error);
    }

    [Fact]
    public void Each_drawn_element_with_an_id_is_printed_in_the_order_of_the_markup()
    {
        var run = Layout("<div id=card style='padding: 4px'>a<span id=hot>bc</span></div><p id=gone style='display: none'>d</p>").Exits(0);

        Assert.Equal(
            """[{"id":"card","x":0,"y":0,"width":26,"height":23},{"id":"hot","x":10,"y":4,"width":12,"height":15}]""",
            run.Json["elements"].ToJsonString());
    }

    [Fact]
    public void Callbacks_take_no_room_for_placeholders()
    {
        var layout = Layout("a<doc name=Trend><control id=1><txt name=Status>").Exits(0).Json;

        Assert.Equal((6, 15), SizeOf(layout));
        Assert.Equal("a", (string)layout["text"]);
    }

    [Theory]
    [InlineData("", 48, 15)]
    [InlineData("--scale 2", 48, 15)]
    [InlineData("--max-width 20", 12, 45)]
    public void Options_shape_the_layout(string options, int width, int height) =>
        Assert.Equal((width, height), SizeOf(Layout("aa bb cc", options.Split(' ', StringSplitOptions.RemoveEmptyEntries)).Exits(0).Json));

    [Fact]
    public void Lines_can_be_limited() => Assert.True((int)Layout("a<br>b<br>c<br>d", "--max-lines", "2").Exits(0).Json["height"] is >= 30 and < 45);

    [Fact]
    public void A_family_is_picked_among_several_fonts()
    {
        var run = Layout("<b>a</b>", "--font", Repository.Asset("conformance/fonts/QHtmlBox-Bold.ttf"), "--font-family", "No Such Family");

        Assert.Contains("No Such Family", run.Exits(0).Error);
    }

    [Fact]
    public void Data_comes_from_the_option_or_else_the_sample_or_else_holes_show_their_names()
    {
        const string Markup = "<param name=Order type=Order><if test={Order.Ok}><for each=line in={Order.Lines}>{line.Sum:F1};</for></if>";
        Assert.Equal("line.Sum;", (string)Layout(Markup).Exits(0).Json["text"]);

        _folder.Write("Tip.sample.json", """{ "order": { "ok": true, "lines": [{ "sum": 1 }, { "sum": 2.5 }] } }""");
        Assert.Equal("1.0;2.5;", (string)Layout(Markup, "--culture", "invariant").Exits(0).Json["text"]);

        var data = _folder.Write("other.json", Encoding.Unicode.GetBytes("\uFEFF" + """{ "Order": { "Ok": true, "Lines": [{ "Sum": 7 }] } }"""));
        Assert.Equal("7,0;", (string)Layout(Markup, "--data", data, "--culture", "de-DE").Exits(0).Json["text"]);
    }

    [Theory]
    [InlineData("", 1, "It is empty")]
    [InlineData("{\n\"Count\": }", 1, "at line 2")]
    [InlineData("[1]", 1, "must be an object")]
    [InlineData("{\"\\ud800\": 1}", 1, "not valid JSON")]
    [InlineData("{}", 0, "'Count' has been given no value")]
    [InlineData("{\"Count\": \"many\"}", 0, "(1,13): warning QH4011: The PARAM 'Count' takes a whole number that fits an int, and the data gives \"many\"")]
    [InlineData("{\"count\": 1.5}", 0, "the data gives 1.5")]
    [InlineData("{\"Count\": 1, \"Day\": \"31.12.2025\"}", 0, "'Day' takes a date")]
    [InlineData("{\"Count\": 1, \"Name\": {}}", 0, "'Name' is not text")]
    public void Data_that_does_not_fit_is_explained(string json, int code, string message)
    {
        var file = _folder.Write("Tip.qhtml", "<param name=Count type=int><param name=Day type=System.DateOnly><param name=Name default=a>{Count}{Day}{Name}");

        Assert.Contains(message, Run.Piped(json, "layout", file, "--data", "-").Exits(code).Error);
    }

    [Fact]
    public void Legacy_markup_and_data_need_their_encoding()
    {
        var file = _folder.Write("Tip.qhtml", Encoding.Latin1.GetBytes("<param name=A>ä{A}"));
        _folder.Write("Tip.sample.json", Encoding.Latin1.GetBytes("{\"A\": \"ö\"}"));

        Assert.Contains("--encoding", Run.Qhtml("layout", file).Exits(1).Error);
        Assert.Equal("äö", (string)Run.Qhtml("layout", file, "--encoding", "latin1").Exits(0).Json["text"]);
    }

    [Fact]
    public void Data_may_hold_the_replacement_character() =>
        Assert.Equal("\uFFFD", (string)Layout("<param name=A>{A}", "--data", _folder.Write("a.json", "{\"A\": \"\uFFFD\"}")).Exits(0).Json["text"]);

    [Fact]
    public void Errors_go_to_standard_error_beside_the_layout()
    {
        var run = Layout("<fnot>a</fnot>").Exits(1);

        Assert.Contains("Tip.qhtml(1,2): error QH1001", run.Error);
        Assert.Equal("a", (string)run.Json["text"]);
    }

    [Fact]
    public void Files_are_found_beside_the_markup_and_on_the_search_paths()
    {
        _folder.Write("a.txt", "a");
        _folder.Write("one/b.txt", "b");
        _folder.Write("two/c.txt", "c");

        var run = Layout("<txt file=a.txt><txt file=b.txt><txt file=c.txt>", "--search-path", _folder.PathOf("one"), "--search-path", _folder.PathOf("two"));

        Assert.Equal("abc", (string)run.Exits(0).Json["text"]);
    }

    private static (int, int) SizeOf(JsonNode layout) => ((int)layout["width"], (int)layout["height"]);

    private Run Layout(string markup, params string[] options) => Run.Qhtml(["layout", .. Run.BoxFont, _folder.Write("Tip.qhtml", markup), .. options]);
}
