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

    private readonly EditedProject _editor;

    public LinkedSheetTests() => _editor = new EditedProject(_project);

    [Fact]
    public void Editing_a_sheet_regenerates_the_views_that_link_it()
    {
        Assert.Equal(Linkers, _editor.Edit("brand.css", "b { color: green }"));
        Assert.Equal(["App.Cards.B.g.cs"], _editor.Edit("Cards/own.css", ""));
        Assert.Empty(_editor.Diagnostics);
    }

    [Fact]
    public void Editing_a_sheet_that_nothing_links_regenerates_none() => Assert.Empty(_editor.Edit("unlinked.css", "b { colr: x }"));

    [Fact]
    public void Adding_or_removing_another_file_regenerates_none()
    {
        Assert.Empty(_editor.Run(_editor.Driver.AddAdditionalTexts([new MarkupItem("/app/Cards/brand.css", "")])));
        Assert.Empty(_editor.Run(_editor.Driver.RemoveAdditionalTexts([_editor.File("unlinked.css")])));
    }

    [Fact]
    public void Adding_or_removing_a_link_regenerates_that_view_alone()
    {
        Assert.Equal(["App.C.g.cs"], _editor.Edit("C.qhtml", Brand + "c"));
        Assert.Equal(["App.A.g.cs"], _editor.Edit("A.qhtml", "a"));
        Assert.Equal(["App.Cards.B.g.cs", "App.C.g.cs"], _editor.Edit("brand.css", ""));
    }

    [Fact]
    public void A_missing_sheet_is_an_error_at_each_link_until_it_comes_back()
    {
        Assert.Equal(Linkers, _editor.Run(_editor.Driver.RemoveAdditionalTexts([_editor.File("brand.css")])));
        Assert.Equal(["QH1024 /app/A.qhtml", "QH1024 /app/Cards/B.qhtml"], _editor.Diagnostics);

        Assert.Equal(Linkers, _editor.Run(_editor.Driver.AddAdditionalTexts([_editor.File("brand.css")])));
        Assert.Empty(_editor.Diagnostics);
    }

    [Fact]
    public void Editing_CSharp_regenerates_none() =>
        Assert.Empty(_editor.Run(_editor.Driver, _project.WithCode("namespace App; partial class A { }").CreateCompilation()));

    [Fact]
    public void A_mistake_is_reported_once_in_the_sheet_for_as_long_as_a_view_links_it()
    {
        _editor.Edit("brand.css", "b {\n  colr: red }");
        var found = Assert.Single(_editor.Driver.GetRunResult().Diagnostics);
        Assert.Equal("/app/brand.css: (1,2)-(1,6)", found.Location.GetLineSpan().ToString());
        Assert.Equal("color", found.Properties["FixText"]);

        _editor.Edit("A.qhtml", "a");
        Assert.Equal([$"{found.Id} /app/brand.css"], _editor.Diagnostics);
        _editor.Edit("Cards/B.qhtml", "b");
        Assert.Empty(_editor.Diagnostics);
    }

    [Fact]
    public void A_sheet_is_read_once_for_all_its_views_and_only_where_it_is_linked()
    {
        var linked = new CountedItem("/app/brand.css");
        var unlinked = new CountedItem("/app/unlinked.css");
        var edited = _editor.Driver.ReplaceAdditionalText(_editor.File("brand.css"), linked);
        _editor.Run(edited.ReplaceAdditionalText(_editor.File("unlinked.css"), unlinked));
        _editor.Edit("C.qhtml", Brand);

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
