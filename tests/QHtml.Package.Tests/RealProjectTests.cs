using QHtml.Package.Tests.Projects;

namespace QHtml.Package.Tests;

public sealed class RealProjectTests(BuiltSolution solution) : IClassFixture<BuiltSolution>
{
    [Theory]
    [InlineData("Shop.Cards.Tip", "Cards/Tip")]
    [InlineData("Shop.Menus.Tip", "Menus/Tip")]
    [InlineData("Shop.my_tip_v2", "my-tip.v2")]
    [InlineData("Shop._404", "404")]
    [InlineData("Shop.Größe", "Größe")]
    [InlineData("Shop.X", "X")]
    [InlineData("Shop.Empty", "")]
    [InlineData("Elsewhere.Once", "Twice")]
    [InlineData("Shop.C_._50___a_b_____c", "C#/50% (a;b) & @c")]
    [InlineData("Shop._id_.it_s", "[id]/it's")]
    public void A_file_becomes_a_class(string type, string text) => Assert.Equal(text, solution.FirstRun["text " + type]);

    [Fact]
    public void A_file_listed_again_is_one_class() => Assert.DoesNotContain("text Shop.Twice", solution.FirstRun.Keys);

    [Fact]
    public void A_strict_net8_library_builds_clean_and_its_public_views_serve_another_project()
    {
        Assert.Empty(solution.DiagnosticsOf("Library"));
        Assert.Equal("New #a! #b!", solution.FirstRun["badge"]);
    }

    [Fact]
    public void Encodings_and_line_ends_give_one_picture()
    {
        var pictures = solution.FirstRun.Where(pair => pair.Key.StartsWith("picture ", StringComparison.Ordinal)).Select(pair => pair.Value).ToList();
        Assert.Equal(6, pictures.Count);
        Assert.Single(pictures.Distinct());
        Assert.Equal("Größe é", solution.FirstRun["text Shop.Encodings.Big"].Trim());
    }

    [Theory]
    [InlineData("size Shop.Art.Logo", "12x7")]
    [InlineData("size Shop.Art.Again", "12x7")]
    [InlineData("size Shop.C_.Odd", "3x4")]
    [InlineData("size Shop.Parts_1.Footer", "30x1")]
    [InlineData("size Shop.Art.Fresh", "0x0")]
    [InlineData("text Shop.Art.Russian", "Да")]
    public void Embedded_files_serve_with_the_sources_gone(string key, string value) => Assert.Equal(value, solution.RunWithoutSources[key]);

    [Fact]
    public void Only_named_files_are_embedded() => Assert.Equal(
        [
            "Shop.Strings.resources", "qhtml/../Common/box.ttf", "qhtml/../Common/rule.png", "qhtml/../Common/tile.png",
            "qhtml/Art/ru.txt", "qhtml/C#/a, b;c#%41 ü.png", "qhtml/Pictures/logo.de.png",
        ],
        solution.FirstRun["resources"].Split('|'));

    [Fact]
    public void A_missing_file_is_a_warning_at_its_attribute_until_it_comes()
    {
        AssertDiagnostics("Shop", "Late.qhtml(2,10): warning QH2006: 'late.png'", "brand.css(2,57): warning QH13");
        Assert.Equal("0x0", solution.FirstRun["size Shop.Art.Late"]);
        Assert.DoesNotContain("QH2006", solution.Rebuild.Output);
        Assert.Equal("6x6", solution.RunWithoutSources["size Shop.Art.Late"]);
    }

    [Fact]
    public void A_changed_file_is_embedded_again_whatever_its_date() =>
        Assert.Equal(("9", "19"), (solution.FirstRun["logo"], solution.RunWithoutSources["logo"]));

    [Fact]
    public void A_linked_sheet_needs_nothing_in_the_project_file_and_brings_its_font()
    {
        Assert.Equal("ab", solution.FirstRun["text Shop.Styled.Two"].Trim());
        Assert.Equal("6x15", solution.RunWithoutSources["size Shop.Styled.Two"]);
    }

    [Fact]
    public void A_component_outside_the_project_brings_its_picture_and_its_languages()
    {
        Assert.Equal(("2 boxes", "2 Kisten"), (solution.FirstRun["composed"], solution.RunWithoutSources["composed"]));
        Assert.DoesNotContain("text Shop.Stock", solution.FirstRun.Keys);
        Assert.Equal("0", solution.RunWithoutSources["problems Shop.Composed"]);
    }

    [Fact]
    public void A_view_is_translated_by_satellite_assemblies() =>
        Assert.Equal(("Hello", "Hallo"), (solution.RunWithoutSources["text Shop.Hello"], solution.RunWithoutSources["german"]));

    [Fact]
    public void The_compilers_errors_land_at_the_hole() =>
        AssertDiagnostics("Holes", "Member.qhtml(3,10): error CS1061: 'Order' does not contain a definition for 'Totl'", "Tint.qhtml(2,13): error CS0619");

    [Fact]
    public void Each_mistake_is_explained_once_and_the_classes_remain()
    {
        AssertDiagnostics(
            "Mistakes",
            "Chart.cs(2,15): warning QH3003: 'Chart' is in namespace 'Mistakes', but the view of 'Cards/Chart.qhtml' is in namespace 'Mistakes.Cards'",
            "Chart.cs(4,26): error CS0759",
            "Chart.qhtml(2,1): error CS8795",
            "Legacy.qhtml(1,23): error QH1014",
            "Typo.qhtml(2,15): error QH1002",
            "Unmarked.qhtml(1,2): error QH1014");
        Assert.Equal(2, solution.DiagnosticsOf("Mistakes").Count(line => line.EndsWith("Save it as UTF-8.", StringComparison.Ordinal)));
    }

    [Fact]
    public void An_old_framework_is_one_error() => AssertDiagnostics("Old", "Old.csproj: error QH1031: QHtml needs .NET 8 or later");

    [Fact]
    public void Project_settings_take_effect()
    {
        AssertDiagnostics(
            "Settings",
            "Accents.qhtml(1,3): warning QH2003",
            "Invisible.qhtml(1,3): warning QH3002",
            "Settings.csproj: warning QH2007: SkiaSharp is version 3.");
        Assert.Contains("Add <PackageReference Include=\"SkiaSharp.NativeAssets.Stray\" Version=\"3.", solution.DiagnosticsOf("Settings")[2]);
        Assert.Equal("0", solution.SettingsOutput);
    }

    [Fact]
    public void NoWarn_and_globalconfig_silence_warnings() =>
        AssertDiagnostics("Silenced", "Loud.qhtml(1,2): warning QH1104", "Program.cs(1,91): warning QH3004: 'name'");

    [Fact]
    public void The_manuals_wrong_examples_give_their_diagnostic_and_the_right_ones_none() => Assert.All(BuiltSolution.DocumentedIds, id =>
    {
        Assert.Contains(id, Assert.Single(solution.DiagnosticsOf("Wrong" + id), line => !line.Contains("CS2001")));
        Assert.Empty(solution.DiagnosticsOf("Right" + id));
    });

    private void AssertDiagnostics(string project, params string[] starts)
    {
        var found = solution.DiagnosticsOf(project);
        Assert.True(
            found.Length == starts.Length && found.Zip(starts).All(pair => pair.First.StartsWith(pair.Second, StringComparison.Ordinal)),
            $"Expected:\n{string.Join('\n', starts)}\nFound:\n{string.Join('\n', found)}");
    }
}
