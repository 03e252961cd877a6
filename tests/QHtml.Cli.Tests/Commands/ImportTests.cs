using QHtml.Cli.Commands;

namespace QHtml.Cli.Tests.Commands;

public sealed class ImportTests : IDisposable
{
    private const string Polish = "{Count, plural, one {# pudełko} few {# pudełka} many {# pudełek} other {# pudełka}}";

    private readonly TempFolder _folder = new();
    private readonly string _view;
    private readonly string _row;

    public ImportTests()
    {
        _folder.Write("App.csproj", "");
        _folder.Write("brand.css", "table { --tint: red }");
        _folder.Write("Words.resx", Resx.Of(("Boxes", "{Count, plural, one {# box} other {# boxes}}"), ("A&B", "x")));
        _folder.Write("Words.pl.resx", Resx.Of(("Boxes", Polish)));
        _folder.Write("Parts/dot.svg", "<svg xmlns='http://www.w3.org/2000/svg' width='7' height='7'/>");
        _row = _folder.Write("Parts/Row.qhtml",
            "<import src=../Words.resx><tr><td style='color: var(--tint)'><message key=Boxes count=5><img src=dot.svg></td></tr>");
        _view = _folder.Write("Views/Card.qhtml",
            "<link rel=stylesheet href=../brand.css><import src=../Parts/Row.qhtml><table><Row></table>");
    }

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("en-US", "5 boxes")]
    [InlineData("pl-PL", "5 pudełek")]
    public void A_view_reads_its_parts_from_all_its_project_in_the_language_that_is_asked_for(string culture, string text)
    {
        var run = Run.Qhtml("layout", _view, "--culture", culture).Exits(0);

        Assert.Empty(run.Error);
        Assert.StartsWith(text, (string)run.Json["text"]);
    }

    [Theory]
    [InlineData("<txt file=../settings.json>")]
    [InlineData("<link rel=stylesheet href=../settings.json>")]
    public void The_other_files_of_a_project_need_a_search_path(string markup)
    {
        _folder.Write("settings.json", "hidden words");
        _folder.Write("Views/Card.qhtml", markup);

        var refused = Run.Qhtml("layout", _view);
        var allowed = Run.Qhtml("layout", _view, "--search-path", _folder.Root);

        Assert.Contains("--search-path", refused.Error);
        Assert.DoesNotContain("hidden words", refused.Output + refused.Error);
        Assert.Contains("hidden words", allowed.Output + allowed.Error);
    }

    [Fact]
    public void A_component_may_lack_its_table_and_its_variables_only_while_a_view_imports_it()
    {
        Assert.Empty(Run.Qhtml("check", _row).Exits(0).Output);
        Assert.Empty(Run.Qhtml("render", _row, "-o", _folder.PathOf("a.png")).Exits(0).Error);

        File.Delete(_folder.PathOf("App.csproj"));
        Assert.Empty(Run.Qhtml("check", _folder.Root).Exits(0).Output);

        File.Delete(_view);
        Assert.Contains("QH1010", Run.Qhtml("check", _folder.Root).Exits(1).Output);
    }

    [Fact]
    public void A_mistake_in_a_component_is_printed_once_and_mended_there()
    {
        _folder.Write("Parts/Row.qhtml", "<tr><td><fnot>a</fnot></td></tr>");
        Assert.Equal(_row, (string)Assert.Single(Run.Qhtml("check", "--json", _folder.Root).Exits(1).Json.AsArray())["file"]);

        Run.Qhtml("check", "--fix", _folder.PathOf("Views")).Exits(1);
        Assert.Empty(Run.Qhtml("check", "--fix", _folder.Root).Exits(0).Output);
        Assert.Equal("<tr><td><font>a</font></td></tr>", File.ReadAllText(_row));
    }

    [Fact]
    public void A_mend_in_a_resx_file_is_offered_as_XML_and_never_made()
    {
        var slip = Resx.Of(("Boxes", Polish), ("a&b", "x"));
        var path = _folder.Write("Words.pl.resx", slip);

        var found = Assert.Single(Run.Qhtml("check", "--fix", "--json", _folder.Root).Exits(1).Json.AsArray());

        var edit = found["fix"]["edits"][0];
        Assert.Equal((3, 13, 20, "A&amp;B"), ((int)edit["line"], (int)edit["column"], (int)edit["endColumn"], (string)edit["newText"]));
        Assert.Equal(slip, File.ReadAllText(path));
    }

    [Fact]
    public async Task A_watch_follows_components_and_translations_and_not_its_own_picture()
    {
        using var stop = new CancellationTokenSource(TimeSpan.FromMinutes(2));
        using var lines = new Lines();
        var picture = _folder.PathOf("Views/a.svg");
        _folder.Write("Views/Card.qhtml", "<import src=../Parts/Outer.qhtml><Outer><img src=a.svg width=1 height=1>");
        _folder.Write("Parts/Outer.qhtml", "<import src=Inner.qhtml><Inner>");
        var terminal = new Terminal(Stream.Null, Stream.Null, lines, TextWriter.Null);
        var watch = Tool.RunAsync(["render", _view, "-o", picture, "--watch", "--culture", "de-DE"], terminal, stop.Token);

        async Task Save(string name, string text, string shown)
        {
            File.Move(_folder.Write("new", text), _folder.PathOf(name), overwrite: true);
            Assert.StartsWith("Drew", await lines.Written.Reader.ReadAsync(stop.Token));
            Assert.Contains(shown, await File.ReadAllTextAsync(picture, stop.Token));
        }

        Assert.StartsWith("Watching", await lines.Written.Reader.ReadAsync(stop.Token));
        Assert.StartsWith("Left", await lines.Written.Reader.ReadAsync(stop.Token));
        await Save("Parts/Inner.qhtml", "<import src=../Words.resx><message key=Boxes count=1>", "1 box");
        await Save("Words.de.resx", Resx.Of(("Boxes", "Kiste")), "Kiste");
        await Save("Words.de.resx", Resx.Of(("Boxes", "Karton")), "Karton");

        await stop.CancelAsync();
        Assert.Equal(0, await watch);
    }
}
