using System.Text.Json.Nodes;
using QHtml.Cli.Commands;

namespace QHtml.Cli.Tests.Page;

/// <summary>qhtml preview, on the folder Views of a folder of its own.</summary>
internal sealed class RunningPreview : IAsyncDisposable
{
    private readonly CancellationTokenSource _stop = new(TimeSpan.FromMinutes(3));
    private readonly Dictionary<string, JsonNode> _drawings = [];
    private Task<int> _run;
    private long _version;

    public RunningPreview() => Directory.CreateDirectory(Folder.PathOf("Views"));

    public TempFolder Folder { get; } = new();

    public HttpClient Http { get; } = new(new SocketsHttpHandler { UseProxy = false });

    public async Task StartAsync(params string[] options)
    {
        using var lines = new Lines();
        var terminal = new Terminal(Stream.Null, Stream.Null, lines, lines);
        _run = Tool.RunAsync(["preview", Folder.PathOf("Views"), .. Run.BoxFont, .. options], terminal, _stop.Token);
        var greeting = await lines.Written.Reader.ReadAsync(_stop.Token);
        Assert.StartsWith("Open http://127.0.0.1:", greeting);
        Http.BaseAddress = new Uri(greeting.Split(' ')[1]);
    }

    /// <summary>By a rename, which is never seen half done.</summary>
    public void Save(string name, string text)
    {
        var path = Folder.PathOf("Views/" + name);
        Directory.CreateDirectory(Path.GetDirectoryName(path));
        File.Move(Folder.Write("new", text), path, overwrite: true);
    }

    /// <summary>Follows the news as the page does, until a view's drawing is as wanted.</summary>
    public async Task<JsonNode> UntilAsync(string name, Func<JsonNode, bool> isWanted, string switches = "")
    {
        while (!_drawings.TryGetValue(name, out var drawing) || !isWanted(drawing))
        {
            var news = JsonNode.Parse(await Http.GetStringAsync($"views?after={_version}&{switches}", _stop.Token));
            _version = (long?)news?["version"] ?? _version;
            foreach (var view in news?["views"].AsArray().Where(view => view["drawing"] is not null) ?? [])
            {
                _drawings[Path.GetFileName((string)view["name"])] = view["drawing"];
            }
        }

        return _drawings[name];
    }

    public Task<JsonNode> UntilWidthAsync(int width, string switches = "") =>
        UntilAsync("Card.qhtml", drawing => (int?)drawing["picture"]?["width"] == width && !(bool)drawing["isStale"], switches);

    public async ValueTask DisposeAsync()
    {
        await _stop.CancelAsync();
        Assert.Equal(0, await _run);
        Http.Dispose();
        _stop.Dispose();
        Folder.Dispose();
    }
}
