using QHtml.Language.Css;
using QHtml.Language.Templates;

namespace QHtml.Language.Cascade;

/// <summary>One selector of a rule, with what its sheet and its @media ask, and the rule's place among all the sheets'.</summary>
internal sealed record IndexedRule(StyleRule Rule, Selector Selector, Term Media, int Order, ParsedSheet Sheet);

/// <summary>Sorts selectors by what their last part asks for, so that an element is tested only against those that may match.</summary>
internal sealed class RuleIndex
{
    private readonly Dictionary<string, List<IndexedRule>> _byId = [];
    private readonly Dictionary<string, List<IndexedRule>> _byClass = [];
    private readonly Dictionary<string, List<IndexedRule>> _byTag = [];
    private readonly List<IndexedRule> _forAny = [];
    private readonly HashSet<ParsedSheet> _sheets = [];
    private int _count;

    /// <summary>The rules that ask nothing of the root but that it is the root.</summary>
    public IEnumerable<IndexedRule> OfRoot => Find(_byTag, ["BODY"])
        .SelectMany(rules => rules)
        .Where(rule => rule.Selector is { Before: null, Exclusions.Count: 0, Places.Count: 0 });

    public bool Has(ParsedSheet sheet) => _sheets.Contains(sheet);

    public void Add(ParsedSheet sheet, Term media)
    {
        _sheets.Add(sheet);
        foreach (var rule in sheet.Rules)
        {
            var condition = Term.And(media, rule.Media);
            foreach (var selector in rule.Selectors)
            {
                ListFor(selector).Add(new IndexedRule(rule, selector, condition, _count, sheet));
            }

            _count++;
        }
    }

    /// <summary>Each list holds selectors that none of the others does.</summary>
    public IEnumerable<List<IndexedRule>> CandidatesFor(StyledElement element)
    {
        yield return _forAny;
        if (element.TagName is { } tag && _byTag.TryGetValue(tag, out var ofTag))
        {
            yield return ofTag;
        }

        var own = element.Attributes;
        var page = element.PageAttributes;
        if (own == CssAttributes.None && page == CssAttributes.None)
        {
            yield break;
        }

        var hasAnyClass = own.VaryingClasses.Count + page.VaryingClasses.Count > 0;
        var classes = hasAnyClass ? _byClass.Keys : own.Classes.Concat(page.Classes).Select(named => named.Name).Distinct();
        foreach (var list in Find(_byClass, classes).Concat(Find(_byId, new[] { own.Id, page.Id }.Distinct())))
        {
            yield return list;
        }
    }

    private static IEnumerable<List<IndexedRule>> Find(Dictionary<string, List<IndexedRule>> lists, IEnumerable<string?> names) =>
        names.Where(name => name is not null && lists.ContainsKey(name)).Select(name => lists[name!]);

    private static List<IndexedRule> ListAt(Dictionary<string, List<IndexedRule>> lists, string name) =>
        lists.TryGetValue(name, out var list) ? list : lists[name] = [];

    private List<IndexedRule> ListFor(Selector selector) => selector switch
    {
        { Ids: [var id, ..] } => ListAt(_byId, id),
        { Classes: [var name, ..] } => ListAt(_byClass, name),
        { Tag: { } tag } => ListAt(_byTag, tag),
        { IsRoot: true } => ListAt(_byTag, "BODY"),
        _ => _forAny,
    };
}
