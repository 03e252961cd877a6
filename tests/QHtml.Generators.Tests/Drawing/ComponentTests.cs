using SkiaSharp;

namespace QHtml.Generators.Tests.Drawing;

/// <summary>Each view is compiled and loaded, and held to the markup that it stands for.</summary>
public sealed class ComponentTests
{
    private const string Import = "<import src=Parts/Part.qhtml>";

    [Theory]
    [InlineData("<b>x</b>\n", "(<Part>)", "(<b>x</b>)")]
    [InlineData("\uFEFF<!-- a -->\r\n x \r\n", "(<part/><PART></PART>)", "(xx)")]
    [InlineData("<b><slot></b>", "a <Part>b</Part> c", "a <b>b</b> c")]
    [InlineData("[<slot></slot>]", "<Part><Part>a</Part></Part>", "[[a]]")]
    [InlineData("<slot>|<slot/>", "<Part><i>a</i></Part>", "<i>a</i>|<i>a</i>")]
    [InlineData("<slot>none</slot>", "<Part> </Part>,<Part/>,<Part>a</Part>", "none,none,a")]
    [InlineData("<slot name=Foot>/<slot>", "<Part>a<b slot=foot>b</b>c<i slot=foot>d</i></Part>", "<b>b</b><i>d</i>/ac")]
    [InlineData("<slot name=a><slot name=b>", "<Part><p slot=b>2<p slot=a>1</Part>", "<p>1<p>2")]
    [InlineData("<body text=red bgcolor=blue><title>t</title><!-- qhtml-disable QH1201 --><b>x", "<Part>y", "<b>x</b>y")]
    [InlineData("<tr><td>a</td></tr>", "<table><Part><Part></table>", "<table><tr><td>a</td></tr><tr><td>a</td></tr></table>")]
    [InlineData("<td>a</td>", "<table><tr><Part><Part></tr></table>", "<table><tr><td>a</td><td>a</td></tr></table>")]
    [InlineData("<table border=1><slot></table>", "<Part><tr><td>a</td></tr></Part>", "<table border=1><tr><td>a</td></tr></table>")]
    [InlineData("<li><slot>", "<ol><Part>a</Part><Part>b</Part></ol>", "<ol><li>a<li>b</ol>")]
    [InlineData("x", "<font color=red size=18><Part></font>", "<font color=red size=18>x</font>")]
    public void A_component_is_written_out(string part, string view, string expected)
    {
        using var both = BothWays.Of(Import + view, ("Parts/Part.qhtml", part));
        Assert.All(both.Views, each => each.AssertDrawsAs(expected));
    }

    [Theory]
    [InlineData("<style>b { color: red }</style><b>a</b><slot>", "<b>b</b><Part><b>c</b></Part>", "<b>b<font color=red>a</font>c</b>")]
    [InlineData("<b>a</b><slot>", "<style>b { color: red }</style><Part><b>c</b></Part>", "<b>a<font color=red>c</font></b>")]
    [InlineData("<style>div { color: red }</style><div><slot></div>", "<Part>c</Part>", "<font color=red>c</font>")]
    [InlineData("<style>body { color: red }</style>a", "<Part>", "a")]
    [InlineData("<b style='color: var(--c)'>a</b>", "<div style='--c: red'><Part></div>", "<b style='color: red'>a</b>")]
    [InlineData(
        "<style>:root { --c: blue } b { color: var(--c) }</style><b>a</b>",
        "<Part><span style='--c: red'><Part></span><i style='color: var(--c, lime)'>b</i>",
        "<b style='color: blue'>a</b><b style='color: red'>a</b><i style='color: lime'>b</i>")]
    [InlineData("<style>i + i { color: red }</style><i>a</i>", "<Part><Part>", "<i>a</i><i style='color: red'>a</i>")]
    [InlineData("<style>i:nth-child(2) { color: red }</style><i>a</i>", "<b>b</b><Part>", "<b>b</b><i style='color: red'>a</i>")]
    [InlineData("<style>.on i { color: red }</style><i>a</i>", "<style>.on { }</style><span class=on><Part></span>", "<i>a</i>")]
    [InlineData(
        "<div style='flex: 1; background: red'>a</div>",
        "<div style='display: flex; width: 90px'><Part><Part></div>",
        "<div style='width: 90px; background: red'>a<span style='margin-left: 39px'>a</span></div>")]
    public void A_sheet_reaches_only_its_own_file_and_values_are_inherited(string part, string view, string expected)
    {
        using var both = BothWays.Of(Import + view, ("Parts/Part.qhtml", part));
        both.AssertDrawsAs(expected);
    }

    [Fact]
    public void A_sheet_that_both_files_link_sees_both()
    {
        using var both = BothWays.Of(
            Import + "<link rel=stylesheet href=brand.css><span class=alarm><Part></span><Part>",
            ("Parts/Part.qhtml", "<link rel=stylesheet href=../brand.css><i class=chip>a</i>"),
            ("brand.css", ":root { --c: blue } .chip { color: var(--c) } .alarm .chip { color: red }"));
        both.AssertDrawsAs("<i style='color: red'>a</i><i style='color: blue'>a</i>");
    }

    [Fact]
    public void Attributes_are_literals_holes_or_text_and_follow_changes()
    {
        const string Part = """
            <param name=Title><param name=Count type=int default=7>
            <param name=Tint type=SKColor default=red><param name=On type=bool default=false>
            <font color={Tint}>{Title}:{Count:D2}<if test={On}>!</if></font>
            """;
        using var both = BothWays.Of(
            Import + """<param name=N type=int><param name=Name><Part TITLE="a &amp; {{b}}" on tint=blue>"""
                + "<Part title='{Name}-{N:D3}' count={N}><Part title={N}>",
            ("Parts/Part.qhtml", Part));

        both.Set("N", 3).Set("Name", "<b>");
        both.AssertDrawsAs("<font color=blue>a &amp; &#123;b}:07!</font><font color=red>&lt;b>-003:033:07</font>");
        Assert.Equal("a & {b}:07!<b>-004:044:07", both.Set("N", 4).Text);
        Assert.Equal("a & {b}:07!-004:044:07", both.Set("Name", null).Text);
    }

    [Fact]
    public void Slot_content_keeps_its_callers_names_inside_the_components_loop()
    {
        using var both = BothWays.Of(
            Import + "<param name=Title><param name=Rows type=int[]>"
                + "<for each=x in={Rows}><Part title=in items={Rows}>{Title}{x}<if test='{x == 2}' slot=end>.</if></Part></for>",
            ("Parts/Part.qhtml", "<param name=Title><param name=Items type='IEnumerable<int>'>"
                + "<for each=x in={Items}>({Title}{x} <slot>)</for><slot name=end>"));

        Assert.Equal("(in1 out1)(in2 out1)(in1 out2)(in2 out2).", both.Set("Title", "out").Set("Rows", new[] { 1, 2 }).Text);
        Assert.Equal("(in5 new5)", both.Set("Rows", new[] { 5 }).Set("Title", "new").Text);
    }

    [Fact]
    public void A_component_hands_on_its_values_and_slots_to_one_that_it_imports()
    {
        using var both = BothWays.Of(
            "<import src=Parts/Part.qhtml as=my-card><param name=N type=int?><my-card n={N}>x</my-card>",
            ("Parts/Part.qhtml", "<import src=Deep/Inner.qhtml><param name=N type=int><Inner value={N}><slot></Inner>"),
            ("Parts/Deep/Inner.qhtml", "<param name=Value type=double>[{Value:F1}<slot>]"));

        Assert.Equal("[2.0x]", both.Set("N", 2).Text);
        Assert.Equal("[x]", both.Set("N", null).Text);
    }

    [Fact]
    public void Types_and_constants_are_those_of_the_components_namespace()
    {
        const string Part = """
            <param name=Grade type=Grade><param name=Limit type=int default=0>
            <if test="{Grade == Grade.Rare}">rare<elseif test="{Grade > Grade.Rare}">more</if><if test="{Limit >= Limits.Most}">!</if>
            """;
        const string Code = """
            namespace App { enum Grade { Rare } static class Limits { public const int Most = 1; } }
            namespace App.Parts { enum Grade { Common, Rare, Epic } static class Limits { public const double Most = 2.5; } }
            """;
        using var view = TestProject.Of(Import + "<Part grade=Rare limit=2>,<Part grade=Epic limit=3>,<Part grade=Common>", Code)
            .With("Parts/Part.qhtml", Part).Build().Expect().Create();

        Assert.Equal("rare,more!,", view.PlainText);
    }

    [Fact]
    public void A_type_may_be_nested_in_the_components_class()
    {
        using var both = new BothWays(TestProject
            .Of(Import + "<Part tone=Loud>", "namespace App.Parts; partial class Part { public enum Kind { Soft, Loud } }")
            .With("Parts/Part.qhtml", "<param name=Tone type=Kind>{Tone}<if test='{Tone == Kind.Loud}'>!</if>"));
        Assert.Equal("Loud!", both.Text);
    }

    [Theory]
    [InlineData("<Part count={Name}>", "CS1503 {Name}")]
    [InlineData("<Part count={Name.Lenght}>", "CS1061 Lenght")]
    [InlineData("<Part count={Name.Length} title={Name.Chars}>", "CS1061 Chars")]
    [InlineData("<Part count=many title={Name}>", "QH1402 many")]
    public void A_mistyped_attribute_is_one_error_at_its_place(string use, string expected) => TestProject
        .Of(Import + "<param name=Name>" + use)
        .With("Parts/Part.qhtml", "<param name=Count type=int><param name=Title default=''>{Count}{Count}{Title}")
        .Build().Expect(expected);

    [Fact]
    public void An_unknown_member_is_an_error_at_the_attribute() => TestProject
        .Of(Import + "<Part day=Someday>")
        .With("Parts/Part.qhtml", "<param name=Day type=DayOfWeek?>{Day}")
        .Build().Expect("CS0117 Someday");

    [Fact]
    public void An_object_is_no_string() => TestProject
        .Of(Import + "<param name=Home type=Version><Part title={Home}>")
        .With("Parts/Part.qhtml", "<param name=Title>{Title}")
        .Build().Expect("CS0619 {Home}");

    [Fact]
    public void A_callback_in_slot_content_belongs_to_the_caller()
    {
        const string Code = """
            namespace App;
            partial class View { private partial string? GetNoteText(QHtml.TextRequest text, int n) => $"{n}"; }
            """;
        using var view = TestProject
            .Of(Import + "<param name=Ns type=int[]><for each=n in={Ns} type=int><Part><txt name=Note format=none></Part></for>", Code)
            .With("Parts/Part.qhtml", "(<slot>)").Build().Expect().Create();

        Assert.Equal("(1)(2)", view.Set("Ns", new[] { 1, 2 }).PlainText);
    }

    [Fact]
    public void An_observed_model_is_followed_into_a_component()
    {
        using var both = BothWays.Of(
            Import + "<param name=Items type='System.Collections.ObjectModel.ObservableCollection<string>' observe><Part items={Items}>",
            ("Parts/Part.qhtml", "<param name=Items type='IEnumerable<string>'><for each=item in={Items}>{item}</for>"));
        var items = new System.Collections.ObjectModel.ObservableCollection<string> { "a" };
        Assert.Equal("a", both.Set("Items", items).Text);

        items.Add("b");
        Assert.Equal("ab", both.Text);
    }

    [Fact]
    public void A_repaint_with_a_new_colour_needs_no_new_view()
    {
        using var both = BothWays.Of(
            Import + "<param name=Tint type=SKColor default=red><Part tint={Tint}>",
            ("Parts/Part.qhtml", "<param name=Tint type=SKColor><div style='background: {Tint}'>a</div>"));
        both.AssertDrawsAs("<div style='background: red'>a</div>");
        both.Set("Tint", SKColors.Blue).AssertDrawsAs("<div style='background: blue'>a</div>");
    }

    [Fact]
    public void Thousands_of_uses_compile()
    {
        using var both = BothWays.Of(
            Import + "<param name=N type=int>" + string.Concat(Enumerable.Repeat("<Part n={N}>", 1500)),
            ("Parts/Part.qhtml", "<param name=N type=int><if test={N}>{N}</if>"));
        Assert.Equal(new string('4', 1500), both.Set("N", 4).Text);
    }

    [Fact]
    public void Deep_nesting_compiles()
    {
        const int Depth = 120;
        var view = string.Concat(Enumerable.Repeat("<Part n={N}>", Depth)) + string.Concat(Enumerable.Repeat("</Part>", Depth));
        var project = TestProject.Of(Import + "<param name=N type=int>" + view)
            .With("Parts/Part.qhtml", "<param name=N type=int>{N}<slot>");
        using var compiled = project.Build().Expect().Create();

        Assert.Equal(new string('1', Depth), compiled.Set("N", 1).PlainText);
    }
}
