using System.Diagnostics;
using System.Net.WebSockets;
using System.Text.Json;
using System.Text.Json.Nodes;

namespace QHtml.Cli.Tests.Support;

/// <summary>One tab of a headless Chromium, driven by the DevTools protocol. It can reach only 127.0.0.1.</summary>
internal sealed class Browser : IDisposable
{
    private const string Announcement = "DevTools listening on ";

    private readonly DirectoryInfo _profile = Directory.CreateTempSubdirectory("qhtml-");
    private readonly CancellationTokenSource _patience = new(TimeSpan.FromMinutes(3));
    private readonly ClientWebSocket _socket = new() { Options = { Proxy = null } };
    private readonly Process _process;
    private string? _session;
    private int _lastId;

    public Browser(string chromium)
    {
        string[] flags =
        [
            "--headless", "--no-sandbox", "--disable-gpu", "--no-first-run", "--disable-background-networking", "--no-proxy-server",
            "--host-resolver-rules=MAP * ~NOTFOUND, EXCLUDE 127.0.0.1", "--remote-debugging-port=0", "--window-size=1000,800",
            "--user-data-dir=" + _profile.FullName, "about:blank",
        ];
        _process = Process.Start(new ProcessStartInfo(chromium, flags) { RedirectStandardError = true })!;
    }

    public async Task OpenAsync(string address)
    {
        var line = "";
        while (!line.StartsWith(Announcement, StringComparison.Ordinal))
        {
            line = await _process.StandardError.ReadLineAsync(_patience.Token) ?? throw new IOException("Chromium ended.");
        }

        _ = _process.StandardError.ReadToEndAsync();
        await _socket.ConnectAsync(new Uri(line[Announcement.Length..]), _patience.Token);
        var tab = await CallAsync("Target.createTarget", new { url = "about:blank" });
        var attached = await CallAsync("Target.attachToTarget", new { targetId = (string?)tab["targetId"], flatten = true });
        _session = (string?)attached["sessionId"];
        await CallAsync("Page.navigate", new { url = address });
    }

    /// <summary>The value of a script, or of the promise that it gives.</summary>
    public async Task<JsonNode?> EvaluateAsync(string expression)
    {
        var answer = await CallAsync("Runtime.evaluate", new { expression, awaitPromise = true, returnByValue = true });
        return answer["exceptionDetails"] is { } thrown ? throw new InvalidOperationException($"{thrown}") : answer["result"]!["value"];
    }

    /// <summary>Returns at the first frame in which the condition holds.</summary>
    public Task WaitForAsync(string condition) => EvaluateAsync($$"""
        new Promise((resolve, reject) => {
          const wanted = {{JsonSerializer.Serialize(condition)}};
          setTimeout(() => reject(new Error(`${wanted} never held in: ${document.body.innerText}`)), 60000);
          const look = () => requestAnimationFrame(() => ({{condition}}) ? resolve() : look());
          look();
        })
        """);

    public async Task<JsonNode> CallAsync(string method, object arguments)
    {
        var call = JsonSerializer.SerializeToNode(new { id = ++_lastId, method, @params = arguments })!;
        if (_session is not null)
        {
            call["sessionId"] = _session;
        }

        await _socket.SendAsync(JsonSerializer.SerializeToUtf8Bytes(call), WebSocketMessageType.Text, true, _patience.Token);
        JsonNode message;
        do
        {
            message = await ReceiveAsync();
        }
        while ((int?)message["id"] != _lastId);
        return message["result"] ?? throw new InvalidOperationException($"{method} failed: {message}");
    }

    public void Dispose()
    {
        _socket.Dispose();
        _process.Kill(entireProcessTree: true);
        _process.WaitForExit();
        _process.Dispose();
        _patience.Dispose();
        try
        {
            _profile.Delete(recursive: true);
        }
        catch (IOException)
        {
            // One of Chromium's processes may still be writing there as it dies.
        }
    }

    private async Task<JsonNode> ReceiveAsync()
    {
        using var message = new MemoryStream();
        var chunk = new byte[64 * 1024];
        WebSocketReceiveResult received;
        do
        {
            received = await _socket.ReceiveAsync(chunk, _patience.Token);
            message.Write(chunk, 0, received.Count);
        }
        while (!received.EndOfMessage);
        return JsonNode.Parse(message.ToArray())!;
    }
}
