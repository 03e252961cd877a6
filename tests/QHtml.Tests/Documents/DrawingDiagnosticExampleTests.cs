using System.Reflection;
using System.Text.RegularExpressions;
using QHtml.Building;
using QHtml.Images.Metafiles.Wmf;
using QHtml.Tests.Images.Samples;

namespace QHtml.Tests.Documents;

public class DrawingDiagnosticExampleTests
{
    public static TheoryData<string> Ids => [.. typeof(Problems).GetFields(BindingFlags.Public | BindingFlags.Static).Select(field => (string)field.GetValue(null))];

    [Theory]
    [MemberData(nameof(Ids))]
    public void The_manual_has_a_wrong_and_a_right_example(string id)
    {
        using var folder = new TempFolder();
        Pixels.Parse("a").Save(folder.PathOf("logo.png"));
        folder.Write("notes.txt", "Some notes");
        folder.Write("includes-itself.txt", "<txt file=includes-itself.txt>");
        folder.Write("flood-fill.wmf", new Wmf().Add(WmfRecord.FloodFill, 0u, 5, 5).Placeable());

        var section = File.ReadAllText(Repository.PathOf("docs/diagnostics.md")).Split("\n### ").Single(part => part.StartsWith(id, StringComparison.Ordinal));
        var problems = Regex.Matches(section, "```html\n(.*?)\n```", RegexOptions.Singleline)
            .Select(example => Pixels.Parse(example.Groups[1].Value, Pixels.BoxOptions with { SearchPaths = [folder.Root] }).Diagnostics).ToList();
        Assert.Equal(id, Assert.Single(problems[0]).Id);
        Assert.Contains($".** {problems[0][0].Severity}.", section);
        Assert.Empty(problems[1]);
    }
}
