using System.Buffers.Binary;
using SkiaSharp;

namespace QHtml.Text.Fonts;

/// <summary>Reads the faces in a font file or collection.</summary>
/// <remarks>
/// Loading the same font again gives the same faces. Skia's glyph cache keeps up to 2,048 typefaces alive, so a program that
/// made a library for each picture would otherwise hold that many copies of its font.
/// </remarks>
internal static class FontFiles
{
    private const int LargestCopiedFile = 1 << 20;
    private const int MostFacesInCollection = 1024;

    // The table directory, with its checksums, is within this.
    private const int HashedLength = 1024;

    private static readonly BoundedCache<Loaded> s_recent = new(32);

    public static FontFace[] Load(string path)
    {
        var source = $"The file '{path}'";
        if (Directory.Exists(path))
        {
            throw new IOException($"'{path}' is a folder. Name the font files in it.");
        }

        using var file = File.OpenRead(path);
        if (!file.CanSeek || file.Length <= LargestCopiedFile)
        {
            return Load(file, source);
        }

        var key = new CacheKey(file.Name, null, File.GetLastWriteTimeUtc(file.SafeFileHandle).Ticks + file.Length);
        if (s_recent.Find(key) is { } known)
        {
            return known.Faces;
        }

        var mapped = SKData.Create(file.Name);
        return mapped is null ? Load(file, source) : s_recent.Add(key, new Loaded(mapped, Load(mapped, source))).Faces;
    }

    public static FontFace[] Load(Stream stream, string source)
    {
        using var memory = new MemoryStream();
        stream.CopyTo(memory);
        return Load(memory.GetBuffer().AsSpan(0, (int)memory.Length), source);
    }

    public static FontFace[] Load(ReadOnlySpan<byte> bytes, string source)
    {
        if (bytes.IsEmpty)
        {
            throw new InvalidDataException($"{source} is not a font: there is nothing to read.");
        }

        var hash = default(HashCode);
        hash.AddBytes(bytes[..Math.Min(bytes.Length, HashedLength)]);
        var key = new CacheKey(null, null, ((long)bytes.Length << 32) + hash.ToHashCode());
        if (s_recent.Find(key) is { } known && known.Holds(bytes))
        {
            return known.Faces;
        }

        var data = SKData.CreateCopy(bytes);
        var faces = Load(data, source);
        s_recent.Add(key, new Loaded(data, faces));
        return faces;
    }

    private static FontFace[] Load(SKData data, string source)
    {
        var bytes = data.AsSpan();
        var count = bytes.Length >= 12 && bytes.StartsWith("ttcf"u8) ? BinaryPrimitives.ReadInt32BigEndian(bytes[8..]) : 1;
        if (count > MostFacesInCollection)
        {
            throw new InvalidDataException($"{source} is damaged: it claims to hold {count} fonts.");
        }

        var faces = new FontFace[Math.Max(count, 1)];
        for (var i = 0; i < faces.Length; i++)
        {
            var typeface = SKTypeface.FromData(data, i);
            var face = typeface is null ? null : FontFace.Open(typeface, FontProgram.Overhead + (bytes.Length / faces.Length));
            faces[i] = face ?? throw new InvalidDataException(bytes.StartsWith("wOF"u8)
                ? $"{source} is a WOFF web font. Use the font's .ttf or .otf file."
                : $"{source} is not a TrueType or OpenType font (.ttf, .otf or .ttc), or is damaged.");
        }

        return faces;
    }

    private sealed class Loaded(SKData data, FontFace[] faces)
    {
        public FontFace[] Faces => faces;

        public bool Holds(ReadOnlySpan<byte> bytes)
        {
            var isSame = data.AsSpan().SequenceEqual(bytes);
            GC.KeepAlive(data);
            return isSame;
        }
    }
}
