using Microsoft.CodeAnalysis;

namespace QHtml.Generators.Tests.Pipeline;

/// <summary>After each kind of edit, lists the views that the compiler had to make again, and what it reports.</summary>
public sealed class LinkedSheetTests
{
    private const string Brand = "<link rel=stylesheet href=brand.css>";

    private static readonly string[] Linkers = ["App.A.g.cs", "App.Cards.B.g.cs"];

    private readonly TestProject _project = new TestProject()
        .With("A.qhtml", Brand + "<b>a</b>")
        .With("Cards/B.qhtml", @"<link rel=stylesheet href=..\brand.css><link rel=stylesheet href=own.css><b>b</b>")
        .With("C.qhtml", "c")
        .With("brand.css", "b { color: red }")
        .With("Cards/own.css", "b { font-style: italic }")
        .With("unlinked.css", "b { color: blue }");

    private readonly Compilation _compilation;
    private GeneratorDriver _driver;

    public LinkedSheetTests()
    {
        _compilation = _project.CreateCompilation();
        _driver = _project.CreateDriver().RunGenerators(_compilation);
    }

    private string[] Diagnostics =>
        [.. _driver.GetRunResult().Diagnostics.Select(found => $"{found.Id} {found.Location.GetLineSpan().Path}")];

    [Fact]
    public void Editing_a_sheet_regenerates_the_views_that_link_it()
    {
        Assert.Equal(Linkers, Edit("brand.css", "b { color: green }"));
        Assert.Equal(["App.Cards.B.g.cs"], Edit("Cards/own.css", ""));
        Assert.Empty(Diagnostics);
    }

    [Fact]
    public void Editing_a_sheet_that_nothing_links_regenerates_none() => Assert.Empty(Edit("unlinked.css", "b { colr: x }"));

    [Fact]
    public void Adding_or_removing_another_file_regenerates_none()
    {
        Assert.Empty(Run(_driver.AddAdditionalTexts([new MarkupItem("/app/Cards/brand.css", "")])));
        Assert.Empty(Run(_driver.RemoveAdditionalTexts([File("unlinked.css")])));
    }

    [Fact]
    public void Adding_or_removing_a_link_regenerates_that_view_alone()
    {
        Assert.Equal(["App.C.g.cs"], Edit("C.qhtml", Brand + "c"));
        Assert.Equal(["App.A.g.cs"], Edit("A.qhtml", "a"));
        Assert.Equal(["App.Cards.B.g.cs", "App.C.g.cs"], Edit("brand.css", ""));
    }

    [Fact]
    public void A_missing_sheet_is_an_error_at_each_link_until_it_comes_back()
    {
        Assert.Equal(Linkers, Run(_driver.RemoveAdditionalTexts([File("brand.css")])));
        Assert.Equal(["QH1024 /app/A.qhtml", "QH1024 /app/Cards/B.qhtml"], Diagnostics);

        Assert.Equal(Linkers, Run(_driver.AddAdditionalTexts([File("brand.css")])));
        Assert.Empty(Diagnostics);
    }

    [Fact]
    public void Editing_CSharp_regenerates_none() =>
        Assert.Empty(Run(_driver, _project.WithCode("namespace App; partial class A { }").CreateCompilation()));

    [Fact]
    public void A_mistake_is_reported_once_in_the_sheet_for_as_long_as_a_view_links_it()
    {
        Edit("brand.css", "b {\n  colr: red }");
        var found = Assert.Single(_driver.GetRunResult().Diagnostics);
        Assert.Equal("/app/brand.css: (1,2)-(1,6)", found.Location.GetLineSpan().ToString());
        Assert.Equal("color", found.Properties["FixText"]);

        Edit("A.qhtml", "a");
        Assert.Equal([$"{found.Id} /app/brand.css"], Diagnostics);
        Edit("Cards/B.qhtml", "b");
        Assert.Empty(Diagnostics);
    }

    [Fact]
    public void A_sheet_is_read_once_for_all_its_views_and_only_where_it_is_linked()
    {
        var linked = new CountedItem("/app/brand.css");
        var unlinked = new CountedItem("/app/unlinked.css");
        Run(_driver.ReplaceAdditionalText(File("brand.css"), linked).ReplaceAdditionalText(File("unlinked.css"), unlinked));
        Edit("C.qhtml", Brand);

        Assert.Equal((1, 0), (linked.Reads, unlinked.Reads));
    }

    [Fact]
    public void A_compiled_view_draws_as_the_loaded_file_does()
    {
        using var folder = new TempFolder();
        _project.Files.ForEach(file => folder.Write(file.Path["/app/".Length..], file.Text));
        using var loaded = QHtmlDocument.Load(folder.PathOf("Cards/B.qhtml"));
        loaded.Options = Pixels.BoxOptions with { SearchPaths = [folder.Root] };
        using var compiled = _project.Build().Expect().Create("App.Cards.B");

        Pixels.AssertSame(loaded, compiled);
        Pixels.AssertSame(Pixels.Parse("<font color=red><b><i>b</i></b></font>"), compiled);
    }

    private MarkupItem File(string name) => _project.Files.Single(file => file.Path == "/app/" + name);

    private string[] Edit(string name, string text)
    {
        var before = File(name);
        var after = new MarkupItem(before.Path, text);
        _project.Files[_project.Files.IndexOf(before)] = after;
        return Run(_driver.ReplaceAdditionalText(before, after));
    }

    private string[] Run(GeneratorDriver edited, Compilation compilation = null)
    {
        var before = _driver.GetRunResult().Results[0].GeneratedSources.Select(source => source.SourceText).ToHashSet();
        _driver = edited.RunGenerators(compilation ?? _compilation);
        var after = _driver.GetRunResult().Results[0].GeneratedSources;
        return [.. after.Where(source => !before.Contains(source.SourceText)).Select(source => source.HintName)];
    }

    private sealed class CountedItem(string path) : MarkupItem(path, "")
    {
        public int Reads { get; private set; }

        public override Microsoft.CodeAnalysis.Text.SourceText GetText(CancellationToken cancellationToken = default)
        {
            Reads++;
            return base.GetText(cancellationToken);
        }
    }
}
