using System.Globalization;
using System.Text;
using QHtml.CompilerServices;
using QHtml.Language.Schema;

namespace QHtml.Tests.Language;

public class ValueTests
{
    [Theory]
    [InlineData("#1a2B3c", "#FF1A2B3C")]
    [InlineData("#f80", "#FFFF8800")]
    [InlineData("#11223344", "#44112233")]
    [InlineData("RGB( 1, 2 ,255)", "#FF0102FF")]
    [InlineData("00ff7f", "#FF00FF7F")]
    [InlineData("SteelBlue", "#FF4682B4")]
    [InlineData("lightslategrey", "#FF778899")]
    [InlineData("rebeccapurple", "#FF663399")]
    [InlineData("transparent", "#00000000")]
    [InlineData("3dface", "ButtonFace")]
    [InlineData("GIC", "GradientInactiveCaption")]
    [InlineData("", null)]
    [InlineData("#12345", null)]
    [InlineData("f00", null)]
    [InlineData("rgb(1,2)", null)]
    [InlineData("rgb(1,2,256)", null)]
    [InlineData("rgb(", null)]
    public void Colours_are_read(string text, string? expected) => Assert.Equal(expected, ColorParser.TryParse(text, out var color) ? Bound.Spell(color) : null);

    [Theory]
    [InlineData("<hr size=3px width=50 align=middle shape=Round color=red>", "Rule[Color=#FFFF0000 Size=3 Width=50% Align=1 Shape=1]")]
    [InlineData("<table border cs=1 cp=0 bc=btntext width=40% radius=4></table>", "Table[Width=40% Border=1 BorderColor=ButtonText Spacing=1 Padding=0 Radius=4]")]
    [InlineData("<table grad=vert gfc=red></table>", "Table[GradientColor=#FFFF0000 GradientVertical=1]")]
    [InlineData("<table gfc=red grad=hor></table>", "Table[GradientColor=#FFFF0000]")]
    [InlineData("<img res=logo.png>", "Image[Resource=logo.png]")]
    [InlineData("<table><tr valign=center><td nowrap colspan=2 rowspan=0 dir=rtl/></tr></table>", "Table(Row[VAlign=1](Cell[NoWrap=1 Direction=2 ColumnSpan=2 RowSpan=65534]))")]
    [InlineData("<img src=a.dll res='GIF=#12' alt=' a&amp;b ' width=9 height=AUTO valign=baseline>", "Image[Source=a.dll Resource=GIF:#12 Width=9 Height=auto VAlign=3 Alt= a&b ]")]
    [InlineData("<txt res=#57604 cp=0 size=10 format=none>", "TextSource[Resource=#57604 Size=10 Format=1]")]
    [InlineData("<txt file=a cp=1251><txt file=a codepage=KOI8-R>", "TextSource[File=a CodePage=1251] TextSource[File=a CodePage=KOI8-R]")]
    [InlineData("<font charset=russian>a</font><font charset=128>b</font>", "'a'[CharSet=204] 'b'[CharSet=128]")]
    [InlineData("<control id=-2 class=Button data-x>", "Control[Id=-2 Callback=ControlMinus2](Attribute[Text=Button Name=class] Attribute[Text= Name=data-x])")]
    [InlineData("<bgsound file=a.wav playfrom=heap param=0x10 volume=0xFFFFFFFF balance=-5 info=Hi>", "Sound[File=a.wav](Attribute[Text=HEAP Name=PLAYFROM] "
        + "Attribute[Text=16 Name=PARAM] Attribute[Text=4294967295 Name=VOLUME] Attribute[Text=-5 Name=BALANCE] Attribute[Text=Hi Name=INFO])")]
    public void Attributes_become_settings(string markup, string expected) => Assert.Equal(expected, Bound.Outline(markup));

    [Fact]
    public void Body_sets_the_root_wherever_it_stands()
    {
        var document = Bound.Bind("<table><tr><td>a<body text=red font=tool lm=1 bm=2 maxlines=3 Mode=fast></td></tr></table></body>");
        Assert.Equal("Color=#FFFF0000 FontRole=4 LeftMargin=1 BottomMargin=2 MaxLines=3", Bound.SettingsText(document.Template.Root, document.Template));
        Assert.Equal("Attribute[Text=fast Name=Mode] Table(Row(Cell('a')))", Bound.Outline(document));
    }

    [Fact]
    public void Every_named_file_is_listed()
    {
        const string Text = "<body bg=a.png><img src='b.dll' res=gif:x embed=false><doc file=c.csv background=d.png><txt file=e.txt><bgsound file=f.wav>";
        var files = Bound.Bind(Text).Files;
        Assert.Equal(["a.png", "b.dll", "d.png", "c.csv", "e.txt", "f.wav"], files.Select(file => file.Path));
        Assert.All(files, file => Assert.Equal((file.Path, file.Path != "b.dll"), (Text.Substring(file.Span.Start, file.Span.Length), file.Embed)));
    }

    [Fact]
    public void What_can_fail_at_run_time_knows_its_place()
    {
        var template = Bound.Bind("a\r\n <img src=a>\r<font face=X><b>b</b></font>\n<table bg=a></table>").Template;
        var placed = Bound.Children(template.Root).Concat(template.Styles).Where(node => node.Has(Setting.Line));
        Assert.Equal(["Image 2:2", "Table 4:1", "Style 3:1"], placed.Select(node => $"{node.Kind} {node[Setting.Line].Number}:{node[Setting.Column].Number}"));
    }

    [Theory]
    [InlineData("tr-TR")]
    [InlineData("sv-SE")]
    public void No_culture_changes_the_meaning(string culture)
    {
        const string Text = "<DIV ALIGN=RIGHT><i><font SIZE=10.5 color=ivory>a</font></I></div><doc name=index><control id=-1><bgsound balance=-1><imgg>";
        var expected = Bound.Bind(Text, "QH1001");
        var before = CultureInfo.CurrentCulture;
        try
        {
            CultureInfo.CurrentCulture = new CultureInfo(culture);
            var actual = Bound.Bind(Text, "QH1001");
            Assert.Equal(Bound.Outline(expected), Bound.Outline(actual));
            Assert.Equal(expected.Diagnostics, actual.Diagnostics);
        }
        finally
        {
            CultureInfo.CurrentCulture = before;
        }
    }

    [Fact]
    public void The_known_code_pages_are_those_that_dotnet_decodes()
    {
        var provider = CodePagesEncodingProvider.Instance;
        int[] builtIn = [1200, 1201, 12000, 12001, 20127, 28591, 65001];
        Assert.All(Enumerable.Range(1, ushort.MaxValue), number => Assert.Equal(builtIn.Contains(number) || provider.GetEncoding(number) is not null, CodePages.IsKnown(number)));
        Assert.All(CodePages.Names, name => Assert.NotNull(provider.GetEncoding(name) ?? Encoding.GetEncoding(name)));
        Assert.All(provider.GetEncodings().Concat(Encoding.GetEncodings()), known => Assert.True(CodePages.IsKnown(known.Name), known.Name));
    }
}
