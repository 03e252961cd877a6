using System.Text;
using QHtml.Language.Diagnostics;

namespace QHtml.Tests.Language;

/// <summary>Each case holds one mistake, whose span is marked «so».</summary>
public class RuleTests
{
    private const string A = "<param name=A>";

    [Theory]
    [InlineData("QH1001", "<«fnot» color=red>a</fnot>", "QHTML has no tag 'fnot'. Did you mean 'font'?", "<font color=red>a</font>")]
    [InlineData("QH1001", "<«FNOT»>a</font>", "Did you mean 'FONT'?", "<FONT>a</font>")]
    [InlineData("QH1001", "<font>a</«fnot»>", "Did you mean 'font'?", "<font>a</font>")]
    [InlineData("QH1001", "<b>a«</ b>»", "a name must follow the slash", "<b>a</b>")]
    [InlineData("QH1001", "<«tabel»><tr><td>a</td></tr></tabel>", "'tabel'", "<table><tr><td>a</td></tr></table>")]
    [InlineData("QH1001", "<table><tr><«tx»>a</td></tr></table>", "'tx'", "<table><tr><td>a</td></tr></table>")]
    [InlineData("QH1001", "<table><tr><td>a</«tx»><td/></tr></table>", "'tx'", "<table><tr><td>a</td><td/></tr></table>")]
    [InlineData("QH1001", "{A}<«parm» name=A>", "'parm'", "{A}" + A)]
    [InlineData("QH1001", A + "<«fro» each=x in={A}>{x}</for>", "'fro'", A + "<for each=x in={A}>{x}</for>")]
    [InlineData("QH1001", "<table><«colgroup»>a</colgroup><tr></tr></table>", "'colgroup'. Give WIDTH")]
    [InlineData("QH1001", "<«rt»>a</rt>", "'rt'. Put the")]
    [InlineData("QH1001", "<«fontcolor»=red>a</font>", "Did you mean 'font color'?", "<font color=red>a</font>")]
    [InlineData("QH1001", A + "<«foreach»=x in={A}>{x}</for>", "Did you mean 'for each'?", A + "<for each=x in={A}>{x}</for>")]
    [InlineData("QH1002", "<hr color=«gren»>", "'gren' is no colour. Did you mean 'green'?", "<hr color=green>")]
    [InlineData("QH1002", "<hr color='«f80»'>", "Did you mean '#f80'?", "<hr color='#f80'>")]
    [InlineData("QH1002", "<hr «color»>", "'' is no colour")]
    [InlineData("QH1003", "<table border=«-5»></table>", "'-5' is no value for BORDER. Write a number of pixels, 0 or more.")]
    [InlineData("QH1003", "<font size=«12pt»></font>", "points", "<font size=12></font>")]
    [InlineData("QH1003", "<font weight=«950»></font>", "from 100 to 900")]
    [InlineData("QH1003", "<control id=«99999999999»>", "for ID")]
    [InlineData("QH1003", "<bgsound volume=«0x»>", "32-bit")]
    [InlineData("QH1004", "<hr align=«centre»>", "'centre' is no value for ALIGN. Did you mean 'center'?", "<hr align=center>")]
    [InlineData("QH1004", "<body gfc=red grad=«vertical»>", "Did you mean 'vert'?", "<body gfc=red grad=vert>")]
    [InlineData("QH1004", "<hr shape=«star»>", "Write one of RECT, ROUND, ELLIPSE.")]
    [InlineData("QH1005", "<img res=«PNG:»>", "'PNG:' is no RES. Write TYPE:NAME")]
    [InlineData("QH1005", "<txt res=«#x1»>", "'#x1' is no RES")]
    [InlineData("QH1006", "<txt cp=«99999»>", "'99999' is no known code page")]
    [InlineData("QH1006", "<txt cp=«utf8»>", "Did you mean 'utf-8'?", "<txt cp=utf-8>")]
    [InlineData("QH1007", "«<font» color=red Hot</font>", "'<font' has no closing '>'", "<font color=red> Hot</font>")]
    [InlineData("QH1007", "x«<y» and z", "'&lt;'")]
    [InlineData("QH1007", "<table><tr><td>a«</td»</tr></table>", "'</td'", "<table><tr><td>a</td></tr></table>")]
    [InlineData("QH1007", "a«<!--» b", "'<!--' has no closing")]
    [InlineData("QH1007", "<table><tr>«<td» width=9</td></tr></table>", "'<td'", "<table><tr><td width=9></td></tr></table>")]
    [InlineData("QH1008", "<font color=«\"red»>a</font><hr color=\"tan\">", "The value of 'color' has no closing \".", "<font color=\"red\">a</font><hr color=\"tan\">")]
    [InlineData("QH1008", "<control name=«'a b» id=1>it's", "no closing '", "<control name='a b' id=1>it's")]
    [InlineData("QH1009", "<table><tr>«<td>»a<td>b</td></tr></table>", "TD is never closed, so its content is lost. Add </td>.", "<table><tr><td>a</td><td>b</td></tr></table>")]
    [InlineData("QH1009", "<table>«<TR>»<td/><tr></tr></table>", "TR is never closed", "<table><TR><td/></TR><tr></tr></table>")]
    [InlineData("QH1009", "«<table>»<tr><td>a", "Add </td></tr></table>.", "<table><tr><td>a</td></tr></table>")]
    [InlineData("QH1009", "«<table>»<tr></tr>a<table></table>", "TABLE is never closed")]
    [InlineData("QH1009", "<table><tr><td>«<table>»<tr></tr></td></tr></table>", "TABLE", "<table><tr><td><table><tr></tr></table></td></tr></table>")]
    [InlineData("QH1009", "<table><tr>«<td>»a</tr></td></table>", "TD is never closed")]
    [InlineData("QH1009", A + "<table>«<for each=x in={A}>»<tr></tr></table>", "FOR is never closed", A + "<table><for each=x in={A}><tr></tr></for></table>")]
    [InlineData("QH1009", A + "<b>«<if test={A}>»a</b>", "IF is never closed")]
    [InlineData("QH1009", A + "<table><tr><if test={A}>«<td>»</if>a</td></tr></table>", "TD is not closed inside its IF or FOR")]
    [InlineData("QH1009", "«<title>»a", "all that follows is lost")]
    [InlineData("QH1009", "<table><tr><td>a«<td>» <td>b</td></tr></table>", "Did you mean '</td>'?", "<table><tr><td>a</td> <td>b</td></tr></table>")]
    [InlineData("QH1009", "<table><tr></tr>«<table>»", "The TABLE before this tag is never closed", "<table><tr></tr></table>")]
    [InlineData("QH1009", A + "<if test={A}>a«<if>»", "Did you mean '</if>'?", A + "<if test={A}>a</if>")]
    [InlineData("QH1010", A + "<for each=x in={A}>«<tr>»</tr></for></table>", "TR must stand")]
    [InlineData("QH1010", "«<tr>»<td>a</td></tr><tr></tr></table>", "TR must stand directly inside a TABLE.")]
    [InlineData("QH1010", "<table>«<td>»a</td><td>b</td></tr></table>", "TD must stand directly inside a TR.")]
    [InlineData("QH1010", "<table><tr><td>«<td>»a</td></td></tr></table>", "TD must stand")]
    [InlineData("QH1010", "a«<else>»b</if>", "ELSE must stand directly inside an IF")]
    [InlineData("QH1010", A + "<if test={A}><else>«<elseif test={A}>»</if>", "ELSEIF cannot follow ELSE")]
    [InlineData("QH1011", "<table><tr> «a b» <br><b>c</b><td/></tr></table>", "'a b' stands in a table but in no cell")]
    [InlineData("QH1011", "<table><tr>«a»</td></tr></table>", "Put it inside a TD.")]
    [InlineData("QH1011", "<table>«<table>»<tr></tr></table></table>", "'<table>' stands")]
    [InlineData("QH1011", A + "<table><tr><if test={A}>«a»<else>b</if></td></tr></table>", "'a' stands")]
    [InlineData("QH1012", "«<control width=1>»", "CONTROL needs the attribute ID.")]
    [InlineData("QH1012", "<control id=«0»>", "cannot be 0")]
    [InlineData("QH1012", "\n<control id=1><control id=«01»>", "on line 2 has the ID 1")]
    [InlineData("QH1012", "<control «idd»=1>", "Did you mean 'id'?", "<control id=1>")]
    [InlineData("QH1013", "<font size=«99999999»></font>", "SIZE=99999999 is past the limit of 10,000 points.")]
    [InlineData("QH1015", "«<param type=int>»{Count}", "PARAM needs the attribute NAME.")]
    [InlineData("QH1015", A + "«<for in={A}>»{x}</for>", "FOR needs the attribute EACH.")]
    [InlineData("QH1015", A + "<if «tset»={A}></if>", "Did you mean 'test'?", A + "<if test={A}></if>")]
    [InlineData("QH1016", A + "«{1 + A}»", "'{1 + A}' is no hole")]
    [InlineData("QH1016", A + "«{A.B()}»", "logic belongs in C#")]
    [InlineData("QH1016", A + "«{A.}»", "is no hole")]
    [InlineData("QH1016", A + "«{!A}»", "is no hole")]
    [InlineData("QH1016", A + "«{A:F1000}»", "limit of 999")]
    [InlineData("QH1016", A + "<hr color=«{A:X}»>", "has a format")]
    [InlineData("QH1016", A + "«{»A", "has no '}'")]
    [InlineData("QH1016", A + "A«}»", "ends no hole")]
    [InlineData("QH1016", A + "{A}<img alt='a«}»'>", "Write '}}'", A + "{A}<img alt='a}}'>")]
    [InlineData("QH1016", A + "<if test=«!A»></if>", "TEST must be one hole", A + "<if test={!A}></if>")]
    [InlineData("QH1016", A + "<for each=a in=«{A» == 1}></for>", "IN must be one hole")]
    [InlineData("QH1405", A + "<if test=«{A.Count > 1}»>a</if>", "needs quotes", A + "<if test=\"{A.Count > 1}\">a</if>")]
    [InlineData("QH1405", A + "<if test={A}><elseif test=«{A.N>=1 && A=='x'}»>a</if>", "needs quotes")]
    [InlineData("QH1405", A + "<style>.x{color:red}</style><b class:x=«{A.N>1}»>a</b>", "needs quotes")]
    [InlineData("QH1405", A + "<if test=«{A.N>1 || A==\"x\"}»></if>", "needs quotes", A + "<if test='{A.N>1 || A==\"x\"}'></if>")]
    [InlineData("QH1405", A + "<if test={A «=» 1}></if>", "no operator", A + "<if test={A == 1}></if>")]
    [InlineData("QH1405", A + "<if test={A «+» 1 == 2}></if>", "no arithmetic")]
    [InlineData("QH1405", A + "<if test={A.Any«(»)}></if>", "calls and indexes nothing")]
    [InlineData("QH1405", A + "<if test={«!A == 1»}></if>", "bracket it: !(A == 1)")]
    [InlineData("QH1405", A + "<if test={(A«}»></if>", "needs ')'")]
    [InlineData("QH1405", A + "<if test=\"{«A < 'x'»}\"></if>", "has no order")]
    [InlineData("QH1405", A + "<if test=\"{A == «'»x}\"></if>", "no closing quote")]
    [InlineData("QH1405", A + "<if test={A || «1 == 2»}></if>", "never changes")]
    [InlineData("QH1018", A + "<img width=«{A}»% height=1>", "the whole of WIDTH")]
    [InlineData("QH1016", A + "<img alt=«{»A:d MMM}>", "has no '}'")]
    [InlineData("QH1017", "<param name=Name>{«name».Length}", "'name' is neither a PARAM nor a loop variable. Did you mean 'Name'?", "<param name=Name>{Name.Length}")]
    [InlineData("QH1017", A + "<for each=row in={A}></for>{«row»}", "Declare it with <param name=row>.")]
    [InlineData("QH1017", "<hr color={«Tint»}>", "'Tint' is neither")]
    [InlineData("QH1017", A + "{A}{«Total»}{Total}", "'Total' is neither")]
    [InlineData("QH1018", A + "<hr align=«{A}»>", "ALIGN takes no hole")]
    [InlineData("QH1018", A + "<img src='«{A}».png'>", "must be the whole of SRC's value")]
    [InlineData("QH1018", A + "<control id=«{A}»>", "ID takes no hole")]
    [InlineData("QH1018", A + "<if test={A}><body text=«{A}»></if>", "BODY counts for the whole document")]
    [InlineData("QH1019", "<param name=«my-name»>{my-name}", "'my-name' is no C# identifier, so it cannot be PARAM's NAME. Write a name such as 'MyName'.")]
    [InlineData("QH1020", "<param name=«Size»>{Size}", "every view has a member of that name. Choose another name, such as 'SizeValue'.")]
    [InlineData("QH1020", A + "<param name=«A»>{A}", "declared twice")]
    [InlineData("QH1020", A + "<for each=x in={A}><for each=«x» in={x}>{x}</for></for>", "a loop around it")]
    [InlineData("QH1020", "<param name=StopBounds>{StopBounds}<control id=1 name=«Stop»>", "would generate 'StopBounds', but a PARAM")]
    [InlineData("QH1021", "<param name=A type='«int; int»' default=1>{A}", "'int; int' is no C# type name")]
    [InlineData("QH1021", "<param name=A type=«Map<int, int[]>»>{A}", "needs quotes", "<param name=A type=\"Map<int, int[]>\">{A}")]
    [InlineData("QH1021", A + "<table><for each=x in={A} type=«List<int>»><tr></tr></for></table>", "needs quotes",
        A + "<table><for each=x in={A} type=\"List<int>\"><tr></tr></for></table>")]
    [InlineData("QH1022", "<param name=A type=byte default=«256»>{A}", "'256' is no DEFAULT for byte. It must be a whole number from 0 to 255.")]
    [InlineData("QH1022", "<param name=A type=double default=«NaN»>{A}", "a number")]
    [InlineData("QH1022", "<param name=A type=SKColor default=«window»>{A}", "no system colour")]
    [InlineData("QH1022", "<param name=A type=DateTime default=«now»>{A}", "only a string")]
    [InlineData("QH1023", A + "<if test={A}>«<font color={A}>»a</if>b</font>", "FONT is not closed inside its IF or FOR")]
    [InlineData("QH1023", A + "<if test={A}>«<b>»a<else>b</if>", "Add </b>.", A + "<if test={A}><b>a</b><else>b</if>")]
    [InlineData("QH1023", A + "<if test={A}>«<div>»</if></div>", "DIV is not closed inside")]
    [InlineData("QH1023", A + "<b><if test={A}>«</b>»</if>", "its B was opened outside")]
    [InlineData("QH1023", A + "<table><tr><td><if test={A}>«</td>»</if><td/></tr></table>", "its TD was opened outside")]
    [InlineData("QH1023", A + "<if test={A}><for each=x in={A}>«</if>»</for>", "its IF was opened outside")]
    [InlineData("QH1101", "<hr «colr»=red>", "HR has no attribute 'colr', so it is ignored. Did you mean 'color'?", "<hr color=red>")]
    [InlineData("QH1101", A + "<table «gcf»={A} grad=vert></table>", "Did you mean 'gfc'?", A + "<table gfc={A} grad=vert></table>")]
    [InlineData("QH1101", "<font face=Comic «Sans MS» size=9></font>", "FACE has no quotes", "<font face=\"Comic Sans MS\" size=9></font>")]
    [InlineData("QH1102", "<table cp=1 «cellpadding='2'»></table>", "CELLPADDING is given twice", "<table cp=1></table>")]
    [InlineData("QH1102", "<body x=1 «X=2»>", "X is given twice", "<body x=1>")]
    [InlineData("QH1103", "a«&nbps;»", "'&nbps;' is no known entity, so it stays as typed. Did you mean '&nbsp;'?", "a&nbsp;")]
    [InlineData("QH1103", "<img alt='«&Copy;»'>", "Did you mean '&copy;'?", "<img alt='&copy;'>")]
    [InlineData("QH1104", "a«</b>»", "</b> is ignored, because no B is open here.", "a")]
    [InlineData("QH1104", "<br>«</br>»", "BR has no end tag", "<br>")]
    [InlineData("QH1104", "<h1>a</«h2»>", "</h2> ends a H1", "<h1>a</h1>")]
    [InlineData("QH1104", "<table><tr><td><table><tr><td></td>«</td>»</tr></table>a</td></tr></table>", "no TD is open here",
        "<table><tr><td><table><tr><td></td></tr></table>a</td></tr></table>")]
    [InlineData("QH1105", "<body>«<body text=x>»", "Only the first BODY counts")]
    [InlineData("QH1106", "<param name=«A»><!-- {A} -->{{A}}", "No hole uses the PARAM 'A'")]
    [InlineData("QH1107", "<body «bgcolr»=red data-text=1 link=red>", "Did you mean 'bgcolor'?", "<body bgcolor=red data-text=1 link=red>")]
    [InlineData("QH1108", "a «{Order.Total:C}»", "Add <param name=Order>")]
    [InlineData("QH1108", "<a href='/«{Id}»'></a>", "stays as typed")]
    [InlineData("QH1109", "«<script>»a < b</script>", "SCRIPT is skipped")]
    [InlineData("QH1110", "<table><tr><td>«<center>»a</td></tr></table>", "CENTER is never closed. Add </center>.", "<table><tr><td><center>a</center></td></tr></table>")]
    [InlineData("QH1111", "<table><tr><td colspan=«2000000000»/></tr></table>", "limit of 1,000")]
    [InlineData("QH1201", "«<b>»a", "B is never closed, so it lasts to the end. Add </b>.")]
    [InlineData("QH1024", "<link rel=stylesheet href=«a.css»>", "'a.css' is not read")]
    [InlineData("QH1015", "«<link rel=stylesheet>»", "LINK needs the attribute HREF")]
    [InlineData("QH1018", A + "{A}<link rel=stylesheet href=«{A}.css»>", "takes no hole")]
    [InlineData("QH1025", "<link «rel=styleshet» href=a.css>", "only rel=stylesheet")]
    [InlineData("QH1026", A + "<for each=a in={A}><div>«<body» text=red></div></for>", "applies to the whole document")]
    [InlineData("QH1027", "<font size='«4»'>a</font>", "size 4 is 13.5 points", "<font size='13.5'>a</font>")]
    [InlineData("QH1028", "<table «cellspacing=6»></table>", "bars", "<table cellspacing=6 bordercolor=transparent></table>")]
    [InlineData("QH1028", "<table border «cellspacing='6px'»></table>", "thin lines", "<table border cellspacing='1'></table>")]
    [InlineData("QH1029", "<TABLE></TABLE> <!-- a --> «<TABLE>»</TABLE>", "beside", "<TABLE></TABLE> <!-- a --> <BR><TABLE></TABLE>")]
    [InlineData("QH1030", "<body «width»=100>", "nothing wraps", "<body maxwidth=100>")]
    [InlineData("QH1032", "a«</body»</html>", "no closing '>'", "a</body></html>")]
    [InlineData("QH1007", "a«</body» lost words", "no closing '>'")]
    [InlineData("QH1202", "<body «grad=vert»>", "GRAD does nothing without GFC")]
    [InlineData("QH1203", "«<txt id=0>»", "parsed as markup", "<txt format=simple id=0>")]
    [InlineData("QH1204", "<img «height=9»>", "Add width=auto", "<img height=9 width=auto>")]
    public void One_mistake_gives_one_diagnostic(string id, string marked, string message, string mended = null)
    {
        var markup = marked.Replace("«", "").Replace("»", "");
        var found = Bound.Bind(markup, id).Diagnostics[0];
        Assert.Equal(marked, markup.Insert(found.Span.End, "»").Insert(found.Span.Start, "«"));
        Assert.Contains(message, found.Message);
        if (mended is not null)
        {
            Assert.Equal(mended, found.Fix.ApplyTo(markup));
            Bound.Bind(mended);
        }
    }

    [Fact]
    public void Later_mistakes_are_still_found() => Bound.Bind(
        "<fnot>a</fnot><font color=\"red>b</font><table><tr><td>c<td colr=1>d</td>e</tr></table><hr color=\"gren\"></i><b>",
        "QH1001 QH1008 QH1009 QH1101 QH1011 QH1002 QH1104 QH1201");

    [Theory]
    [InlineData("<table><tr><td>a<td>b</td></tr></table>c", "QH1009", "Table(Row(Cell('b'))) 'c'")]
    [InlineData("<table><tr><td>a</td><tr><td>b</td></tr></table>", "QH1009", "Table(Row(Cell('b')))")]
    [InlineData("a<table><tr><td>b</td></tr>", "QH1009", "'a'")]
    [InlineData("<table>a<tr>b<td>c</td></tr></table>", "QH1011 QH1011", "Table(Row(Cell('c')))")]
    [InlineData("<td>a</td>b", "QH1010", "Table(Row(Cell('a'))) 'b'")]
    [InlineData("<foo>a</foo><div>b", "QH1001 QH1110", "'a' Block('b')")]
    [InlineData("<hr size=1 size=2 color=x grad=1><control>&zzz;", "QH1102 QH1002 QH1101 QH1012 QH1103", "Rule[Size=1] '&zzz;'")]
    [InlineData(A + "<if test={A}><b>a</if>b", "QH1023", "If(Branch[Value=@0.0]('a'[Weight=700])) 'b'")]
    public void What_is_sound_survives(string markup, string ids, string expected) => Assert.Equal(expected, Bound.Outline(markup, ids));

    [Fact]
    public void A_comment_disables_warnings_and_hints_but_no_error()
    {
        var document = Bound.Bind("<b colr=1></i><fnot><!-- qhtml-disable QH1101, qh1201 QH1001 QH2003 as agreed -->", "QH1104 QH1001");
        Assert.Equal(["QH1001", "QH1101", "QH1201", "QH2003"], document.DisabledIds.Order());
    }

    [Theory]
    [InlineData("iso-8859-1", 2, "legacy code page")]
    [InlineData("utf-16", 1, "UTF-16")]
    public void Text_that_was_not_utf8_gives_one_error(string encoding, int offset, string cause)
    {
        var found = EncodingCheck.Find(Encoding.UTF8.GetString(Encoding.GetEncoding(encoding).GetBytes("Größe")));
        Assert.Equal(("QH1014", new SourceSpan(offset, 1)), (found.Rule.Id, found.Span));
        Assert.Matches(cause + ".*Save it as UTF-8", found.Message);
    }
}
