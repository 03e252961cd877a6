using System.Globalization;

namespace QHtml.Generators.Tests.Drawing;

/// <summary>Each view is compiled and loaded, and both must agree.</summary>
public sealed class MessageTests
{
    private const string Import = "<import src=Words.resx>";
    private const string English = "{Count, plural, =0 {no boxes} one {# box} other {# boxes}}";
    private const string Polish = "{count, plural, one {# pudełko} few {# pudełka} many {# pudełek} other {# pudełka?}}";
    private const string Arabic = "{Count, plural, zero {z} one {o} two {t} few {f#} many {m#} other {x#}}";

    [Fact]
    public void A_plural_follows_the_rules_of_the_language_that_is_drawn()
    {
        using var both = BothWays.Of(
            Import + "<param name=N type=double><message key=Boxes COUNT={N}>",
            Words("", ("Boxes", English)), Words(".pl", ("Boxes", Polish)), Words(".ar", ("Boxes", Arabic)));

        Assert.Equal(["no boxes", "1 box", "2 boxes", "1.5 boxes", "1,234 boxes"], Texts("en-US", 0, 1, 2, 1.5, 1234));
        Assert.Equal(["1 pudełko", "2 pudełka", "5 pudełek", "22 pudełka", "1.5 pudełka?"], Texts("pl-PL", 1, 2, 5, 22, 1.5));
        Assert.Equal(["z", "o", "t", "f3", "m11", "x100"], Texts("ar-EG", 0, 1, 2, 3, 11, 100));

        // Russian would call 21 "one", but it is the English entry that is drawn.
        Assert.Equal(["21 boxes", "boxes"], Texts("ru", 21, double.NaN));

        string[] Texts(string culture, params double[] counts) => Array.ConvertAll(counts, count => both.In(culture).Set("N", count).Text);
    }

    [Theory]
    [InlineData("pt-BR", "br pt")]
    [InlineData("pt-PT", "pt pt")]
    [InlineData("zh-TW", "tw hant")]
    [InlineData("zh-HK", "hant hant")]
    [InlineData("zh-CN", "a b")]
    [InlineData("", "a b")]
    public void Each_entry_falls_back_by_parents(string culture, string expected)
    {
        using var both = BothWays.Of(
            Import + "<message key=A> <message key=B>",
            Words("", ("A", "a"), ("B", "b")),
            Words(".pt", ("A", "pt"), ("B", "pt")),
            Words(".pt-BR", ("A", "br")),
            Words(".zh-Hant", ("A", "hant"), ("B", "hant")),
            Words(".zh-TW", ("A", "tw")),
            Words(".old", ("Stray", "no language")));
        Assert.Equal(expected, both.In(culture).Text);
    }

    [Fact]
    public void A_view_follows_the_current_UI_culture()
    {
        using var both = BothWays.Of(Import + "<message key=A>", Words("", ("A", "yes")), Words(".de", ("A", "ja")));
        Array.ForEach(both.Views, view => view.Options = Pixels.BoxOptions with { Culture = null });

        CultureInfo.CurrentUICulture = new CultureInfo("en");
        Assert.Equal("yes", both.Text);
        CultureInfo.CurrentUICulture = new CultureInfo("de-AT");
        Assert.Equal("ja", both.Text);
    }

    [Theory]
    [InlineData("{Name} has {N:F2}", "name={Name} n={N}", "<b>{x} has 3.00")]
    [InlineData("{0} of {1}", "0={N} 1='all {Name}'", "3 of all <b>{x}")]
    [InlineData("{{{ N }}} # &amp; &#35;", "n=007", "{007} # & #")]
    [InlineData("{N:N1}", "n=1200", "1,200.0")]
    [InlineData("{N, plural, one {#} other {{Name}: #}}", "n=5 name=x", "x: 5")]
    [InlineData("{N, plural, one {a} other {all #} =3 {three}}", "n={N}", "three")]
    [InlineData("{N, plural, offset:2 =2 {two} one {two and # more} other {two and # others}}", "n={N}", "two and 1 more")]
    [InlineData("{N, selectordinal, one {#st} two {#nd} few {#rd} other {#th}}", "n={N}", "3rd")]
    [InlineData("{N, plural, one {one} other {{N:F1} units}}", "n=1", "1.0 units")]
    [InlineData("{Day, select, MONDAY {first} other {later}}", "day={Day}", "first")]
    [InlineData("{G, select, f {{N, plural, one {her #} other {her #s}}} other {their}}", "g=F n={N}", "her 3s")]
    [InlineData("{G, select, f {her} other {their}}", "g={Name.Length}", "their")]
    public void An_entry_shows_its_arguments_as_text(string entry, string arguments, string expected)
    {
        using var both = BothWays.Of(
            $"<!-- qhtml-disable QH1106 -->{Import}<param name=N type=int><param name=Name><param name=Day type=DayOfWeek>"
                + $"<message key=A {arguments}>",
            Words("", ("A", entry)));
        Assert.Equal(expected, both.Set("N", 3).Set("Name", "<b>{x}").Set("Day", DayOfWeek.Monday).Text);
    }

    [Fact]
    public void An_entrys_markup_takes_the_style_and_the_rules_around_it()
    {
        using var both = BothWays.Of(
            Import + "<param name=Id type=int><style>.hot { color: red }</style><i>(<message key=A id={Id}>)</i>",
            Words("", ("A", "<b class=hot>x</b> <a href=\"/item/{Id}\">y</a><br>z")));

        both.Set("Id", 7).AssertDrawsAs("<i>(<b style='color: red'>x</b> <a href=u>y</a><br>z)</i>");
        Assert.All(both.Views, view => Assert.Equal("/item/7", Assert.Single(view.Links).Href));
    }

    [Fact]
    public void A_message_works_in_a_loop_and_in_a_component_with_its_own_entries()
    {
        using var both = BothWays.Of(
            "<import src=Parts/Stock.qhtml><param name=Ns type=int[]><for each=n in={Ns}><Stock count={n}>;</for>",
            ("Parts/Stock.qhtml", "<import src=Slowa.resx lang=pl><param name=Count type=long><message key=Boxes count={Count}>"),
            ("Parts/Slowa.resx", Resx.Of(("Boxes", Polish))),
            ("Parts/Slowa.en.resx", Resx.Of(("Boxes", English))));

        both.Set("Ns", new[] { 1, 5 });
        Assert.Equal("1 pudełko;5 pudełek;", both.In("fr").Text);
        Assert.Equal("1 box;5 boxes;", both.In("en-GB").Text);
    }

    [Fact]
    public void A_translation_may_use_an_argument_that_the_neutral_entry_does_not()
    {
        using var both = BothWays.Of(
            Import + "<message key=Left gender=f>",
            Words("", ("Left", "left")), Words(".pl", ("Left", "{Gender, select, f {wyszła} other {wyszedł}}")));
        Assert.Equal(("left", "wyszła"), (both.In("en").Text, both.In("pl").Text));
    }

    [Fact]
    public void Many_languages_compile()
    {
        var names = CultureInfo.GetCultures(CultureTypes.NeutralCultures).Select(culture => culture.Name).ToList();
        names.RemoveAll(name => name.Length != 2);
        using var both = BothWays.Of(
            Import + "<message key=A n=1>", [Words("", ("A", "{N}")), .. names.Select(name => Words("." + name, ("A", name + "{N}")))]);

        Assert.True(names.Count > 50);
        Assert.All(names, name => Assert.Equal(name + "1", both.In(name).Text));
    }

    [Fact]
    public void A_plural_over_text_is_one_error_however_many_languages_there_are() => TestProject
        .Of(Import + "<param name=Name><message key=Boxes count={Name}>")
        .With("Words.resx", Resx.Of(("Boxes", English)))
        .With("Words.pl.resx", Resx.Of(("Boxes", Polish)))
        .Build().Expect("CS0619 {Name}");

    private static (string, string) Words(string language, params (string, string)[] entries) =>
        ($"Words{language}.resx", Resx.Of(entries));
}
