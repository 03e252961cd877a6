using QHtml.Generators.Input;

namespace QHtml.Generators.Pipeline;

/// <summary>All that a file's class and diagnostics depend on. A file is compiled again only when this changes.</summary>
/// <param name="File">The markup.</param>
/// <param name="Links">The files that it links and imports, and those that they do.</param>
/// <param name="IsImported">Whether another file imports it.</param>
/// <param name="Clash">What other files do to its name.</param>
/// <param name="PathMap">Gives paths as #line directives have them.</param>
internal sealed record FileJob(MarkupFile File, EquatableArray<LinkSource> Links, bool IsImported, Clash Clash, PathMap PathMap);

/// <summary>What holds for the whole project. A file's job takes only its own share, so that an edit reaches few of them.</summary>
internal sealed record ProjectFacts(NameClashes Clashes, LinkSources LinkSources, PathMap PathMap)
{
    public FileJob JobFor(MarkupFile file) => new(file, LinkSources.Resolve(file), LinkSources.IsImported(file), Clashes.Of(file), PathMap);
}
