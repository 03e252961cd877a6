using QHtml.Generators.Input;

namespace QHtml.Generators.Pipeline;

/// <summary>All that a file's class and diagnostics depend on. A file is compiled again only when this changes.</summary>
/// <param name="File">The markup.</param>
/// <param name="Links">The files that it links.</param>
/// <param name="Clash">What other files do to its name.</param>
/// <param name="LinePath">Its path as #line directives give it.</param>
internal sealed record FileJob(MarkupFile File, EquatableArray<Link> Links, Clash Clash, string LinePath);

/// <summary>What holds for the whole project. A file's job takes only its own share, so that an edit reaches few of them.</summary>
internal sealed record ProjectFacts(NameClashes Clashes, LinkSources LinkSources, PathMap PathMap)
{
    public FileJob JobFor(MarkupFile file) => new(file, LinkSources.Resolve(file), Clashes.Of(file), PathMap.Apply(file.Source.Path));
}
