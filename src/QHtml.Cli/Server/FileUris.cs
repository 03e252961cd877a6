namespace QHtml.Cli.Server;

internal static class FileUris
{
    public static string Of(string path) => new UriBuilder(Uri.UriSchemeFile, "") { Path = path.Replace("%", "%25") }.Uri.AbsoluteUri;

    /// <summary>Null where it names no file on disk.</summary>
    public static string? PathOf(string? uri)
    {
        if (!Uri.TryCreate(uri, UriKind.Absolute, out var parsed) || !parsed.IsFile || parsed.LocalPath.Contains('\0'))
        {
            return null;
        }

        // VS Code escapes a drive's colon, which Uri then leaves behind a slash.
        var hasDrive = OperatingSystem.IsWindows() && parsed.LocalPath is ['/', _, ':', ..];
        return Path.GetFullPath(hasDrive ? parsed.LocalPath[1..] : parsed.LocalPath);
    }
}
