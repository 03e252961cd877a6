using System.Globalization;
using System.Runtime.CompilerServices;

namespace QHtml.Generators.Tests.Emit;

public sealed class SnapshotTests
{
    private const string Data = """
        <param name=Title default="Orders">
        <param name=Lines type="IReadOnlyList<Line>">
        <param name=Tint type=SKColor default=teal>
        <param name=Gap type=float default=2.5>
        <param name=Busy type=bool default=false>
        <!-- a comment
             of two lines -->
        <table cp={Gap} width=50% bgcolor=infobk>
          <for each=line in={Lines}>
            <tr><td><font color={Tint}>{line.Item.Length}</font></td><td><a href="/price/{line.Price:F0}">{line.Price:N2}</a></td></tr>
          </for>
        </table>
        <if test={Busy}>wait<elseif test={!Lines}>empty<else>{Title}</if>
        """;

    private const string Line = "namespace App; record Line(string Item, decimal? Price);";

    [ModuleInitializer]
    internal static void Initialize()
    {
        VerifySourceGenerators.Initialize();
        DiffEngine.DiffRunner.Disabled = true;
    }

    [Fact]
    public Task Plain() => Snapshot(TestProject.Of("<body bgcolor=#eef><b>Pump <i>7</i></b><hr size=2><img src=logo.png width=16 height=auto>"));

    [Fact]
    public Task TypedData() => Snapshot(TestProject.Of(Data, Line));

    [Fact]
    public Task Callbacks() => Snapshot(TestProject.Of(
        """
        <param name=Rows type=int[]>
        <txt id=7 format=none><doc width=2 height=2><control id=-4><a name=Details>more</a>
        <for each=row in={Rows} type=int><doc name=Bar width=9 height=9><control id=2 name=Stop width=9 height=9></for>
        """,
        """
        namespace App;
        partial class View
        {
            private partial string? GetText7(QHtml.TextRequest text) => null;
            private partial void DrawBar(SkiaSharp.SKCanvas canvas, SkiaSharp.SKRect bounds, QHtml.DocRequest doc, int row) { }
        }
        """));

    [Theory]
    [InlineData("tr-TR", "\n")]
    [InlineData("de-DE", "\r\n")]
    [InlineData("ar-SA", "\r")]
    [InlineData("sv-SE", "\n")]
    public void The_source_is_the_same_under_any_culture_and_line_end(string culture, string lineEnd)
    {
        const string Markup = Data + "\n<CONTROL ID=-4 WIDTH=1 HEIGHT=1><FONT SIZE=-1><I><SUB>I</SUB></I></FONT><& spoken\nwords ><IMG ALT='a\nb' SRC=I.PNG>"
            + "<param name=Two type='(int,\nint)'><param name=Text default='a\nb'><A HREF='a\n{Two}\n{Text:a\nb}'>{Two:a\nb}</A><BODY NOTE='a\nb'>";
        var expected = SourceUnder("en-US", Markup);

        Assert.Equal(expected, SourceUnder(culture, Markup.ReplaceLineEndings(lineEnd)));
        Assert.DoesNotContain('\r', expected);
    }

    [Fact]
    public Task Imports() => Snapshot(TestProject
        .Of("<import src=Parts/Stock.qhtml><param name=Day type=DateTime><Stock title='Day {Day:d}' count={Day.Day}>!</Stock>")
        .With(
            "Parts/Stock.qhtml",
            "<import src=Words.resx><param name=Title><param name=Count type=int>{Title}: <message key=Boxes count={Count}><slot>",
            ("QHtmlIsOnlyImported", "true"))
        .With("Parts/Words.resx", Resx.Of(("Boxes", "{Count, plural, one {a box} other {# boxes}}")))
        .With("Parts/Words.ja.resx", Resx.Of(("Boxes", "{Count}箱"))));

    private static string SourceUnder(string culture, string markup)
    {
        var before = CultureInfo.CurrentCulture;
        CultureInfo.CurrentCulture = new CultureInfo(culture);
        try
        {
            return Assert.Single(TestProject.Of(markup, Line).Build().Sources).SourceText.ToString();
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    private static async Task Snapshot(TestProject project) => await Verify(project.Build().Expect().Driver)
        .ScrubLinesWithReplace(line => line.Replace(typeof(QHtmlView).Assembly.GetName().Version.ToString(3), "{Version}"))
        .UseDirectory("Snapshots");
}
