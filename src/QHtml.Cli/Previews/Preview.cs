using QHtml.Build;
using QHtml.Cli.Checking;
using QHtml.Cli.Files;
using QHtml.Documents;
using QHtml.Language.Binding;
using QHtml.Language.Diagnostics;

namespace QHtml.Cli.Previews;

/// <summary>A file's markup as a document, with its data.</summary>
internal sealed class Preview : IDisposable
{
    private readonly TextFile _file;
    private readonly List<MarkupDiagnostic> _misfits;

    public Preview(
        PreviewRequest request, TextFile file, Dictionary<string, object?>? values,
        UsedFiles files, Func<bool> isImported, NodePlaces? places = null)
    {
        _file = file;
        var options = new BindOptions { IsRuntime = true, LinkedFiles = files, Places = places };
        Document = Load(options);
        if (Bound.Diagnostics.Any(found => IsShown(found) && ViewIndex.IsExcusedInComponent(found)) && isImported())
        {
            Document.Dispose();
            Document = Load(options with { IsImported = true });
        }

        _misfits = values is null ? [] : [.. DataFile.FindMisfits(Bound.Parameters, values)];
        (Document.Options, Document.MaxWidth, Document.MaxLines) = (request.Options, request.MaxWidth, request.MaxLines);
        Document.ShowsPlaceholders = values is null;
        Document.SetValues(values ?? []);

        QHtmlDocument Load(BindOptions binding) =>
            QHtmlDocument.Load(new StringReader(file.Text), file.Folder, new PreviewSetup(binding, files.Admits));
    }

    public QHtmlDocument Document { get; }

    public BoundDocument Bound => Document.Bound;

    /// <summary>The values that their PARAMs' types could not hold.</summary>
    public IReadOnlyList<MarkupDiagnostic> Misfits => _misfits;

    /// <param name="request">What to read.</param>
    /// <param name="input">Standard input.</param>
    /// <param name="watch">Is given each file that the markup uses.</param>
    public static Preview Open(PreviewRequest request, Stream input, FileWatch? watch = null)
    {
        var file = TextFile.Read(request.File, request.Legacy, input);
        var data = request.Data ?? (File.Exists(request.Sample) ? request.Sample : null);
        var values = data is null ? null : DataFile.Parse(TextFile.Read(data, request.Legacy, input));
        var disk = new DiskFiles();
        var searchPaths = request.Options.SearchPaths;
        var files = UsedFiles.ForOutput(file.FullPath, disk, searchPaths, watch ?? new FileWatch());
        return new Preview(request, file, values, files, () => new ViewIndex(disk, searchPaths).UsersOf(file.FullPath).Any());
    }

    /// <summary>Lays the document out, and prints its errors and warnings.</summary>
    public ExitCode Report(TextWriter output)
    {
        var printer = new DiagnosticPrinter(output, _file);
        var found = Document.Diagnostics.Where(each => each.Severity != QHtmlSeverity.Hint).ToList();
        found.FindAll(each => each.File is null).ForEach(printer.Print);
        _misfits.ForEach(printer.Print);
        foreach (var ofFile in Bound.Diagnostics.Where(each => each.File is not null && IsShown(each)).GroupBy(each => each.File!))
        {
            ofFile.ToList().ForEach(new DiagnosticPrinter(output, TextFile.Of(ofFile.Key)).Print);
        }

        return found.Exists(each => each.Severity == QHtmlSeverity.Error) ? ExitCode.BadInput : ExitCode.Fine;
    }

    public void Dispose() => Document.Dispose();

    private static bool IsShown(MarkupDiagnostic found) => found.Rule.Severity != Severity.Hint;
}
