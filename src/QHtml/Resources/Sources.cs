using QHtml.Language.Pictures;
using QHtml.Resources.Assemblies;
using QHtml.Resources.Files;

namespace QHtml.Resources;

/// <summary>Finds and reads what markup names. Bad input and failed I/O come back as problems, never as exceptions.</summary>
internal static class Sources
{
    /// <param name="scope">Where to look.</param>
    /// <param name="file">The file, or with a resource the resource file.</param>
    /// <param name="resource">TYPE:NAME or NAME, where NAME may be #number.</param>
    public static Loaded<Source> Find(SourceScope scope, string? file, string? resource)
    {
        if (!string.IsNullOrWhiteSpace(resource))
        {
            return ResourceFinder.Find(scope, file, ResourceName.Parse(resource));
        }

        return file is not null && DataAddress.Is(file) ? Source.FromDataAddress(file) : FileFinder.Find(scope, file);
    }

    /// <param name="scope">Where to look.</param>
    /// <param name="file">The file, or with a resource the resource file.</param>
    /// <param name="resource">TYPE:NAME or NAME, where NAME may be #number.</param>
    /// <param name="codePage">A number or an encoding's name.</param>
    /// <param name="sizeLimit">The most bytes to read; 0 is 65,536.</param>
    public static Loaded<string> ReadText(SourceScope scope, string? file, string? resource, string? codePage, int sizeLimit)
    {
        var (source, problem) = Find(scope, file, resource);
        if (source is null)
        {
            return new(null, problem);
        }

        try
        {
            return TextDecoder.Read(source, codePage, scope.TextCodePage, sizeLimit);
        }
        catch (Exception error) when (SourceProblem.Covers(error))
        {
            return SourceProblem.From(source.Name, error);
        }
    }
}
