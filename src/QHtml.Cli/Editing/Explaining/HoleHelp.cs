using QHtml.Cli.Previews;

namespace QHtml.Cli.Editing;

/// <summary>Explains a name in a hole. A member is declared in C#, so it leads to its PARAM or its loop.</summary>
internal static class HoleHelp
{
    public static Help? At(Scene scene, int offset)
    {
        var holes = scene.File.Holes;
        if (holes.PathAt(offset) is not { } path || holes.RootOf(path) is not { } root)
        {
            return null;
        }

        var steps = path.Steps.TakeWhile(step => step.Span.Start <= offset).ToList();
        var names = steps.ConvertAll(step => step.Name);
        var samples = scene.Sample.ValuesOf(root, names.Skip(1)).Take(1).Select(value => $"In the sample data: {DataFile.Describe(value)}");
        var description = steps.Count == 1 ? root.Description : $"A member of {string.Join('.', names[..^1])}";
        return new Help(steps[^1].Span, names[^1], [description, .. samples]) { Definitions = [new Definition(scene.File, root.Span)] };
    }
}
