using System.Globalization;
using System.Text;
using System.Text.Json;
using SkiaSharp;
using static QHtml.Testing.Pixels;

namespace QHtml.Tests.Documents;

public class DocumentValueTests
{
    [Theory]
    [InlineData("<param name=A>{A}", """{"A": "Q&A <i>.txt"}""", "Q&A <i>.txt")]
    [InlineData("<param name=A>{A}", """{"a": "a\tb\r\nc"}""", "a\tb\nc")]
    [InlineData("<param name=A>x {A} y", """{"A": null}""", "x y")]
    [InlineData("<param name=A>x{A}y", """{"A": "  "}""", "x  y")]
    [InlineData("<param name=A type=O>{A.B.C}", """{"A": {"B": null}}""", "")]
    [InlineData("<param name=A type=double>{A} {A:F2}", """{"A": 2.50}""", "2.5 2.50")]
    [InlineData("<param name=A type=decimal>{A}", """{"A": 2.50}""", "2.50")]
    [InlineData("<param name=A type=int default=255>{A:X}", "{}", "FF")]
    [InlineData("<param name=A type=System.DateOnly>{A:d MMM}", """{"A": "2024-02-01"}""", "1 Feb")]
    [InlineData("<param name=A type=O>{A.When:HH:mm zzz}", """{"A": {"when": "2024-02-01T09:30:00+02:00"}}""", "09:30 +02:00")]
    [InlineData("<param name=A type=L>{A.Count}:<for each=r in={A}><for each=c in={r}> {c}</for></for>", """{"A": [[1, 2], [], [3]]}""", "3: 1 2 3")]
    [InlineData("<param name=A type=L><if test={A}>some<elseif test={!A.Count}>none<else>odd</if>", """{"A": []}""", "none")]
    [InlineData("<param name=A type=O>{A.Price:N2} {A.Price} {A.Id:D3}", """{"A": {"Price": "12.5", "Id": "7"}}""", "12.50 12.5 007")]
    [InlineData("<param name=A type=O>[{A.Price:N2}]", """{"A": {"Price": ""}}""", "[]")]
    [InlineData("<param name=A type=O><if test='{A.N > 9.5 && A.N > A.M}'>y</if>", """{"A": {"N": "10", "M": "9"}}""", "y")]
    [InlineData("<param name=A type=O><if test='{A.G == Grade.Rare && A.G != Grade.Common}'>y</if>", """{"A": {"G": "rare"}}""", "y")]
    [InlineData("<param name=A type=O><if test='{A.Due < DateTime.Today}'>y</if>", """{"A": {"Due": "2020-01-01"}}""", "y")]
    public void Json_fills_holes_tests_and_loops(string markup, string json, string text)
    {
        var view = Parse(markup);
        view.SetValuesFromJson(json);
        Assert.Equal(text, view.PlainText);
        Assert.Empty(view.Diagnostics);
    }

    [Fact]
    public void A_dictionary_gives_models_colours_and_sizes()
    {
        var view = Parse("<param name=Rows type=R><table cp=0><for each=r in={Rows}><tr><td width={r.Width} bgcolor={r.Tint}>{r.Name}</td></tr></for></table>");
        view.SetValues(new Dictionary<string, object>
        {
            ["Rows"] = new object[] { new { Name = "a", Width = 30, Tint = SKColors.Red }, new Dictionary<string, string> { ["Name"] = "b", ["Width"] = null, ["Tint"] = "teal" } },
        });
        AssertSame(Parse("<table cp=0><tr><td width=30 bgcolor=red>a</td></tr><tr><td bgcolor=teal>b</td></tr></table>"), view);
        Assert.Empty(view.Diagnostics);
    }

    [Theory]
    [InlineData("<param name=A>{A}", "{}", "QH4011", "'A' has been given no value")]
    [InlineData("<param name=A type=O>{A.Totl}", """{"A": {"Total": 1}}""", "QH4011", "no member 'Totl'")]
    [InlineData("<param name=A type=O><font color={A}>a</font>", """{"A": 3}""", "QH4011", "not a colour")]
    [InlineData("<param name=A type=O><for each=x in={A}>a</for>", """{"A": 3}""", "QH4011", "not a list")]
    [InlineData("<param name=A type=double>{A:D2}", """{"A": 1.5}""", "QH4009", "'D2'")]
    [InlineData("<txt id=3 format=none>", "{}", "QH4010", "TXT '3'")]
    [InlineData("<param name=A type=O>{A.Price:N2}", """{"A": {"Price": "12,5"}}""", "QH4011", "without its format")]
    [InlineData("<param name=A type=O><p dir={A}>a", """{"A": "up"}""", "QH4011", "not a direction")]
    [InlineData("<param name=A type=O><if test='{A > 1}'>a</if>", """{"A": "many"}""", "QH4011", "can compare")]
    [InlineData("<param name=A type=O><if test='{A > Limits.Most}'>a</if>", """{"A": 3}""", "QH4011", "'Limits.Most' is not known")]
    public void A_value_that_does_not_fit_is_reported(string markup, string json, string id, string cause)
    {
        var view = Parse(markup);
        view.SetValuesFromJson(json);
        var problem = Assert.Single(view.Diagnostics);
        Assert.Equal((id, 1), (problem.Id, problem.Line));
        Assert.Contains(cause, problem.Message);
    }

    [Theory]
    [InlineData("[1]")]
    [InlineData("{")]
    [InlineData("""{"A": "\ud800"}""")]
    public void Text_that_is_no_json_object_is_refused(string json) => Assert.ThrowsAny<JsonException>(() => Parse("").SetValuesFromJson(json));

    [Fact]
    public void Markup_cannot_walk_from_a_model_into_the_programs_types()
    {
        var view = Parse("<param name=A type=O>{A.Kind.Assembly.Location}");
        view.SetValue("A", new { Kind = typeof(string) });
        Assert.Equal("", view.PlainText);
    }

    [Fact]
    public void With_no_culture_in_the_options_holes_follow_the_current_one()
    {
        var view = Parse("<param name=A type=double>{A:N2}", BoxOptions with { Culture = null });
        view.SetValue("A", 1234.5);
        CultureInfo.CurrentCulture = CultureInfo.GetCultureInfo("de-DE");
        Assert.Equal("1.234,50", view.PlainText);
        CultureInfo.CurrentCulture = CultureInfo.InvariantCulture;
        Assert.Equal("1,234.50", view.PlainText);
    }

    [Fact]
    public void Loading_a_legacy_file_names_the_cause_and_an_encoding_mends_it()
    {
        using var folder = new TempFolder();
        var path = folder.Write("old.qhtml", Encoding.Latin1.GetBytes("Größe"));
        Assert.Contains(QHtmlDocument.Load(path).Diagnostics, problem => problem.Severity == QHtmlSeverity.Error && problem.Message.Contains("UTF-8"));
        Assert.Equal("Größe", QHtmlDocument.Load(path, Encoding.Latin1).PlainText);
    }
}
