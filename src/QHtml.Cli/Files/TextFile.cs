using System.Text;
using System.Text.Unicode;
using QHtml.Language.Links;

namespace QHtml.Cli.Files;

/// <summary>A file's text, and what it takes to write it back.</summary>
/// <param name="Name">What messages call it.</param>
/// <param name="FullPath">Null for standard input.</param>
/// <param name="Original">The bytes that were read.</param>
/// <param name="Text">Without a byte-order mark. Bytes that could not be decoded are U+FFFD.</param>
/// <param name="Marked">The encoding that its byte-order mark names, if it has one.</param>
/// <param name="IsLegacy">Whether it was read in the encoding that the user gave.</param>
internal sealed record TextFile(string Name, string? FullPath, byte[] Original, string Text, Encoding? Marked, bool IsLegacy)
{
    public const string StandardInput = "-";

    // UTF-32's little-endian mark starts with UTF-16's, so it comes first.
    private static readonly Encoding[] WithMarks =
        [Encoding.UTF8, Encoding.UTF32, Encoding.Unicode, Encoding.BigEndianUnicode, new UTF32Encoding(bigEndian: true, byteOrderMark: true)];

    public string? Folder => Path.GetDirectoryName(FullPath);

    /// <summary>Whether each U+FFFD in the text was in the file, and none stands for bytes that could not be decoded.</summary>
    public bool IsIntact => !Text.Contains('\uFFFD') || Encode().AsSpan().SequenceEqual(Original);

    /// <param name="path">A file, or a dash for standard input.</param>
    /// <param name="legacy">For a file that has no byte-order mark and is not UTF-8.</param>
    /// <param name="input">Standard input.</param>
    public static TextFile Read(string path, Encoding? legacy, Stream input)
    {
        if (Directory.Exists(path) && path != StandardInput)
        {
            throw new ToolException(ExitCode.BadCall, $"Cannot read '{path}': it is a folder.");
        }

        var isPiped = path == StandardInput;
        var name = isPiped ? "<stdin>" : path;
        var bytes = Disk.Read(name, () => isPiped ? input : new FileStream(path, FileMode.Open, FileAccess.Read, FileShare.ReadWrite | FileShare.Delete));
        var marked = Array.Find(WithMarks, encoding => bytes.AsSpan().StartsWith(encoding.Preamble));

        // A folder often holds both kinds, and decoding UTF-8 as something else would garble it for good.
        var isLegacy = marked is null && legacy is not null && !IsUtf8Text(bytes);
        var text = (marked ?? (isLegacy ? legacy! : Encoding.UTF8)).GetString(bytes.AsSpan(marked?.Preamble.Length ?? 0));
        return new TextFile(name, isPiped ? null : Path.GetFullPath(path), bytes, text, marked, isLegacy);
    }

    /// <summary>An editor's text, which is never written.</summary>
    public static TextFile Unsaved(string name, string? fullPath, string text) =>
        new(name, fullPath, Encoding.UTF8.GetBytes(text), text, Marked: null, IsLegacy: false);

    /// <summary>For showing mistakes only. Its name is the way from the current folder, where it lies inside that.</summary>
    public static TextFile Of(LinkedFile file)
    {
        var relative = Path.GetRelativePath(".", file.Name);
        var name = relative.StartsWith("..", StringComparison.Ordinal) ? file.Name : relative;
        return new TextFile(name, file.Name, [], file.Text, Encoding.UTF8, IsLegacy: false);
    }

    /// <summary>The text in the file's own encoding, or in UTF-8 for a legacy file.</summary>
    public byte[] Encode() => Marked is null ? Encoding.UTF8.GetBytes(Text) : [.. Marked.Preamble, .. Marked.GetBytes(Text)];

    // UTF-16 and ISO 2022 can pass for UTF-8, but only with NUL, shift or escape characters.
    private static bool IsUtf8Text(ReadOnlySpan<byte> bytes) => Utf8.IsValid(bytes) && !bytes.ContainsAny("\0\u000E\u001B"u8);
}
