namespace QHtml.Generators.Tests.Pipeline;

/// <summary>After each kind of edit, lists the views that the compiler had to make again, and what it reports.</summary>
public sealed class ImportTests
{
    private readonly EditedProject _project = new(new TestProject()
        .With("A.qhtml", "<import src=Parts/Outer.qhtml><Outer>")
        .With("B.qhtml", "<import src=Parts/Inner.qhtml><Inner>")
        .With("C.qhtml", "c")
        .With("Parts/Outer.qhtml", "<import src=Inner.qhtml><import src=Words.resx><Inner><message key=K>")
        .With("Parts/Inner.qhtml", "<link rel=stylesheet href=own.css><b>i</b>")
        .With("Parts/own.css", "b { color: red }")
        .With("Parts/Words.resx", Resx.Of(("K", "k"))));

    [Fact]
    public void An_edit_regenerates_the_views_that_the_file_is_written_into()
    {
        string[] all = ["App.A.g.cs", "App.B.g.cs", "App.Parts.Outer.g.cs", "App.Parts.Inner.g.cs"];
        Assert.Equal(all, _project.Edit("Parts/own.css", "b { color: blue }"));
        Assert.Equal(all, _project.Edit("Parts/Inner.qhtml", "j"));
        Assert.Equal(["App.A.g.cs", "App.Parts.Outer.g.cs"], _project.Edit("Parts/Words.resx", Resx.Of(("K", "l"))));
        Assert.Equal(["App.C.g.cs"], _project.Edit("C.qhtml", "d"));
        Assert.Equal(["App.B.g.cs"], _project.Edit("B.qhtml", "<import src=Parts/Inner.qhtml><Inner><Inner>"));
        Assert.Empty(_project.Diagnostics);
    }

    [Fact]
    public void A_new_language_regenerates_the_views_that_show_it() =>
        Assert.Equal(["App.A.g.cs", "App.Parts.Outer.g.cs"], _project.Add("Parts/Words.pl.resx", Resx.Of(("K", "p"))));

    [Fact]
    public void A_mistake_is_reported_once_in_its_own_file()
    {
        _project.Edit("Parts/Inner.qhtml", "<font colr=red>i</font>");
        _project.Add("Parts/Words.pl.resx", Resx.Of(("K", "<b>p")));
        Assert.Equal(["QH1101 /app/Parts/Inner.qhtml", "QH1432 /app/Parts/Words.pl.resx"], _project.Diagnostics);
    }

    [Fact]
    public void Rows_and_undefined_variables_pass_only_in_a_file_that_is_imported()
    {
        _project.Edit("C.qhtml", "<tr><td style='color: var(--c)'>c</td></tr>");
        Assert.Equal(["QH1010 /app/C.qhtml", "QH1306 /app/C.qhtml"], _project.Diagnostics);

        _project.Edit("A.qhtml", "<import src=C.qhtml><table style='--c: red'><C></table>");
        Assert.Empty(_project.Diagnostics);

        _project.Edit("A.qhtml", "<import src=C.qhtml><table><C></table>");
        Assert.Equal(["QH1306 /app/C.qhtml"], _project.Diagnostics);
    }

    [Fact]
    public void A_file_that_is_only_imported_gets_no_class()
    {
        var build = TestProject.Of("<import src=Parts/View.qhtml as=Part><Part n=1>")
            .With("Parts/View.qhtml", "<param name=N type=int>{N}", ("QHtmlIsOnlyImported", "true"))
            .Build().Expect();

        Assert.Equal("App.View.g.cs", Assert.Single(build.Sources).HintName);
        Assert.Equal("1", build.Create().PlainText);
    }

    [Fact]
    public void The_compilers_errors_land_in_the_components_file()
    {
        var build = TestProject.Of("<import src=Part.qhtml><Part name=a>")
            .With("Part.qhtml", "<param name=Name>\n{Name.Nope}", ("QHtmlIsOnlyImported", "true"))
            .Build().Expect("CS1061 Nope");

        Assert.Equal("/app/Part.qhtml", build.Diagnostics.Single().Location.GetMappedLineSpan().Path);
    }
}
