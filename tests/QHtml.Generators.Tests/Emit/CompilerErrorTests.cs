using Microsoft.CodeAnalysis;
using Microsoft.CodeAnalysis.CSharp;

namespace QHtml.Generators.Tests.Emit;

/// <summary>The compiler checks members and types, and its errors must point into the markup.</summary>
public sealed class CompilerErrorTests
{
    private const string Model = "namespace App; record Order(decimal Total, Order Next); enum Mood { Calm } struct Spot { } struct Single { }";

    [Theory]
    [InlineData("<param name=Order type=Order>\n a {Order.Totl:C}", "CS1061 Totl")]
    [InlineData("<param name=Order type=Order>\r\r{Order.Nxt.Next.Total}", "CS1061 Nxt")]
    [InlineData("<param name=Order type=Order><a href='/{Order.Next.Id}'>a</a>", "CS1061 Id")]
    [InlineData("<param name=Order type=Order><if test={!Order.Paid}>a</if>", "CS1061 Paid")]
    [InlineData("<param name=All type=Order[]><for each=o in={All}>{o.Totl}</for>", "CS1061 Totl")]
    [InlineData("<param name=Order type=Order><for each=o in={Order}>{o}{o.Total}</for>", "CS1579 {Order}")]
    [InlineData("<param name=Order type=Order>{Order.Total.Value}", "CS1061 Value")]
    [InlineData("<param name=When type=DateTime?>{When.Value.Yer}", "CS1061 Yer")]
    [InlineData("<param name=Order type=Order>{Order.Nxt.Value}", "CS1061 Nxt")]
    [InlineData("<param name=Order type=Order><for each=o in={Order.Lines}>{o.Value}</for>", "CS1061 Lines")]
    [InlineData("<param name=Count type=int><font color={Count}>a</font>", "CS0619 {Count}")]
    [InlineData("<param name=Name><font color={Name}>a</font>", "CS0619 {Name}")]
    [InlineData("<param name=Name><img src=a.png width={Name} height=1>", "CS0619 {Name}")]
    [InlineData("<param name=Count type=int><img src={Count}>", "CS0619 {Count}")]
    [InlineData("<param name=When type=DateTime><if test={When}>a</if>", "CS0619 When")]
    [InlineData("<param name=Mood type=Mood><if test={Mood}>a</if>", "CS0619 Mood")]
    [InlineData("<param name=Spot type=Spot?><if test={Spot}>a</if>", "CS0619 Spot")]
    [InlineData("<param name=Name><if test='{Name > 1}'>a</if>", "CS0019 Name > 1")]
    [InlineData("<param name=Count type=int><if test=\"{Count == 'a'}\">a</if>", "CS0019 Count == 'a'")]
    [InlineData("<param name=M type=Mood><if test='{M == Mood.Clam}'>a</if>", "CS0117 Mood.Clam")]
    [InlineData("<param name=M type=Mood><if test='{M == Mod.Calm}'>a</if>", "CS0103 Mod.Calm")]
    [InlineData("<param name=M type=Mood><if test='{M == Size.Calm}'>a</if>", "CS0246 Size")]
    [InlineData("<param name=Order type=Order><b class:x='{Order.Totl > 1}'>a</b><style>.x{color:red}</style>", "CS1061 Totl")]
    [InlineData("<param name=Order type=Order><if test='{Order.Nxt == Order.Next}'>a</if>", "CS1061 Nxt")]
    [InlineData("<param name=Order type=Order observe>{Order.Nxt.Total}", "CS1061 Nxt")]
    [InlineData("<param name=Order type=Order observe><for each=o in={Order}>{o}{o.Total}</for>", "CS1579 {Order}")]
    [InlineData("<param name=Order type=Order observe><for each=o in={Order.Lines}>{o.Total}</for>", "CS1061 Lines")]
    [InlineData("<param name=Spot type=Single default=5>{Spot}", "CS0029 5")]
    [InlineData("<param name=All type=Order[]><for each=o in={All} type=Spot><a name=Go>a</a></for>", "CS1503 Spot")]
    [InlineData("a <doc name=Trend width=1 height=1> b", "CS8795 <doc name=Trend width=1 height=1>")]
    [InlineData("a <txt\nname=Status format=none> b", "CS8795 <txt\nname=Status format=none>")]
    public void One_mistake_gives_one_error_at_its_place(string markup, string error) => TestProject.Of(markup, Model).Build().Expect(error);

    [Theory]
    [InlineData("<font color={V}>a</font>", "takes an SKColor")]
    [InlineData("<b style='color: {V}'>a</b>", "takes an SKColor")]
    [InlineData("<img src={V}>", "a string, an SKImage, an SKBitmap, an SKPicture, a byte[] or a ReadOnlyMemory<byte>")]
    [InlineData("<hr size={V}>", "takes a number")]
    [InlineData("<hr width={V}%>", "takes a number")]
    [InlineData("<font weight={V}>a</font>", "takes a number")]
    [InlineData("<b style='width: {V}px'>a</b>", "takes a number")]
    [InlineData("<p dir={V}>a</p>", "DIR takes a string")]
    [InlineData("<if test={V}>a</if>", "takes a bool, a number, a string, a collection or a class")]
    [InlineData("<if test='{V > 0.5}'>a</if>", "Only a number")]
    public void A_hole_of_the_wrong_type_says_which_types_fit(string markup, string words)
    {
        var error = Assert.Single(TestProject.Of("<param name=V type=Spot>" + markup, Model).Build().Diagnostics);

        Assert.Contains(words, error.GetMessage(System.Globalization.CultureInfo.InvariantCulture));
        Assert.Equal("/app/View.qhtml", error.Location.GetMappedLineSpan().Path);
    }

    // C# needs the type twice, for the field and for the property.
    [Fact]
    public void An_unknown_type_is_shown_at_the_type_alone() =>
        TestProject.Of("<param name=Order type=Ordr>{Order.Total}").Build().Expect("CS0246 Ordr", "CS0246 Ordr");

    [Fact]
    public void A_required_PARAM_must_be_set() =>
        TestProject.Of("<param name=A><param name=B default=b>{A}{B}", "class C { object O = new App.View(); }").Build().Expect("CS9035 App.View");

    [Fact]
    public void A_hole_past_the_last_column_of_a_line_directive_keeps_its_line()
    {
        var build = TestProject.Of($"<param name=Order type=Order>\n{new string('a', 70_000)}{{Order.Totl}}", Model).Build();

        var place = Assert.Single(build.Diagnostics).Location.GetMappedLineSpan();
        Assert.Equal(("/app/View.qhtml", 1), (place.Path, place.StartLinePosition.Line));
    }

    [Theory]
    [InlineData(NullableContextOptions.Enable, LanguageVersion.CSharp11, "")]
    [InlineData(NullableContextOptions.Disable, LanguageVersion.Preview, "global using System; global using System.Collections.Generic; global using SkiaSharp;")]
    public void Types_and_null_strings_are_painless_in_any_project(NullableContextOptions nullable, LanguageVersion language, string usings)
    {
        var project = new TestProject { ParseOptions = new(language, DocumentationMode.Diagnose) }
            .With("View.qhtml", """
                <param name=Name><param name=Note type=string?><param name=Rows type="IReadOnlyList<(int Id, Row? Row)>">
                <param name=Tint type=SKColor><param name=Inner type=QHtmlView><param name=field type=DateOnly>
                {Name}{Note}{Rows.Count}{Tint}{Inner}{field}
                """)
            .WithCode("global using Models; " + usings)
            .WithCode("namespace Models { class Row { } } namespace App { partial class View { View() { } int Use() { Name = null; return Name?.Length ?? 0; } } }");
        project.CompilationOptions = project.CompilationOptions.WithNullableContextOptions(nullable);

        project.Build().Expect();
    }
}
