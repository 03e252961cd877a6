using System.Text.Json.Nodes;
using QHtml.Language.Binding;
using QHtml.Language.Diagnostics;
using QHtml.Tests.Language;

namespace QHtml.Tests.Styles;

public class CssMistakeTests
{
    private const string A = "<param name=A>";

    [Theory]
    [InlineData("QH1301", "«colr»: red", "Did you mean 'color'", "color: red")]
    [InlineData("QH1301", "«-moz-border-radius»: 2px", "Did you mean", "border-radius: 2px")]
    [InlineData("QH1301", "font-family: &quot;A&quot;; «widht»: 1px", "Did you mean", "font-family: &quot;A&quot;; width: 1px")]
    [InlineData("QH1302", "display: «flx»", "Did you mean 'flex'", "display: flex")]
    [InlineData("QH1302", "color: «gren»", "Did you mean", "color: green")]
    [InlineData("QH1302", "color: «inherti»", "Did you mean", "color: inherit")]
    [InlineData("QH1302", "border: 1px «sold» red", "Did you mean", "border: 1px solid red")]
    [InlineData("QH1302", "margin: 0 «12»", "Did you mean '12px'", "margin: 0 12px")]
    [InlineData("QH1302", "width: «12pxx»", "Did you mean", "width: 12px")]
    [InlineData("QH1302", "transform: «rotat»(5deg)", "Did you mean", "transform: rotate(5deg)")]
    [InlineData("QH1302", "background: «linear-gradiant»(red, blue)", "Did you mean", "background: linear-gradient(red, blue)")]
    [InlineData("QH1302", "background: linear-gradient(to «rigth», red, blue)", "Did you mean",
        "background: linear-gradient(to right, red, blue)")]
    [InlineData("QH1302", "background: linear-gradient(red, «bleu») red", "Did you mean", "background: linear-gradient(red, blue) red")]
    [InlineData("QH1302", "color: red «width»: 1px", "';' is missing", "color: red; width: 1px")]
    [InlineData("QH1302", "margin: 0 «color»: red", "';' is missing", "margin: 0; color: red")]
    [InlineData("QH1303", "color: «color-mix(in srgb, red, blue)»", "rgb() or hsl()")]
    [InlineData("QH1302", "color: red !«importnat»", "Did you mean", "color: red !important")]
    [InlineData("QH1302", "padding: «-1px»", "cannot be negative")]
    [InlineData("QH1302", "width: calc(1px «-2px»)", "space on both sides")]
    [InlineData("QH1302", "color: «#12345»", "hex digits")]
    [InlineData("QH1302", "color: «rgb(1, 2)»", "color takes a colour")]
    [InlineData("QH1302", "font: «bold 12px»", "font takes")]
    [InlineData("QH1302", "«color»:", "has no value")]
    [InlineData("QH1302", "color: «var(brand)»", "Write var(--name)")]
    [InlineData("QH1302", "--a: 4px; color: «var(--a)»", "has '4px', which does not fit")]
    [InlineData("QH1302", "background: «url(a b.png)»", "needs quotes")]
    [InlineData("QH1303", "«float»: left", "no floats")]
    [InlineData("QH1303", "«grid-template-columns»: 1fr", "display: flex")]
    [InlineData("QH1303", "display: «grid»", "display: flex")]
    [InlineData("QH1303", "«-webkit-transition»: all 1s", "still picture")]
    [InlineData("QH1303", "«filter»: blur(1px)", "no filters")]
    [InlineData("QH1303", "«mask-image»: none", "no masks")]
    [InlineData("QH1303", "«page-break-after»: always", "no pages")]
    [InlineData("QH1303", "width: calc(«100vw» - 1px)", "no viewport")]
    [InlineData("QH1303", "position: «fixed»", "position: absolute")]
    [InlineData("QH1303", "width: «min(100%, 30px)»", "max-width")]
    [InlineData("QH1303", "color: «oklch(50% 0 0)»", "rgb() or hsl()")]
    [InlineData("QH1305", "«color red»", "no declaration", "color: red")]
    [InlineData("QH1305", "«color=red»", "no declaration", "color:red")]
    [InlineData("QH1305", "color: «rgb(1, 2, 3»", "closing bracket")]
    [InlineData("QH1305", "color: red «/*» a", "no '*/'")]
    [InlineData("QH1306", "--brand: red; color: var(«--brnad»)", "Did you mean", "--brand: red; color: var(--brand)")]
    [InlineData("QH1306", "color: var(--x, var(«--other»))", "give a fallback")]
    [InlineData("QH1307", "--a: var(--b); --b: var(«--a»); color: var(--a)", "--a, then --b, then --a")]
    public void A_mistake_in_a_declaration_gives_one_warning(string id, string marked, string message, string mended = null) =>
        Check(id, $"<b style=\"{marked}\">a</b>", message, mended is null ? null : $"<b style=\"{mended}\">a</b>");

    [Theory]
    [InlineData("QH1302", "b { color: «{Tint}» }", "A sheet has no holes")]
    [InlineData("QH1303", "b«:hover» { color: red }", "class:name")]
    [InlineData("QH1303", "b«::»before { color: red }", "pseudo-elements")]
    [InlineData("QH1303", "b«[title]» { color: red }", "a class")]
    [InlineData("QH1303", "b { color: red; «i {» color: blue } }", "rules within rules")]
    [InlineData("QH1303", "«@keyframes» a { to { color: red } }", "still picture")]
    [InlineData("QH1303", "«@import» 'a.css'; b { color: red }", "<link")]
    [InlineData("QH1303", "@media «(min-width: 5px)» { b { color: red } }", "no viewport")]
    [InlineData("QH1303", "@media «print» { b { color: red } }", "pages")]
    [InlineData("QH1303", "@media (prefers-color-scheme: «drak») { }", "Did you mean", "@media (prefers-color-scheme: dark) { }")]
    [InlineData("QH1304", "b, «dvi» { color: red }", "Did you mean", "b, div { color: red }")]
    [InlineData("QH1304", "b, «heading» { color: red }", "Write '.heading' for a class")]
    [InlineData("QH1304", "b:«frist-child» { }", "Did you mean", "b:first-child { }")]
    [InlineData("QH1304", "b:«nth-child(2x)» { }", "2n+1")]
    [InlineData("QH1304", "b «>» { }", "both sides")]
    [InlineData("QH1304", "b«,» { }", "is missing")]
    [InlineData("QH1304", "«#1» { }", "cannot stand")]
    [InlineData("QH1305", "b «{» color: red", "has no '}'", "b { color: red}")]
    [InlineData("QH1305", "b { } «}» b { }", "ends nothing", "b { }  b { }")]
    [InlineData("QH1305", "«color: red»", "is no rule")]
    [InlineData("QH1305", "«@meida» all { }", "Did you mean", "@media all { }")]
    [InlineData("QH1308", "«@font-face» { src: url(a.ttf) }", "no font-family")]
    [InlineData("QH1308", "@font-face { font-family: A; src: «local(A)» }", "url()")]
    [InlineData("QH1308", "@font-face { font-family: A; «scr»: url(a) }", "Did you mean", "@font-face { font-family: A; src: url(a) }")]
    [InlineData("QH1321", "«i, b > b» { color: red }", "matches nothing")]
    public void A_mistake_in_a_sheet_gives_one_diagnostic(string id, string marked, string message, string mended = null) =>
        Check(id, $"<style>{marked}</style><b>a</b><b>b</b>", message, mended is null ? null : $"<style>{mended}</style><b>a</b><b>b</b>");

    [Theory]
    [InlineData("QH1302", A + "<b style='width: «{A}»'></b>", "Did you mean '{A}px'", A + "<b style='width: {A}px'></b>")]
    [InlineData("QH1302", A + "<b style='display: «{A}»'></b>", "use a class")]
    [InlineData("QH1305", A + "<b style='«{A}»'></b>", "only a colour or a number")]
    [InlineData("QH1018", A + "<b style='font-family: \"«{A}»\"'></b>{A}", "A string")]
    [InlineData("QH1017", A + "<b style='color: {«a»}'></b>", "Did you mean", A + "<b style='color: {A}'></b>")]
    [InlineData("QH1016", A + "<b style='width: «{A:F2}»px'></b>{A}", "has a format")]
    [InlineData("QH1016", A + "<style>.x { }</style><b class:x=«A»></b>", "must be one hole",
        A + "<style>.x { }</style><b class:x={A}></b>")]
    [InlineData("QH1018", A + "<b id=«{A}»></b>{A}", "ID takes no hole")]
    [InlineData("QH1101", "<b «clas»=x></b>", "Did you mean 'class'")]
    [InlineData("QH1101", A + "<if test={A} «class»=x></if>", "IF has no attribute")]
    [InlineData("QH1102", "<b style='color: red' «style=''»></b>", "given twice")]
    [InlineData("QH1320", "<style>.row { }</style><b class='«Row»'></b>", "Did you mean", "<style>.row { }</style><b class='row'></b>")]
    [InlineData("QH1320", A + "<b class:«busy»={A}></b>", "No rule names")]
    public void A_mistake_in_an_attribute_gives_one_diagnostic(string id, string marked, string message, string mended = null) =>
        Check(id, marked, message, mended);

    [Fact]
    public void Only_the_wrong_part_is_dropped()
    {
        var walk = StyleWalk.Of("""
            <style>b:hover, b { color: red; colr: blue; color: var(--none); width: 1; height: 2px } @page { } b { top: 3px }</style>
            <b id=a></b>
            """);
        Assert.Equal(["rgb(255, 0, 0)", "auto", "2px", "3px"],
            new[] { "color", "width", "height", "top" }.Select(name => Spelling.Of(walk["a"], name)));
    }

    [Fact]
    public void A_mistake_in_a_linked_sheet_is_reported_once_and_there()
    {
        const string Sheet = ".a { colr: red; color: var(--tint) } .unused { color: var(--other) }";
        var options = new BindOptions { LinkedFiles = new LinkedTexts(("brand.css", Sheet)) };
        var found = Markup.Bind("<link rel=stylesheet href=brand.css><b class=a></b><i class=a></i>", options).Diagnostics;

        Assert.Equal(["colr", "--tint"], found.Select(each => each.File.Text.Substring(each.Span.Start, each.Span.Length)));
    }

    [Fact]
    public void What_Qt_Designer_writes_is_accepted_in_silence() => Bound.Bind("""
        <!DOCTYPE HTML PUBLIC "-//W3C//DTD HTML 4.0//EN" "strict.dtd">
        <html><head><meta name="qrichtext" content="1" /><style type="text/css">
        p, li { white-space: pre-wrap; }
        hr { height: 1px; border-width: 0; }
        li.unchecked::marker { content: "\2610"; }
        li.checked::marker { content: "\2612"; }
        </style></head><body style=" font-family:'Segoe UI'; font-size:9pt; font-weight:400; font-style:normal;">
        <p style="-qt-paragraph-type:empty; margin-top:0px; -qt-block-indent:0; text-indent:0px;"><br /></p></body></html>
        """);

    [Fact]
    public void Real_snippets_have_no_mistakes_of_CSS_but_their_own()
    {
        var markups = File.ReadLines(Repository.Outside("snippets.jsonl")).Select(line => (string)JsonNode.Parse(line)["markup"]);
        var found = markups.SelectMany(markup => Markup.Bind(markup).Diagnostics)
            .Where(each => each.Rule.Id.StartsWith("QH13", StringComparison.Ordinal) && each.Rule.Severity != Severity.Hint);

        // One is a format string with %s for a colour, and one has a quote in the wrong place.
        Assert.Equal(["QH1302", "QH1305"], found.Select(each => each.Rule.Id).Order());
    }

    private static void Check(string id, string marked, string message, string mended)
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
}
