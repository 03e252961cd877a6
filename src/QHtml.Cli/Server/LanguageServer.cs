using System.Text.Json;
using QHtml.Cli.Editing;
using QHtml.Language.Imports;
using StreamJsonRpc;

namespace QHtml.Cli.Server;

/// <summary>The protocol's methods. They are called one at a time, in the order of their messages.</summary>
internal sealed class LanguageServer(JsonRpc client)
{
    private const int NotInitialized = -32002;
    private const int InvalidRequest = -32600;
    private const int RequestFailed = -32803;
    private const int IncrementalSync = 2;
    private const string FilesChanged = "workspace/didChangeWatchedFiles";

    private readonly TaskCompletionSource<int> _exit = new(TaskCreationOptions.RunContinuationsAsynchronously);
    private Task _published = Task.CompletedTask;
    private Workspace? _workspace;
    private PreviewDesk? _previews;
    private string[] _roots = [];
    private Stage _stage;
    private bool _watchesFiles;
    private bool _readsMarkdown;
    private bool _takesSnippets;

    private enum Stage { Starting, Running, ShutDown }

    /// <summary>The process's exit code, once the client has asked it to end.</summary>
    public Task<int> Exited => _exit.Task;

    private Workspace Workspace => _workspace ??= new Workspace(Publish, _roots);

    [JsonRpcMethod("initialize", UseSingleObjectParameterDeserialization = true)]
    public object Initialize(InitializeParams request)
    {
        Require(Stage.Starting);
        _stage = Stage.Running;
        IEnumerable<string?> folders = request.WorkspaceFolders?.Select(folder => folder.Uri) ?? [request.RootUri];
        _roots = [.. folders.Select(FileUris.PathOf).OfType<string>()];
        _watchesFiles = Has(request.Capabilities, "workspace", "didChangeWatchedFiles", "dynamicRegistration");
        _takesSnippets = Has(request.Capabilities, "textDocument", "completion", "completionItem", "snippetSupport");
        var preparesRename = Has(request.Capabilities, "textDocument", "rename", "prepareSupport");
        _readsMarkdown = Find(request.Capabilities, "textDocument", "hover", "contentFormat") is { ValueKind: JsonValueKind.Array } formats
            && formats.EnumerateArray().Any(format => format.ToString() == "markdown");
        return new
        {
            Capabilities = new
            {
                PositionEncoding = "utf-16",
                TextDocumentSync = new { OpenClose = true, Change = IncrementalSync, Save = new { IncludeText = false } },
                CodeActionProvider = new { CodeActionKinds = (string[])[Answers.QuickFix] },
                CompletionProvider = new { TriggerCharacters = Completions.Triggers },
                HoverProvider = true,
                DefinitionProvider = true,
                RenameProvider = preparesRename ? new { PrepareProvider = true } : (object)true,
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
            // Where the client refuses, a file is still read afresh at each edit of a view that uses it.
            var files = new { Watchers = FileChoices.Parts.Select(extension => new { GlobPattern = "**/*" + extension }).ToArray() };
            var watch = new { Id = "files", Method = FilesChanged, RegisterOptions = files };
            _ = client.InvokeWithParameterObjectAsync("client/registerCapability", new { Registrations = new[] { watch } });
        }
    }

    [JsonRpcMethod(FilesChanged, UseSingleObjectParameterDeserialization = true)]
    public void ChangeFiles(FileChanges? files = null)
    {
        Require(Stage.Running);
        Workspace.CheckAll(viewsChanged: files?.Changes?.Any(file => ImportTag.IsComponent(file.Uri)) != false);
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
            var version = edit.TextDocument.Version;
            Keep(edit.ContentChanges.Aggregate(document, (sofar, change) => sofar.With(change, version)));
        }
    }

    [JsonRpcMethod("textDocument/didSave", UseSingleObjectParameterDeserialization = true)]
    public void Save(DocumentParams saved)
    {
        if (Find(saved.TextDocument) is { } document)
        {
            // Not every editor tells of changes on disk.
            Workspace.NoteSave();
            Keep(document);
        }
    }

    [JsonRpcMethod("textDocument/didClose", UseSingleObjectParameterDeserialization = true)]
    public void Close(DocumentParams closed) => Workspace.Close(closed.TextDocument.Uri);

    [JsonRpcMethod("textDocument/codeAction", UseSingleObjectParameterDeserialization = true)]
    public object[] Fix(CodeActionParams request) =>
        Find(request.TextDocument) is { } document ? Answers.Fixes(document, request.Range, request.Context) : [];

    [JsonRpcMethod("textDocument/completion", UseSingleObjectParameterDeserialization = true)]
    public object[] Complete(CompletionParams request) =>
        FindScene(request.TextDocument) is var (document, scene) ? Completions.Of(document, scene, request, _takesSnippets) : [];

    [JsonRpcMethod("textDocument/hover", UseSingleObjectParameterDeserialization = true)]
    public object? Hover(PositionParams request) =>
        FindScene(request.TextDocument) is var (document, scene) ? Answers.Hover(document, scene, request.Position, _readsMarkdown) : null;

    [JsonRpcMethod("textDocument/definition", UseSingleObjectParameterDeserialization = true)]
    public object[] Define(PositionParams request) => FindScene(request.TextDocument) is var (document, scene)
        ? Answers.Definitions(Workspace, scene, document.OffsetOf(request.Position))
        : [];

    [JsonRpcMethod("textDocument/prepareRename", UseSingleObjectParameterDeserialization = true)]
    public TextRange? PrepareRename(PositionParams request)
    {
        if (Find(request.TextDocument) is not { } document)
        {
            return null;
        }

        var offset = document.OffsetOf(request.Position);
        return Renaming.At(document.File, offset) is { } found ? document.RangeOf(found.Spans.First(span => span.Touches(offset))) : null;
    }

    [JsonRpcMethod("textDocument/rename", UseSingleObjectParameterDeserialization = true)]
    public object? Rename(RenameParams request)
    {
        if (Find(request.TextDocument) is not { } document
            || Renaming.At(document.File, document.OffsetOf(request.Position)) is not { } found)
        {
            return null;
        }

        var name = request.NewName?.Trim() ?? "";
        return found.ObjectionTo(name) is { } objection ? throw Failure(objection) : Answers.Edit(document, found.Spans, name);
    }

    [JsonRpcMethod("qhtml/preview", UseSingleObjectParameterDeserialization = true)]
    public EditorPreview Preview(PreviewParams request)
    {
        Require(Stage.Running);
        try
        {
            return (_previews ??= new PreviewDesk(Workspace)).Draw(request);
        }
        catch (ToolException badSwitch)
        {
            throw Failure(badSwitch.Message);
        }
    }

    [JsonRpcMethod("textDocument/documentColor", UseSingleObjectParameterDeserialization = true)]
    public object[] Colors(DocumentParams request) => FindScene(request.TextDocument) is var (document, _) ? Answers.Colors(document) : [];

    [JsonRpcMethod("textDocument/colorPresentation", UseSingleObjectParameterDeserialization = true)]
    public object[] Spell(ColorParams request) => Find(request.TextDocument) is null ? [] : Answers.Spellings(request.Color, request.Range);

    [JsonRpcMethod("textDocument/foldingRange", UseSingleObjectParameterDeserialization = true)]
    public object[]? Fold(DocumentParams request) => Find(request.TextDocument) switch
    {
        null => [],
        { IsView: true } view => Answers.Folds(view),

        // An empty list would turn off the editor's own folding.
        _ => null,
    };

    private static LocalRpcException Failure(string message) => new(message) { ErrorCode = RequestFailed };

    private static bool Has(JsonElement capabilities, params string[] path) => Find(capabilities, path).ValueKind == JsonValueKind.True;

    private static JsonElement Find(JsonElement root, params string[] path) =>
        path.Aggregate(root, (parent, name) => parent.ValueKind == JsonValueKind.Object && parent.TryGetProperty(name, out var child) ? child : default);

    private OpenDocument? Find(TextDocument document)
    {
        Require(Stage.Running);
        return Workspace.Find(document.Uri);
    }

    private (OpenDocument, Scene)? FindScene(TextDocument named) =>
        Find(named) is { } document && Workspace.SceneOf(document) is { } scene ? (document, scene) : null;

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

        // Now nearly all is garbage, and collecting is cheap. In the middle of a later check it would copy a half-made template.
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
