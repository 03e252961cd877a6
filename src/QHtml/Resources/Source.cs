using System.Text;
using QHtml.Language.Pictures;
using QHtml.Resources.Files;

namespace QHtml.Resources;

/// <summary>Equal for the same bytes: a file that changes on disk gets a new key.</summary>
/// <param name="Origin">What stands for an assembly, or null for the disk.</param>
/// <param name="Name">The real path, or the name within the assembly.</param>
/// <param name="Stamp">When the file was written.</param>
/// <param name="Length">The file's length.</param>
/// <param name="Part">Which resource of a resource file.</param>
internal readonly record struct SourceKey(object? Origin, string Name, long Stamp = 0, long Length = 0, string? Part = null);

/// <summary>A file or resource that was found, and can be opened any number of times.</summary>
internal sealed class Source(string name, SourceKey key, Func<Stream> open)
{
    /// <summary>The most that is read of a picture or a resource file: a bitmap at the pixel limit fits.</summary>
    public const int ByteLimit = 400 * 1024 * 1024;

    /// <summary>What messages call it, with its quotes.</summary>
    public string Name { get; } = name;

    public SourceKey Key { get; } = key;

    /// <summary>Only where it is a file on disk.</summary>
    public string? Path { get; init; }

    /// <summary>Set for a string resource, which no code page applies to.</summary>
    public Encoding? Encoding { get; init; }

    /// <summary>The memory that the key keeps alive, where it is the content itself.</summary>
    public long KeyBytes { get; private init; }

    /// <summary>The file that a data: address holds. It is unpacked when it is opened.</summary>
    public static Source FromDataAddress(string address)
    {
        return new(FileFinder.Quote(address), new(typeof(DataAddress), address), Unpack) { KeyBytes = 2L * address.Length };

        Stream Unpack() => DataAddress.Decode(address, out var fault) is { } bytes
            ? new MemoryStream(bytes, writable: false)
            : throw new ContentException(ProblemKind.Unreadable, fault!);
    }

    /// <summary>Bytes that nobody changes any more. Equal ones have equal keys.</summary>
    public static Source FromBytes(string name, byte[] bytes) =>
        new(name, new(new Content(bytes), ""), () => new MemoryStream(bytes, writable: false)) { KeyBytes = bytes.Length };

    public Stream Open() => open();

    /// <summary>A resource inside this file, whose bytes are made when it is opened.</summary>
    public Source Part(string shownName, string identity, Func<ArraySegment<byte>> read, Encoding? encoding = null)
    {
        return new(shownName, Key with { Part = $"{Key.Part}\0{identity}" }, OpenPart) { Encoding = encoding };

        Stream OpenPart()
        {
            var bytes = read();
            return new MemoryStream(bytes.Array!, bytes.Offset, bytes.Count, writable: false);
        }
    }

    /// <summary>The first bytes, up to a count.</summary>
    public byte[] ReadStart(int count)
    {
        using var stream = Open();
        return Read(stream, (int)Math.Min(count, stream.Length));
    }

    public byte[] ReadAll()
    {
        using var stream = Open();
        var length = stream.Length;
        return length <= ByteLimit
            ? Read(stream, (int)length)
            : throw new ContentException(ProblemKind.TooLarge, $"is larger than the limit of {ByteLimit >> 20} MiB");
    }

    private static byte[] Read(Stream stream, int count)
    {
        var bytes = new byte[count];
        var read = stream.ReadAtLeast(bytes, count, throwOnEndOfStream: false);
        return read == count ? bytes : bytes[..read];
    }

    private sealed class Content(byte[] bytes)
    {
        private readonly byte[] _bytes = bytes;
        private readonly int _hash = HashOf(bytes);

        public override bool Equals(object? obj) => obj is Content other && _bytes.AsSpan().SequenceEqual(other._bytes);

        public override int GetHashCode() => _hash;

        private static int HashOf(byte[] bytes)
        {
            var hash = default(HashCode);
            hash.AddBytes(bytes);
            return hash.ToHashCode();
        }
    }
}
