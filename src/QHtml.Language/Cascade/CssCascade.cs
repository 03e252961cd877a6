using QHtml.Language.Css;
using QHtml.Language.Diagnostics;
using QHtml.Language.Links;
using QHtml.Language.Schema;
using QHtml.Language.Syntax;
using QHtml.Language.Templates;
using QHtml.Language.Tree;

namespace QHtml.Language.Cascade;

/// <summary>A sheet as the markup has it, and as it was parsed.</summary>
internal sealed record UsedSheet(Sheet Sheet, ParsedSheet Parsed);

/// <summary>Applies all of a document's CSS to its elements, before the binder gives holes their slots.</summary>
internal sealed class CssCascade
{
    private readonly ElementTree _tree;
    private readonly Reporter _reporter;
    private readonly CssSource _markup;
    private readonly bool _hasHoles;
    private readonly CssMistakes _mistakes = new();
    private readonly Dictionary<Segment, RuleIndex> _rules = [];
    private readonly CssAttributes?[] _attributes;
    private readonly Dictionary<TagInfo, List<Declaration>> _tagStyles = [];

    public CssCascade(ElementTree tree, IReadOnlyList<Sheet> sheets, bool isFragment, Reporter reporter, CancellationToken cancellation)
    {
        _tree = tree;
        _reporter = reporter;
        _markup = new CssSource(tree.Source.Text);
        _hasHoles = !isFragment;
        _attributes = new CssAttributes?[tree.ElementCount];
        _mistakes.Register(_markup, reporter);
        Sheets = [.. sheets.Select(Read)];
        Root = new StyledElement(tree.Root, null, AttributesOf(isFragment ? null : tree.Body)) { PageAttributes = AttributesOf(tree.Html) };
        Outline = new Outline(tree, Root, AttributesOf, reporter);
        Apply(new WorkBudget(cancellation));
    }

    public List<UsedSheet> Sheets { get; }

    public StyledElement Root { get; }

    public Outline Outline { get; }

    /// <summary>Whether the markup uses anything that template format 1 cannot hold.</summary>
    public static bool IsNeeded(ElementTree tree, IReadOnlyList<Sheet> sheets)
    {
        if (sheets.Count > 0 || IsStyled(tree, tree.Html))
        {
            return true;
        }

        foreach (var step in tree.Steps)
        {
            if (step.Kind is StepKind.Open or StepKind.Leaf && IsStyled(tree, step.Element))
            {
                return true;
            }
        }

        return false;
    }

    public CssAttributes AttributesOf(Element? element) => element is null
        ? CssAttributes.None
        : _attributes[element.Index] ??= CssAttributes.Read(_tree, element, _markup, _hasHoles, _reporter);

    private static bool IsStyled(ElementTree tree, Element? element)
    {
        if (element?.Tag is not { Kind: not TagKind.Part } tag)
        {
            return false;
        }

        var token = tree.TokenOf(element);
        for (var place = token.FirstAttribute; place < token.FirstAttribute + token.AttributeCount; place++)
        {
            if (IsNew(tree, tag, tree.Source.Attributes[place]))
            {
                return true;
            }
        }

        return tag.DefaultStyle is not null || tag.Kind == TagKind.Isolate;
    }

    // Without a sheet, a CONTROL's CLASS and LANG are only the custom attributes that they always were.
    private static bool IsNew(ElementTree tree, TagInfo tag, AttributeSyntax attribute)
    {
        var text = tree.Source.Text;
        if (tag.Kind == TagKind.Control)
        {
            var hasHole = tree.Parameters.Count > 0 && text.IndexOf('{', attribute.Value.Start, attribute.Value.Length) >= 0;
            return CssAttributes.Includes(tag, text, attribute.Name)
                && (hasHole || (Chars.Is(text, attribute.Name, "style") && CssAttributes.IsCss(tag, text, attribute.Value)));
        }

        return Chars.Is(text, attribute.Name, "align")
            ? Chars.Is(text, Chars.Trim(text, attribute.Value), "justify")
            : CssAttributes.Includes(tag, text, attribute.Name);
    }

    private UsedSheet Read(Sheet sheet)
    {
        var parsed =
            sheet.Parse((text, span, reporter) => SheetParser.Parse(sheet.File is null ? _markup : new CssSource(text), span, reporter));
        _mistakes.Register(parsed.Source, sheet.Reporter);
        RulesOf(sheet.Owner).Add(parsed, MediaOf(sheet.Element));
        return new UsedSheet(sheet, parsed);
    }

    private RuleIndex RulesOf(Segment markup) => _rules.TryGetValue(markup, out var rules) ? rules : _rules[markup] = new RuleIndex();

    private Segment MarkupOf(Element element) => _reporter.Sources.At(_tree.TokenOf(element).Span.Start).Markup;

    private Term MediaOf(Element sheetTag)
    {
        if (_tree.FindAttribute(sheetTag, "media") is not { } media)
        {
            return Term.True;
        }

        var query = ComponentParser.Parse(CssText.OfAttribute(_markup, media.Value, hasHoles: false), _reporter);
        return MediaQueries.Parse(query, _reporter);
    }

    private void Apply(WorkBudget budget)
    {
        var attributes = _attributes.OfType<CssAttributes>().Where(given => given != CssAttributes.None).ToList();
        var declarations = Sheets.SelectMany(used => used.Parsed.Rules).SelectMany(rule => rule.Declarations)
            .Concat(attributes.SelectMany(given => given.Declarations));
        var names = new HashSet<string>(declarations.Where(each => each.Property is null).Select(each => each.Name.Text));
        var variables = new VariableResolver(names, _mistakes, budget);
        var cascade = new DeclarationCascade(variables, _mistakes, budget);
        var own = _reporter.Sources.Own;
        foreach (var element in Outline.Elements)
        {
            element.Rules = element.Element.Tag is null ? element.Parent?.Rules ?? RulesOf(own) : RulesOf(MarkupOf(element.Element));
        }

        var current = Root;
        try
        {
            foreach (var element in Outline.Elements)
            {
                current = element;
                cascade.Apply(element, DeclarationsOf(element.Element.Tag));
            }

            var ownSheets = Sheets.FindAll(used => used.Sheet.Owner == own);
            var hints = new CssHints(ownSheets, isComplete: Sheets.Count == _tree.Sheets.Count, _reporter);
            hints.Check(attributes, cascade.MatchedRules, variables);
        }
        catch (CssLimitException refusal)
        {
            _reporter.Add(Rules.PastLimit, current.Element.Tag is null ? default : _tree.TokenOf(current.Element).Span, refusal.Message);
            Outline.Elements.ForEach(Unstyle);
        }

        foreach (var element in Outline.Elements)
        {
            ElementFacts.Settle(element, hasAlign: _tree.FindAttribute(element.Element, "align") is not null);
        }
    }

    private static void Unstyle(StyledElement element)
    {
        element.Declarations.Clear();
        element.FlagSetters.Clear();
        element.SiblingFlagSetters.Clear();
    }

    private List<Declaration> DeclarationsOf(TagInfo? tag)
    {
        if (tag?.DefaultStyle is not { } css)
        {
            return CssAttributes.None.Declarations;
        }

        if (!_tagStyles.TryGetValue(tag, out var declarations))
        {
            var text = CssText.OfSheet(new CssSource(css), new SourceSpan(0, css.Length));
            _tagStyles[tag] = declarations = SheetParser.ParseDeclarations(text, new Reporter(css));
        }

        return declarations;
    }
}
