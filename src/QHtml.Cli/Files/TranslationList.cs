using QHtml.Build;
using QHtml.Language.Messages;

namespace QHtml.Cli.Files;

/// <summary>The translations of a .resx file. Listing a folder is slow, so it is done only when the folder's date has moved.</summary>
internal sealed class TranslationList(string neutralPath)
{
    // A folder's date is coarse on some file systems, so a second change may leave it as it was.
    private static readonly TimeSpan Unsettled = TimeSpan.FromSeconds(2);

    private readonly string _folder = Path.GetDirectoryName(Path.GetFullPath(neutralPath))!;
    private DateTime? _listed;

    public IEnumerable<string> ListIfChanged()
    {
        var folder = new DirectoryInfo(_folder);
        if (!folder.Exists || folder.LastWriteTimeUtc == _listed)
        {
            return [];
        }

        var isSettled = (DateTime.UtcNow - folder.LastWriteTimeUtc).Duration() > Unsettled;
        _listed = isSettled ? folder.LastWriteTimeUtc : null;
        var names = MarkupFinder.List(_folder, _ => { }).Select(entry => entry.Name);
        return LanguageNames.Among(names, Path.GetFileName(neutralPath), DiskPaths.Comparer)
            .Select(language => LanguageNames.PathOf(neutralPath, language));
    }
}
