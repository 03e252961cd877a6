using QHtml.Language.Binding;
using QHtml.Language.Diagnostics;
using QHtml.Tests.Language;
using static QHtml.Tests.Language.Bound;

namespace QHtml.Tests.Styles;

public class CssLimitTests
{
    private static readonly Dictionary<string, (Func<string> Markup, string Message)> Refusals = new()
    {
        ["doubling"] =
            (() => Styled("--v0: 1px;" + Each(30, i => $"--v{i + 1}: var(--v{i}) var(--v{i});") + "margin: var(--v30)"), "2,000"),
        ["doubling in calc"] =
            (() => Styled("--v0: 1px;" + Each(30, i => $"--v{i + 1}: calc(var(--v{i}) + var(--v{i}));") + "margin: var(--v30)"), "2,000"),
        ["chain"] = (() => Styled(Each(40, i => $"--v{i}: var(--v{i + 1});") + "--v40: 1px"), "row longer than the limit of 32"),
        ["wrapping"] = (() => Styled("--v0: 1px;" + Each(200, i => $"--v{i + 1}: calc(var(--v{i}));")), "limit of 128"),
        ["brackets"] = (() => Styled("width: " + Repeat("calc(", 100_000)), "limit of 32"),
        ["media"] = (() => $"<style>{Repeat("@media all {", 100_000)}</style>", "limit of 32"),
        ["tokens"] = (() => $"<style>{Repeat("a,", 300_000)}</style>", "500,000"),
        ["selector"] = (() => $"<style>{Repeat("b ", 33)} {{ }}</style>", "limit of 32"),
        ["value"] = (() => Styled("--a: " + Repeat("a ", 2001)), "2,000"),
        ["sum"] = (() => Styled($"width: calc(1px{Repeat(" + 1em", 200)})"), "limit of 128"),
        ["list"] = (() => Styled("box-shadow: 0 0" + Repeat(", 0 0", 64)), "limit of 64"),
        ["variants"] = (() => Toggled(i => $"--v{i}: 1px 1px red", "box-shadow: " + Each(10, i => $"var(--v{i}, 0 0), ") + "0 0"), "256"),
        ["rules"] =
            (() => $"<style>{Repeat("div div { color: red; top: 0 }", 1000)}</style><div>{Repeat("<div></div>", 1000)}</div>", "3,000,000"),
        ["varying rules"] =
            (() => $"<param name=A><style>{Each(1000, i => $".c{i} {{ top: 0 }}")}</style>{Repeat("<p class={A}>", 1000)}", "3,000,000"),
        ["spans"] = (() => "<p id=a>" + Repeat("<b>", 100_000) + Repeat("</b>", 100_000), "limit of 256"),
        ["continuations"] =
            (() => $"<table id=a>{Repeat("<b>", 200)}{Repeat("<tr><td>a</td></tr>", 1000)}{Repeat("</b>", 200)}</table>", "100,000"),
    };

    public static TheoryData<string> Names => [.. Refusals.Keys];

    [Theory]
    [MemberData(nameof(Names))]
    public void Past_a_limit_comes_one_error_that_names_it(string name)
    {
        var markup = Refusals[name].Markup();
        var document = SmallStack.Run(() => Markup.Bind(markup));

        var refusal = Assert.Single(document.Diagnostics, found => found.Rule.Severity != Severity.Hint);
        Assert.Equal(Rules.PastLimit, refusal.Rule);
        Assert.Contains(Refusals[name].Message, refusal.Message);
        Assert.NotEmpty(new StyleWalk(markup, document).Run().Elements);
    }

    [Fact]
    public void A_thousand_rules_with_classes_suit_a_thousand_elements()
    {
        var rules = Each(1000, i => $"div > .c{i} {{ width: {i}px }}");
        var markup = $"<style>{rules}</style><div>{Each(1000, i => $"<p id=e{i} class=c{i}>")}</div>";
        Assert.Equal(777, new StyleWalk(markup, Bind(markup)).Run()["e777"].Box.Width.Pixels);
    }

    [Fact]
    public void Ten_varying_classes_on_an_element_add_up_and_do_not_multiply()
    {
        var sum = "calc(0px" + Each(10, i => $" + var(--v{i}, 0px)") + ")";
        var markup = Toggled(i => $"--v{i}: {1 << i}px", "width: " + sum);
        var document = Bind(markup);
        var walk = new StyleWalk(markup, document);

        Assert.InRange(document.Template.Terms.Count, 1, 60);
        Assert.Equal(1 + 8 + 512, walk.With("""{ "P0": true, "P3": true, "P9": true }""")["a"].Box.Width.Pixels);
    }

    [Fact]
    public void Varying_classes_that_nest_add_up_and_do_not_multiply()
    {
        Assert.InRange(TermsAtDepth(10), 1, 250);
        Assert.InRange(TermsAtDepth(100) - TermsAtDepth(90), 1, TermsAtDepth(20) - TermsAtDepth(10));

        static int TermsAtDepth(int depth) => Bind(
            "<param name=A><style>.a { --c: red; font-size: 1.1em }"
            + ".a .a .a div { color: var(--c); --d: flex } div { display: var(--d) }</style>"
            + Repeat("<div class:a={A}>", depth) + Repeat("</div>", depth)).Template.Terms.Count;
    }

    [Fact]
    public void Elements_whose_class_is_a_hole_share_each_rules_declarations()
    {
        var rules = Each(100, i => $".c{i} {{ border: {i}px solid; margin: {i}px }}");
        var terms = Bind($"<param name=A><style>{rules}</style>{Repeat("<p class={A}>", 20)}").Template.Terms;

        // A condition and a When for each rule and element, where the rule has 16 longhands.
        Assert.InRange(terms.Count, 1, (2 * 100 * 20) + (100 * 16));
    }

    [Fact]
    public void A_loop_cannot_repeat_costly_styles_without_end()
    {
        var gradient = $"linear-gradient(0deg{Repeat(", red calc(1em + 1px + 1%)", 40)})";
        var markup = $"<param name=A><for each=n in={{A}}><p style='background: {Repeat(gradient + ",", 5)} {{n}}'></p></for>";
        var refusal = Assert.Throws<Primitives.LimitException>(() => StyleWalk.Of(markup).With("A", new int[400_000]));
        Assert.Contains("500,000,000", refusal.Message);
    }

    [Fact]
    public void The_deepest_markup_is_styled_on_a_small_stack()
    {
        var markup = $"<style>{Repeat("* ", 16)}:not({Repeat("div ", 12)}i) {{ top: 1px }}</style>"
            + Repeat("<div><b>", 255) + "<p id=a>" + Repeat("</b></div>", 255);
        Assert.Equal(1, SmallStack.Run(() => StyleWalk.Of(markup))["a"].Box.Inset.Top.Pixels);
    }

    private static string Each(int count, Func<int, string> text) => string.Concat(Enumerable.Range(0, count).Select(text));

    private static string Styled(string declarations) => $"<p style='{declarations}'>";

    private static string Toggled(Func<int, string> ofClass, string declarations) =>
        Each(10, i => $"<param name=P{i}><style>.c{i} {{ {ofClass(i)} }}</style>")
        + $"<p id=a {Each(10, i => $"class:c{i}={{P{i}}} ")} style='{declarations}'>";
}
