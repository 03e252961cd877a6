using QHtml.Cli.Tests.Support;
using SkiaSharp;

namespace QHtml.Cli.Tests.Commands;

public sealed class LinkedSheetTests : IDisposable
{
    private const string Slip = "b {\n  colr: red }";
    private const string Markup = "<link rel=stylesheet href=../brand.css><b>a</b>";

    private readonly TempFolder _folder = new();
    private readonly string _sheet;
    private readonly string _view;

    public LinkedSheetTests()
    {
        _sheet = _folder.Write("brand.css", Slip);
        _view = _folder.Write("Cards/A.qhtml", Markup);
        _folder.Write("Cards/B.qhtml", Markup);
    }

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void Check_reports_a_mistake_once_in_the_sheet()
    {
        var lines = Run.Qhtml("check", _folder.Root).Exits(0).Output.TrimEnd().Split('\n');

        Assert.Equal(3, lines.Length);
        Assert.StartsWith(_sheet + "(2,3): warning", lines[0]);
        Assert.Contains("colr: red", lines[1]);
    }

    [Fact]
    public void Check_fails_on_a_missing_sheet_and_warns_of_a_missing_picture_in_the_sheet()
    {
        _folder.Write("brand.css", "b { background: url(absent.png) }");
        Assert.Matches(@"brand\.css\(1,\d+\): warning QH2006", Run.Qhtml("check", _view).Exits(0).Output);

        File.Delete(_sheet);
        Assert.Contains("A.qhtml(1,27): error QH1024", Run.Qhtml("check", _view).Exits(1).Output);
    }

    [Fact]
    public void Fix_mends_a_sheet_only_inside_the_folder_that_it_is_given()
    {
        Run.Qhtml("check", "--fix", _folder.PathOf("Cards")).Exits(0);
        Assert.Equal(Slip, File.ReadAllText(_sheet));

        Assert.Empty(Run.Qhtml("check", "--fix", _folder.Root).Exits(0).Output);
        Assert.Equal("b {\n  color: red }", File.ReadAllText(_sheet));
        Assert.Equal(Markup, File.ReadAllText(_view));
    }

    [Fact]
    public void Render_reads_a_sheet_above_the_markup_only_on_a_search_path()
    {
        _folder.Write("brand.css", "b { colr: blue; color: red }");
        string[] render = ["render", _view, "-o", _folder.PathOf("a.png"), .. Run.BoxFont];
        Assert.Contains("QH1024", Run.Qhtml(render).Exits(1).Error);

        Assert.StartsWith(_sheet + "(1,5): warning", Run.Qhtml([.. render, "--search-path", _folder.Root]).Exits(0).Error);
        using var picture = SKBitmap.Decode(_folder.PathOf("a.png"));
        Assert.Contains(SKColors.Red, picture.Pixels);
    }
}
