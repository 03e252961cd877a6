using System.Globalization;

namespace QHtml.Generators.Tests.Data;

/// <summary>A hole in DIR, WEIGHT or a percentage draws as its value would if it were typed there.</summary>
public sealed class AttributeHoleTests
{
    private const string Table = "<table border><tr><td>a</td><td>bb</td></tr></table>";

    // In each, @ stands for the hole or the literal.
    private static readonly Dictionary<string, (string Type, string Markup)> _places = new()
    {
        ["Block"] = ("string", "<div dir=@>a<br>bbb</div>"),
        ["Body"] = ("string", "<body dir=@>" + Table),
        ["Inherited"] = ("string", "<body dir=rtl><div dir=@>" + Table + "</div>"),
        ["Inline"] = ("string", "a <span dir=@><u>1</u> ! <s>22</s></span>"),
        ["Styled"] = ("string", "<div dir=@ style='width: 60px; padding-inline-start: 9px'>a</div>"),
        ["Flag"] = ("bool", "<body dir=@>" + Table),
        ["Culture"] = ("System.Globalization.CultureInfo", "<body dir=@>" + Table),
        ["Named"] = ("Enum", "<body dir=@>" + Table),
        ["Weight"] = ("double?", "<font weight=@>a</font>"),
        ["StyledWeight"] = ("int", "<font weight=@ id=a>a</font>"),
        ["Cell"] = ("decimal?", "<table width=200><tr><td width=@% bgcolor=red></td><td>a</td></tr></table>"),
        ["Table"] = ("int", "<body maxwidth=200><table width='@%' bgcolor=red><caption>c</caption><tr><td>a</td></tr></table><hr>"),
        ["Rule"] = ("int", "<body maxwidth=200>aaaaaaaaaaaa<hr width=@%>"),
    };

    private static readonly TwinViews _views = new(new(
        _places.Select(each => KeyValuePair.Create(
            each.Key, $"<param name=V type={each.Value.Type}>{each.Value.Markup.Replace("@", "{V}")}")))
    {
        ["Locale"] = "<body dir=locale>" + Table,
        ["LocaleHole"] = "<param name=V default=Locale><body dir={V}>" + Table,
    });

    private enum Flow { LeftToRight, RightToLeft }

    [Fact]
    public void DIR_takes_a_keyword_a_bool_a_culture_or_an_enum()
    {
        foreach (var place in new[] { "Block", "Body", "Inline", "Styled" })
        {
            AssertDrawsAsTyped(place, ("RTL", "rtl"), ("ltr", "ltr"), ("auto", "auto"), (null, null));
        }

        AssertDrawsAsTyped("Inherited", (null, null), ("ltr", "ltr"), ("sideways", null));
        AssertDrawsAsTyped("Flag", (true, "rtl"), (false, "ltr"));
        AssertDrawsAsTyped("Culture", (new CultureInfo("he"), "rtl"), (new CultureInfo("pl"), "ltr"));
        AssertDrawsAsTyped("Named", (Flow.RightToLeft, "rtl"), (Flow.LeftToRight, "ltr"));
    }

    [Fact]
    public void WEIGHT_takes_a_number_and_keeps_it_in_range()
    {
        AssertDrawsAsTyped("Weight", (700d, "700"), (400d, "400"), (1e30, "900"), (-5d, "100"), (double.NaN, null), (null, null));
        AssertDrawsAsTyped("StyledWeight", (700, "700"), (400, "400"));
    }

    [Fact]
    public void WIDTH_takes_a_percentage()
    {
        AssertDrawsAsTyped("Cell", (25.5m, "25.5"), (75m, "75"), (140m, "100"), (-1m, "0"), (null, null));
        AssertDrawsAsTyped("Table", (50, "50"), (80, "80"));
        AssertDrawsAsTyped("Rule", (50, "50"), (80, "80"));
    }

    [Theory]
    [InlineData("Locale", true)]
    [InlineData("Locale", false)]
    [InlineData("LocaleHole", true)]
    [InlineData("LocaleHole", false)]
    public void LOCALE_follows_the_UI_culture(string name, bool isCompiled)
    {
        using var view = _views.Create(name, isCompiled);

        view.Options = Pixels.BoxOptions with { UICulture = new CultureInfo("ar-EG") };
        view.AssertDrawsAs("<body dir=rtl>" + Table);

        view.Options = Pixels.BoxOptions with { Culture = new CultureInfo("ar-EG"), UICulture = new CultureInfo("en") };
        view.AssertDrawsAs("<body dir=ltr>" + Table);

        view.Options = Pixels.BoxOptions with { Culture = null };
        CultureInfo.CurrentUICulture = new CultureInfo("he");
        view.AssertDrawsAs("<body dir=rtl>" + Table);
        CultureInfo.CurrentUICulture = new CultureInfo("pl");
        view.AssertDrawsAs("<body dir=ltr>" + Table);
    }

    [Theory]
    [InlineData("<body dir=rtl><font weight=700>a</font>", 1)]
    [InlineData("<body dir=locale>a", 2)]
    [InlineData("<param name=V><p dir={V}>a", 2)]
    [InlineData("<param name=V type=int><font weight={V}>a</font>", 2)]
    [InlineData("<param name=V type=int><table width={V}%><tr><td>a</td></tr></table>", 2)]
    public void What_the_first_release_would_draw_wrong_is_format_2(string markup, int format) =>
        Assert.Contains($".Format({format})", TestProject.Of(markup).Build().Expect().Sources.Single().SourceText.ToString());

    /// <summary>The first two values must draw differently. A null literal stands for leaving the attribute out.</summary>
    private static void AssertDrawsAsTyped(string place, params (object Value, string Literal)[] cases)
    {
        var markups = cases.Select(each => each.Literal is null
            ? System.Text.RegularExpressions.Regex.Replace(_places[place].Markup, @" \w+=@%?", "")
            : _places[place].Markup.Replace("@", each.Literal)).ToList();
        using var first = Pixels.Parse(markups[0]);
        Assert.True(Record.Exception(() => first.AssertDrawsAs(markups[1])) is not null, $"{place} does not show its value.");

        foreach (var isCompiled in new[] { true, false })
        {
            using var view = _views.Create(place, isCompiled);
            foreach (var ((value, _), markup) in cases.Zip(markups))
            {
                var failure = Record.Exception(() => view.Set("V", value).AssertDrawsAs(markup));
                Assert.True(failure is null, $"{markup}, compiled: {isCompiled}. {failure?.Message}");
            }
        }
    }
}
