using System.ComponentModel;
using QHtml.Language.Templates;
using QHtml.Templates;

namespace QHtml.CompilerServices;

/// <summary>Takes a template from generated code. Each setter applies to the node that was added or opened last.</summary>
/// <example>
/// <code>
/// t.Format(1);
/// t.Set(Setting.SlotCount, 1);                                  // the Document node is open from the start
/// t.Style();                                                    // style 0
/// t.Style().Set(Setting.Weight, 700).Color(Setting.Color, 0xFF008000);
/// t.Open(NodeKind.Block).Set(Setting.Align, 1);
/// t.Text(1, "Pressure");
/// t.Add(NodeKind.Hole).Set(Setting.Style, 0).Slot(Setting.Value, 0, 0);
/// t.Close();
/// </code>
/// </example>
[EditorBrowsable(EditorBrowsableState.Never)]
public sealed class TemplateBuilder
{
    private const int NewestFormat = 2;

    private readonly List<Node> _styles = [];
    private readonly List<Term> _terms = [];
    private readonly List<Node> _open = [];
    private Node _last = new(NodeKind.Document);
    private IMarkupParser? _parser;

    internal TemplateBuilder() => _open.Add(_last);

    /// <summary>States the format that the generator wrote, so that an older runtime refuses a newer one.</summary>
    public TemplateBuilder Format(int version) => version <= NewestFormat
        ? this
        : throw new NotSupportedException(
            $"This view was compiled to template format {version}, and this QHtml reads formats up to {NewestFormat}. Update the QHtml package.");

    /// <summary>Needed where a TXT's format is HTML or AUTO. A program that never calls it is trimmed of the parser.</summary>
    public TemplateBuilder AllowMarkup()
    {
        _parser = MarkupParser.Instance;
        return this;
    }

    /// <summary>Adds the next entry of the style table.</summary>
    public TemplateBuilder Style()
    {
        _styles.Add(_last = new Node(NodeKind.Style));
        return this;
    }

    /// <summary>Adds the next term of the compiled CSS, as a kind, its number or its text, and the indexes of earlier terms.</summary>
    public void Term(int kind, double number, string? text, params int[] parts) =>
        _terms.Add(Language.Templates.Term.Create((TermKind)kind, number, text, Array.ConvertAll(parts, index => _terms[index])));

    /// <summary>Adds a run of text in one style.</summary>
    public TemplateBuilder Text(int style, string text) => Add(NodeKind.Text).Set(Setting.Style, style).Set(Setting.Text, text);

    /// <summary>Adds a node that has no children.</summary>
    public TemplateBuilder Add(NodeKind kind)
    {
        _open[^1].Add(_last = new Node(kind));
        return this;
    }

    /// <summary>Adds a node that holds what follows, up to <see cref="Close"/>.</summary>
    public TemplateBuilder Open(NodeKind kind)
    {
        Add(kind);
        _open.Add(_last);
        return this;
    }

    /// <summary>Ends the innermost open node.</summary>
    public void Close() => _open.RemoveAt(_open.Count - 1);

    /// <summary>Sets a number, or a keyword's number.</summary>
    public TemplateBuilder Set(Setting setting, double number) => Put(setting, Value.Of(number));

    /// <summary>Sets text.</summary>
    public TemplateBuilder Set(Setting setting, string text) => Put(setting, Value.Of(text));

    /// <summary>Sets a percentage.</summary>
    public TemplateBuilder Percent(Setting setting, double percent) => Put(setting, Value.Percent(percent));

    /// <summary>Sets the keyword AUTO.</summary>
    public TemplateBuilder Auto(Setting setting) => Put(setting, Value.Auto);

    /// <summary>Sets a colour, as 0xAARRGGBB.</summary>
    public TemplateBuilder Color(Setting setting, uint argb) => Put(setting, Value.Color(argb));

    /// <summary>Sets a colour that the theme supplies.</summary>
    public TemplateBuilder SystemColor(Setting setting, QHtmlSystemColor color) => Put(setting, Value.Of(color));

    /// <summary>Takes the setting from a slot: of the document at depth 0, of the outermost loop's item at 1, and so on.</summary>
    public TemplateBuilder Slot(Setting setting, int depth, int index) => Put(setting, Value.Slot(depth, index));

    /// <summary>Takes a percentage from a slot.</summary>
    public TemplateBuilder PercentSlot(Setting setting, int depth, int index) => Put(setting, Value.Slot(depth, index).AsPercent());

    internal PreparedTemplate Build() => new(new Template(_styles, _open[0]) { Terms = _terms }, _parser);

    private TemplateBuilder Put(Setting setting, Value value)
    {
        _last.Set(setting, value);
        return this;
    }
}
