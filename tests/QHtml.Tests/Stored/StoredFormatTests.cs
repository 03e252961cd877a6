using SkiaSharp;

namespace QHtml.Tests.Stored;

/// <summary>
/// Format1.g.cs is what the generator of template format 1 wrote for Format1.qhtml, less its #line directives, and likewise
/// for format 2. They stand for the libraries that users have compiled, so none of these files may ever be edited.
/// </summary>
public class StoredFormatTests
{
    [Fact]
    public void A_view_compiled_to_format_1_still_means_its_markup()
    {
        using var compiled = new Format1 { Title = "Title", Rows = [0, 12], Options = Pixels.BoxOptions };
        using var parsed = QHtmlDocument.Load(Repository.PathOf("tests/QHtml.Tests/Stored/Format1.qhtml"));
        parsed.Options = Pixels.BoxOptions;
        parsed.SetValuesFromJson("""{ "Title": "Title", "Rows": [0, 12] }""");
        parsed.TextRequested += (_, e) => e.Text = "asked";
        parsed.DrawingDoc += (_, e) => e.Canvas.Clear(e.Doc.Param == "p12" ? SKColors.Red : SKColors.Lime);

        Pixels.AssertSame(parsed, compiled);
        Assert.EndsWith("from a file asked", compiled.PlainText);
        Assert.Equal(parsed.GetSpeechText(true, true, QHtmlSpeechTags.Bare), compiled.GetSpeechText(true, true, QHtmlSpeechTags.Bare));
        Assert.Equal((new QHtmlMargins(1, 2, 3, 4), QHtmlFontRole.Tooltip, "card"), (compiled.Margins, compiled.FontRole, compiled.BodyAttributes["data-kind"]));
        Assert.Equal((2, QHtmlPlayFrom.Heap, "/x/3"), (compiled.Sound.Loop, compiled.Sound.PlayFrom, compiled.Links[0].Href));
        Assert.Equal((parsed.FindControl(-2).Bounds, 7), (compiled.StopBounds, compiled.FindControl(-2).Attributes.GetInt32("data-n")));
        Assert.Equal(["QH4001"], compiled.Diagnostics.Select(problem => problem.Id));
    }

    [Theory]
    [InlineData(false)]
    [InlineData(true)]
    public void A_view_compiled_to_format_2_still_means_its_markup(bool isDark)
    {
        var options = Pixels.BoxOptions with { Theme = isDark ? QHtmlTheme.Dark : QHtmlTheme.Light };
        using var compiled = new Format2 { Rows = [0, 30, 0, 200], Options = options };
        using var parsed = QHtmlDocument.Load(Repository.PathOf("tests/QHtml.Tests/Stored/Format2.qhtml"));
        parsed.Options = options;
        parsed.SetValue("Rows", compiled.Rows);

        Pixels.AssertSame(parsed, compiled);
        Assert.Empty(compiled.Diagnostics);
    }

    [Theory]
    [InlineData("en-US", "No. 00 0 none first\nNo. 01 1 1 box first\nNo. 05 5 5 boxes first!\n")]
    [InlineData("pl-PL", "No. 00 0 0 pudel\nNo. 01 1 jedno\nNo. 05 5 5 pudel!\n")]
    public void A_view_compiled_with_components_and_messages_still_means_its_markup(string language, string start)
    {
        var options = Pixels.BoxOptions with { UICulture = new(language) };
        var counts = new System.Collections.ObjectModel.ObservableCollection<int> { 0, 1 };
        using var compiled = new Format2Imports { Counts = counts, Options = options };
        using var parsed = QHtmlDocument.Load(Repository.PathOf("tests/QHtml.Tests/Stored/Format2Imports.qhtml"));
        parsed.Options = options;
        parsed.SetValue("Counts", counts);
        Pixels.AssertSame(parsed, compiled);

        counts.Add(5);
        Pixels.AssertSame(parsed, compiled);
        Assert.StartsWith(start, compiled.PlainText);
    }

    [Fact]
    public void A_newer_format_asks_for_an_update() =>
        Assert.Contains(
            "Update the QHtml package",
            Assert.Throws<NotSupportedException>(() => new CompilerServices.TemplateBuilder().Format(3)).Message);
}

#pragma warning disable CA1822 // The generated half declares these as instance methods.
internal sealed partial class Format1
{
    private partial string? GetText7(TextRequest text) => "asked";

    private partial void DrawBar(SKCanvas canvas, SKRect bounds, DocRequest doc, int row) => canvas.Clear(row == 12 ? SKColors.Red : SKColors.Lime);
}
