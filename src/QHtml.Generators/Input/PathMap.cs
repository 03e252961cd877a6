using Microsoft.CodeAnalysis;
using QHtml.Generators.Pipeline;

namespace QHtml.Generators.Input;

/// <summary>
/// The compiler's PathMap. It maps the paths of #line directives for the debugger, but a generated file's checksum covers
/// them as they are written, so they must be written mapped for a build to give the same bytes in any folder.
/// </summary>
internal sealed record PathMap(EquatableArray<(string From, string To)> Prefixes)
{
    public static PathMap Of(Compilation compilation)
    {
        var pairs = (compilation.Options.SourceReferenceResolver as SourceFileResolver)?.PathMap.Select(pair => (pair.Key, pair.Value));
        return new PathMap(new EquatableArray<(string, string)>(pairs ?? []));
    }

    /// <summary>As the compiler does it: the first prefix that fits, and the separators of its replacement.</summary>
    public string Apply(string path)
    {
        foreach (var (from, to) in Prefixes.Where(prefix => path.StartsWith(prefix.From, StringComparison.Ordinal)))
        {
            var mapped = to + path.Substring(from.Length);
            return (to.Contains("/"), to.Contains("\\")) switch
            {
                (true, false) => mapped.Replace('\\', '/'),
                (false, true) => mapped.Replace('/', '\\'),
                _ => mapped,
            };
        }

        return path;
    }
}
