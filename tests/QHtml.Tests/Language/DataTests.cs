using System.Globalization;
using QHtml.Language.Binding;
using QHtml.Language.Syntax;

namespace QHtml.Tests.Language;

public class DataTests
{
    [Theory]
    [InlineData("a {A} <b>{A}</b> {{b}} &#123;A&#125;", "'a' Space Hole[Value=@0.0] Space Hole[Value=@0.1 Weight=700] Space '{b} {A}'")]
    [InlineData("<font color={A} size='{A}' face='{A}, serif'>a</font>", "'a'[Color=@0.0 Face=@0.1 Size=@0.2]")]
    [InlineData("<img src={A} alt='{{a}}' width={A} height=auto>", "Image[Source=@0.0 Width=@0.1 Height=auto Alt={a}]")]
    [InlineData("a <if test={A}> b <elseif test={!A}>c<else>d</if> e", "'a' Space If(Branch[Value=@0.0](Space 'b' Space) Branch[Value=@0.1]('c') Branch('d')) Space 'e'")]
    [InlineData("<for each=x in={A}>{x}<for each=y in={x}>{A}{y}</for></for>{A}",
        "For[Value=@0.0 SlotCount=2](Hole[Value=@1.0] For[Value=@1.1 SlotCount=2](Hole[Value=@2.0] Hole[Value=@2.1])) Hole[Value=@0.1]")]
    [InlineData("<table> <for each=x in={A}> <tr> <if test={x}> <td/> </if> </tr> </for> </table>", "Table(For[Value=@0.0 SlotCount=1](Row(If(Branch[Value=@1.0](Cell)))))")]
    [InlineData("<ul><li>a<for each=x in={A}><li>b</for></ul>", "List[Gap=1 Marker=0](ListItem('a') For[Value=@0.0 SlotCount=0](ListItem('b')))")]
    [InlineData("<if test={A}><a href=x><img></a></if>b", "If(Branch[Value=@0.0](LinkStart[Href=x] Image[Color=HotLight Underline=1] LinkEnd)) 'b'")]
    public void Holes_get_slots_of_their_scope(string markup, string expected) => Assert.Equal(expected, Bound.Outline(markup + "<param name=A>"));

    [Fact]
    public void A_hole_keeps_its_path_format_and_places()
    {
        var hole = Assert.IsType<ValueBinding>(Assert.Single(Bound.Bind("{class.Größe:HH:mm&nbsp;\"*/}<param name=class>").Bindings)).Hole;
        Assert.Equal([new PathStep("class", new(1, 5)), new PathStep("Größe", new(7, 5))], hole.Path);
        Assert.Equal(("HH:mm\u00A0\"*/", 0, 28), (hole.Format, hole.Span.Start, hole.Span.End));
    }

    [Fact]
    public void A_mixed_value_keeps_its_parts()
    {
        var binding = Assert.IsType<StringBinding>(Assert.Single(Bound.Bind("<param name=Id><a href='/{{x}}/{Id:D4}&amp;{Id}'>a</a>").Bindings));
        Assert.Equal(["/{x}/", "Id:D4", "&", "Id:"], binding.Parts.Select(part => part.Text ?? $"{part.Hole.Path[0].Name}:{part.Hole.Format}"));
    }

    [Fact]
    public void Only_loops_around_a_callback_keep_their_items()
    {
        var loops = Bound.Bind("<param name=A><for each=x in={A}><for each=y in={x}><doc></for><for each=y in={x}></for></for>").Bindings;
        var outer = Assert.IsType<LoopBinding>(Assert.Single(loops));
        Assert.Equal([true, true, false], outer.Body.Prepend(outer).Cast<LoopBinding>().Select(loop => loop.KeepsItems));
    }

    [Theory]
    [InlineData("int", true)]
    [InlineData("global::My.Outer<int>.Inner?[,][]?", true)]
    [InlineData("Dictionary<string, List<(int A, @class b)>>", true)]
    [InlineData("", false)]
    [InlineData("int X { get; } int", false)]
    [InlineData("int;", false)]
    [InlineData("A/**/B", false)]
    [InlineData("static int", false)]
    [InlineData("void", false)]
    [InlineData("List<>", false)]
    [InlineData("(int)", false)]
    [InlineData("int[3]", false)]
    [InlineData("int*", false)]
    [InlineData("A.", false)]
    [InlineData("A\u2028B", false)]
    [InlineData("\\u0041", false)]
    public void Only_a_type_name_passes_as_a_type(string text, bool expected) => Assert.Equal(expected, TypeGrammar.IsType(text));

    [Theory]
    [InlineData("default=' a&quot;{{ '", "String  a\"{ ")]
    [InlineData("type=bool? default=TRUE", "Boolean True")]
    [InlineData("type=System.Int64 default=-9223372036854775808", "Decimal -9223372036854775808")]
    [InlineData("type=decimal default=1.50", "Decimal 1.50")]
    [InlineData("type=float default=2e3", "Double 2000")]
    [InlineData("type=SkiaSharp.SKColor default=#00000100", "UInt32 1")]
    public void A_default_is_read_by_its_type(string attributes, string expected)
    {
        var value = Assert.Single(Bound.Bind($"<param name=A {attributes}>{{A}}").Parameters).Default;
        Assert.Equal(expected, string.Create(CultureInfo.InvariantCulture, $"{value.GetType().Name} {value}"));
    }

    [Theory]
    [InlineData("<txt id=0 format=html><txt id=-7 format=html><txt name=status format=html><txt id=1 name=Status format=html>", "GetText0 GetTextMinus7 GetStatusText")]
    [InlineData("<doc><doc name=trend><doc name=''>", "DrawDocument DrawTrend")]
    [InlineData("<control id=1 name=Stop><control id=2 name=Go><control id=-3 name=go><control id=4 name='a b'>", "StopBounds Control2Bounds ControlMinus3Bounds Control4Bounds")]
    [InlineData("<a name=Details>a</a><a href=x name=1st>b</a>", "OnDetailsClicked")]
    public void Callbacks_are_named_after_their_tags(string markup, string expected) =>
        Assert.Equal(expected, string.Join(" ", Bound.Bind(markup).Callbacks.Select(callback => callback.Kind switch
        {
            CallbackKind.Text => callback.GetTextMethod,
            CallbackKind.Doc => callback.DrawMethod,
            CallbackKind.Control => callback.BoundsProperty,
            _ => callback.ClickedMethod,
        })));

    [Fact]
    public void Other_item_types_give_an_overload()
    {
        var callbacks = Bound.Bind("<param name=A><doc width=1 height=1><for each=x in={A} type=int><doc width=1 height=1></for>"
            + "<for each=y in={A} type=System.Int32><doc></for><for each=z in={A}><doc></for>").Callbacks;
        Assert.Equal(
            [("Document", "", true), ("Document#2", "x", false), ("Document#3", "z", false)],
            callbacks.Select(callback => (callback.Key, string.Concat(callback.Items.Select(item => item.Name)), callback.HasSize)));
    }

    [Theory]
    [InlineData("<param name=Tip>{Tip}", "QH1020")]
    [InlineData("<param name=Dispose>{Dispose}", "QH1020")]
    [InlineData("<param name=__a>{__a}", "QH1020")]
    [InlineData("<param name=A><param name=get_A>{A}{get_A}", "QH1020")]
    [InlineData("<doc name=A><param name=DrawA>{DrawA}", "QH1020")]
    [InlineData("<doc name=A><control id=1 name=A>", "QH1020")]
    [InlineData("<param name=A><for each=__x in={A}>{__x}</for>", "QH1020")]
    [InlineData("<doc name='a b'>", "QH1019")]
    public void Member_names_matter_only_to_a_class(string markup, string id)
    {
        Bound.Bind(markup, id, new BindOptions { ClassName = "Tip" });
        Bound.Bind(markup, "", new BindOptions { ClassName = "Tip", IsRuntime = true });
    }

    [Fact]
    public void Lost_content_keeps_its_members()
    {
        var document = Bound.Bind("<table><tr><td><param name=A>{A}<doc name=B></tr></table>", "QH1009");
        Assert.Equal(("Table(Row)", "A", "B"), (Bound.Outline(document), Assert.Single(document.Parameters).Name, Assert.Single(document.Callbacks).Stem));
    }

    [Fact]
    public void A_loop_with_a_bad_source_leaves_no_slot_behind()
    {
        var document = Bound.Bind("<for each=x in={Nope}><font color={x}>a</font></for>b", "QH1017");
        Assert.Equal(("'b'", 1, 0), (Bound.Outline(document), document.Template.Styles.Count, document.Bindings.Count));
    }
}
