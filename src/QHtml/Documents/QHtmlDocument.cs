using System.Text;
using System.Text.Json;
using QHtml.Building;
using QHtml.CompilerServices;
using QHtml.Documents;
using QHtml.Language;
using QHtml.Language.Binding;
using QHtml.Language.Diagnostics;
using QHtml.Templates;
using SkiaSharp;

namespace QHtml;

/// <summary>
/// Markup that is known only at run time. It draws the same pixels as the class compiled from it. Bad markup never throws:
/// see <see cref="QHtmlView.Diagnostics"/>. The markup is not trusted, and reads files only inside the search paths.
/// </summary>
public sealed class QHtmlDocument : QHtmlView, ICompiledView
{
    private readonly DocumentValues _values;
    private DocumentSource _source;
    private EventHandler<QHtmlTextEventArgs>? _textRequested;
    private EventHandler<QHtmlMeasureDocEventArgs>? _measuringDoc;
    private EventHandler<QHtmlMeasureControlEventArgs>? _measuringControl;

    private QHtmlDocument(string markup, string? folder, MarkupDiagnostic? encodingMistake, PreviewSetup? preview = null)
    {
        Admits = preview?.Admits;
        _source = new DocumentSource(markup, folder, encodingMistake, [], preview?.Binding);
        _values = new DocumentValues(_source.Bound, Context.Values);
    }

    /// <summary>Asks for the text of a TXT that has an ID or a NAME.</summary>
    public event EventHandler<QHtmlTextEventArgs>? TextRequested
    {
        add => Subscribe(ref _textRequested, _textRequested + value);
        remove => Subscribe(ref _textRequested, _textRequested - value);
    }

    /// <summary>Lets a handler change a DOC's size.</summary>
    public event EventHandler<QHtmlMeasureDocEventArgs>? MeasuringDoc
    {
        add => Subscribe(ref _measuringDoc, _measuringDoc + value);
        remove => Subscribe(ref _measuringDoc, _measuringDoc - value);
    }

    /// <summary>Lets a handler change a CONTROL's size.</summary>
    public event EventHandler<QHtmlMeasureControlEventArgs>? MeasuringControl
    {
        add => Subscribe(ref _measuringControl, _measuringControl + value);
        remove => Subscribe(ref _measuringControl, _measuringControl - value);
    }

    /// <summary>Asks for a DOC to be drawn.</summary>
    public event EventHandler<QHtmlDrawDocEventArgs>? DrawingDoc;

    internal override PreparedTemplate OwnTemplate => _source.Template;

    internal override string? BaseFolder => _source.Folder;

    internal override Func<string, bool>? Admits { get; }

    /// <summary>For previews: the markup as the latest layout had it.</summary>
    internal BoundDocument Bound => _source.Bound;

    /// <summary>For previews: a PARAM with no value is no problem. Its holes show their names, its tests pass and its loops run once.</summary>
    internal bool ShowsPlaceholders { get => _values.ShowsPlaceholders; set => _values.ShowsPlaceholders = value; }

    /// <summary>For previews: names a control, which <see cref="DrawingDoc"/> is then asked to draw as a DOC of that name.</summary>
    internal Func<QHtmlControl, string>? ControlLabel { get; set; }

    /// <summary>Reads markup. Text from elsewhere belongs in a PARAM, or else in <c>QHtmlText.Escape</c>.</summary>
    public static QHtmlDocument Parse(string markup)
    {
        ArgumentNullException.ThrowIfNull(markup);
        return new QHtmlDocument(markup, null, null);
    }

    /// <summary>Reads a file in UTF-8, or in UTF-16 with a byte-order mark. The markup may also read files in that folder.</summary>
    /// <exception cref="IOException">The file cannot be read.</exception>
    public static QHtmlDocument Load(string path) => Load(path, Encoding.UTF8);

    /// <summary>Reads a file in the given encoding, unless it has a byte-order mark.</summary>
    /// <exception cref="IOException">The file cannot be read.</exception>
    public static QHtmlDocument Load(string path, Encoding encoding)
    {
        using var reader = new StreamReader(path, encoding, detectEncodingFromByteOrderMarks: true);
        return Load(reader, Path.GetDirectoryName(Path.GetFullPath(path)));
    }

    /// <summary>
    /// Gives a PARAM its value. A hole's members are read from dictionaries, from JSON, and from other objects' public
    /// properties and fields, all of which the markup can then show.
    /// </summary>
    public void SetValue(string name, object? value)
    {
        ArgumentNullException.ThrowIfNull(name);
        if (_values.Set(name, value))
        {
            Invalidate();
        }
    }

    /// <summary>Gives PARAMs their values, as <see cref="SetValue"/> does. A name that is no PARAM is ignored.</summary>
    public void SetValues<T>(IEnumerable<KeyValuePair<string, T>> values)
    {
        ArgumentNullException.ThrowIfNull(values);
        var changed = false;
        foreach (var (name, value) in values)
        {
            changed |= _values.Set(name, value);
        }

        if (changed)
        {
            Invalidate();
        }
    }

    /// <summary>Gives PARAMs their values from the properties of a JSON object.</summary>
    /// <exception cref="JsonException">The text is not a JSON object.</exception>
    public void SetValuesFromJson(string json)
    {
        ArgumentNullException.ThrowIfNull(json);
        SetValues(JsonValues.ReadObject(json));
    }

    internal static QHtmlDocument Load(TextReader reader, string? folder, PreviewSetup? preview = null)
    {
        // One character past the limit is enough for the parser to refuse a file of any size.
        var (text, chunk) = (new StringBuilder(), new char[4096]);
        while (text.Length <= Limits.MarkupLength && reader.Read(chunk) is > 0 and var count)
        {
            text.Append(chunk, 0, count);
        }

        var markup = text.ToString();
        return new QHtmlDocument(markup, folder, EncodingCheck.Find(markup), preview);
    }

    internal override bool Relink(QHtmlOptions options)
    {
        var before = _source;
        _source = before.With(options.SearchPaths);
        _values.Bound = _source.Bound;
        return _source != before;
    }

    internal override DocRequest? StandInFor(QHtmlControl control) =>
        ControlLabel is null ? null : new DocRequest(this, control.Callback) { Name = ControlLabel(control) };

    internal override void ReportTo(Problems problems)
    {
        for (var i = 0; i < _source.Mistakes.Count; i++)
        {
            problems.Add(_source.Mistakes[i]);
        }

        _values.ReportTo(problems);
    }

    void ICompiledView.BuildTemplate(TemplateBuilder builder) => throw new NotSupportedException("A document's template comes from its markup.");

    void ICompiledView.WriteValues(ValueWriter values) => _values.Write(values, Context.Options!.Theme);

    bool ICompiledView.TryGetText(string callback, TextRequest request, out string? text)
    {
        var asked = new QHtmlTextEventArgs(request);
        _textRequested?.Invoke(this, asked);
        text = asked.Text;
        return _textRequested is not null;
    }

    void ICompiledView.MeasureDoc(string callback, DocRequest doc, ref SKSizeI size)
    {
        var asked = new QHtmlMeasureDocEventArgs(doc) { Size = size };
        _measuringDoc?.Invoke(this, asked);
        size = asked.Size;
    }

    void ICompiledView.MeasureControl(string callback, QHtmlControl control, ref SKSizeI size)
    {
        var asked = new QHtmlMeasureControlEventArgs(control) { Size = size };
        _measuringControl?.Invoke(this, asked);
        size = asked.Size;
    }

    void ICompiledView.DrawDoc(string callback, SKCanvas canvas, SKRect bounds, DocRequest doc) =>
        DrawingDoc?.Invoke(this, new QHtmlDrawDocEventArgs(canvas, bounds, doc));

    // A handler that comes or goes changes the answers that the layout has kept.
    private void Subscribe<T>(ref EventHandler<T>? handlers, EventHandler<T>? changed)
    {
        handlers = changed;
        OnValuesChanged();
    }
}
