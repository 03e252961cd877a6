namespace QHtml.Tests.Styles;

/// <summary>Makes a seeded document whose styles vary, and the plain markup that it comes to for given values.</summary>
internal sealed class RandomStyles
{
    private static readonly string[] Declarations =
    [
        "color: red", "color: var(--c, teal)", "background: var(--c)", "font-size: 1.5em", "font-weight: bolder", "padding: var(--p, 1px)",
        "margin-inline-start: calc(var(--n, 1) * 2px + 1em)", "display: var(--d, block)", "display: flex", "direction: rtl", "top: inherit",
        "top: 3px", "border: var(--p, 2px) solid var(--c, tan)", "--c: blue", "--c: light-dark(gold, navy)", "--c: initial", "--p: 2px",
        "--p: 1px 4px", "--p: calc(var(--n) * 1px)", "--n: 3", "--d: inline-flex", "--d: none", "text-decoration: underline",
    ];

    private static readonly string[] Parts =
        [".a", ".b", ".c", ":first-child", ":last-child", ":nth-child(2n)", ":nth-last-child(2)", ":not(.a)", ":not(.b + *)"];

    private readonly Random _random;
    private readonly string _sheet;
    private readonly Piece _body;

    public RandomStyles(int seed)
    {
        _random = new Random(seed);
        _sheet = $"<style>:root {{ --c: red; --p: 0; --n: 1; --d: block }} {Some(6, 14, Rule, " ")}</style>";
        _body = Content(3, "Top");
    }

    // The markup where the values are null, and otherwise what it comes to.
    private delegate string Piece(Dictionary<string, Item> values);

    public string Markup => "<param name=Top type=Item>" + _sheet + _body(null);

    public Item NextValues(int depth = 3) => new(
        Pick("a", "b", "c", "a b", "", null),
        _random.Next(2) == 0,
        _random.Next(4) == 0 ? null : _random.Next(1, 5),
        [.. Enumerable.Range(0, depth == 0 ? 0 : _random.Next(4)).Select(_ => NextValues(depth - 1))]);

    public string WrittenOut(Item values) => _sheet + _body(new() { ["Top"] = values });

    private T Pick<T>(params T[] choices) => choices[_random.Next(choices.Length)];

    private string Some(int least, int most, Func<string> make, string separator) =>
        string.Join(separator, Enumerable.Range(0, _random.Next(least, most + 1)).Select(_ => make()).ToList());

    private string Rule()
    {
        var selector = Compound() + Some(0, 2, () => Pick(" ", " > ", " + ") + Compound(), "");
        var rule = $"{selector} {{ {Some(1, 3, () => Pick(Declarations) + Pick("", "", "", " !important"), "; ")} }}";
        return _random.Next(8) == 0 ? $"@media (prefers-color-scheme: dark) {{ {rule} }}" : rule;
    }

    private string Compound() => Pick("div", "b", "*", "*") + Some(0, 2, () => Pick(Parts), "");

    private Piece Content(int depth, string item)
    {
        var pieces = Enumerable.Range(0, depth == 0 ? 0 : _random.Next(1, 4))
            .Select(_ => Pick(Element, Element, Element, Branches, Loop)(depth, item))
            .ToList();
        return values => string.Concat(pieces.Select(piece => piece(values)));
    }

    private Piece Element(int depth, string item)
    {
        var tag = Pick("div", "div", "b");
        var attributes = Pick<Piece>(
            _ => "",
            _ => "class=a",
            values => $"class='b {(values is null ? $"{{{item}.Kind}}" : values[item].Kind)}'",
            values => values is null ? $"class:a={{{item}.IsOn}}" : values[item].IsOn ? "class=a" : "",
            values => values is null ? $"style='--n: {{{item}.Size}}; width: {{{item}.Size}}em'"
                : values[item].Size is { } size ? $"style='--n: {size}; width: {size}em'" : "");
        var content = Content(depth - 1, item);
        return values => $"<{tag} {attributes(values)}>x{content(values)}</{tag}>";
    }

    private Piece Branches(int depth, string item)
    {
        var then = Element(depth, item);
        var otherwise = Content(_random.Next(depth), item);
        return values => values is null ? $"<if test={{{item}.IsOn}}>{then(null)}<else>{otherwise(null)}</if>"
            : values[item].IsOn ? then(values) : otherwise(values);
    }

    private Piece Loop(int depth, string item)
    {
        var name = item + "x";
        var body = Pick(Element, Branches)(depth, name);
        return values => values is null
            ? $"<for each={name} in={{{item}.Items}}>{body(null)}</for>"
            : string.Concat(values[item].Items.Select(each => body(new(values) { [name] = each })));
    }

    public sealed record Item(string Kind, bool IsOn, int? Size, Item[] Items);
}
