namespace QHtml.Saving;

/// <summary>Writes a file whole or not at all.</summary>
internal static class SafeFile
{
    public static void Write(string path, ReadOnlySpan<byte> bytes)
    {
        // Writing through a link must change the file that it leads to, and leave the link.
        var file = new FileInfo(path);
        var target = file.LinkTarget is null ? file.FullName : file.ResolveLinkTarget(returnFinalTarget: true)!.FullName;
        var folder = Path.GetDirectoryName(target)!;
        if (!Directory.Exists(folder))
        {
            throw new DirectoryNotFoundException($"'{path}' cannot be written, because the folder '{folder}' does not exist.");
        }

        var temporary = NewNameIn(folder);
        try
        {
            WriteNew(temporary, target, bytes);
            Replace(target, temporary, bytes);
        }
        catch (Exception error) when (IsRefusal(error) && !error.Message.Contains(target, StringComparison.Ordinal))
        {
            throw Naming(target, temporary, error);
        }
        finally
        {
            if (File.Exists(temporary))
            {
                File.Delete(temporary);
            }
        }
    }

    private static string NewNameIn(string folder) => Path.Combine(folder, $".qhtml-{Guid.NewGuid():N}.tmp");

    private static bool IsRefusal(Exception error) => error is IOException or UnauthorizedAccessException;

    private static bool IsWritableFile(string path) => new FileInfo(path) is { Exists: true, IsReadOnly: false };

    // The system's message names the temporary file, or none.
    private static Exception Naming(string target, string temporary, Exception error)
    {
        var message = error.Message.Contains(temporary, StringComparison.Ordinal)
            ? error.Message.Replace(temporary, target, StringComparison.Ordinal)
            : $"'{target}' cannot be written. {error.Message}";
        return error switch
        {
            UnauthorizedAccessException => new UnauthorizedAccessException(message, error),
            FileNotFoundException => new FileNotFoundException(message, target, error),
            DirectoryNotFoundException => new DirectoryNotFoundException(message, error),
            PathTooLongException => new PathTooLongException(message, error),
            _ => new IOException(message, error) { HResult = error.HResult },
        };
    }

    private static void WriteNew(string temporary, string target, ReadOnlySpan<byte> bytes)
    {
        using var stream = new FileStream(temporary, FileMode.CreateNew, FileAccess.Write);
        if (!OperatingSystem.IsWindows() && File.Exists(target))
        {
            File.SetUnixFileMode(stream.SafeFileHandle, File.GetUnixFileMode(target));
        }

        stream.Write(bytes);
    }

    private static void Replace(string target, string temporary, ReadOnlySpan<byte> bytes)
    {
        try
        {
            File.Move(temporary, target, overwrite: true);
        }
        catch (Exception error) when (OperatingSystem.IsWindows() && IsRefusal(error) && IsWritableFile(target))
        {
            // Windows moves nothing over an open file. But whoever has it open may let others rename it, or write to it.
            if (!TrySwap(target, temporary))
            {
                Overwrite(target, bytes);
            }
        }
    }

    private static bool TrySwap(string target, string temporary)
    {
        var aside = NewNameIn(Path.GetDirectoryName(target)!);
        try
        {
            File.Move(target, aside);
        }
        catch (Exception error) when (IsRefusal(error))
        {
            return false;
        }

        try
        {
            File.Move(temporary, target);
        }
        catch (Exception error) when (IsRefusal(error))
        {
            File.Move(aside, target);
            return false;
        }

        try
        {
            File.Delete(aside);
        }
        catch (Exception error) when (IsRefusal(error))
        {
            // The new file is saved. A viewer that has mapped the old one into memory keeps it from being deleted.
        }

        return true;
    }

    private static void Overwrite(string target, ReadOnlySpan<byte> bytes)
    {
        const FileShare WithAnyone = FileShare.ReadWrite | FileShare.Delete;
        using var stream = new FileStream(target, FileMode.Open, FileAccess.ReadWrite, WithAnyone, bufferSize: 0);
        var oldLength = stream.Length;
        var covered = new byte[Math.Min(oldLength, bytes.Length)];
        stream.ReadExactly(covered);
        try
        {
            stream.Position = 0;
            stream.Write(bytes);
            stream.SetLength(bytes.Length);
        }
        catch (IOException)
        {
            stream.Position = 0;
            stream.Write(covered);
            if (stream.Length != oldLength)
            {
                stream.SetLength(oldLength);
            }

            throw;
        }
    }
}
