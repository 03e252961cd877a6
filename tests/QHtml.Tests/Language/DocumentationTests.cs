using System.Text;
using System.Text.RegularExpressions;
using QHtml.Language.Binding;
using QHtml.Language.Diagnostics;
using QHtml.Language.Schema;

namespace QHtml.Tests.Language;

public class DocumentationTests
{
    private const string TagsHeading = "## Tags\n";

    public static TheoryData<string> RuleIds => [.. Rules.All.Select(rule => rule.Id)];

    [Theory]
    [MemberData(nameof(RuleIds))]
    public void Each_rule_has_a_wrong_and_a_right_example(string id)
    {
        var rule = Rules.All.Single(rule => rule.Id == id);
        var section = File.ReadAllText(Repository.PathOf("docs/diagnostics.md")).Split("\n### ").Single(part => part.StartsWith(id, StringComparison.Ordinal));
        var examples = section.Split(["\nWrong", "\nRight"], StringSplitOptions.None)[1..];
        Assert.Contains($"**{rule.Title}.** {rule.Severity}.", section);
        Assert.Equal([id], IdsOf(examples[0]));
        Assert.Empty(IdsOf(examples[1]));

        // A block after the first is a file that it imports, and starts with that file's name.
        IEnumerable<string> IdsOf(string example)
        {
            var blocks = Regex.Matches(example, "```\\w+\n(.*?)\n```", RegexOptions.Singleline)
                .Select(match => match.Groups[1].Value)
                .ToList();
            var markup = blocks[0];
            var files = new LinkedTexts([("brand.css", ""), .. blocks.Skip(1).Select(block => (block.Split(' ')[1], block))]);
            var diagnostics = EncodingCheck.Find(markup) is { } garbled ? [garbled]
                : rule == Rules.TooManyDiagnostics ? Markup.Bind(Bound.Repeat(markup, 1001)).Diagnostics.Skip(1000)
                : Markup.Bind(markup, files.Options).Diagnostics;
            return diagnostics.Select(found => found.Rule.Id);
        }
    }

    [Fact]
    public void The_tag_reference_is_in_step_with_the_tag_table()
    {
        var path = Repository.PathOf("docs/tags.md");
        var page = File.ReadAllText(path);
        var expected = page[..page.IndexOf(TagsHeading, StringComparison.Ordinal)] + TagsHeading + TagSections();
        if (page != expected)
        {
            File.WriteAllText(Path.ChangeExtension(path, ".received.md"), expected);
        }

        Assert.True(page == expected, "docs/tags.md is out of date. Read docs/tags.received.md and move it there.");
    }

    private static string TagSections()
    {
        var page = new StringBuilder();
        foreach (var tag in TagTable.All)
        {
            var ending = tag.EndTag switch { EndTag.None => " No end tag.", EndTag.Optional => " The end tag is optional.", _ => "" };
            page.Append("\n### ").Append(tag.Name).Append("\n\n").Append(tag.Help).Append(ending).Append('\n');
            if (TagTable.All.First(other => other.Attributes.SequenceEqual(tag.Attributes)) is var first
                && first != tag && tag.Attributes.Length > 0)
            {
                page.Append("Its attributes are those of ").Append(first.Name).Append(".\n");
            }
            else if (tag.Attributes.Length > 0)
            {
                page.Append("\n| Attribute | Value | Default | Meaning |\n|---|---|---|---|\n").AppendJoin("", tag.Attributes.Select(Row));
            }
        }

        return page.ToString();
    }

    private static string Row(AttributeInfo info) =>
        $"| {info.Name}{(info.Abbreviation is null ? "" : ", " + info.Abbreviation)} | {info.ValueHelp} | {(info.IsRequired ? "required" : info.Default)} "
        + $"| {info.Help.Replace("<", "&lt;")} |\n";
}
