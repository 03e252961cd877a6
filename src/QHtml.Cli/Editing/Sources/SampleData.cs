using System.Text.Json;
using QHtml.Documents;
using QHtml.Language.Syntax;

namespace QHtml.Cli.Editing;

/// <summary>What a view's sample data says of its models. An editor has no C# types to ask.</summary>
internal sealed class SampleData(HoleIndex holes, SourceFile? file)
{
    private readonly Dictionary<string, object?> _values = Parse(file);

    public static string NameFor(string view) => Path.ChangeExtension(view, ".sample.json");

    /// <summary>The values at a path. There are many where it leads through a loop.</summary>
    public IEnumerable<object?> ValuesOf(HoleName root, IEnumerable<string> members) =>
        members.Aggregate(ValuesOf(root), (owners, member) => owners.SelectMany(owner => Find(owner, member)));

    /// <summary>The members that the values at a path have among them, each with a value.</summary>
    public IEnumerable<KeyValuePair<string, object?>> MembersOf(HoleName root, IEnumerable<string> members) => ValuesOf(root, members)
        .SelectMany(MembersOf)
        .Where(member => CSharpNames.IsIdentifier(member.Key))
        .Select(member => KeyValuePair.Create(CSharpNames.Capitalize(member.Key), member.Value))
        .DistinctBy(member => member.Key);

    // Mistakes in the data are the preview's to show.
    private static Dictionary<string, object?> Parse(SourceFile? file)
    {
        try
        {
            return file is null ? [] : JsonValues.ReadObject(file.Text);
        }
        catch (Exception error) when (error is JsonException or InvalidOperationException or ArgumentException)
        {
            return [];
        }
    }

    private static Dictionary<string, object?> MembersOf(object? owner) => owner switch
    {
        Dictionary<string, object?> members => members,
        List<object?> items => new() { ["Count"] = items.Count },
        _ => [],
    };

    private static IEnumerable<object?> Find(object? owner, string name) =>
        MembersOf(owner).Where(member => member.Key.Equals(name, StringComparison.OrdinalIgnoreCase)).Select(member => member.Value);

    private IEnumerable<object?> ValuesOf(HoleName root)
    {
        if (root.Items is not { } items)
        {
            return Find(_values, root.Name);
        }

        var path = holes.Paths.FirstOrDefault(each => items.Touches(each.Span.Start));
        return path is not null && holes.RootOf(path) is { } outer
            ? ValuesOf(outer, path.Steps.Skip(1).Select(step => step.Name)).OfType<List<object?>>().SelectMany(list => list)
            : [];
    }
}
