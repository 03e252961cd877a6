using QHtml.Build;
using QHtml.Cli.Checking;
using QHtml.Cli.Editing;
using QHtml.Cli.Files;
using QHtml.Language.Diagnostics;
using QHtml.Language.Links;

namespace QHtml.Cli.Server;

/// <summary>The open documents, and the files that they use. A mistake is shown once, in the file that holds it.</summary>
/// <param name="publish">Is handed each document whose diagnostics are new.</param>
/// <param name="roots">The folders that the editor has open.</param>
internal sealed class Workspace(Action<OpenDocument> publish, IReadOnlyList<string> roots)
{
    private readonly Dictionary<string, OpenDocument> _open = [];

    // What the last check of each document found, in itself and in other files, by its URI.
    private readonly Dictionary<string, IReadOnlyList<MarkupDiagnostic>> _found = [];

    // The files in which the editor is showing what other files' checks found: their URIs by their paths.
    private Dictionary<string, string> _shown = [];
    private ViewIndex? _index;

    /// <summary>Gives the open documents as they are typed.</summary>
    public DiskFiles Disk { get; } = new();

    public IReadOnlyList<string> Roots => roots;

    private ViewIndex Index => _index ??= new ViewIndex(Disk, roots);

    private IEnumerable<OpenDocument> Views => _open.Values.Where(document => document.IsView);

    public OpenDocument? Find(string uri) => _open.GetValueOrDefault(uri);

    /// <summary>An editor knows an open file by its own spelling of the URI.</summary>
    public OpenDocument DocumentOf(SourceFile file) => _open.Values.FirstOrDefault(document => document.File == file)
        ?? new OpenDocument(OpenAt(file.Path!)?.Uri ?? FileUris.Of(file.Path!), null, file.Text);

    /// <summary>Null where there is no help to give. A sheet that no view links is somebody else's.</summary>
    public Scene? SceneOf(OpenDocument document)
    {
        var users = OpenUsersOf(document.Path).Select(user => user.File);
        if (document.IsView)
        {
            return new Scene(document.File, Disk, users);
        }

        List<SourceFile> linkers = document.File.Kind == FileKind.Sheet ? [.. users, .. Index.UsersOf(document.Path)] : [];
        return linkers.Count > 0 ? new Scene(document.File, Disk, linkers) : null;
    }

    public bool IsImported(string? path) => OpenUsersOf(path).Any() || Index.UsersOf(path).Any();

    public void Keep(OpenDocument document)
    {
        _open[document.Uri] = document;
        _found.Remove(document.Uri);
        if (document.Path is { } path)
        {
            Disk.Unsaved[path] = new LinkedFile(path, document.Text);
        }

        Refresh(document.IsView ? OpenUsersOf(document.Path).Prepend(document) : OpenUsersOf(document.Path));
    }

    public void Close(string uri)
    {
        if (!_open.Remove(uri, out var document))
        {
            return;
        }

        _found.Remove(uri);
        Disk.Unsaved.Remove(document.Path ?? "");
        if (document.IsView)
        {
            publish(new OpenDocument(uri, null, ""));
        }

        Refresh(OpenUsersOf(document.Path));
    }

    public void NoteSave() => Index.Forget();

    /// <summary>For when files on disk have changed, come or gone.</summary>
    public void CheckAll(bool viewsChanged)
    {
        if (viewsChanged)
        {
            Index.Forget();
        }

        _found.Clear();
        Refresh(Views);
    }

    private OpenDocument? OpenAt(string path) => _open.Values.FirstOrDefault(document => DiskPaths.Comparer.Equals(document.Path, path));

    private IEnumerable<OpenDocument> OpenUsersOf(string? path) =>
        Views.Where(view => path is not null && view.Path != path && LinkGraph.Uses(view.File, path, Disk));

    private IReadOnlyList<MarkupDiagnostic> Check(SourceFile view) =>
        BuildCheck.Run(view.Text, view.Path, Disk, () => IsImported(view.Path));

    private void Refresh(IEnumerable<OpenDocument> changed)
    {
        List<OpenDocument> views = [.. changed.Union(Views.Where(view => HasOutdatedFindings(view) || HasBecomeComponent(view)))];
        foreach (var view in views)
        {
            _found[view.Uri] = Check(view.File);
        }

        foreach (var document in _open.Values.Where(document => document.File.Kind is FileKind.Sheet or FileKind.Messages))
        {
            CheckThroughClosedView(document);
        }

        Publish(views);
    }

    // Not every editor tells of changes on disk.
    private bool HasOutdatedFindings(OpenDocument view) => _found.GetValueOrDefault(view.Uri, [])
        .Select(found => found.File)
        .OfType<LinkedFile>()
        .Distinct()
        .Any(file => Disk.From(Path.GetDirectoryName(file.Name)!).Read(Path.GetFileName(file.Name)).Text != file.Text);

    private bool HasBecomeComponent(OpenDocument view) =>
        _found.GetValueOrDefault(view.Uri, []).Any(ViewIndex.IsExcusedInComponent) && OpenUsersOf(view.Path).Any();

    // A sheet or a .resx file has a meaning only in a view. Where none is open, one on disk stands in.
    private void CheckThroughClosedView(OpenDocument document)
    {
        if (OpenUsersOf(document.Path).Any())
        {
            _found.Remove(document.Uri);
        }
        else if (!_found.ContainsKey(document.Uri))
        {
            var found = Index.UsersOf(document.Path).Take(1).SelectMany(Check);
            _found[document.Uri] = [.. found.Where(each => DiskPaths.Comparer.Equals(each.File?.Name, document.Path))];
        }
    }

    private void Publish(List<OpenDocument> views)
    {
        var byFile = _found.Values.SelectMany(found => found).Where(found => found.File is not null)
            .ToLookup(found => found.File!.Name, DiskPaths.Comparer);
        var cleared = _shown.Where(file => !byFile.Contains(file.Key))
            .Select(file => OpenAt(file.Key) ?? new OpenDocument(file.Value, null, ""));
        var marked = byFile.ToDictionary(
            group => group.Key,
            group => OpenAt(group.Key) ?? new OpenDocument(FileUris.Of(group.Key), null, group.First().File!.Text),
            DiskPaths.Comparer);
        foreach (var document in views.Union(cleared).Union(marked.Values))
        {
            var own = _found.GetValueOrDefault(document.Uri, []).Where(found => found.File is null).ToList();
            var fromUsers = byFile[document.Path ?? ""].Where(found => found.File!.Text == document.Text);
            document.Diagnostics = [.. own, .. fromUsers.ExceptBy(own.Select(KeyOf), KeyOf)];
            publish(document);
        }

        _shown = marked.ToDictionary(file => file.Key, file => file.Value.Uri, DiskPaths.Comparer);

        static (SourceSpan, Rule) KeyOf(MarkupDiagnostic found) => (found.Span, found.Rule);
    }
}
