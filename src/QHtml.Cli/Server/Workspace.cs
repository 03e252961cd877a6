using QHtml.Build;
using QHtml.Cli.Checking;
using QHtml.Language.Diagnostics;
using QHtml.Language.Links;

namespace QHtml.Cli.Server;

/// <summary>The open documents, and the sheets that they link. A sheet's mistakes are shown once, in the sheet.</summary>
/// <param name="publish">Is handed each document whose diagnostics are new.</param>
internal sealed class Workspace(Action<OpenDocument> publish)
{
    private readonly DiskFiles _disk = new();
    private readonly Dictionary<string, OpenDocument> _open = [];

    // What each open markup file has found in its sheets, by its URI.
    private readonly Dictionary<string, List<MarkupDiagnostic>> _foundInSheets = [];

    // The sheets whose mistakes the editor is showing, by their paths.
    private Dictionary<string, OpenDocument> _shown = [];

    public OpenDocument? Find(string uri) => _open.GetValueOrDefault(uri);

    public void Keep(OpenDocument document)
    {
        _open[document.Uri] = document;
        if (!document.IsSheet)
        {
            Check(document);
            PublishSheets();
        }
        else if (document.Path is { } path)
        {
            _disk.Unsaved[path] = new LinkedFile(path, document.Text);
            CheckLinkers();
        }
    }

    public void Close(string uri)
    {
        if (!_open.Remove(uri, out var document))
        {
            return;
        }

        if (!document.IsSheet)
        {
            _foundInSheets.Remove(uri);
            publish(new OpenDocument(uri, null, ""));
            PublishSheets();
        }
        else if (document.Path is { } path)
        {
            _disk.Unsaved.Remove(path);
            CheckLinkers();
        }
    }

    /// <summary>For when a sheet has changed, come or gone.</summary>
    public void CheckLinkers()
    {
        foreach (var document in _open.Values.Where(document => !document.IsSheet && LinkTag.PathsIn(document.Text).Any()))
        {
            Check(document);
        }

        PublishSheets();
    }

    private void Check(OpenDocument document)
    {
        var found = BuildCheck.Run(document.Text, document.Path, _disk);
        document.Diagnostics = [.. found.Where(each => each.File is null)];
        _foundInSheets[document.Uri] = [.. found.Where(each => each.File is not null)];
        publish(document);
    }

    private void PublishSheets()
    {
        // A sheet may have changed on disk since some of its markup was checked.
        var outdated = _foundInSheets.Where(entry => entry.Value.Select(found => found.File!).Distinct().Any(IsOutdated));
        foreach (var (uri, _) in outdated.ToList())
        {
            Check(_open[uri]);
        }

        var before = _shown;
        _shown = _foundInSheets.Values.SelectMany(found => found)
            .GroupBy(found => found.File!.Name, DiskPaths.Comparer)
            .ToDictionary(group => group.Key, Describe, DiskPaths.Comparer);
        foreach (var (path, sheet) in before.Where(known => !_shown.ContainsKey(known.Key)))
        {
            sheet.Diagnostics = [];
            publish(OpenSheet(path) ?? sheet);
        }

        foreach (var sheet in _shown.Values)
        {
            publish(sheet);
        }
    }

    private bool IsOutdated(LinkedFile file) => _disk.From(Path.GetDirectoryName(file.Name)!).Read(Path.GetFileName(file.Name)) != file;

    private OpenDocument? OpenSheet(string path) =>
        _open.Values.FirstOrDefault(document => document.IsSheet && DiskPaths.Comparer.Equals(document.Path, path));

    private OpenDocument Describe(IGrouping<string, MarkupDiagnostic> found)
    {
        var file = found.First().File!;
        var uri = new UriBuilder(Uri.UriSchemeFile, "") { Path = found.Key.Replace("%", "%25") }.Uri.AbsoluteUri;
        var sheet = OpenSheet(found.Key) ?? new OpenDocument(uri, null, file.Text);
        sheet.Diagnostics = [.. found.Where(each => each.File == file).DistinctBy(each => (each.Span, each.Rule))];
        return sheet;
    }
}
