namespace QHtml.Generators.Tests.Drawing;

/// <summary>What Chromium lays out and paints, through generated classes.</summary>
public sealed class BrowserTests
{
    [Fact]
    public void Every_edge_is_within_a_pixel() => AssertLaidOutAlike([.. BrowserCase.Layout, .. BrowserCase.Cards]);

    [Fact]
    public void Taffys_fixtures_are_within_a_pixel() => AssertLaidOutAlike(BrowserCase.Taffy);

    [Fact]
    public void Every_picture_looks_alike() =>
        Assert.All(Compile([.. BrowserCase.Paint, .. BrowserCase.Cards]), each => each.Case.AssertLooksAlike(each.View));

    [Fact]
    public void Styled_text_is_drawn_as_its_parsed_markup_is() =>
        Assert.All(Compile(BrowserCase.Read(Repository.Asset("browser/text.jsonl"))), each =>
        {
            each.View.Options = Pixels.BoxOptions;
            Pixels.AssertSame(Pixels.Parse(each.Case.Markup), each.View);
        });

    private static void AssertLaidOutAlike(IReadOnlyList<BrowserCase> cases) =>
        Assert.All(Compile(cases), each => Assert.Null(each.Case.LayoutDifference(each.View)));

    private static List<(BrowserCase Case, QHtmlView View)> Compile(IReadOnlyList<BrowserCase> cases)
    {
        var project = Enumerable.Range(0, cases.Count).Aggregate(
            new TestProject(), (all, i) => all.With($"Case{i}.qhtml", cases[i].Markup));
        var build = project.Build();
        Assert.Empty(build.CompilerDiagnostics);
        return [.. cases.Select((each, i) => (each, build.Create($"App.Case{i}")))];
    }
}
