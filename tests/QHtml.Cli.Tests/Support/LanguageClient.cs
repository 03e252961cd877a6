using System.Globalization;
using System.Text;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace QHtml.Cli.Tests.Support;

/// <summary>Speaks the protocol by hand, so that it shares no mistake with the server's library, and refuses any stray byte.</summary>
internal sealed class LanguageClient(Stream toServer, Stream fromServer)
{
    private const string LengthHeader = "Content-Length: ";

    private int _lastId;

    /// <summary>Whether a request sets aside the notices that come before its answer. Otherwise it refuses them.</summary>
    public bool SkipsNotices { get; set; }

    public List<JsonNode> Notices { get; } = [];

    public static object Place(int line, int character) => new { line, character };

    public static object Range(int line, int start, int end) => new { start = Place(line, start), end = Place(line, end) };

    public void Send(string json)
    {
        var body = Encoding.UTF8.GetBytes(json);
        toServer.Write([.. Encoding.ASCII.GetBytes($"{LengthHeader}{body.Length}\r\n\r\n"), .. body]);
        toServer.Flush();
    }

    public void Notify(string method, object? arguments) => Send(JsonSerializer.Serialize(new { jsonrpc = "2.0", method, @params = arguments }));

    /// <summary>The whole response, with its result or its error.</summary>
    public JsonNode Request(string method, object? arguments)
    {
        Send(JsonSerializer.Serialize(new { jsonrpc = "2.0", id = ++_lastId, method, @params = arguments }));
        var response = Receive();
        while (SkipsNotices && response["id"] is null)
        {
            Notices.Add(response["params"]!);
            response = Receive();
        }

        return (int?)response["id"] == _lastId ? response : throw new InvalidDataException($"This is no answer to {method}: {response}");
    }

    public JsonNode Receive()
    {
        var header = new StringBuilder();
        while (header is not [.., '\r', '\n', '\r', '\n'])
        {
            header.Append(fromServer.ReadByte() is >= 0 and var next ? (char)next : throw new EndOfStreamException($"The server ended after '{header}'."));
        }

        var body = new byte[int.Parse(header.Replace(LengthHeader, "").ToString(), CultureInfo.InvariantCulture)];
        fromServer.ReadExactly(body);
        return JsonNode.Parse(body)!;
    }

    public JsonNode Initialize(object? capabilities = null)
    {
        var response = Request("initialize", new { processId = (int?)null, rootUri = (string?)null, capabilities = capabilities ?? new { } });
        Notify("initialized", new { });
        return response;
    }

    /// <summary>Gives the diagnostics that come back.</summary>
    public JsonArray Open(string uri, string text)
    {
        Notify("textDocument/didOpen", new { textDocument = new { uri, languageId = "qhtml", version = 0, text } });
        return ReceiveDiagnostics();
    }

    /// <summary>Gives the diagnostics that come back.</summary>
    public JsonArray Change(string uri, int version, params object[] contentChanges)
    {
        Notify("textDocument/didChange", new { textDocument = new { uri, version }, contentChanges });
        return ReceiveDiagnostics();
    }

    public JsonArray ReceiveDiagnostics() =>
        Receive() is var notice && (string?)notice["method"] == "textDocument/publishDiagnostics"
            ? notice["params"]!["diagnostics"]!.AsArray()
            : throw new InvalidDataException($"These are no diagnostics: {notice}");
}
