namespace QHtml.Generators.Tests.Analyzers;

public sealed class CSharpRuleTests
{
    [Theory]
    [InlineData("QH3001", "CS8795", "QH3001")]
    [InlineData("QH3002", "QH3002")]
    [InlineData("QH3003", "QH3003")]
    [InlineData("QH3004", "QH3004")]
    public async Task The_manuals_wrong_example_gives_its_diagnostic_and_the_right_one_none(string id, params string[] expected)
    {
        static Task<Microsoft.CodeAnalysis.Diagnostic[]> Check(DiagnosticExample example) =>
            example.Markup.Aggregate(new TestProject(), (project, file) => project.With(file.Path, file.Text)).WithCode(example.Code).Build().DiagnosticsWithAnalyzers();

        Assert.Equal(expected, (await Check(DiagnosticExample.Wrong(id))).Select(diagnostic => diagnostic.Id));
        Assert.Empty(await Check(DiagnosticExample.Right(id)));
    }

    [Fact]
    public async Task Missing_callbacks_are_named_on_the_users_class()
    {
        var build = TestProject.Of("<txt id=1 format=none><txt id=2 format=none><a name=Optional>a</a>", "namespace App; partial class View { }").Build();
        var found = await build.DiagnosticsWithAnalyzers();

        build.Expect(found, "CS8795 <txt id=1 format=none>", "CS8795 <txt id=2 format=none>", "QH3001 View");
        Assert.Equal("'View' must implement 'GetText1', 'GetText2', which its markup calls", found[2].GetMessage(null));
    }

    [Theory]
    [InlineData("a\n <control id=4>", "", "QH3002 <control id=4>")]
    [InlineData("<doc width=9>", "", "QH3002 <doc width=9>")]
    [InlineData("<doc width=9 height=9><control id=4 width=1 height=1>", "")]
    [InlineData("<style>doc { width: 100%; height: 9px }</style><doc>", "")]
    [InlineData("<control id=4 height=9 style='aspect-ratio: 2'>", "")]
    [InlineData("<doc style='width: 9px'>", "", "QH3002 <doc style='width: 9px'>")]
    [InlineData("<!-- qhtml-disable QH3002 --><doc>", "")]
    [InlineData("<doc>", "partial void MeasureDocument(QHtml.DocRequest doc, ref SkiaSharp.SKSizeI size) { }")]
    public async Task A_tag_with_no_size_needs_a_measure_callback(string markup, string members, params string[] expected)
    {
        var build = TestProject.Of(markup, $"namespace App; partial class View {{ {members} }}").Build();
        var found = await build.DiagnosticsWithAnalyzers();

        build.Expect(found, expected);
        Assert.All(found, diagnostic => Assert.Matches("Give it WIDTH and HEIGHT, or implement 'Measure(Control4|Document)' in 'View'", diagnostic.GetMessage(null)));
    }

    [Theory]
    [InlineData("namespace App; partial class Tip { }", "QH3003 Tip")]
    [InlineData("partial class Tip : QHtml.QHtmlView { }", "QH3003 Tip")]
    [InlineData("namespace App.Cards; partial class Tip { }")]
    [InlineData("namespace App.Menus; partial class Tip { }")]
    [InlineData("namespace App; class Tip { }")]
    [InlineData("namespace App; partial class Tip : System.Exception { }")]
    [InlineData("namespace App; partial class Tip { } partial class Tip { }")]
    [InlineData("namespace App; partial class Tip<T> { } class Outer { partial class Tip { } }")]
    public void A_lone_partial_class_with_a_views_name_is_misplaced(string code, params string[] expected) =>
        new TestProject().With("Cards/Tip.qhtml", "a").With("Menus/Tip.qhtml", "b").WithCode(code).Build().Expect(expected);

    [Theory]
    [InlineData("""QHtmlDocument.Parse("<b>" + name + "</b>" + count);""", "name")]
    [InlineData("""QHtmlDocument.Parse($"<b>{name.Trim()}</b>{count:N0}{thing}{name[0]}");""", "name.Trim()", "thing", "name[0]")]
    [InlineData("""QHtmlDocument.Parse(string.Format("<b>{0}</b>{1}{2}{3}", name, count, count, thing));""", "name", "thing")]
    [InlineData("""QHtmlDocument.Parse(string.Join("<br>", names));""", "names")]
    [InlineData("""QHtmlDocument.Parse(string.Concat("<b>", name, "</b>", "<i>", "</i>"));""", "name")]
    [InlineData("""QHtmlDocument.Parse(string.Create(null, $"<b>{name}{count}"));""", "name")]
    [InlineData("""QHtmlDocument.Parse(count > 0 ? "<b>" + (name ?? "none") : "");""", "name")]
    [InlineData("""var markup = "<ul>"; foreach (var each in names) markup += "<li>" + each; QHtmlDocument.Parse(markup);""", "each")]
    [InlineData("""var line = System.IO.Path.GetFileName(name); var markup = $"<b>{line}"; QHtmlDocument.Parse(markup);""", "line")]
    [InlineData("""QHtmlDocument.Parse(name); var whole = name.Trim(); QHtmlDocument.Parse(whole);""")]
    [InlineData("""const string Tag = "<b>"; QHtmlDocument.Parse(Tag + nameof(name) + count.ToString("N0") + System.DateTime.Now + System.DayOfWeek.Monday);""")]
    [InlineData("""var safe = QHtmlText.Escape(name); QHtmlDocument.Parse($"<b>{safe}</b>" + QHtmlText.Escape("<" + name));""")]
    [InlineData("""QHtmlDocument.Parse(string.Join("<br>", names.Select(each => QHtmlText.Escape(each))));""")]
    [InlineData("""int.Parse("1" + name);""")]
    public async Task Text_joined_into_markup_must_be_escaped(string statements, params string[] parts)
    {
        var project = new TestProject { ParseOptions = new(Microsoft.CodeAnalysis.CSharp.LanguageVersion.CSharp13) };
        var build = project.WithCode($"using QHtml; using System.Linq; class C {{ void M(string name, string[] names, int count, object thing) {{ {statements} }} }}").Build();
        var found = await build.DiagnosticsWithAnalyzers();

        build.Expect(found.OrderBy(diagnostic => diagnostic.Location.SourceSpan.Start), [.. parts.Select(part => "QH3004 " + part)]);
        Assert.All(found, diagnostic => Assert.EndsWith("Wrap it in QHtmlText.Escape, or pass it as a PARAM.", diagnostic.GetMessage(null)));
    }
}
