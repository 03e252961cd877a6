using QHtml.Language.Imports;

namespace QHtml.Cli.Files;

/// <summary>
/// Notices when files change, come or go. It polls, which also works for editors that save by renaming, through links,
/// in containers' mounts and on network drives.
/// </summary>
internal sealed class FileWatch
{
    /// <summary>How often to look while somebody watches the picture. A change is acted on within two of these.</summary>
    public static readonly TimeSpan Quickly = TimeSpan.FromMilliseconds(25);

    public static readonly TimeSpan Slowly = TimeSpan.FromMilliseconds(75);

    private readonly Dictionary<string, (DateTime Written, long Length)> _seen = [];
    private readonly List<TranslationList> _translations = [];

    public IEnumerable<string> Paths => _seen.Keys;

    /// <summary>Call this before reading the file, so that a save during the read is not missed.</summary>
    /// <remarks>A .resx file's translations are watched with it, also those that are yet to come.</remarks>
    public void Add(string path)
    {
        if (_seen.TryAdd(path, StampOf(path)) && ImportTag.IsResx(path))
        {
            _translations.Add(new TranslationList(path));
            AddNewTranslations();
        }
    }

    public void Remove(string path)
    {
        if (Disk.RealPathOf(path) is { } real)
        {
            _seen.Remove(real);
        }
    }

    /// <summary>Returns once a file has changed and then rested, so that half of a save is not read.</summary>
    public async Task WaitForChangeAsync(TimeSpan interval, CancellationToken cancellation)
    {
        do
        {
            await Task.Delay(interval, cancellation);
        }
        while (!Refresh());

        do
        {
            await Task.Delay(interval, cancellation);
        }
        while (Refresh());
    }

    private static (DateTime, long) StampOf(string path)
    {
        try
        {
            var file = new FileInfo(path);
            var target = file.LinkTarget is null ? file : file.ResolveLinkTarget(returnFinalTarget: true) as FileInfo;
            return target is { Exists: true } ? (target.LastWriteTimeUtc, target.Length) : default;
        }
        catch (Exception error) when (Disk.IsFailure(error))
        {
            return default;
        }
    }

    /// <summary>Whether a file has changed since it was last looked at.</summary>
    public bool Refresh()
    {
        var changed = AddNewTranslations();
        foreach (var (path, before) in _seen.ToList())
        {
            changed |= (_seen[path] = StampOf(path)) != before;
        }

        return changed;
    }

    private bool AddNewTranslations()
    {
        var count = _seen.Count;
        foreach (var path in _translations.SelectMany(list => list.ListIfChanged()))
        {
            _seen.TryAdd(path, StampOf(path));
        }

        return _seen.Count > count;
    }
}
