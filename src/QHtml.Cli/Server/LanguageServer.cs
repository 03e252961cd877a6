using System.Text.Json;
using StreamJsonRpc;

namespace QHtml.Cli.Server;

/// <summary>The protocol's methods. They are called one at a time, in the order of their messages.</summary>
internal sealed class LanguageServer(JsonRpc client)
{
    private const int NotInitialized = -32002;
    private const int InvalidRequest = -32600;
    private const int IncrementalSync = 2;
    private const string FilesChanged = "workspace/didChangeWatchedFiles";

    private readonly TaskCompletionSource<int> _exit = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private Task _published = Task.CompletedTask;
    private Workspace? _workspace;
    private Stage _stage;
    private bool _watchesFiles;
    private bool _readsMarkdown;

    private enum Stage { Starting, Running, ShutDown }

    /// <summary>The process's exit code, once the client has asked it to end.</summary>
    public Task<int> Exited => _exit.Task;

    private Workspace Workspace => _workspace ??= new Workspace(Publish);

    [JsonRpcMethod("initialize", UseSingleObjectParameterDeserialization = true)]
    public object Initialize(InitializeParams request)
    {
        Require(Stage.Starting);
        _stage = Stage.Running;
        _watchesFiles = Find(request.Capabilities, "workspace", "didChangeWatchedFiles", "dynamicRegistration")
            .ValueKind == JsonValueKind.True;
        _readsMarkdown = Find(request.Capabilities, "textDocument", "hover", "contentFormat") is { ValueKind: JsonValueKind.Array } formats
            && formats.EnumerateArray().Any(format => format.ToString() == "markdown");
        return new
        {
            Capabilities = new
            {
                PositionEncoding = "utf-16",
                TextDocumentSync = new { OpenClose = true, Change = IncrementalSync, Save = new { IncludeText = false } },
                CodeActionProvider = new { CodeActionKinds = (string[])[Answers.QuickFix] },
                CompletionProvider = new { TriggerCharacters = (string[])["<", "/", " ", "=", "\"", "'", "{"] },
                HoverProvider = true,
                ColorProvider = true,
                FoldingRangeProvider = true,
            },
            ServerInfo = new { Name = "qhtml", Version = typeof(LanguageServer).Assembly.GetName().Version?.ToString(3) },
        };
    }

    [JsonRpcMethod("initialized", UseSingleObjectParameterDeserialization = true)]
    public void Initialized(object? ignored = null)
    {
        if (_watchesFiles)
        {
            // Where the client refuses, a sheet is still read afresh at each edit of its markup.
            var sheets = new { Watchers = new[] { new { GlobPattern = "**/*.css" } } };
            var watch = new { Id = "sheets", Method = FilesChanged, RegisterOptions = sheets };
            _ = client.InvokeWithParameterObjectAsync("client/registerCapability", new { Registrations = new[] { watch } });
        }
    }

    [JsonRpcMethod(FilesChanged, UseSingleObjectParameterDeserialization = true)]
    public void ChangeFiles(object? ignored = null)
    {
        Require(Stage.Running);
        Workspace.CheckLinkers();
    }

    [JsonRpcMethod("shutdown", UseSingleObjectParameterDeserialization = true)]
    public void Shutdown(object? ignored = null)
    {
        Require(Stage.Running);
        _stage = Stage.ShutDown;
    }

    [JsonRpcMethod("exit", UseSingleObjectParameterDeserialization = true)]
    public async Task ExitAsync(object? ignored = null)
    {
        var code = _stage == Stage.ShutDown ? 0 : 1;
        await _published.ConfigureAwait(ConfigureAwaitOptions.SuppressThrowing);
        _exit.TrySetResult(code);
    }

    [JsonRpcMethod("textDocument/didOpen", UseSingleObjectParameterDeserialization = true)]
    public void Open(DocumentParams opened)
    {
        Require(Stage.Running);
        Keep(new OpenDocument(opened.TextDocument.Uri, opened.TextDocument.Version, opened.TextDocument.Text ?? ""));
    }

    [JsonRpcMethod("textDocument/didChange", UseSingleObjectParameterDeserialization = true)]
    public void Change(ChangeParams edit)
    {
        if (Find(edit.TextDocument) is { } document)
        {
            Keep(edit.ContentChanges.Aggregate(document, (sofar, change) => sofar.With(change, edit.TextDocument.Version)));
        }
    }

    [JsonRpcMethod("textDocument/didSave", UseSingleObjectParameterDeserialization = true)]
    public void Save(DocumentParams saved)
    {
        if (Find(saved.TextDocument) is { } document)
        {
            Keep(document);
        }
    }

    [JsonRpcMethod("textDocument/didClose", UseSingleObjectParameterDeserialization = true)]
    public void Close(DocumentParams closed) => Workspace.Close(closed.TextDocument.Uri);

    [JsonRpcMethod("textDocument/codeAction", UseSingleObjectParameterDeserialization = true)]
    public object[] Fix(CodeActionParams request) =>
        Find(request.TextDocument) is { } document ? Answers.Fixes(document, request.Range, request.Context) : [];

    [JsonRpcMethod("textDocument/completion", UseSingleObjectParameterDeserialization = true)]
    public object[] Complete(PositionParams request) =>
        FindMarkup(request.TextDocument) is { } document ? Answers.Completions(document, request.Position) : [];

    [JsonRpcMethod("textDocument/hover", UseSingleObjectParameterDeserialization = true)]
    public object? Hover(PositionParams request) =>
        FindMarkup(request.TextDocument) is { } document ? Answers.Hover(document, request.Position, _readsMarkdown) : null;

    [JsonRpcMethod("textDocument/documentColor", UseSingleObjectParameterDeserialization = true)]
    public object[] Colors(DocumentParams request) =>
        FindMarkup(request.TextDocument) is { } document ? Answers.Colors(document) : [];

    [JsonRpcMethod("textDocument/colorPresentation", UseSingleObjectParameterDeserialization = true)]
    public object[] Spell(ColorParams request) => Find(request.TextDocument) is null ? [] : Answers.Spellings(request.Color, request.Range);

    [JsonRpcMethod("textDocument/foldingRange", UseSingleObjectParameterDeserialization = true)]
    public object[] Fold(DocumentParams request) =>
        FindMarkup(request.TextDocument) is { } document ? Answers.Folds(document) : [];

    private static JsonElement Find(JsonElement root, params string[] path) =>
        path.Aggregate(root, (parent, name) => parent.ValueKind == JsonValueKind.Object && parent.TryGetProperty(name, out var child) ? child : default);

    private OpenDocument? Find(TextDocument document)
    {
        Require(Stage.Running);
        return Workspace.Find(document.Uri);
    }

    private OpenDocument? FindMarkup(TextDocument document) => Find(document) is { IsSheet: false } markup ? markup : null;

    private void Require(Stage stage)
    {
        if (_stage != stage)
        {
            throw _stage switch
            {
                Stage.Starting => new LocalRpcException("The first request must be 'initialize'.") { ErrorCode = NotInitialized },
                Stage.Running => new LocalRpcException("The server is initialized already.") { ErrorCode = InvalidRequest },
                _ => new LocalRpcException("The server has shut down.") { ErrorCode = InvalidRequest },
            };
        }
    }

    private void Keep(OpenDocument document)
    {
        Workspace.Keep(document);

        // What the check made is garbage now. Collecting it while the user reads spares the next edit a pause and fresh pages.
        _ = _published.ContinueWith(static _ => GC.Collect(0), TaskScheduler.Default);
    }

    // The connection writes messages in the order in which it is handed them.
    private void Publish(OpenDocument document)
    {
        var diagnostics = document.Diagnostics.Select(found => Answers.Diagnostic(document, found)).ToArray();
        var notice = new Dictionary<string, object?> { ["uri"] = document.Uri, ["diagnostics"] = diagnostics };
        if (document.Version is { } version)
        {
            notice["version"] = version;
        }

        _published = client.NotifyWithParameterObjectAsync("textDocument/publishDiagnostics", notice);
    }
}
