using System.Globalization;
using QHtml.Language.Binding;
using QHtml.Language.Diagnostics;
using QHtml.Language.Links;
using QHtml.Resources;
using QHtml.Resources.Files;
using QHtml.Templates;

namespace QHtml.Documents;

/// <summary>A document's markup, as it is bound with one list of search paths.</summary>
internal sealed class DocumentSource : ILinkedFiles
{
    private readonly string _markup;
    private readonly MarkupDiagnostic? _encodingMistake;
    private readonly IReadOnlyList<string> _searchPaths;
    private LinkedSources? _files;

    public DocumentSource(
        string markup, string? folder, MarkupDiagnostic? encodingMistake, IReadOnlyList<string> searchPaths, BindOptions? binding = null)
    {
        _markup = markup;
        _encodingMistake = encodingMistake;
        _searchPaths = searchPaths;
        Folder = folder;
        Bound = Markup.Bind(markup, binding ?? new BindOptions { IsRuntime = true, LinkedFiles = this });
        Mistakes = MarkupParser.Locate(encodingMistake is null ? Bound.Diagnostics : [encodingMistake], markup);
        Template = new PreparedTemplate(Bound.Template, MarkupParser.Instance);
    }

    public string? Folder { get; }

    public BoundDocument Bound { get; }

    public PreparedTemplate Template { get; }

    public IReadOnlyList<QHtmlDiagnostic> Mistakes { get; }

    /// <summary>The options come after the markup, so what links a file is bound again once they name other folders.</summary>
    public DocumentSource With(IReadOnlyList<string> searchPaths)
    {
        var staysTheSame = _files is null || ReferenceEquals(searchPaths, _searchPaths) || searchPaths.SequenceEqual(_searchPaths);
        return staysTheSame ? this : new DocumentSource(_markup, Folder, _encodingMistake, searchPaths);
    }

    LinkedFile ILinkedFiles.Read(string path)
    {
        _files ??= new LinkedSources(new SourceScope(null, "", Folder, _searchPaths, false, null, null, CultureInfo.InvariantCulture, 0));
        return _files.Read(path);
    }

    IReadOnlyList<string> ILinkedFiles.LanguagesOf(string path) => _files!.LanguagesOf(path);
}
