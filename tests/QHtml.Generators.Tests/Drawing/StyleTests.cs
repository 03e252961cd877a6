using QHtml.Tests.Styles;

namespace QHtml.Generators.Tests.Drawing;

public sealed class StyleTests
{
    private const int Documents = 40;
    private const string Model = "namespace App; record Item(string? Kind, bool IsOn, int? Size, Item[] Items);";

    [Fact]
    public void Compiled_parsed_and_loaded_styles_draw_as_their_written_out_markup_does()
    {
        var project = new TestProject().WithCode(Model);
        var documents = Enumerable.Range(0, Documents).Select(seed => new RandomStyles(seed)).ToList();
        for (var seed = 0; seed < Documents; seed++)
        {
            project.With($"Seed{seed}.qhtml", documents[seed].Markup);
        }

        var build = project.Build();
        build.Expect(build.CompilerDiagnostics);
        using var folder = new TempFolder();
        foreach (var (seed, document) in documents.Index())
        {
            using var compiled = build.Create($"App.Seed{seed}");
            using var parsed = Pixels.Parse(document.Markup);
            using var loaded = QHtmlDocument.Load(folder.Write($"Seed{seed}.qhtml", document.Markup));
            loaded.Options = Pixels.BoxOptions;
            for (var round = 0; round < 3; round++)
            {
                var values = document.NextValues();
                compiled.Set("Top", Convert(values, compiled.GetType().GetProperty("Top").PropertyType));
                parsed.SetValue("Top", values);
                loaded.SetValue("Top", values);

                using var plain = Pixels.Parse(document.WrittenOut(values));
                Assert.All([compiled, parsed, loaded], view => Pixels.AssertSame(plain, view));
            }
        }
    }

    [Fact]
    public void An_enum_is_a_class_and_a_colour_reaches_a_sheet()
    {
        const string Sheet = "<style>.down { color: var(--tint) }</style>";
        using var view = TestProject.Of(
                Sheet + "<param name=State type=State><param name=Tint type=SKColor default=red><p class={State} style='--tint: {Tint}'>a",
                "namespace App; enum State { Down, Up }")
            .Build().Expect().Create();

        view.AssertDrawsAs("<p style='color: red'>a");
        view.Set("State", 1).AssertDrawsAs("<p id=a>a");
    }

    [Theory]
    [InlineData("<p style='color: {Count}'>", "CS0619")]
    [InlineData("<p style='width: {Name}px'>{Count}", "CS0619")]
    [InlineData("<style>p { color: var(--c) }</style><p style='--c: {Name}'>{Count}", "CS0619")]
    public void The_compiler_checks_a_holes_type(string markup, string id)
    {
        var build = TestProject.Of("<param name=Name><param name=Count type=int>{Name}" + markup).Build();
        var error = Assert.Single(build.Diagnostics);
        Assert.Equal(id, error.Id);
        Assert.EndsWith("View.qhtml", error.Location.GetMappedLineSpan().Path);
    }

    [Fact]
    public void Text_in_CSS_stays_text_in_the_generated_class() => TestProject
        .Of("""<style>p { font-family: "a\"); \A */ \2028" } .\"\A { top: 1e38px }</style><param name=A><p id='"' class={A}>a""")
        .Build().Expect();

    private static object Convert(RandomStyles.Item item, Type type)
    {
        var items = Array.CreateInstance(type, item.Items.Length);
        Array.Copy(Array.ConvertAll(item.Items, inner => Convert(inner, type)), items, items.Length);
        return Activator.CreateInstance(type, item.Kind, item.IsOn, item.Size, items);
    }
}
