using System.Text;
using QHtml.Language.Css;
using QHtml.Language.Diagnostics;
using QHtml.Language.Templates;

namespace QHtml.Tests.Styles;

public class StyleReferenceTests
{
    private static readonly string Path = Repository.PathOf("docs/styles.md");

    [Fact]
    public void The_reference_is_in_step_with_the_property_table()
    {
        var page = File.ReadAllText(Path);
        var expected = page.Split("\n### ")[0] + Tables();
        if (page != expected)
        {
            File.WriteAllText(System.IO.Path.ChangeExtension(Path, ".received.md"), expected);
        }

        Assert.True(page == expected, "docs/styles.md is out of date. Read docs/styles.received.md and move it there.");
    }

    [Fact]
    public void The_reference_states_each_limit()
    {
        var limits = File.ReadAllText(Path).Split("\n## ").Single(section => section.StartsWith("Limits", StringComparison.Ordinal));
        var stated = limits.Split('\n').Where(line => line.StartsWith('|')).Skip(2).Select(row => row.Split('|')[2].Trim().Split(' ')[0]);
        var defined = typeof(CssLimits).GetFields().Where(field => field.Name != nameof(CssLimits.StepsForVaryingTerm));
        Assert.Equal(defined.Select(field => Reporter.Figure((int)field.GetValue(null))).Order(), stated.Order());
    }

    [Fact]
    public void Each_longhand_can_be_written()
    {
        var unwritten = Enum.GetValues<Property>().Except(PropertyTable.All.SelectMany(property => property.Longhands));
        Assert.Equal([Property.RootFontSize, Property.Language], unwritten);
    }

    private static string Tables()
    {
        var page = new StringBuilder();
        foreach (var group in PropertyTable.All.Where(property => property.SideOf is null).GroupBy(property => property.Group))
        {
            page.Append("\n### ").Append(group.Key).Append("\n\n| Property | Takes | Inherited |\n|---|---|---|\n");
            page.AppendJoin("", group.Select(Row));
        }

        return page.ToString();
    }

    private static string Row(PropertyInfo property)
    {
        var star = PropertyTable.All.Any(other => other.SideOf == property.Name) ? " \\*" : "";
        var isInherited = property.Longhands.Any(longhand => longhand.IsInherited());
        return $"| `{property.Name}`{star} | {property.Values} | {(isInherited ? "yes" : "")} |\n";
    }
}
