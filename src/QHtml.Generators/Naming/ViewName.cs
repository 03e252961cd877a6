using QHtml.Language.Binding;
using QHtml.Language.Syntax;

namespace QHtml.Generators.Naming;

/// <summary>What a file's class is called. Names are without at signs.</summary>
/// <param name="ProjectPath">Where the file shows in its project, with forward slashes.</param>
/// <param name="Namespace">Empty for the global namespace.</param>
/// <param name="ClassName">The class.</param>
/// <param name="IsPublic">Whether it is public, and not internal.</param>
/// <param name="Problem">What is wrong with the item's metadata, in place of which the defaults hold.</param>
internal sealed record ViewName(string ProjectPath, string Namespace, string ClassName, bool IsPublic, string? Problem)
{
    public string FullName { get; } = Namespace.Length == 0 ? ClassName : Namespace + "." + ClassName;

    public static ViewName For(string projectPath, string rootNamespace, string? givenNamespace, string? givenClass, string? accessibility)
    {
        var problems = new List<string>();
        var namespaceParts = givenNamespace?.Split('.').Select(part => part.TrimStart('@')).ToArray();
        if (namespaceParts?.All(Identifiers.IsValid) == false)
        {
            problems.Add($"Namespace=\"{givenNamespace}\" is not a C# namespace.");
            namespaceParts = null;
        }

        var className = givenClass?.TrimStart('@');
        if (className is not null && !Identifiers.IsValid(className))
        {
            problems.Add($"ClassName=\"{givenClass}\" is not a C# name. Try \"{CSharpNames.From(className)}\".");
            className = null;
        }

        var isPublic = "public".Equals(accessibility, StringComparison.OrdinalIgnoreCase);
        if (!isPublic && accessibility?.Equals("internal", StringComparison.OrdinalIgnoreCase) == false)
        {
            problems.Add($"Accessibility=\"{accessibility}\" must be \"public\" or \"internal\".");
        }

        var steps = projectPath.Split('/');
        return new(
            projectPath,
            string.Join(".", namespaceParts ?? DefaultNamespace(rootNamespace, steps)),
            className ?? ProjectFile.ClassNameOf(steps[steps.Length - 1]),
            isPublic,
            problems.Count == 0 ? null : string.Join(" ", problems));
    }

    private static IEnumerable<string> DefaultNamespace(string rootNamespace, string[] steps)
    {
        // The folders of a file outside the project are none of the project's.
        var folders = steps.Take(steps[0] == ".." ? 0 : steps.Length - 1);
        return folders.Prepend(rootNamespace.Replace("@", ""))
            .SelectMany(name => name.Split(['.'], StringSplitOptions.RemoveEmptyEntries))
            .Select(CSharpNames.From);
    }
}
