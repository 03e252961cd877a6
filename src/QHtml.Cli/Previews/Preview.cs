using QHtml.Cli.Checking;
using QHtml.Cli.Files;
using QHtml.Documents;
using QHtml.Language.Binding;
using QHtml.Language.Diagnostics;
using QHtml.Language.Pictures;

namespace QHtml.Cli.Previews;

/// <summary>A file's markup as a document, with its data.</summary>
internal sealed class Preview : IDisposable
{
    private readonly TextFile _file;
    private readonly List<MarkupDiagnostic> _misfits;

    public Preview(PreviewRequest request, TextFile file, Dictionary<string, object?>? values, PreviewSetup? setup = null)
    {
        _file = file;
        Document = QHtmlDocument.Load(new StringReader(file.Text), file.Folder, setup);
        Document.Relink(request.Options);
        _misfits = values is null ? [] : [.. DataFile.FindMisfits(Bound.Parameters, values)];
        (Document.Options, Document.MaxWidth, Document.MaxLines) = (request.Options, request.MaxWidth, request.MaxLines);
        Document.ShowsPlaceholders = values is null;
        Document.SetValues(values ?? []);
    }

    public QHtmlDocument Document { get; }

    public BoundDocument Bound => Document.Bound;

    /// <summary>The values that their PARAMs' types could not hold.</summary>
    public IReadOnlyList<MarkupDiagnostic> Misfits => _misfits;

    public string Text => _file.Text;

    /// <summary>The pictures and other files that the markup names, from its folder.</summary>
    public IEnumerable<string> Files => Bound.Files.Select(file => file.Path).Where(path => !DataAddress.Is(path));

    public static Preview Open(PreviewRequest request, Stream input)
    {
        var file = TextFile.Read(request.File, request.Legacy, input);
        var data = request.Data ?? (File.Exists(request.Sample) ? request.Sample : null);
        return new Preview(request, file, data is null ? null : DataFile.Parse(TextFile.Read(data, request.Legacy, input)));
    }

    /// <summary>Lays the document out, and prints its errors and warnings.</summary>
    public ExitCode Report(TextWriter output)
    {
        var printer = new DiagnosticPrinter(output, _file);
        var found = Document.Diagnostics.Where(each => each.Severity != QHtmlSeverity.Hint).ToList();
        found.FindAll(each => each.File is null).ForEach(printer.Print);
        _misfits.ForEach(printer.Print);
        foreach (var ofSheet in Bound.Diagnostics.Where(IsShownInSheet).GroupBy(each => each.File!))
        {
            ofSheet.ToList().ForEach(new DiagnosticPrinter(output, TextFile.Of(ofSheet.Key)).Print);
        }

        return found.Exists(each => each.Severity == QHtmlSeverity.Error) ? ExitCode.BadInput : ExitCode.Fine;
    }

    public void Dispose() => Document.Dispose();

    private static bool IsShownInSheet(MarkupDiagnostic found) => found.File is not null && found.Rule.Severity != Severity.Hint;
}
