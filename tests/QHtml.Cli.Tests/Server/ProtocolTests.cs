using System.Text;
using static QHtml.Cli.Tests.Support.LanguageClient;

namespace QHtml.Cli.Tests.Server;

public sealed class ProtocolTests
{
    private static readonly object Document = new { uri = Editor.Uri };

    [Theory]
    [InlineData("\n")]
    [InlineData("\r\n")]
    [InlineData("\r")]
    public void A_mistake_after_an_emoji_is_shown_fixed_and_cleared(string lineEnd)
    {
        using var editor = new Editor();

        var found = Assert.Single(editor.Client.Open(Editor.Uri, $"a{lineEnd}😀 <fnot>b{lineEnd}</fnot>"));
        Assert.Equal(("QH1001", 1, "1:4-1:8"), ((string)found["code"], (int)found["severity"], Editor.Show(found["range"])));

        var actions = editor.Client.Request("textDocument/codeAction",
            new { textDocument = Document, range = Range(1, 5, 5), context = new { diagnostics = Array.Empty<object>() } });
        var edits = Assert.Single(actions["result"].AsArray())["edit"]["changes"][Editor.Uri].AsArray();
        Assert.Equal(["1:4-1:8 font", "2:2-2:6 font"], edits.Select(edit => $"{Editor.Show(edit["range"])} {edit["newText"]}"));

        Assert.Empty(editor.Client.Change(Editor.Uri, 1, [.. edits.Select(edit => new { range = edit["range"], text = edit["newText"] })]));
    }

    [Fact]
    public void Fixes_are_offered_for_the_place_or_the_diagnostics_that_are_asked_about()
    {
        using var editor = new Editor();
        var found = editor.Client.Open(Editor.Uri, "some text <fnot>");
        int Count(object context) =>
            editor.Client.Request("textDocument/codeAction", new { textDocument = Document, range = Range(0, 0, 0), context })["result"].AsArray().Count;

        Assert.Equal(0, Count(new { }));
        Assert.Equal(1, Count(new { diagnostics = found }));
        Assert.Equal(0, Count(new { diagnostics = found, only = (string[])["refactor"] }));
    }

    [Fact]
    public void Changes_may_be_whole_or_reach_past_an_end()
    {
        using var editor = new Editor();
        editor.Client.Open(Editor.Uri, "<fnot>");

        Assert.Empty(editor.Client.Change(Editor.Uri, 1, new { text = "a\r\nb" }));
        var found = editor.Client.Change(Editor.Uri, 2, new { range = Range(0, 50, 60), text = "<xyz>" }, new { range = Range(9, 0, 0), text = "<zyx>" });

        Assert.Equal(["0:2-0:5", "1:2-1:5"], found.Select(each => Editor.Show(each["range"])));
    }

    [Fact]
    public void A_file_is_checked_by_its_name_and_folder_again_on_saving_and_cleared_on_closing()
    {
        using var folder = new TempFolder();
        using var editor = new Editor();
        var uri = "file:///" + string.Join('/', folder.PathOf("C# ä/Tip.qhtml").Split(['/', '\\'], StringSplitOptions.RemoveEmptyEntries).Select(Uri.EscapeDataString));

        Assert.Equal(["QH1020", "QH2006"], editor.Client.Open(uri, "<param name=Tip>{Tip}<img src=a.png>").Select(each => (string)each["code"]));
        folder.Write("C# ä/a.png", "GIF89a");
        editor.Client.Notify("textDocument/didSave", new { textDocument = new { uri } });
        Assert.Single(editor.Client.ReceiveDiagnostics());
        editor.Client.Notify("textDocument/didClose", new { textDocument = new { uri } });
        Assert.Empty(editor.Client.ReceiveDiagnostics());
    }

    [Fact]
    public void Half_of_a_surrogate_pair_keeps_its_place()
    {
        using var editor = new Editor();

        editor.Client.Send("""{"jsonrpc":"2.0","method":"textDocument/didOpen","params":{"textDocument":{"uri":"a:b","version":1,"text":"\/\n\"\\\ud83d<fnot>"}}}""");

        Assert.Equal("1:4-1:8", Editor.Show(Assert.Single(editor.Client.ReceiveDiagnostics())["range"]));
    }

    [Fact]
    public async Task Wrong_messages_get_errors_and_the_server_goes_on()
    {
        using var editor = new Editor(initialize: false);
        var client = editor.Client;
        int ErrorOf(string method, object arguments) => (int)client.Request(method, arguments)["error"]["code"];

        Assert.Equal(-32002, ErrorOf("textDocument/foldingRange", new { textDocument = Document }));
        Assert.Equal("qhtml", (string)client.Initialize()["result"]["serverInfo"]["name"]);
        client.Send("{ nonsense");
        Assert.Equal(-32700, (int)client.Receive()["error"]["code"]);
        client.Send("""{"jsonrpc":"2.0","id":99,"result":1}""");
        client.Notify("$/unknown", new { });
        client.Notify("$/cancelRequest", new { id = 1 });
        client.Notify("textDocument/didChange", new { textDocument = Document });
        Assert.Equal(-32601, ErrorOf("textDocument/formatting", new { }));
        Assert.Equal(-32602, ErrorOf("textDocument/hover", new { textDocument = 5 }));
        Assert.Equal(-32602, ErrorOf("textDocument/hover", new { }));
        Assert.Empty(client.Request("textDocument/foldingRange", new { textDocument = Document })["result"].AsArray());
        Assert.Null(client.Request("shutdown", null)["error"]);
        Assert.Equal(-32600, ErrorOf("textDocument/foldingRange", new { textDocument = Document }));
        client.Notify("exit", null);

        Assert.Equal(0, await editor.Exited);
    }

    [Theory]
    [InlineData("", 1)]
    [InlineData("""{"jsonrpc":"2.0","id":2,"method":"shutdown"}""", 0)]
    [InlineData("""{"jsonrpc":"2.0","id":2,"method":"shutdown","params":{}}""", 0)]
    [InlineData("""{"jsonrpc":"2.0","method":"exit"}""", 1)]
    public void All_that_was_sent_before_the_end_of_input_is_answered(string last, int code)
    {
        using var input = new MemoryStream();
        var client = new LanguageClient(input, Stream.Null);
        client.Send("""{"jsonrpc":"2.0","id":1,"method":"initialize","params":{"capabilities":{}}}""");
        client.Notify("textDocument/didOpen", new { textDocument = new { uri = Editor.Uri, version = 1, text = "<fnot>" } });
        if (last.Length > 0)
        {
            client.Send(last);
        }

        Assert.Contains("QH1001", Run.Piped(input.ToArray(), "lsp").Exits(code).Output);
    }

    [Fact]
    public void Input_that_is_not_the_protocol_is_named()
    {
        var run = Run.Piped(Encoding.ASCII.GetBytes("hello\n"), "lsp").Exits(1);

        Assert.Contains("Language Server Protocol", run.Error);
        Assert.Empty(run.Output);
    }
}
