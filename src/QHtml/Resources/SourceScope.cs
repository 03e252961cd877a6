using System.Globalization;
using System.Reflection;

namespace QHtml.Resources;

/// <summary>Where a view's files and resources come from.</summary>
/// <param name="Assembly">The generated class's assembly, which holds the embedded files.</param>
/// <param name="Folder">The markup's folder in its project.</param>
/// <param name="BaseFolder">The folder of a file given to Load, searched before the search paths.</param>
/// <param name="SearchPaths">The options' folders.</param>
/// <param name="Trusted">False for markup met at run time.</param>
/// <param name="ResourceFile">The options' default resource file. The host gave it, so it is trusted.</param>
/// <param name="ResourceAssembly">The options' default resource assembly, used where there is no such file.</param>
/// <param name="UICulture">Picks among translations of a resource.</param>
/// <param name="TextCodePage">For text that has no byte-order mark and is not UTF-8.</param>
internal sealed record SourceScope(
    Assembly? Assembly,
    string Folder,
    string? BaseFolder,
    IReadOnlyList<string> SearchPaths,
    bool Trusted,
    string? ResourceFile,
    Assembly? ResourceAssembly,
    CultureInfo UICulture,
    int TextCodePage)
{
    /// <summary>For a preview: is asked about the real path of each file that is looked for, in place of the rules of trust.</summary>
    public Func<string, bool>? Admits { get; init; }
}
