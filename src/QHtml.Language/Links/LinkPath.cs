using QHtml.Language.Syntax;

namespace QHtml.Language.Links;

/// <summary>Works on paths by their spelling alone, the same way on every platform.</summary>
internal static class LinkPath
{
    /// <summary>A URL, a <c>data:</c> address or a UNC path. One letter before a colon is a drive.</summary>
    public static bool IsAddress(string path) =>
        (path.Length > 1 && IsSeparator(path[0]) && IsSeparator(path[1]))
        || (path.IndexOf(':', 0) is > 1 and var colon && Uri.CheckSchemeName(path.Remove(colon)));

    /// <summary>Ends in a slash, unless it is empty.</summary>
    public static string FolderOf(string path) => path.Substring(0, path.LastIndexOfAny(['/', '\\']) + 1).Replace('\\', '/');

    /// <summary>The way to a file that is named from a folder: with forward slashes, and with ".." only at its start.</summary>
    /// <param name="folder">As <see cref="FolderOf"/> gives it.</param>
    /// <param name="file">As it is typed.</param>
    public static string Combine(string folder, string file)
    {
        var whole = (RootLength(file) > 0 ? file : folder + file).Replace('\\', '/');
        var root = whole.Substring(0, RootLength(whole));
        var parts = new List<string>();
        foreach (var part in whole.Substring(root.Length).Split('/'))
        {
            if (part == ".." && parts.Count > 0 && parts[parts.Count - 1] != "..")
            {
                parts.RemoveAt(parts.Count - 1);
            }
            else if (part is not ("" or "."))
            {
                parts.Add(part);
            }
        }

        return root + string.Join("/", parts);
    }

    private static bool IsSeparator(char c) => c is '/' or '\\';

    private static int RootLength(string path) =>
        path.Length > 2 && Chars.IsLetter(path[0]) && path[1] == ':' && IsSeparator(path[2]) ? 3 : path.TakeWhile(IsSeparator).Count();
}
