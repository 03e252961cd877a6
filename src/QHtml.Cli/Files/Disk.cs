using QHtml.Resources.Files;
using QHtml.Saving;

namespace QHtml.Cli.Files;

/// <summary>Reads and writes whole files, and says in plain words why it cannot.</summary>
internal static class Disk
{
    private const int MostBytes = 64 * 1024 * 1024;

    public static bool IsFailure(Exception error) => error is IOException or UnauthorizedAccessException or ArgumentException or NotSupportedException;

    public static ToolException CannotRead(string path, Exception error) => Failure(path, "read", error);

    /// <summary>Where a path leads, through all links. Null where that cannot be told.</summary>
    public static string? RealPathOf(string path)
    {
        try
        {
            return RealPath.Of(Path.GetFullPath(path));
        }
        catch (Exception error) when (IsFailure(error))
        {
            return null;
        }
    }

    public static byte[] Read(string path, Func<Stream> open)
    {
        try
        {
            using var stream = open();
            var (bytes, chunk) = (new MemoryStream(), new byte[64 * 1024]);
            while (stream.Read(chunk) is > 0 and var count)
            {
                bytes.Write(chunk, 0, count);
                if (bytes.Length > MostBytes)
                {
                    throw new ToolException(ExitCode.BadInput, $"'{path}' is too large. The limit is 4 MiB for markup, and 64 MiB for data.");
                }
            }

            return bytes.ToArray();
        }
        catch (Exception error) when (IsFailure(error))
        {
            throw CannotRead(path, error);
        }
    }

    /// <summary>Replaces the file whole or not at all.</summary>
    public static void Write(string path, ReadOnlySpan<byte> bytes)
    {
        try
        {
            // Moving a new file into its place would get round the protection.
            if (new FileInfo(path) is { Exists: true, IsReadOnly: true })
            {
                throw new ToolException(ExitCode.BadCall, $"Cannot write '{path}': it is read-only.");
            }

            SafeFile.Write(path, bytes);
        }
        catch (Exception error) when (IsFailure(error))
        {
            throw Failure(path, "write", error);
        }
    }

    private static ToolException Failure(string path, string verb, Exception error) => new(ExitCode.BadCall, $"Cannot {verb} '{path}': " + error switch
    {
        FileNotFoundException => verb == "read" ? "there is no such file." : "no file can be made there.",
        DirectoryNotFoundException => "its folder does not exist.",
        UnauthorizedAccessException or IOException when Directory.Exists(path) && verb == "write" => "it is a folder.",
        UnauthorizedAccessException => "permission is denied.",
        ArgumentException => "that is not a file name.",
        _ => error.Message,
    });
}
