using System.Text.Json.Nodes;
using SkiaSharp;

namespace QHtml.Cli.Tests.Server;

public sealed class EditorPreviewTests : IDisposable
{
    private const string View = "Views/Card.qhtml";

    private readonly Project _project = new();

    public void Dispose() => _project.Dispose();

    [Fact]
    public void The_view_its_sheet_and_its_data_are_drawn_as_they_are_typed()
    {
        _project.Folder.Write("brand.css", "div { height: 5px; background: red }");
        _project.Type(View, "<param name=W type=int><link rel=stylesheet href=../brand.css>\n<div style='width: {W}px'></div>");
        _project.Type("Views/Card.sample.json", """{ "w": 30 }""");
        Assert.Equal((30, 5, SKColors.Red), Look(Draw()));

        _project.Type("brand.css", "div { height: 7px; background: light-dark(red, blue) }");
        var answer = Draw(new { theme = "dark", scale = "2" });
        Assert.Equal((60, 14, SKColors.Blue), Look(answer));
        Assert.Contains(_project.Folder.PathOf("brand.css"), answer["files"].AsArray().Select(file => (string)file));
    }

    [Fact]
    public void Each_box_leads_to_its_tag()
    {
        _project.Type(View, "<div style='padding: 4px'>\n  <div style='width: 10px; height: 6px'></div></div>");

        var picture = Draw()["drawing"]["picture"];
        var innermost = picture["regions"].AsArray()[^1];
        var place = picture["places"][(int)innermost["place"]];
        Assert.Equal("[4,4,14,4,14,10,4,10]", innermost["corners"].ToJsonString());
        Assert.Equal((2, 3, null), ((int)place["line"], (int)place["column"], (string)place["path"]));
    }

    [Fact]
    public void A_mistake_keeps_the_last_good_picture()
    {
        _project.Type(View, "<div style='width: 8px; height: 3px; background: lime'></div>");
        Draw();
        _project.Type(View, "\n<fnot>");

        var answer = Draw();
        var mistake = Assert.Single(answer["drawing"]["mistakes"].AsArray());
        Assert.Equal((8, 3, SKColors.Lime), Look(answer));
        Assert.Equal((true, "QH1001", 2), ((bool)answer["drawing"]["isStale"], (string)mistake["id"], (int)mistake["place"]["line"]));
    }

    [Fact]
    public void A_closed_view_is_drawn_from_disk_and_an_untitled_one_from_its_text()
    {
        const string Markup = "<div style='width: 8px; height: 3px; background: lime'></div>";
        _project.Folder.Write(View, Markup);
        _project.Client.Open(Editor.Uri, Markup);

        Assert.Equal((8, 3, SKColors.Lime), Look(Draw()));
        var untitled = _project.Client.Request("qhtml/preview", new { textDocument = new { uri = Editor.Uri } });
        Assert.Equal((8, 3, SKColors.Lime), Look(untitled["result"]));
    }

    [Fact]
    public void A_bad_switch_is_named() =>
        Assert.Contains("'xx-Nowhere'", (string)Request(new { culture = "xx-Nowhere" })["error"]["message"]);

    private static (int, int, SKColor) Look(JsonNode answer)
    {
        using var bitmap = SKBitmap.Decode(Convert.FromBase64String((string)answer["drawing"]["picture"]["png"]));
        return (bitmap.Width, bitmap.Height, bitmap.GetPixel(1, 1));
    }

    private JsonNode Draw(object switches = null) => Request(switches)["result"];

    private JsonNode Request(object switches) => _project.Client.Request("qhtml/preview",
        new { textDocument = new { uri = _project.UriOf(View) }, switches });
}
