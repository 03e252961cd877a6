using QHtml.Generators.Input;

namespace QHtml.Generators.Pipeline;

/// <summary>All that a file's class and diagnostics depend on. A file is compiled again only when this changes.</summary>
/// <param name="File">The markup.</param>
/// <param name="Links">The files that it links.</param>
/// <param name="Clash">What other files do to its name.</param>
/// <param name="LinePath">Its path as #line directives give it.</param>
internal sealed record FileJob(MarkupFile File, EquatableArray<Link> Links, Clash Clash, string LinePath)
{
    public static FileJob Of(MarkupFile file, EquatableArray<Link> links, NameClashes clashes, PathMap pathMap) =>
        new(file, links, clashes.Of(file), pathMap.Apply(file.Source.Path));
}
