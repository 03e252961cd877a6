using QHtml.Cli.Files;
using QHtml.Cli.Previews;
using QHtml.Cli.Previews.Live;

namespace QHtml.Cli.Server;

/// <param name="Drawing">The view as it is typed.</param>
/// <param name="Files">All that it asked for, also in vain. When one of them changes, the editor asks again.</param>
internal sealed record EditorPreview(Drawing Drawing, IReadOnlyList<string> Files);

/// <summary>Draws the view in an editor's preview, and keeps its last good picture.</summary>
internal sealed class PreviewDesk(Workspace workspace)
{
    private (string Uri, Picture? Picture) _lastGood = ("", null);

    public EditorPreview Draw(PreviewParams asked)
    {
        var uri = asked.TextDocument.Uri;
        var path = FileUris.PathOf(uri);
        var text = workspace.Find(uri)?.Text;
        if (path is null && text is null)
        {
            return new EditorPreview(Draughtsman.Failed("The document is closed."), []);
        }

        var plain = new PreviewRequest(path ?? "", Data: null, Legacy: null, new QHtmlOptions(), MaxWidth: null, MaxLines: null, Scale: 1);
        var request = asked.Switches?.ApplyTo(plain) ?? plain;
        var files = UsedFiles.ForPreview(path, workspace.Disk, [], workspace.Roots);
        var markup = text is null ? null : TextFile.Unsaved(Path.GetFileName(path) ?? uri, path, text);
        var drawing = Draughtsman.Draw(request, files, () => workspace.IsImported(path), markup)
            .Or(_lastGood.Uri == uri ? _lastGood.Picture : null);
        _lastGood = (uri, drawing.Picture);
        return new EditorPreview(drawing, [.. files.Watch.Paths]);
    }
}
