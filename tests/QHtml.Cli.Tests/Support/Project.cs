using System.Text.Json.Nodes;

namespace QHtml.Cli.Tests.Support;

/// <summary>A folder of files, with an editor on it.</summary>
internal sealed class Project : IDisposable
{
    public const char Cursor = '‸';

    private readonly Editor _editor = new(initialize: false);

    public Project()
    {
        Client.SkipsNotices = true;
        var capabilities = new { textDocument = new { completion = new { completionItem = new { snippetSupport = true } } } };
        Client.Request("initialize", new { rootUri = UriOf(""), capabilities });
    }

    public TempFolder Folder { get; } = new();

    public LanguageClient Client => _editor.Client;

    public string UriOf(string name) => new Uri(Folder.PathOf(name)).AbsoluteUri;

    /// <summary>Opens a file with this text. What is on disk stays, and a file that is not there is made.</summary>
    public void Type(string name, string text)
    {
        if (!File.Exists(Folder.PathOf(name)))
        {
            Folder.Write(name, "");
        }

        Client.Notify("textDocument/didOpen", new { textDocument = new { uri = UriOf(name), version = 0, text } });
    }

    public void Close(string name) => Client.Notify("textDocument/didClose", new { textDocument = new { uri = UriOf(name) } });

    /// <summary>Types the text, and gives the whole response to a question about the cursor's place.</summary>
    public JsonNode Request(string method, string name, string text, string newName = null, string triggerCharacter = null)
    {
        var lines = text[..Math.Max(0, text.IndexOf(Cursor))].Split('\n');
        Type(name, text.Replace(Cursor.ToString(), ""));
        return Client.Request("textDocument/" + method, new
        {
            textDocument = new { uri = UriOf(name) },
            position = LanguageClient.Place(lines.Length - 1, lines[^1].Length),
            context = new { triggerCharacter },
            newName,
        });
    }

    public JsonNode Ask(string method, string text, string name = "Card.qhtml")
    {
        var response = Request(method, name, text);
        Assert.Null(response["error"]);
        return response["result"];
    }

    public string[] Labels(string text, string name = "Card.qhtml") =>
        [.. Ask("completion", text, name).AsArray().Select(item => (string)item["label"])];

    /// <summary>Each as the file's name and its range.</summary>
    public string Definitions(string text, string name = "Card.qhtml") => string.Join(", ", Ask("definition", text, name).AsArray()
        .Select(place => $"{((string)place["uri"]).Split('/')[^1]} {Editor.Show(place["range"])}"));

    /// <summary>What the editor shows in a file by now, each as its id and its line from 0.</summary>
    public string Mistakes(string name)
    {
        // The answer to any request comes after all earlier notices.
        Client.Request("textDocument/foldingRange", new { textDocument = new { uri = UriOf(name) } });
        var shown = Client.Notices.LastOrDefault(notice => (string)notice["uri"] == UriOf(name))?["diagnostics"].AsArray() ?? [];
        return string.Join(", ", shown.Select(found => $"{found["code"]} {found["range"]["start"]["line"]}"));
    }

    public void Dispose()
    {
        _editor.Dispose();
        Folder.Dispose();
    }
}
