using System.Globalization;
using System.Net;
using System.Net.NetworkInformation;

namespace QHtml.Cli.Tests.Page;

public sealed class PreviewServerTests : IAsyncLifetime
{
    private readonly RunningPreview _preview = new();

    private static CancellationToken Cancellation => TestContext.Current.CancellationToken;

    private int Port => _preview.Http.BaseAddress.Port;

    public async ValueTask InitializeAsync() => await _preview.StartAsync();

    public ValueTask DisposeAsync() => _preview.DisposeAsync();

    [Fact]
    public async Task A_view_is_drawn_again_when_anything_that_it_uses_comes_or_changes()
    {
        _preview.Save("Card.qhtml", "<param name=Aa>{Aa}<txt file=more.txt>");
        await _preview.UntilWidthAsync(12);
        _preview.Save("Card.sample.json", """{"Aa": "abc"}""");
        await _preview.UntilWidthAsync(18);
        _preview.Save("more.txt", "d");
        await _preview.UntilWidthAsync(24);
        _preview.Save("Card.qhtml", "<link rel=stylesheet href=css/a.css><div></div>");
        await _preview.UntilAsync("Card.qhtml", drawing => (bool)drawing["isStale"]);
        _preview.Save("css/a.css", "div { width: 40px; height: 1px }");
        await _preview.UntilWidthAsync(40);
        _preview.Save("Card.qhtml", "<img src=a.svg>");
        _preview.Save("a.svg", "<svg xmlns='http://www.w3.org/2000/svg' width='7' height='7'/>");
        await _preview.UntilWidthAsync(7);
        _preview.Save("a.svg", "<svg xmlns='http://www.w3.org/2000/svg' width='19' height='7'/>");
        await _preview.UntilWidthAsync(19);
    }

    [Fact]
    public async Task Components_and_the_translations_of_the_chosen_culture_are_followed()
    {
        const string German = "culture=de-AT";
        _preview.Save("Words.resx", Resx.Of(("Hello", "a")));
        _preview.Save("Parts/Row.qhtml", "<import src=../Words.resx><tr><td><message key=Hello></td></tr>");
        _preview.Save("Card.qhtml", "<import src=Parts/Row.qhtml><table cp=0><Row></table>");
        await _preview.UntilWidthAsync(6, German);
        _preview.Save("Words.de.resx", Resx.Of(("Hello", "abc")));
        await _preview.UntilWidthAsync(18, German);
        _preview.Save("Parts/Row.qhtml", "<tr>\n<td>abcd</td></tr>");
        var picture = (await _preview.UntilWidthAsync(24, German))["picture"];

        var place = picture["places"][(int)picture["regions"].AsArray()[^1]["place"]];
        Assert.Equal(("Row.qhtml", 2), (Path.GetFileName((string)place["path"]), (int)place["line"]));
        await _preview.UntilAsync("Row.qhtml", drawing => drawing["mistakes"].AsArray().Count == 0, German);
    }

    [Fact]
    public async Task The_last_good_picture_is_of_the_same_switches_if_they_have_one()
    {
        _preview.Save("Card.qhtml", "ab cd");
        await _preview.UntilWidthAsync(30);
        await _preview.UntilWidthAsync(12, "width=20");
        _preview.Save("Card.qhtml", "<fnot>");

        var own = await _preview.UntilAsync("Card.qhtml", drawing => (bool)drawing["isStale"]);
        Assert.Equal(30, (int)own["picture"]["width"]);
        var borrowed = await _preview.UntilAsync("Card.qhtml", drawing => drawing != own, "theme=dark");
        Assert.Equal(12, (int)borrowed["picture"]["width"]);
    }

    [Fact]
    public async Task Broken_data_is_a_mistake_of_its_view_alone()
    {
        _preview.Save("Bad.sample.json", "{");
        _preview.Save("Bad.qhtml", "a");
        _preview.Save("Card.qhtml", "a");

        await _preview.UntilWidthAsync(6);
        Assert.Contains("not valid JSON", (string)(await _preview.UntilAsync("Bad.qhtml", _ => true))["mistakes"][0]["message"]);
    }

    [Theory]
    [InlineData("<link rel=stylesheet href=../private.css>")]
    [InlineData("<txt file=../private.css>")]
    public async Task A_view_reads_nothing_outside_the_previewed_folders(string markup)
    {
        _preview.Folder.Write("private.css", "hidden words");
        _preview.Save("Card.qhtml", markup);

        var drawing = await _preview.UntilAsync("Card.qhtml", _ => true);
        Assert.NotEmpty(drawing["mistakes"].AsArray());
        Assert.DoesNotContain("hidden words", drawing.ToJsonString());
        Assert.InRange((int?)drawing["picture"]?["width"] ?? 0, 0, 1);
    }

    [Fact]
    public void It_listens_on_the_loopback_address_alone()
    {
        var listeners = IPGlobalProperties.GetIPGlobalProperties().GetActiveTcpListeners().Where(listener => listener.Port == Port);

        Assert.Equal(IPAddress.Loopback, Assert.Single(listeners).Address);
    }

    [Theory]
    [InlineData("Host", "example.test")]
    [InlineData("Host", "127.0.0.1.example.test")]
    [InlineData("Sec-Fetch-Site", "cross-site")]
    public async Task A_request_for_another_site_is_refused(string header, string value)
    {
        _preview.Save("Card.qhtml", "a");
        using var request = new HttpRequestMessage(HttpMethod.Get, "views");
        request.Headers.Add(header, header == "Host" ? $"{value}:{Port}" : value);

        using var response = await _preview.Http.SendAsync(request, Cancellation);

        Assert.InRange((int)response.StatusCode, 400, 499);
        Assert.DoesNotContain("Card", await response.Content.ReadAsStringAsync(Cancellation));
    }

    [Theory]
    [InlineData("Card.qhtml", HttpStatusCode.NotFound)]
    [InlineData("Views/Card.qhtml", HttpStatusCode.NotFound)]
    [InlineData("..%2FViews%2FCard.qhtml", HttpStatusCode.NotFound)]
    [InlineData("views?scale=0", HttpStatusCode.BadRequest)]
    [InlineData("views?culture=xx-Nowhere", HttpStatusCode.BadRequest)]
    public async Task No_file_is_served_and_a_bad_switch_is_refused(string path, HttpStatusCode status)
    {
        _preview.Save("Card.qhtml", "a");

        using var response = await _preview.Http.GetAsync(path, Cancellation);

        Assert.Equal((status, "text/plain"), (response.StatusCode, response.Content.Headers.ContentType.MediaType));
    }

    [Fact]
    public void A_wrong_call_is_named()
    {
        var views = _preview.Folder.PathOf("Views");

        Assert.Contains("--port", Run.Qhtml("preview", views, "--port", Port.ToString(CultureInfo.InvariantCulture)).Exits(2).Error);
        Assert.Contains("no file or folder", Run.Qhtml("preview", views + "s").Exits(2).Error);
    }
}
