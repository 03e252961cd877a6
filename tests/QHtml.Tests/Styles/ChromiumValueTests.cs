using System.Text.Json.Nodes;
using QHtml.Language.Binding;
using QHtml.Language.Diagnostics;

namespace QHtml.Tests.Styles;

/// <summary>Compares computed values with Chromium's, which tests/Assets/styles/ask-chromium.mjs has recorded.</summary>
public class ChromiumValueTests
{
    [Theory]
    [InlineData("values")]
    [InlineData("cascade")]
    public void Each_recorded_value_is_Chromiums(string file)
    {
        var lines = File.ReadAllLines(Repository.Asset($"styles/{file}.jsonl"));
        var differences = lines.SelectMany(line => Differences(JsonNode.Parse(line))).ToList();
        Assert.True(lines.Length > 100);
        Assert.True(differences.Count == 0, $"{differences.Count} differ:\n{string.Join("\n", differences.Take(40))}");
    }

    private static IEnumerable<string> Differences(JsonNode sample)
    {
        var markup = (string)sample["markup"];
        var walk = StyleWalk.Of(markup);
        var warnings = Markup.Bind(markup).Diagnostics.Where(found => found.Rule.Severity != Severity.Hint).ToList();
        if (sample["valid"] is { } isValid && (bool)isValid != (warnings.Count == 0))
        {
            yield return $"{markup}: {warnings.FirstOrDefault()?.Message ?? "Chromium refuses it."}";
        }

        var properties = sample["properties"].AsArray();
        foreach (var (id, values) in sample["values"].AsObject())
        {
            foreach (var (property, value) in properties.Zip(values.AsArray()))
            {
                var ours = Spelling.Of(walk[id], (string)property);
                if (ours != Spelling.Rounded((string)value))
                {
                    yield return $"{markup}: #{id} has {property}: {ours}, and in Chromium {value}";
                }
            }
        }
    }
}
