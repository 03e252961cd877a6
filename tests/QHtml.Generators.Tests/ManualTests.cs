using System.Text.RegularExpressions;
using Microsoft.CodeAnalysis.CSharp;
using SkiaSharp;

namespace QHtml.Generators.Tests;

/// <summary>Compiles and runs the manual's examples. A markup block's first line names its file, or the picture below it does.</summary>
public class ManualTests
{
    private const string Usings = "using System; using System.Collections.Generic; using System.IO; using System.Linq; using QHtml; using SkiaSharp;";

    [Theory]
    [InlineData("README.md")]
    [InlineData("docs/components.md")]
    [InlineData("docs/data.md")]
    [InlineData("docs/drawing.md")]
    [InlineData("docs/saving.md")]
    [InlineData("docs/styles.md")]
    [InlineData("docs/translations.md")]
    [InlineData("docs/tutorial.md")]
    public void A_pages_examples_build_without_a_diagnostic_and_run(string page)
    {
        var text = File.ReadAllText(Repository.PathOf(page));
        var project = new TestProject { ParseOptions = new(LanguageVersion.CSharp12) };
        var resx = Blocks(text, "xml").Where(block => block.Contains("<root>"));
        foreach (var markup in Blocks(text, "html").Concat(Blocks(text, "css")).Concat(resx))
        {
            project.With(markup.Split(' ')[1], markup);
        }

        var code = Blocks(text, "csharp").ToLookup(block => Regex.IsMatch(block, "^(record|partial class) "));
        Assert.NotEmpty(code[false]);
        var build = project.WithCode($$"""
            {{Usings}}
            namespace App;
            {{string.Join('\n', code[true])}}
            static class Probe
            {
                public static void Run(SKCanvas canvas) { {{string.Concat(code[false].Select(block => $"{{\n{block}\n}}"))}} }
            }
            """).Build().Expect();

        using var bitmap = Pixels.Draw(300, 300, canvas => build.Call<object>("Run", canvas));
        var saved = page switch { "README.md" => "tip.png", "docs/saving.md" => "badge.svg", "docs/tutorial.md" => "plant.png", _ => null };
        Assert.True(saved is not null ? File.Exists(saved) : bitmap.Pixels.Any(pixel => pixel != SKColors.White));
    }

    // Fonts differ between machines, so the pictures are not compared. To renew them, copy them from artifacts/manual.
    [Fact]
    public void The_languages_examples_build_without_a_diagnostic_and_draw_its_pictures()
    {
        var text = File.ReadAllText(Repository.PathOf("docs/language.md"));
        var pictures = Regex.Matches(text, @"!\[[^]]*\]\(images/(\w+)\.png\)").Select(match => match.Groups[1].Value).ToList();
        var examples = Blocks(text, "html").ToList();
        Assert.Equal(examples.Count, pictures.Count);

        var build = pictures.Zip(examples).Aggregate(new TestProject(), (project, each) => project.With($"{each.First}.qhtml", each.Second)).Build().Expect();
        var folder = Directory.CreateDirectory(Repository.PathOf("artifacts/manual")).FullName;
        foreach (var picture in pictures)
        {
            using var view = build.Create($"App.{picture}");
            view.Options = new QHtmlOptions { Body = new QHtmlBodyDefaults { Margins = new(8, 8, 8, 8) } };
            Assert.NotEqual(SKSizeI.Empty, view.Size);
            view.Save(Path.Combine(folder, picture + ".png"), scale: 2);
        }
    }

    [Fact]
    public void Every_link_in_the_manual_leads_to_a_file_and_a_heading()
    {
        var broken =
            from page in Directory.GetFiles(Repository.PathOf("docs"), "*.md").Append(Repository.PathOf("README.md"))
            from link in Regex.Matches(File.ReadAllText(page), @"\]\(([^):#]*)(?:#([^)]+))?\)")
            let target = link.Groups[1].Length == 0 ? page : Path.Combine(Path.GetDirectoryName(page), link.Groups[1].Value)
            where !Path.Exists(target) || (link.Groups[2].Success && !File.ReadLines(target).Any(line => AnchorOf(line) == link.Groups[2].Value))
            select $"{Path.GetFileName(page)}: {link.Value}";
        Assert.Empty(broken);
    }

    private static string AnchorOf(string line) => line.StartsWith('#') ? Regex.Replace(line.TrimStart('#', ' ').ToLowerInvariant(), @"[^\w -]", "").Replace(' ', '-') : null;

    private static IEnumerable<string> Blocks(string text, string language) =>
        Regex.Matches(text, $"```{language}\n(.*?)\n```", RegexOptions.Singleline).Select(match => match.Groups[1].Value);
}
