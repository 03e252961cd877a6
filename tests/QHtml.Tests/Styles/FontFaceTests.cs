using SkiaSharp;

namespace QHtml.Tests.Styles;

/// <summary>@font-face from a file to pixels. The options have none of the box fonts, so only a rule can bring one.</summary>
public sealed class FontFaceTests : IDisposable
{
    private const string Regular = "@font-face { font-family: Brand; src: url(Regular.ttf) }";

    private readonly TempFolder _folder = new();

    public FontFaceTests()
    {
        foreach (var file in Repository.BoxFontFiles)
        {
            File.Copy(file, _folder.PathOf(Path.GetFileName(file).Split('-')[^1]));
        }
    }

    public void Dispose() => _folder.Dispose();

    [Theory]
    [InlineData("<b>a</b>", "src: url(Bold.ttf); font-weight: bold", "<b>a</b>")]
    [InlineData("a", "src: url(Bold.ttf); font-weight: bold", "a")]
    [InlineData("<i>a</i>", "src: url(Italic.ttf); font-style: italic", "<i>a</i>")]
    [InlineData("<b>a</b>", "src: url(Italic.ttf); font-weight: 600 900; font-style: normal", "<i>a</i>")]
    [InlineData("<i>a</i>", "src: url(absent.woff2) format('woff2'), url(Bold.ttf); font-weight: 400; font-style: italic", "<b>a</b>")]
    [InlineData("<font face='Absent, BRAND'>a</font>", "src: url(Bold.ttf); font-weight: 400", "<b>a</b>")]
    public void The_rules_say_which_file_draws_which_text(string text, string descriptors, string inBoxFont)
    {
        var view = Load($"{Regular} @font-face {{ font-family: Brand; {descriptors} }}", text);

        Assert.Empty(view.Diagnostics);
        Pixels.AssertSame(Pixels.Parse(inBoxFont), view);
    }

    [Fact]
    public void A_rule_outranks_a_font_of_that_name_and_serves_its_own_view_alone()
    {
        var view = Load("@font-face { font-family: 'QHtml Box'; src: url(Italic.ttf); font-style: normal }", "<font face='QHtml Box'>a");
        view.Options = Pixels.BoxOptions;

        Pixels.AssertSame(Pixels.Parse("<i>a</i>"), view);
        Assert.Equal(SKRectI.Create(6, 12), Pixels.BoundsOf(Pixels.Parse("<font face='QHtml Box'>a"), SKColors.Black));
    }

    [Theory]
    [InlineData("absent.ttf")]
    [InlineData("View.qhtml")]
    [InlineData("data:font/ttf;base64,")]
    public void A_file_that_is_no_font_is_named_and_the_other_faces_still_serve(string file)
    {
        var view = Load($"{Regular} @font-face {{ font-family: Brand; src: url({file}); font-weight: 400 }}", "ab");

        Assert.Contains(file, Assert.Single(view.Diagnostics).Message);
        Pixels.AssertSame(Pixels.Parse("ab"), view);
    }

    // Fontconfig is read once for each process, so this test runs itself again in another.
    [Fact]
    public async Task A_view_that_brings_its_font_draws_on_a_machine_with_none()
    {
        Assert.SkipUnless(OperatingSystem.IsLinux(), "Needs fontconfig, to hide the system's fonts.");
        if (!OwnProcess.IsThis)
        {
            await OwnProcess.RunThisTest(("FONTCONFIG_FILE", _folder.Write("no-fonts.conf", "<fontconfig/>")));
            return;
        }

        const string Text = "<h1>a</h1><ol><li>b</ol><table><tr><td>c</td></tr></table><hr>d<br><br><span style='padding: 2px'>e</span>";
        var view = Load(Regular + "@font-face { font-family: Brand; src: url(Bold.ttf) }", Text);

        Assert.Empty(view.Diagnostics);
        Pixels.AssertSame(Pixels.Parse(Text), view);
    }

    private QHtmlDocument Load(string rules, string text) =>
        QHtmlDocument.Load(_folder.Write("View.qhtml", $"<style>{rules} body {{ font-family: Brand }}</style>{text}"));
}
