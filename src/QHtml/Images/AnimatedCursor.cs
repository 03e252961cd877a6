using QHtml.Resources;

namespace QHtml.Images;

/// <summary>Reads ANI: a RIFF file whose frames are ICO or CUR files.</summary>
internal static class AnimatedCursor
{
    private const int RiffHeaderSize = 12, ChunkHeaderSize = 8;

    /// <summary>The frame that the animation starts with.</summary>
    public static ReadOnlySpan<byte> FirstFrame(ReadOnlySpan<byte> bytes)
    {
        // Writers count the RIFF header in the file's length, or leave it zero, so only the chunks' lengths tell a cut file.
        var length = new ByteReader(bytes).At(4).UInt32();
        var stated = length == 0 ? bytes.Length : length + (long)ChunkHeaderSize;
        var chunks = new ByteReader(bytes).At(RiffHeaderSize);
        ReadOnlySpan<byte> frames = default;
        var first = 0u;
        while (chunks.Remaining >= ChunkHeaderSize && (frames.IsEmpty || chunks.Position + ChunkHeaderSize <= stated))
        {
            var content = Next(ref chunks, out var id);
            if (id.SequenceEqual("LIST"u8) && content.StartsWith("fram"u8))
            {
                frames = content[4..];
            }
            else if (id.SequenceEqual("seq "u8) && content.Length >= 4)
            {
                first = new ByteReader(content).UInt32();
            }
        }

        chunks = new(frames);
        while (chunks.Remaining >= ChunkHeaderSize)
        {
            var frame = Next(ref chunks, out var id);
            if (id.SequenceEqual("icon"u8) && first-- == 0)
            {
                return IconDecoder.Matches(frame) ? frame : throw new ContentException(ProblemKind.Unsupported, "has frames that are not icons or cursors");
            }
        }

        throw ContentException.Damaged("its first frame is missing");
    }

    private static ReadOnlySpan<byte> Next(scoped ref ByteReader chunks, out ReadOnlySpan<byte> id)
    {
        id = chunks.Bytes(4);
        var content = chunks.Bytes(chunks.UInt32());
        chunks.Skip(Math.Min(content.Length % 2, chunks.Remaining));
        return content;
    }
}
