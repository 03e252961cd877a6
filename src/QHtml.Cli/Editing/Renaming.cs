using System.Text;
using QHtml.Language.Diagnostics;
using QHtml.Language.Syntax;

namespace QHtml.Cli.Editing;

/// <summary>A PARAM or a loop variable, and each place in its file that names it.</summary>
internal sealed class Renaming
{
    private readonly SourceFile _file;
    private readonly HoleName _name;

    private Renaming(SourceFile file, HoleName name)
    {
        _file = file;
        _name = name;
        var uses = file.Holes.Paths.Where(path => file.Holes.RootOf(path) == name).Select(path => path.Steps[0].Span);
        Spans = [.. uses.Append(name.Span).OrderBy(span => span.Start)];
    }

    public IReadOnlyList<SourceSpan> Spans { get; }

    /// <summary>Null where no such name stands at the offset.</summary>
    public static Renaming? At(SourceFile file, int offset)
    {
        var holes = file.Holes;
        var name = holes.PathAt(offset) is { } path && path.Steps[0].Span.Touches(offset) ? holes.RootOf(path) : holes.DeclaredAt(offset);
        return name is null ? null : new Renaming(file, name);
    }

    /// <summary>Why it cannot have that name, or null.</summary>
    public string? ObjectionTo(string newName)
    {
        if (!CSharpNames.IsIdentifier(newName))
        {
            return $"'{Reporter.Shorten(newName)}' is no C# identifier.";
        }

        if (_name.Items is null && _file.Holes.Parameters.Any(other => other != _name && other.Name == newName))
        {
            return $"This file has a PARAM '{newName}' already.";
        }

        var isLiteral = newName is "true" or "false" or "null";
        var renamed = new SourceFile(null, Apply(newName), FileKind.View);
        return isLiteral || !Meanings(_file.Holes).SequenceEqual(Meanings(renamed.Holes))
            ? $"'{newName}' means something else in this file, so a hole would change its meaning."
            : null;
    }

    // For each path, the number of the declaration that it starts with.
    private static IEnumerable<int> Meanings(HoleIndex holes)
    {
        var names = holes.Names.ToList();
        return holes.Paths.Select(path => holes.RootOf(path) is { } root ? names.IndexOf(root) : -1);
    }

    private string Apply(string newName)
    {
        var text = new StringBuilder();
        var done = 0;
        foreach (var span in Spans)
        {
            text.Append(_file.Text, done, span.Start - done).Append(newName);
            done = span.End;
        }

        return text.Append(_file.Text.AsSpan(done)).ToString();
    }
}
