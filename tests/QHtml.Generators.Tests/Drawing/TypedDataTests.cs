using System.Collections.Immutable;
using System.Globalization;
using SkiaSharp;

namespace QHtml.Generators.Tests.Drawing;

public sealed class TypedDataTests
{
    private static readonly (string Type, object[] True, object[] False)[] _tests =
    [
        ("bool", [true], [false]),
        ("bool?", [true], [false, null]),
        ("int", [-1], [0]),
        ("decimal?", [0.1m], [0m, null]),
        ("string", ["false"], ["", null]),
        ("int[]", [new int[1]], [Array.Empty<int>(), null]),
        ("IEnumerable<int>", [Enumerable.Range(0, 2).Where(i => i > 0)], [Enumerable.Range(0, 2).Where(i => i > 5)]),
        ("System.Collections.Immutable.ImmutableArray<int>", [ImmutableArray.Create(1)], [ImmutableArray<int>.Empty, default(ImmutableArray<int>)]),
        ("object", [new object(), 1], [null, 0, false]),
    ];

    private static readonly Lazy<BuildResult> _build = new(() => _tests.Index()
        .Aggregate(new TestProject(), (project, each) =>
            project.With($"Test{each.Index}.qhtml", $"<param name=V type='{each.Item.Type}'><if test={{V}}>y<else>n</if><if test={{!V}}>n<else>y</if>"))
        .With("Bold.qhtml", "<param name=Name><b>{Name}</b>")
        .With("Money.qhtml", "<param name=Price type=decimal>{Price:N2}")
        .With("Paths.qhtml", """
            <param name=Order type=Order><param name=When type=DateTime?>
            [{Order.Next.Name.Length}{When.Year}<for each=n in={Order.Next.Numbers}>{n}</for><if test={Order.Next.Name}>!</if>]
            """)
        .With("Sized.qhtml", """
            <param name=W type=decimal><param name=H type=byte?><param name=Tint type=SKColor?><param name=Picture type=SKImage>
            <table cp=0><tr><td width={W} height={H} bgcolor={Tint}></td></tr></table><img src={Picture}>
            """)
        .With("Nullables.qhtml", """
            <param name=When type=DateTime?><param name=Price type=Price?><param name=Counts type="Dictionary<string, int?>">
            [{When.Value.Year}<if test={When.HasValue}>y</if><if test={!When.HasValue}>n</if>|{Price.Value}|<for each=c in={Counts}>{c.Value.Value}</for>]
            """)
        .With("Structs.qhtml", $$"""
            <param name=Array type="System.Collections.Immutable.ImmutableArray<int>"><param name=Segment type="ArraySegment<int>">
            <param name=Yes type=bool default=true>
            [<for each=n in={Array}>{n}</for><for each=n in={Segment}>{n}</for>{{Deep("<for each=n in={Array}>{n}</for>")}}]
            """)
        .With("Outer.qhtml", "<param name=Inner type=QHtmlView>({Inner})")
        .With("Branches.qhtml", "<param name=A type=bool><param name=B type=bool><param name=N><if test={A}>a{N}<elseif test={B}>b{N}<else>c{N}</if>")
        .WithCode("""
            namespace App;
            record Order(Order? Next, string? Name, int[]? Numbers);
            record struct Price(decimal Value) { public static implicit operator decimal(Price price) => price.Value; }
            static class Probe
            {
                public static object Price() => new Price(3);
                public static object Order(int steps) =>
                    steps switch { 0 => new Order(null, null, null), 1 => new Order(new(null, null, new int[0]), null, null), _ => new Order(new(null, "abc", new[] { 4, 5 }), null, null) };
            }
            """)
        .Build().Expect());

    [Fact]
    public void A_value_is_text_and_never_markup() => View("Bold").Set("Name", "Q&A <i>.txt").AssertDrawsAs("<b>Q&amp;A &lt;i&gt;.txt</b>");

    [Fact]
    public void A_line_end_breaks_the_line_and_a_tab_goes_to_its_stop() =>
        View("Bold").Set("Name", "a\tb\r\nc").AssertDrawsAs("<b>a&tab;b<br>c</b>");

    [Theory]
    [InlineData("de-DE", "1.234,50")]
    [InlineData("fr-FR", "1\u202F234,50")]
    [InlineData("en-US", "1,234.50")]
    public void A_format_follows_the_options_culture(string culture, string text)
    {
        using var view = View("Money").Set("Price", 1234.5m);
        Assert.Equal("1,234.50", view.PlainText);

        view.Options = view.Options with { Culture = new CultureInfo(culture) };

        // Without ICU, as under Wine, French has the wider no-break space.
        Assert.Equal(text, view.PlainText.Replace('\u00A0', '\u202F'));
    }

    [Fact]
    public void A_null_anywhere_on_a_path_draws_nothing()
    {
        using var view = View("Paths");

        Assert.Equal("[]", view.PlainText);
        Assert.Equal("[3202445!]", view.Set("Order", _build.Value.Call<object>("Order", 2)).Set("When", new DateTime(2024, 1, 1)).PlainText);
        Assert.Equal("[]", view.Set("Order", _build.Value.Call<object>("Order", 1)).Set("When", null).PlainText);
        Assert.Equal("[]", view.Set("Order", _build.Value.Call<object>("Order", 0)).PlainText);
        Assert.Equal(SKSizeI.Empty, View("Bold").Set("Name", null).Size);
    }

    [Fact]
    public void Value_and_HasValue_are_a_structs_own_or_else_those_of_Nullable()
    {
        using var view = View("Nullables");
        Assert.Equal("[n||]", view.PlainText);

        view.Set("When", new DateTime(2024, 1, 1)).Set("Price", _build.Value.Call<object>("Price"))
            .Set("Counts", new Dictionary<string, int?> { ["a"] = 7, ["b"] = null });

        Assert.Equal("[2024y|3|7]", view.PlainText);
    }

    [Fact]
    public void A_default_collection_struct_has_no_items()
    {
        using var view = View("Structs");
        Assert.Equal("[]", view.PlainText);

        view.Set("Array", ImmutableArray.Create(1)).Set("Segment", new ArraySegment<int>([2]));

        Assert.Equal("[121]", view.PlainText);
    }

    [Fact]
    public void A_loop_takes_a_span()
    {
        var project = new TestProject { ParseOptions = new(Microsoft.CodeAnalysis.CSharp.LanguageVersion.CSharp13) }.With("View.qhtml", """
            <param name=A type="ReadOnlyMemory<int>"><param name=B type="Memory<int>">
            <for each=n in={A.Span}>{n}</for><for each=n in={B.Span}>{n}</for>
            """);
        using var view = project.Build().Expect().Create();

        Assert.Equal("12", view.Set("A", new ReadOnlyMemory<int>([1])).Set("B", new Memory<int>([2])).PlainText);
    }

    [Fact]
    public void A_test_is_true_by_its_type()
    {
        foreach (var (index, (type, trueValues, falseValues)) in _tests.Index())
        {
            using var view = View($"Test{index}");
            Assert.All(trueValues, value => Assert.Equal((type, "yy"), (type, view.Set("V", value).PlainText)));
            Assert.All(falseValues, value => Assert.Equal((type, "nn"), (type, view.Set("V", value).PlainText)));
        }
    }

    [Fact]
    public void The_first_branch_that_applies_shows_the_latest_value()
    {
        using var view = View("Branches").Set("N", "1");

        Assert.Equal("c1", view.PlainText);
        Assert.Equal("a1", view.Set("A", true).Set("B", true).PlainText);
        Assert.Equal("b2", view.Set("N", "2").Set("A", false).PlainText);
        Assert.Equal("c2", view.Set("B", false).PlainText);
    }

    [Fact]
    public void Attributes_take_numbers_colours_and_pictures()
    {
        using var surface = SKSurface.Create(new SKImageInfo(5, 2));
        using var picture = surface.Snapshot();
        using var view = View("Sized").Set("W", 20m).Set("H", (byte)7).Set("Tint", SKColors.Teal);

        view.AssertDrawsAs("<table cp=0><tr><td width=20 height=7 bgcolor=teal></td></tr></table>");
        Assert.Equal(new SKSizeI(25, 2), view.Set("H", null).Set("Picture", picture).Size);
    }

    [Fact]
    public void Only_a_new_value_asks_for_repainting()
    {
        using var view = View("Money").Set("Price", 1m);
        _ = view.Size;
        var requests = 0;
        view.Invalidated += (_, _) => requests++;

        view.Set("Price", 1m);
        Assert.Equal(0, requests);
        view.Set("Price", 2m);
        Assert.Equal(1, requests);
    }

    [Fact]
    public void A_nested_views_change_reaches_its_parent_which_never_disposes_it()
    {
        using var inner = View("Bold").Set("Name", "a");
        var outer = View("Outer").Set("Inner", inner);
        Assert.Equal(18, outer.Size.Width);
        var requests = 0;
        outer.Invalidated += (_, _) => requests++;

        inner.Set("Name", "abc");

        Assert.Equal(1, requests);
        outer.AssertDrawsAs("(<b>abc</b>)");
        outer.Dispose();
        Assert.Equal(18, inner.Size.Width);
    }

    [Fact]
    public void A_view_that_contains_itself_is_refused()
    {
        using var view = View("Outer");
        view.Set("Inner", View("Outer").Set("Inner", view));

        Assert.Contains("itself", Assert.ThrowsAny<InvalidOperationException>(() => view.Size).Message);
    }

    // So deep that loops are written as jumps.
    private static string Deep(string markup) => Enumerable.Range(0, 20).Aggregate(markup, (inner, _) => "<if test={Yes}>" + inner + "</if>");

    private static QHtmlView View(string name) => _build.Value.Create("App." + name);
}
