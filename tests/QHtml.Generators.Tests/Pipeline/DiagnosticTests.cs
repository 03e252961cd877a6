using System.Collections;
using System.Reflection;
using System.Text;
using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.Text;

namespace QHtml.Generators.Tests.Pipeline;

public sealed class DiagnosticTests
{
    private const string UsesView = """class C { object O = new App.View { Name = "" }; }""";

    [Fact]
    public void Markup_mistakes_are_reported_and_the_class_remains()
    {
        var build = TestProject.Of("<param name=Name>\r\n<font color=gren>{Name}</font></i><b>{Nam}", UsesView).Build()
            .Expect("QH1002 gren", "QH1104 </i>", "QH1201 <b>", "QH1017 Nam");

        Assert.Equal(
            [DiagnosticSeverity.Error, DiagnosticSeverity.Warning, DiagnosticSeverity.Info, DiagnosticSeverity.Error],
            build.GeneratorDiagnostics.Select(diagnostic => diagnostic.Severity));
        Assert.Equal(new LinePosition(1, 12), build.GeneratorDiagnostics[0].Location.GetLineSpan().StartLinePosition);
    }

    [Fact]
    public void A_plain_mend_travels_in_the_properties()
    {
        var properties = TestProject.Of("<hr color=gren>").Build().Expect("QH1002 gren").GeneratorDiagnostics[0].Properties;

        Assert.Equal(("10", "4", "green"), (properties["FixStart"], properties["FixLength"], properties["FixText"]));
        Assert.Contains("green", properties["FixTitle"]);
    }

    [Fact]
    public void Braces_in_a_message_are_text() =>
        Assert.Contains("{0}{", TestProject.Of("<hr color='{0}{'>").Build().GeneratorDiagnostics[0].GetMessage(null));

    [Theory]
    [InlineData("Size")]
    [InlineData("View")]
    public void A_reserved_name_is_one_error(string name) => TestProject.Of($"<param name={name}>{{{name}}}").Build().Expect("QH1020 " + name);

    [Fact]
    public void NoWarn_silences_a_warning()
    {
        var project = TestProject.Of("a</i>");
        project.CompilationOptions = project.CompilationOptions.WithSpecificDiagnosticOptions(
            project.CompilationOptions.SpecificDiagnosticOptions.Add("QH1104", ReportDiagnostic.Suppress));

        project.Build().Expect();
    }

    [Fact]
    public void A_misread_file_is_one_error_and_keeps_its_members()
    {
        const string Markup = "<param name=Name><fnot>Größe {Name}";

        TestProject.Of(Encoding.UTF8.GetString(Encoding.Latin1.GetBytes(Markup)), UsesView).Build().Expect("QH1014 \uFFFD");
        TestProject.Of(Encoding.UTF8.GetString(Encoding.Unicode.GetBytes(Markup)), UsesView).Build().Expect("QH1014 \0");
    }

    [Theory]
    [InlineData("Größe", "QH2003 ö")]
    [InlineData("Size")]
    [InlineData("<!-- qhtml-disable QH2003 -->Größe")]
    public void Text_that_a_code_page_decoded_gets_a_warning(string markup, params string[] expected) =>
        new TestProject { Files = { new MarkupItem("/app/View.qhtml", markup) { Encoding = Encoding.Latin1 } } }.Build().Expect(expected);

    [Theory]
    [InlineData("<img src='a;b.png'><img src=found.png><doc file=c.txt width=1 height=1>", "QH2006 a;b.png", "QH2006 c.txt")]
    [InlineData("<img src='a;b.png' embed=false>")]
    [InlineData("<!-- qhtml-disable QH2006 --><img src='a;b.png'>")]
    public void A_file_that_the_task_did_not_find_gets_a_warning(string markup, params string[] expected) =>
        new TestProject().With("View.qhtml", markup, ("QHtmlMissingFiles", "a%3Bb.png|c.txt")).Build().Expect(expected);

    [Theory]
    [InlineData("<img src=a.png><body background=a.png><img src=b.png>", "QH1050 a.png", "QH1050 a.png")]
    [InlineData("<img src=a.png res=logo><txt file=a.png><img src=a.png embed=false>")]
    [InlineData("<!-- qhtml-disable QH1050 --><img src=a.png>")]
    [InlineData("<img src=data:,nonsense><img src=data:,GIF89a>", "QH1050 data:,nonsense")]
    public void A_file_that_is_no_picture_gets_a_warning(string markup, params string[] expected) =>
        new TestProject().With("View.qhtml", markup, ("QHtmlOddPictures", "a.png|is%20TIFF")).Build().Expect(expected);

    [Theory]
    [InlineData("byte[]")]
    [InlineData("byte[]?")]
    [InlineData("System.ReadOnlyMemory<byte>")]
    [InlineData("System.ReadOnlyMemory<byte>?")]
    [InlineData("System.Memory<byte>")]
    [InlineData("SkiaSharp.SKBitmap")]
    [InlineData("SkiaSharp.SKPicture?")]
    public void A_pictures_hole_takes_bytes_bitmaps_and_drawings(string type) =>
        TestProject.Of($"<param name=Logo type='{type}'><img src={{Logo}}><div style='background: url({{Logo}})'>a</div>").Build().Expect();

    [Fact]
    public void An_unreadable_file_is_an_error() => TestProject.Of(null, "class C { App.View V = new(); }").Build().Expect("QH2002");

    [Fact]
    public void A_crash_is_a_diagnostic_on_its_file_alone()
    {
        var build = new TestProject { Files = { new BrokenItem() } }.With("Fine.qhtml", "a").Build().Expect("QH2001");

        Assert.Contains("InvalidOperationException: out of order", build.GeneratorDiagnostics[0].GetMessage(null));
        Assert.Equal(["App.Broken.g.cs", "App.Fine.g.cs"], build.Sources.Select(source => source.HintName));
    }

    [Fact]
    public void The_release_notes_list_each_markup_rule()
    {
        var rules = (IEnumerable)typeof(QHtmlGenerator).Assembly.GetType("QHtml.Language.Diagnostics.Rules").GetProperty("All", BindingFlags.Public | BindingFlags.Static).GetValue(null);
        var ofPictures = typeof(QHtmlGenerator).Assembly.GetType("QHtml.Language.Pictures.PictureCheck").GetFields();
        var expected = rules.Cast<object>().Concat(ofPictures.Select(field => field.GetValue(null))).Select(rule =>
        {
            string Part(string name) => rule.GetType().GetProperty(name).GetValue(rule).ToString();
            return $"{Part("Id")} | QHtml | {Part("Severity").Replace("Hint", "Info")} | {Part("Title")}";
        });
        var listed = Directory.GetFiles(Repository.PathOf("src/QHtml.Generators"), "AnalyzerReleases.*.md").SelectMany(File.ReadLines);

        Assert.Equal(expected.Order(), listed.Where(line => line.StartsWith("QH1", StringComparison.Ordinal)).Order());
    }

    private sealed class BrokenItem() : MarkupItem("/app/Broken.qhtml", "")
    {
        public override SourceText GetText(CancellationToken cancellationToken = default) => throw new InvalidOperationException("out of order");
    }
}
