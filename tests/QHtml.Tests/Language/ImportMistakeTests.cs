using QHtml.Language.Binding;
using QHtml.Language.Diagnostics;

namespace QHtml.Tests.Language;

/// <summary>Each mistake with components and messages gives one diagnostic, at its place in its own file.</summary>
public class ImportMistakeTests
{
    private const string Plural = "{N, plural, one {a} other {b}}";

    private static readonly (string, string)[] Parts =
    [
        ("Chip.qhtml", "<param name=Label><param name=Size type=int default=1>{Label}{Size}"),
        ("Frame.qhtml", "<div><slot><slot name=footer></div>"),
        ("Named.qhtml", "<slot name=only>"),
        ("Row.qhtml", "<tr><td>a</td></tr>"),
        ("Chart.qhtml", "<doc name=Plot width=1 height=1>"),
        ("Each.qhtml", "<param name=Items type=int[]><for each=i in={Items}><slot></for>"),
        ("Ping.qhtml", "<import src=Pong.qhtml><Pong>"),
        ("Pong.qhtml", "<import src=Ping.qhtml><Ping>"),
        ("Open.qhtml", "<div>a"),
        ("Ends.qhtml", "a</div></b>"),
        ("Else.qhtml", "<else>"),
        ("Peek.qhtml", "<param name=Own default=''>{Own}{Secret}"),
        ("Quiet.qhtml", "<!-- qhtml-disable QH1101 --><b colour=red>a</b>"),
        ("Garbled.qhtml", "a\uFFFD"),
        ("Header.qhtml", "h"),
    ];

    [Theory]
    [InlineData("Chip", "<Chip>", "QH1402 <Chip>")]
    [InlineData("Chip", "<Chip lable=a>", "QH1402 lable")]
    [InlineData("Chip", "<Chip label=a class=b>", "QH1402 class")]
    [InlineData("Chip", "<Chip label=a size=1.5>", "QH1402 1.5")]
    [InlineData("Chip", "<param name=A><Chip label=a size='1{A}'>", "QH1402 1{A}")]
    [InlineData("Chip", "<Chip label={A}>", "QH1017 A")]
    [InlineData("Chip", "<Chip label=a LABEL=b>", "QH1102 LABEL=b")]
    [InlineData("Chip", "<Chip label='a>", "QH1008 'a")]
    [InlineData("Chip", "<param name=A><Chip label=a>{A}</Chip>", "QH1404 {A}")]
    [InlineData("Chip", "<Chip label=a/></Chip>", "QH1104 </Chip>")]
    [InlineData("Chip", "<Chp label=a></Chp>", "QH1001 Chp")]
    [InlineData("Chip", "a", "QH1406 Chip.qhtml")]
    [InlineData("Chip", "<table><Chip label=a></table>", "QH1011 <Chip label=a>")]
    [InlineData("Chip", "<import src=Frame.qhtml as=chip><Chip label=a>", "QH1401 chip")]
    [InlineData("Header", "<header>a</header>", "QH1401 Header.qhtml")]
    [InlineData("Absent", "<param name=A><Absent b={A}><tr></Absent>", "QH1024 Absent.qhtml")]
    [InlineData("Frame", "<Frame>a", "QH1009 <Frame>")]
    [InlineData("Frame", "<Frame><b slot=foter>a</b></Frame>", "QH1404 foter")]
    [InlineData("Frame", "<Frame><p><b slot=footer>a</b></p></Frame>", "QH1101 slot")]
    [InlineData("Frame", "<Frame><font colr=red>a</font></Frame>", "QH1101 colr")]
    [InlineData("Frame", "<Frame><div>a</Frame>", "QH1110 <div>")]
    [InlineData("Named", "<Named> a </Named>", "QH1404 a")]
    [InlineData("Row", "<Row>", "QH1010 <Row>")]
    [InlineData("Chart", "<Chart>", "QH1403 Chart")]
    [InlineData("Each", "<param name=A type=int[]><Each items={A}><a name=Go>a</a></Each>", "QH1404 <a name=Go>")]
    [InlineData("Ping", "a<Ping>", "QH1403 <Ping> in Pong.qhtml")]
    [InlineData("Open", "<Open><Open>", "QH1110 <div> in Open.qhtml")]
    [InlineData("Ends", "<div><b><Ends></b></div>", "QH1104 </div> in Ends.qhtml|QH1104 </b> in Ends.qhtml")]
    [InlineData("Else", "<param name=A><if test={A}><Else></if>", "QH1401 Else.qhtml")]
    [InlineData("Peek", "<param name=Secret>{Secret}<Peek>", "QH1017 Secret in Peek.qhtml")]
    [InlineData("Quiet", "<Quiet><b color=red>a</b>", "QH1101 color")]
    [InlineData("Garbled", "<Garbled><Garbled>", "QH1014 \uFFFD in Garbled.qhtml")]
    public void A_mistake_with_a_component(string component, string markup, string expected) =>
        Assert.Equal(expected, Describe($"<import src={component}.qhtml>{markup}", Parts));

    [Theory]
    [InlineData("a", "b", "<message key=Ky>", "QH1433 Ky")]
    [InlineData("a", "b", "<message>", "QH1015 <message>")]
    [InlineData("a", "b", "<param name=A><message key={A}>", "QH1018 {A}")]
    [InlineData("{N}", "{N}", "<message key=Key>", "QH1402 <message key=Key>")]
    [InlineData("a", "b", "<message key=Key n=1>", "QH1402 n")]
    [InlineData("{Name}", "{Name}", "<message key=Key nmae=a>", "QH1402 nmae")]
    [InlineData("{Name}", "&{Nmae}{Nmae}", "<message key=Key name=a>", "QH1402 Nmae in Words.de.resx")]
    [InlineData("{Nmae}", "{Name}", "<message key=Key name=a>", "QH1402 Nmae in Words.resx")]
    [InlineData(Plural, Plural, "<message key=Key n=some>", "QH1402 some")]
    [InlineData("a", "<b>b", "<message key=Key><message key=Key>", "QH1432 &lt;b&gt; in Words.de.resx")]
    [InlineData("<div>a</div>", "b", "<message key=Key>", "QH1432 &lt;div&gt; in Words.resx")]
    [InlineData("a", "<font color=rde>b</font>", "<message key=Key>", "QH1002 rde in Words.de.resx")]
    [InlineData("a", "{N, plural, one {a}}", "<message key=Key>", "QH1432 N, plural in Words.de.resx")]
    [InlineData(Plural, "{N, plural, other {b}}", "<message key=Key n=1>", "QH1435 N, plural in Words.de.resx")]
    [InlineData(Plural, "{N, plural, one {a} few {a} other {b}}", "<message key=Key n=1>", "QH1436 few in Words.de.resx")]
    [InlineData("a", "b", "<table><message key=Key></table>", "QH1011 <message key=Key>")]
    [InlineData("a", "b", "<message key=Key></message>", "")]
    public void A_mistake_with_a_message(string neutral, string german, string markup, string expected) => Assert.Equal(
        expected,
        Describe(
            "<import src=Words.resx>" + markup,
            ("Words.resx", Resx.Of(("Key", neutral))),
            ("Words.de.resx", Resx.Of(("Key", german)))));

    [Theory]
    [InlineData("<root><data name='Kye'><value>b</value></data></root>", "QH1433 Kye in Words.de.resx")]
    [InlineData("<root><data name='Key'><value>b<b/></value></data></root>", "QH1431 b in Words.de.resx")]
    [InlineData("<root><data name='Key'><value>b</value></data><data name='Key'/></root>", "QH1434 Key in Words.de.resx")]
    [InlineData("<root><data name='Key'><value><![CDATA[<b>]]>&amp;{</value></data></root>", "QH1432 { in Words.de.resx")]
    [InlineData("<root><data name='Key'>", "QH1431  in Words.de.resx")]
    [InlineData("<!DOCTYPE root [<!ENTITY a 'b'>]><root/>", "QH1431  in Words.de.resx")]
    [InlineData("<root><data name='Logo' type='System.Resources.ResXFileRef'><value>a.png</value></data></root>", "")]
    public void A_mistake_in_a_translations_file(string german, string expected) => Assert.Equal(
        expected, Describe("<import src=Words.resx><message key=Key>", ("Words.resx", Resx.Of(("Key", "a"))), ("Words.de.resx", german)));

    [Fact]
    public void A_misspelt_component_is_mended_in_both_its_tags()
    {
        const string Markup = "<import src=Frame.qhtml><Frme>a</Frme>";
        var fix = Assert.Single(Bind(Markup, Parts).Diagnostics).Fix;
        Assert.Equal("<import src=Frame.qhtml><Frame>a</Frame>", fix.ApplyTo(Markup));
    }

    [Fact]
    public void A_fix_in_a_component_applies_to_its_own_text()
    {
        const string Part = "<param name=A default=''>{A}<font colr=red>a</font>";
        var found = Assert.Single(Bind("<import src=Part.qhtml><Part>", ("Part.qhtml", Part)).Diagnostics);
        Assert.Equal(Part.Replace("colr", "color"), found.Fix.ApplyTo(found.File.Text));
    }

    [Fact]
    public void A_file_that_imports_itself_is_one_error()
    {
        const string Tree = "<import src=Tree.qhtml><font colr=red><Tree></font>";
        Assert.Equal("QH1101 colr|QH1403 <Tree>", Describe(Tree, ("Tree.qhtml", Tree)));
    }

    [Fact]
    public void Files_are_named_from_the_folder_of_the_file_that_names_them()
    {
        var document = Bind(
            "<import src=Parts/Part.qhtml><import src=Text/Words.resx><Part given=mine.png><message key=Key>",
            ("Parts/Part.qhtml", "<param name=Given><param name=Other default=other.png><style>b { background: url(../tile.png) }</style>"
                + "<b><img src=logo.png><img src={Given}><img src={Other}></b>"),
            ("Text/Words.resx", Resx.Of(("Key", "<img src=flag.png>"))));

        Assert.Equal(
            ["Parts/logo.png", "Parts/other.png", "Text/flag.png", "mine.png", "tile.png"],
            document.Files.Select(file => file.Path).Order(StringComparer.Ordinal));
    }

    [Theory]
    [InlineData("<Next><Next>")]
    [InlineData("<Next><slot><slot></Next>")]
    public void Components_that_double_are_refused_at_the_outermost_tag(string body)
    {
        var files = Enumerable.Range(0, 40).Select(level => ($"L{level}.qhtml", $"<import src=L{level + 1}.qhtml as=Next>{body}"));
        var use = body.Contains("slot") ? "<L0>a</L0>" : "<L0>";
        var last = ("L40.qhtml", body.Contains("slot") ? "<slot>" : "");

        Assert.Equal("QH1013 <L0>", Describe("<import src=L0.qhtml>" + use, [.. files, last]));
    }

    [Theory]
    [InlineData("<Frame>", "</Frame>")]
    [InlineData("<slot>", "</slot>")]
    public void Deep_nesting_is_refused_on_a_small_stack(string start, string end) => SmallStack.Run(() =>
    {
        var document = Bind("<import src=Frame.qhtml><Frame/>" + Bound.Repeat(start, 20_000) + Bound.Repeat(end, 20_000), Parts);
        Assert.Equal(Rules.PastLimit, Assert.Single(document.Diagnostics).Rule);
    });

    [Fact]
    public void A_TXTs_markup_imports_nothing()
    {
        var options = new LinkedTexts(Parts).Options with { IsRuntime = true, IsFragment = true };
        Assert.Contains("imports nothing", Assert.Single(Markup.Bind("<import src=Row.qhtml><Row>", options).Diagnostics).Message);
        Assert.False(AutoFormat.IsMarkup("no <message> in <slot> 3"));
    }

    [Fact]
    public void Any_markup_in_any_component_keeps_the_contract()
    {
        string[] pieces =
        [
            .. PropertyTests.Tags, "<Part a={A}>", "<Part a={A}>", "</Part>", "</Part>", "<Part a='{x}!'/>", "<slot>", "<slot>", "</slot>",
            "<slot name=s>", "<td slot=s>", "<if test={A} slot=s>", "<message key=Key n={A}>", "<p class=a>",
            "<style>p + * { color: red }</style>", "|", "|",
        ];
        const string Head = "<import src=Words.resx><param name=A>";
        var words = ("Words.resx", Resx.Of(("Key", "<b>{N, plural, one {<i>#</i>} other {{N}}}</b>")));
        PropertyTests.Sample(pieces, text =>
        {
            var halves = text.Split('|', 2);
            Bind("<import src=Part.qhtml>" + Head + halves[0] + "<Part a=a>b</Part>", ("Part.qhtml", Head + halves[^1]), words);
        });
    }

    private static BoundDocument Bind(string markup, params (string, string)[] files)
    {
        var document = Markup.Bind(markup, new LinkedTexts(files).Options);
        TemplateContract.Check(markup, document);
        return document;
    }

    private static string Describe(string markup, params (string, string)[] files) =>
        string.Join('|', Bind(markup, files).Diagnostics.Select(found =>
            $"{found.Rule.Id} {(found.File?.Text ?? markup).Substring(found.Span.Start, found.Span.Length)}"
            + (found.File is null ? "" : " in " + found.File.Name)));
}
