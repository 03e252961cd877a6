namespace QHtml.Cli.Tests.Server;

public sealed class ImportedFileTests : IDisposable
{
    private const string Card = "Views/Card.qhtml";
    private const string Row = "Parts/Row.qhtml";
    private const string Rows = "<import src=../Parts/Row.qhtml><table><Row></table>";
    private const string RowMarkup = "<tr><td>a</td></tr>";
    private const string Greeting = "<import src=../Words.resx>\n<message key=Hello>";

    private readonly Project _project = new();

    public void Dispose() => _project.Dispose();

    [Fact]
    public void An_edit_of_a_component_at_any_depth_checks_its_users_again()
    {
        _project.Folder.Write("Parts/Frame.qhtml", "<import src=Dot.qhtml>\n<Dot>");
        _project.Folder.Write("Parts/Dot.qhtml", "*");
        _project.Type(Card, "<import src=../Parts/Frame.qhtml><Frame>");
        Assert.Empty(_project.Mistakes("Parts/Frame.qhtml"));

        _project.Type("Parts/Dot.qhtml", "<param name=Size>{Size}");
        Assert.Matches(@"^QH\d+ 1$", _project.Mistakes("Parts/Frame.qhtml"));

        _project.Close("Parts/Dot.qhtml");
        Assert.Empty(_project.Mistakes("Parts/Frame.qhtml"));
    }

    [Fact]
    public void A_mistake_in_an_open_component_shows_once_and_outlives_its_tab()
    {
        _project.Folder.Write(Row, "<tr><td>\n<fnot></td></tr>");
        _project.Type(Card, Rows);
        _project.Type(Row, "<tr><td>\n\n<fnot></td></tr>");
        Assert.Equal(("QH1001 2", ""), (_project.Mistakes(Row), _project.Mistakes(Card)));

        _project.Close(Row);
        Assert.Equal("QH1001 1", _project.Mistakes(Row));
    }

    [Fact]
    public void A_row_needs_no_table_once_an_open_view_imports_it()
    {
        _project.Type(Row, RowMarkup);
        Assert.Equal("QH1010 0", _project.Mistakes(Row));

        _project.Type(Card, Rows);
        Assert.Empty(_project.Mistakes(Row));
    }

    [Fact]
    public void A_row_needs_no_table_where_a_view_on_disk_imports_it()
    {
        _project.Folder.Write(Card, Rows);
        _project.Type(Row, RowMarkup);

        Assert.Empty(_project.Mistakes(Row));
    }

    [Fact]
    public void A_translation_is_checked_when_it_comes_and_as_it_is_typed()
    {
        _project.Folder.Write("Words.resx", Resx.Of(("Hello", "Hi")));
        _project.Type(Card, Greeting);
        Assert.Empty(_project.Mistakes(Card));

        _project.Folder.Write("Words.pl.resx", Resx.Of(("Hello", "<b>Hej")));
        var changes = new[] { new { uri = _project.UriOf("Words.pl.resx"), type = 1 } };
        _project.Client.Notify("workspace/didChangeWatchedFiles", new { changes });
        Assert.Matches(@"^QH\d+ 1$", _project.Mistakes("Words.pl.resx"));

        _project.Type("Words.pl.resx", Resx.Of(("Hello", "Hej")));
        Assert.Empty(_project.Mistakes("Words.pl.resx"));

        _project.Type("Words.resx", Resx.Of(("Bye", "Bye")));
        Assert.Matches(@"^QH\d+ 1$", _project.Mistakes(Card));
    }

    [Fact]
    public void A_component_is_offered_the_variables_of_its_users()
    {
        _project.Type(Card, "<import src=../Parts/Row.qhtml><table style='--tint: red'><Row></table>");

        Assert.Equal(["--tint"], _project.Labels("<tr style='color: var(‸)'>", Row));
    }
}
