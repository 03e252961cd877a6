using System.Text;
using SkiaSharp;

namespace QHtml.Tests.Documents;

public sealed class LinkedSheetTests : IDisposable
{
    private const string Red = "b { color: red }";

    private readonly TempFolder _folder = new();

    public void Dispose() => _folder.Dispose();

    [Fact]
    public void A_loaded_file_links_from_its_folder_and_a_new_load_sees_an_edit()
    {
        _folder.Write("views/css/a.css", [.. Encoding.Unicode.GetPreamble(), .. Encoding.Unicode.GetBytes(Red)]);
        AssertInk(SKColors.Red, Load("css/a.css"));

        _folder.Write("views/css/a.css", "b { color: blue }");
        AssertInk(SKColors.Blue, Load("css/a.css"));
    }

    [Fact]
    public void Parsed_markup_links_from_whichever_search_paths_it_is_given_and_keeps_its_values()
    {
        _folder.Write("one/a.css", Red);
        _folder.Write("two/a.css", "b { color: blue }");
        var document = Pixels.Parse("<param name=Name><link rel=stylesheet href=a.css><b>{Name}</b>");
        document.SetValue("Name", "ab");
        Assert.Equal(("QH1024", QHtmlSeverity.Error), (Assert.Single(document.Diagnostics).Id, document.Diagnostics[0].Severity));

        document.Options = Searching("one");
        AssertInk(SKColors.Red, document);
        document.Options = Searching("two");
        AssertInk(SKColors.Blue, document);
        Assert.Equal("ab", document.PlainText);
    }

    [Fact]
    public void A_mistake_names_the_sheet_and_its_place_there()
    {
        var sheet = _folder.Write("views/a.css", "b {\n  colr: red }");
        var found = Assert.Single(Load("a.css").Diagnostics);

        Assert.Equal((sheet, 2, 3), (found.File, found.Line, found.Column));
        Assert.StartsWith(sheet + "(2,3): warning", found.ToString());
    }

    [Theory]
    [InlineData("../secret.css")]
    [InlineData("css/../../secret.css")]
    [InlineData(@"..\views2\secret.css")]
    [InlineData("../other/../secret.css")]
    [InlineData("{root}/secret.css")]
    [InlineData("file://{root}/secret.css")]
    [InlineData("out/secret.css")]
    [InlineData("../other/out/secret.css")]
    public void No_sheet_outside_the_folders_is_read(string href)
    {
        _folder.Write("secret.css", Red);
        _folder.Write("views2/secret.css", Red);
        if (href.Contains("out/"))
        {
            Assert.SkipWhen(OperatingSystem.IsWindows(), "Making a link needs a privilege on Windows.");
            Directory.CreateSymbolicLink(Directory.CreateDirectory(_folder.PathOf("views")).FullName + "/out", _folder.Root);
            Directory.CreateSymbolicLink(Directory.CreateDirectory(_folder.PathOf("other")).FullName + "/out", _folder.Root);
        }

        var document = Load(href.Replace("{root}", _folder.Root), "other");

        Assert.Equal("QH1024", Assert.Single(document.Diagnostics).Id);
        Assert.True(Pixels.BoundsOf(document, SKColors.Red).IsEmpty);
    }

    [Fact]
    public void A_sheet_above_the_markup_is_read_inside_a_search_path_and_so_are_its_pictures()
    {
        _folder.Write("shared/css/a.css", "b { background: url(../art/tile.png) }");
        Directory.CreateDirectory(_folder.PathOf("shared/art"));
        Pixels.Parse("<doc width=3 height=3 bgcolor=teal>").Save(_folder.PathOf("shared/art/tile.png"));

        AssertInk(SKColors.Teal, Load("../shared/css/a.css", "shared"));
    }

    [Fact]
    public void A_sheet_brings_no_font_or_picture_from_outside_the_folders()
    {
        File.Copy(Repository.BoxFontFiles[0], _folder.PathOf("secret.ttf"));
        Pixels.Parse("<doc width=3 height=3 bgcolor=teal>").Save(_folder.PathOf("secret.png"));
        _folder.Write("views/a.css",
            "@font-face { font-family: F; src: url(../secret.ttf) } b { font-family: F; background: url(../secret.png) }");

        Assert.Equal(["QH4002", "QH4002"], Load("a.css").Diagnostics.Select(found => found.Id));
    }

    [Fact]
    public void The_markup_of_a_TXT_links_under_the_same_rules()
    {
        _folder.Write("secret.css", Red);
        _folder.Write("one/a.css", Red);
        _folder.Write("one/inside.txt", "<link rel=stylesheet href=a.css><b>a</b>");
        _folder.Write("one/outside.txt", "<link rel=stylesheet href=../secret.css><b>a</b>");

        var document = Pixels.Parse("<txt file=inside.txt>", Searching("one"));
        AssertInk(SKColors.Red, document);
        _folder.Write("two/a.css", "b { color: blue }");
        document.Options = Searching("two", "one");
        AssertInk(SKColors.Blue, document);
        Assert.Equal("QH1024", Assert.Single(Pixels.Parse("<txt file=outside.txt>", Searching("one")).Diagnostics).Id);
    }

    [Fact]
    public void The_sheets_of_TXT_count_towards_its_limit()
    {
        _folder.Write("one/a.css", new string(' ', 1 << 20));
        _folder.Write("one/a.txt", "<link rel=stylesheet href=a.css>a");
        var document = Pixels.Parse(string.Concat(Enumerable.Repeat("<txt file=a.txt format=html>", 1000)), Searching("one"));

        Assert.Equal(("QH4006", "aaa"), (Assert.Single(document.Diagnostics).Id, document.PlainText));
    }

    private static void AssertInk(SKColor color, QHtmlView view)
    {
        Assert.Empty(view.Diagnostics);
        Assert.False(Pixels.BoundsOf(view, color).IsEmpty);
    }

    private QHtmlOptions Searching(params string[] folders) => Pixels.BoxOptions with { SearchPaths = [.. folders.Select(_folder.PathOf)] };

    private QHtmlDocument Load(string href, params string[] searchPaths)
    {
        var document = QHtmlDocument.Load(_folder.Write("views/View.qhtml", $"<link rel=stylesheet href='{href}'><b>a a</b>"));
        document.Options = Searching(searchPaths);
        return document;
    }
}
