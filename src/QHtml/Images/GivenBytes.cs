using System.Runtime.CompilerServices;
using System.Runtime.InteropServices;
using QHtml.Resources;

namespace QHtml.Images;

/// <summary>A picture's file that a hole gave as bytes. They are copied, so the caller may use its buffer again.</summary>
internal sealed class GivenBytes
{
    // Finds the copy without hashing. Only the bytes are kept with the caller's array; the pictures are in the bounded cache.
    private static readonly ConditionalWeakTable<byte[], GivenBytes> ByArray = [];

    private readonly byte[] _copy;
    private readonly Source _source;

    private GivenBytes(ReadOnlySpan<byte> bytes)
    {
        _copy = bytes.ToArray();
        _source = Source.FromBytes(FormattableString.Invariant($"The value of {bytes.Length:N0} bytes"), _copy);
    }

    /// <summary>Null for no bytes, which is no picture, as an empty name is.</summary>
    public static GivenBytes? Of(ReadOnlyMemory<byte> bytes)
    {
        if (bytes.IsEmpty)
        {
            return null;
        }

        var array = MemoryMarshal.TryGetArray(bytes, out var segment) ? segment.Array : null;
        if (array is not null && ByArray.TryGetValue(array, out var known) && bytes.Span.SequenceEqual(known._copy))
        {
            return known;
        }

        var given = new GivenBytes(bytes.Span);
        if (array is not null)
        {
            ByArray.AddOrUpdate(array, given);
        }

        return given;
    }

    public Loaded<Picture> Load() => Picture.Load(_source);
}
