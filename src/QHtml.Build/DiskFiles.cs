using System.Text;
using QHtml.Language;
using QHtml.Language.Diagnostics;
using QHtml.Language.Links;
using QHtml.Language.Messages;
using QHtml.Language.Pictures;

namespace QHtml.Build;

/// <summary>Reads the files that a project's markup links, each version once. That markup is trusted with any path.</summary>
internal sealed class DiskFiles
{
    private readonly Dictionary<string, (string Stamp, LinkedFile File)> _read = new(DiskPaths.Comparer);

    /// <summary>Texts that stand in for the disk's, by their full paths.</summary>
    public Dictionary<string, LinkedFile> Unsaved { get; } = new(DiskPaths.Comparer);

    /// <summary>Changes with a file's length or date, also to an older one.</summary>
    public static string StampOf(string path)
    {
        var file = new FileInfo(path);
        return FormattableString.Invariant($"{file.LastWriteTimeUtc.Ticks}-{file.Length}");
    }

    public static bool IsFailure(Exception error) => error is IOException or UnauthorizedAccessException;

    /// <summary>Reads no further than it takes to be past the limit for markup.</summary>
    public static string ReadText(string path)
    {
        // Opening a pipe or a device can block for ever. They have no length.
        if (new FileInfo(path).Length == 0)
        {
            return "";
        }

        using var stream = new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete);
        using var reader = new StreamReader(stream, Encoding.UTF8);
        var text = new StringBuilder();
        var chunk = new char[4096];
        while (text.Length <= Limits.MarkupLength && reader.Read(chunk, 0, chunk.Length) is > 0 and var count)
        {
            text.Append(chunk, 0, count);
        }

        return text.ToString();
    }

    /// <summary>What a picture's file is. Null where it is missing or locked, which others report.</summary>
    public static PictureSignature? SignatureOf(string folder, string name)
    {
        try
        {
            return DiskPaths.FindFile(folder, name) is { } path ? PictureSignature.Of(ReadHead(path)) : null;
        }
        catch (Exception error) when (IsFailure(error))
        {
            return null;
        }
    }

    /// <summary>The files as markup in that folder names them.</summary>
    public ILinkedFiles From(string folder) => new Folder(this, folder);

    /// <summary>The languages of the files that translate the .resx file at a full path.</summary>
    public IReadOnlyList<string> LanguagesOf(string path)
    {
        try
        {
            var beside = Directory.EnumerateFiles(Path.GetDirectoryName(path)!, "*.resx").Concat(Unsaved.Keys);
            return LanguageNames.Among(beside, path, DiskPaths.Comparer);
        }
        catch (Exception error) when (IsFailure(error))
        {
            return [];
        }
    }

    private static byte[] ReadHead(string path)
    {
        if (new FileInfo(path).Length == 0)
        {
            return [];
        }

        using var reader = new BinaryReader(new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete));
        return reader.ReadBytes(PictureSignature.HeadLength);
    }

    private LinkedFile Read(string folder, string name)
    {
        if (DiskPaths.FindFile(folder, name) is not { } path)
        {
            return LinkedFile.Missing(name);
        }

        if (Unsaved.TryGetValue(path, out var unsaved))
        {
            return unsaved;
        }

        try
        {
            var stamp = StampOf(path);
            if (!_read.TryGetValue(path, out var known) || known.Stamp != stamp)
            {
                known = (stamp, new LinkedFile(path, ReadText(path)));
                _read[path] = known;
            }

            return known.File;
        }
        catch (Exception error) when (IsFailure(error))
        {
            return LinkedFile.Failed($"'{Reporter.Shorten(name)}' cannot be read: {error.Message}");
        }
    }

    private sealed class Folder(DiskFiles files, string folder) : ILinkedFiles
    {
        public LinkedFile Read(string path) => files.Read(folder, path);

        public IReadOnlyList<string> LanguagesOf(string path) =>
            DiskPaths.FindFile(folder, path) is { } found ? files.LanguagesOf(found) : [];
    }
}
