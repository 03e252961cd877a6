using QHtml.Cli.Previews;
using QHtml.Language.Syntax;

namespace QHtml.Cli.Editing;

/// <summary>Finds the names and members that could be typed in a hole.</summary>
internal static class HoleCompleter
{
    private static readonly string[] Literals = ["true", "false", "null"];

    public static Completion? InText(Scene scene, int start, int offset)
    {
        var path = StartOfPath(scene.Text, start, offset);
        var before = scene.Text.AsSpan(start, path - start).TrimEnd(' ');

        // Braces in pairs are text.
        var isInHole = (before.Length - before.TrimEnd('{').Length) % 2 == 1;
        return isInHole ? Complete(scene, path, offset, []) : null;
    }

    public static Completion? InTest(Scene scene, int start, int offset)
    {
        var path = StartOfPath(scene.Text, start, offset);
        var before = scene.Text.AsSpan(start, path - start).TrimEnd();
        var isInString = before.Count('\'') % 2 == 1 || before.Count('"') % 2 == 1;
        var isValueDue = before is [.., '{' or '(' or '!' or '=' or '<' or '>' or '&' or '|' or ';'];
        return isValueDue && !isInString ? Complete(scene, path, offset, before is [.., '=' or '!', '='] ? Literals : []) : null;
    }

    private static int StartOfPath(string text, int start, int offset)
    {
        while (offset > start && (CSharpNames.CanContinue(text[offset - 1]) || text[offset - 1] == '.'))
        {
            offset--;
        }

        return offset;
    }

    private static Completion? Complete(Scene scene, int start, int offset, string[] literals)
    {
        var steps = scene.Text[start..offset].Split('.');
        if (steps[0] is [>= '0' and <= '9', ..])
        {
            return null;
        }

        if (steps.Length == 1)
        {
            var names = scene.File.Holes.At(offset).Select(name => new Choice(name.Name, ChoiceKind.Name, name.Description));
            return Completion.Between(start, offset, names.Concat(literals.Select(word => new Choice(word, ChoiceKind.Keyword))));
        }

        var members = scene.File.Holes.Find(steps[0], offset) is { } root ? scene.Sample.MembersOf(root, steps[1..^1]) : [];
        return Completion.Between(offset - steps[^1].Length, offset,
            members.Select(member => new Choice(member.Key, ChoiceKind.Member, DataFile.Describe(member.Value))));
    }
}
