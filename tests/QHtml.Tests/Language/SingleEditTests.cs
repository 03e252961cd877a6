using QHtml.Language.Binding;

namespace QHtml.Tests.Language;

/// <summary>One mistake should give one diagnostic. This counts the single edits of sound files that give more, hints included.</summary>
public class SingleEditTests(ITestOutputHelper output)
{
    // What release 0.1.0 gives for the same edits of the same files.
    private const int EditsInFirstRelease = 5926;
    private const int NoisyInFirstRelease = 713;

    private static readonly string[] FilesOfFirstRelease =
    [
        "tests/Assets/workloads/Grid.qhtml", "tests/Assets/workloads/Label.qhtml",
        "tests/Assets/workloads/Tooltip.qhtml", "tests/QHtml.Tests/Stored/Format1.qhtml",
    ];

    [Fact]
    public void At_most_half_as_many_edits_as_in_the_first_release_give_several_diagnostics()
    {
        var counts = FilesOfFirstRelease.SelectMany(DiagnosticCounts).ToList();
        var noisy = counts.Count(count => count > 1);
        output.WriteLine($"{noisy} of {counts.Count} edits give more than one diagnostic.");

        Assert.Equal(EditsInFirstRelease, counts.Count);
        Assert.InRange(noisy, 0, NoisyInFirstRelease / 2);
    }

    [Theory]
    [InlineData("<table><tr><td>a</td>«/tr>»<tr><td>b</td></tr></table>", "QH1011")]
    [InlineData("<table>«tr>»<td>a</td></tr></table>", "QH1011")]
    [InlineData("<table><«rt»><td>a</td></tr></table>", "QH1001")]
    [InlineData("<table><«t»>r<td>a</td></tr></table>", "QH1001")]
    [InlineData("<table><tr><td>a<«t»/d></tr></table>", "QH1001")]
    [InlineData("<table><tr><td>a</«dt»></tr></table>", "QH1009")]
    [InlineData("<table><tr><td><table><tr><td>a«<td>»</tr></table></td></tr></table>", "QH1009")]
    [InlineData("<param name=A><table><tr><td>a</td>«<tr>»<if test={A}><tr><td>b</td></tr></if></table>", "QH1009")]
    [InlineData("<param name=A><if test={A}>a</«i»>", "QH1009")]
    [InlineData("<param name=A><if test={A}><b>a«<b>»</if>", "QH1023")]
    [InlineData("«<font» size=14<b>a</b></font>", "QH1007")]
    [InlineData("«<bStop»</b>", "QH1007")]
    [InlineData("<param «nameCount» type=int>{Count}", "QH1015")]
    [InlineData("<param name=ount>{«Count»} {Count}", "QH1017")]
    [InlineData("<param name=A><«or» each=a in={A}>{a}</for>", "QH1001")]
    [InlineData("<param name=A>A:F2«}»", "QH1016")]
    [InlineData("<param name=A><«tyle»>b { color: red } i { top: 0 }</style>{A}", "QH1001")]
    public void A_slip_gives_one_diagnostic_at_its_place(string marked, string id)
    {
        var markup = marked.Replace("«", "").Replace("»", "");
        var span = Bound.Bind(markup, id).Diagnostics[0].Span;

        Assert.Equal(marked, markup.Insert(span.End, "»").Insert(span.Start, "«"));
    }

    [Theory]
    [InlineData("<table><tr><td>a</td>/tr></table></div>", "QH1011 QH1104")]
    [InlineData("<table><tr><td>a</td>oops</table>", "QH1009 QH1011")]
    [InlineData("<table><tr><td>a<tr><td>b</td>/tr></table>", "QH1009 QH1011")]
    [InlineData("<param name=A>{A}<fro each=a in={A}>{other}</fro>", "QH1001 QH1017")]
    public void A_broken_tag_hides_no_other_mistake(string markup, string ids) => Bound.Bind(markup, ids);

    [Theory]
    [InlineData("tests/Assets/workloads/Tooltip.qhtml")]
    [InlineData("tests/QHtml.Tests/Stored/Format2.qhtml")]
    public void A_check_that_leaves_out_the_text_finds_the_same(string file)
    {
        foreach (var edit in SingleEdits.Of(File.ReadAllText(Repository.PathOf(file))))
        {
            var whole = Markup.Bind(edit.Text);
            var checkOnly = Markup.Bind(edit.Text, new BindOptions { IsCheckOnly = true });

            Assert.Equal(whole.Diagnostics, checkOnly.Diagnostics);
            Assert.Equal(whole.Files, checkOnly.Files);
        }
    }

    private static IEnumerable<int> DiagnosticCounts(string file)
    {
        var markup = File.ReadAllText(Repository.PathOf(file)).ReplaceLineEndings("\n");
        var options = new BindOptions { ClassName = "View" };
        Bound.Bind(markup, options: options);
        return SingleEdits.Of(markup).Select(edit => Markup.Bind(edit.Text, options).Diagnostics.Count);
    }
}
