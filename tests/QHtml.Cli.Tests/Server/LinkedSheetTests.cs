using System.Text.Json.Nodes;
using QHtml.Cli.Tests.Support;

namespace QHtml.Cli.Tests.Server;

public sealed class LinkedSheetTests : IDisposable
{
    private const string Sheet = "C# 50%41/brand.css";
    private const string Slip = "b {\n  colr: red }";
    private const string Markup = "<link rel=stylesheet href=brand.css><b>a</b>";

    private readonly TempFolder _folder = new();
    private readonly Editor _editor = new(initialize: false);

    private LanguageClient Client => _editor.Client;

    public void Dispose()
    {
        _editor.Dispose();
        _folder.Dispose();
    }

    [Fact]
    public void A_mistake_shows_once_in_the_sheet_until_the_last_linker_closes()
    {
        _folder.Write(Sheet, Slip);
        Client.Initialize();
        foreach (var name in new[] { "A.qhtml", "B.qhtml" })
        {
            Assert.Empty(Client.Open(UriOf(name), Markup));
            Assert.Equal("1:2-1:6", Editor.Show(Assert.Single(SheetDiagnostics())["range"]));
        }

        Close("A.qhtml");
        Assert.Single(SheetDiagnostics());
        Close("B.qhtml");
        Assert.Empty(SheetDiagnostics());
    }

    [Fact]
    public void The_server_asks_to_hear_of_sheets_and_checks_again_when_one_comes()
    {
        Client.Initialize(new { workspace = new { didChangeWatchedFiles = new { dynamicRegistration = true } } });
        var request = Client.Receive();
        Assert.Equal("**/*.css", (string)request["params"]["registrations"][0]["registerOptions"]["watchers"][0]["globPattern"]);
        Client.Send($$"""{"jsonrpc": "2.0", "id": {{request["id"].ToJsonString()}}, "result": null}""");
        Assert.Equal("QH1024", (string)Assert.Single(Client.Open(UriOf("A.qhtml"), Markup))["code"]);

        _folder.Write(Sheet, "");
        Client.Notify("workspace/didChangeWatchedFiles", new { changes = new[] { new { uri = UriOf("brand.css"), type = 1 } } });
        Assert.Empty(Client.ReceiveDiagnostics());
    }

    [Fact]
    public void A_sheet_that_is_open_counts_as_typed_and_has_its_fixes()
    {
        _folder.Write(Sheet, "");
        Client.Initialize();
        Assert.Empty(Client.Open(UriOf("A.qhtml"), Markup));

        Assert.Empty(Client.Open(UriOf("brand.css"), Slip));
        Assert.Single(SheetDiagnostics());
        var place = new { textDocument = new { uri = UriOf("brand.css") }, range = LanguageClient.Range(1, 3, 3) };
        var fix = Assert.Single(Client.Request("textDocument/codeAction", place)["result"].AsArray());
        Assert.Equal("color", (string)fix["edit"]["changes"][UriOf("brand.css")][0]["newText"]);
    }

    private string UriOf(string name) => new Uri(_folder.Root).AbsoluteUri + "/C%23%2050%2541/" + name;

    private void Close(string name)
    {
        Client.Notify("textDocument/didClose", new { textDocument = new { uri = UriOf(name) } });
        Assert.Empty(Client.ReceiveDiagnostics());
    }

    private JsonArray SheetDiagnostics()
    {
        var notice = Client.Receive()["params"];
        Assert.Equal(UriOf("brand.css"), (string)notice["uri"]);
        return notice["diagnostics"].AsArray();
    }
}
