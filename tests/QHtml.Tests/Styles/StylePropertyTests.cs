using System.Text.Json;
using System.Text.Json.Nodes;
using CsCheck;
using QHtml.Language.Binding;
using QHtml.Language.Css;
using QHtml.Styles;
using QHtml.Tests.Language;

namespace QHtml.Tests.Styles;

public class StylePropertyTests
{
    private static readonly string[] Scraps =
    [
        "{", "}", "(", ")", "[", "]", ";", ":", ",", "/", "*", "+", "-", ">", ".", "#", "!", "\"", "\\", " ", " ", " ", "\n", "/*",
        "*/", "&quot;", "&#123;", "\0", "\uD83D", "0", "1", "1e99", "-2px", "3em", "50%", "9deg", "#fff", "red", "auto", "none",
        "inherit", "important", "to", "at", "left", "top", "inset", "solid", "p", "b", "--a", "--a:", "--b:", "var(--a)", "var(--b,",
        "calc(", "min(", "rgb(", "hsl(", "url(", "url(a)", "light-dark(", "linear-gradient(", "radial-gradient(", "scale(", ":not(",
        ":nth-child(", "2n", "@media", "@font-face", "(prefers-color-scheme: dark)", "src:", "{A}", "{A}px", "; color:",
        "; background:", "; font:", "; margin:", "; transform:",
    ];

    private static readonly string[] StyledTags =
    [
        "<style>* + :last-child > * { color: var(--c) } .a :nth-child(odd) { white-space: pre }</style>", "<b class={A}>",
        "<i style='--c: {x}'>", "</i>", "<div class:a={x}>", "<table id=t style='--c: {A}'>", "<tbody class={x}>",
        "<txt id=2 class={x}>", "<body class={A}>", "\n",
    ];

    [Fact]
    public void Holes_branches_and_loops_style_as_their_written_out_markup_does()
    {
        for (var seed = 0; seed < 120; seed++)
        {
            var random = new RandomStyles(seed);
            var walk = StyleWalk.Of(random.Markup);
            for (var round = 0; round < 4; round++)
            {
                var values = random.NextValues();
                var plain = StyleWalk.Of(random.WrittenOut(values));
                walk.IsDark = plain.IsDark = round == 2;
                var expected = Describe(plain.Run());
                var actual = Describe(walk.With(JsonSerializer.Serialize(new { Top = values })));
                Assert.True(expected.SequenceEqual(actual), $"Seed {seed}:\n{random.Markup}\n{random.WrittenOut(values)}");
            }
        }

        static List<string> Describe(StyleWalk walk) => [.. walk.Elements.Select(element => Spelling.All(element.Style))];
    }

    [Fact]
    public void An_empty_sheet_changes_no_text_of_the_conformance_cases()
    {
        foreach (var line in File.ReadLines(Repository.Asset("conformance/cases.jsonl")))
        {
            var markup = (string)JsonNode.Parse(line)["markup"];
            Assert.Equal(Characters(markup), Characters("<style></style>" + markup));
        }

        static List<string> Characters(string markup) =>
            [.. StyleWalk.Of(markup).Runs.SelectMany(run => run.Text.Where(c => c != ' ').Select(c => $"{c} {Describe(run.Style)}"))];

        static string Describe(TextStyle text) =>
            $"{text.Color} {text.Highlight} {text.Families} {text.FontSize} {text.Weight} {text.IsItalic} {text.Underline?.Color} "
            + $"{text.LineThrough?.Color} {text.Align} {text.NoWrap}";
    }

    [Fact]
    public void Any_text_in_a_sheet_keeps_the_contract() =>
        PropertyTests.Sample(Scraps, css => Check($"<style>p {{ --a: 1px; {css}</style><p><b></b>"));

    [Fact]
    public void Any_value_of_any_property_keeps_the_contract() =>
        Gen.Select(Gen.OneOfConst([.. PropertyTable.Names]), Gen.OneOfConst(Scraps).Array[1, 4]).Check(10_000, sample =>
            Check($"<p style='--a: 1px; {sample.Item1}: {string.Join(' ', sample.Item2)}'>"));

    [Fact]
    public void Any_order_of_styled_tags_keeps_the_contract() =>
        PropertyTests.Sample([.. PropertyTests.Tags, .. StyledTags, .. StyledTags], markup => Check(StyledTags[0] + markup));

    private static void Check(string body)
    {
        var markup = "<param name=A>" + body;
        var document = Markup.Bind(markup, new BindOptions { IsRuntime = true });
        TemplateContract.Check(markup, document);
        Assert.NotEmpty(new StyleWalk(markup, document).With("""{ "A": [1, 2] }""").With("A", 1e300).Elements);
    }
}
