namespace QHtml.Cli.Files;

internal static class ProjectFolder
{
    /// <summary>The nearest folder with a C# project, from this one upwards, or null.</summary>
    public static string? Around(string folder)
    {
        try
        {
            var candidate = new DirectoryInfo(folder);
            while (candidate is not null && !(candidate.Exists && candidate.EnumerateFiles("*.csproj").Any()))
            {
                candidate = candidate.Parent;
            }

            return candidate?.FullName;
        }
        catch (Exception error) when (Disk.IsFailure(error))
        {
            return null;
        }
    }
}
