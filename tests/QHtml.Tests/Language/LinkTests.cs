using QHtml.Language;
using QHtml.Language.Binding;
using QHtml.Language.Diagnostics;
using QHtml.Language.Links;
using QHtml.Language.Mending;
using QHtml.Language.Syntax;

namespace QHtml.Tests.Language;

public class LinkTests
{
    private const string Link = "<link rel=stylesheet href=a.css>";

    [Theory]
    [InlineData("", @".\css\..\a.css", "a.css")]
    [InlineData("../css/", "../../fonts//a.ttf", "../../fonts/a.ttf")]
    [InlineData("css/", "/art/./a.png", "/art/a.png")]
    [InlineData("css/", @"C:\art\a.png", "C:/art/a.png")]
    [InlineData(@"\\server\share\views/", "../a.css", "//server/share/a.css")]
    public void A_path_has_one_spelling(string folder, string file, string expected) =>
        Assert.Equal(expected, LinkPath.Combine(folder, file));

    [Fact]
    public void Sheets_come_in_the_order_of_the_text() => Assert.Equal(
        ["1", "2", "3"], Find("<style>1</style><if test={A}>" + Link + "</if><style>3</style>", new LinkedTexts(("a.css", "2")))
            .Select(sheet => sheet.Text.Substring(sheet.Span.Start, sheet.Span.Length)));

    [Fact]
    public void A_file_that_a_sheet_names_is_relative_to_the_sheet()
    {
        var sheet = Find("<link rel=stylesheet href=../css/a.css>", new LinkedTexts(("../css/a.css", "")))[0];

        Assert.Equal("../fonts/a.ttf", sheet.Mention("../fonts/a.ttf", default).Path);
        Assert.Equal("data:image/png;base64,A/../A", sheet.Mention("data:image/png;base64,A/../A", default).Path);
    }

    [Fact]
    public void A_sheet_is_parsed_once_and_each_linker_hears_of_its_mistakes_once()
    {
        var files = new LinkedTexts(("a.css", "text"));
        var parses = 0;
        foreach (var markup in new[] { Link, Link + Link })
        {
            var reporter = new Reporter(markup);
            foreach (var sheet in Find(markup, files, reporter))
            {
                sheet.Parse((_, span, own) => parses += 1 + own.Add(Rules.NoCss, span, "Wrong."));
            }

            var found = Assert.Single(reporter.Finish());
            Assert.Equal(("a.css", new SourceSpan(0, 4)), (found.File.Name, found.Span));
        }

        Assert.Equal(1, parses);
    }

    [Fact]
    public void A_sheet_that_is_not_utf8_is_an_error_in_the_sheet()
    {
        var found = Assert.Single(Markup.Bind(Link, new LinkedTexts(("a.css", "/* \uFFFD */")).Options).Diagnostics);
        Assert.Equal(("QH1014", "a.css", 3), (found.Rule.Id, found.File.Name, found.Span.Start));
    }

    [Theory]
    [InlineData("https://example.com/a.css")]
    [InlineData("//example.com/a.css")]
    [InlineData(@"\\server\a.css")]
    public void An_address_never_reaches_the_reader(string address)
    {
        var files = new LinkedTexts();
        var document = Bound.Bind($"<link rel=stylesheet href='{address}'>", "QH1024", files.Options);
        Assert.Contains("nothing is fetched", document.Diagnostics[0].Message);
        Assert.Empty(files.Asked);
    }

    [Fact]
    public void Links_stop_at_their_limits()
    {
        var files = new LinkedTexts(("a.css", ""));
        Bound.Bind(Bound.Repeat(Link, Limits.Links), "", files.Options);
        Bound.Bind(Bound.Repeat(Link, 5000), "QH1013", files.Options);
        Assert.Equal((2 * Limits.Links) + 1, files.Asked.Count);

        Bound.Bind(Link + Link, "QH1013", new LinkedTexts(("a.css", new string(' ', (Limits.MarkupLength / 2) + 1))).Options);
    }

    [Fact]
    public void The_quick_scan_finds_all_that_binding_asks_for() => PropertyTests.Sample(
        [Link, "<LINK HREF='./b&amp;.css' REL=StyleSheet", "<link rel=stylesheet ", "href=c", ">",
            "<!--", "-->", "<title>", "</title>", "\""],
        markup =>
        {
            var files = new LinkedTexts();
            Markup.Bind(markup, files.Options);
            Assert.Subset(LinkTag.PathsIn(markup).ToHashSet(), files.Asked.ToHashSet());
        });

    private static IReadOnlyList<Sheet> Find(string markup, LinkedTexts files, Reporter reporter = null)
    {
        reporter ??= new Reporter(markup);
        var tree = TreeMender.Read(Lexer.Read(markup), new TreeBuffers(), reporter, true, false, CancellationToken.None);
        return SheetFinder.Find(tree, files, reporter);
    }
}
