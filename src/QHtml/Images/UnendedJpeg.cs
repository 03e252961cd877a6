using System.Buffers.Binary;

namespace QHtml.Images;

/// <summary>Tells a JPEG that lacks only its end marker from one that lacks pixels. With the marker added, Skia takes both.</summary>
internal static class UnendedJpeg
{
    private const byte Marker = 0xFF, EndOfImage = 0xD9, StartOfScan = 0xDA;

    // More than the decoder reads ahead.
    private const int PaddingLength = 16;

    public static byte[] Ended(ReadOnlySpan<byte> file) => [.. WithoutHalfMarker(file), Marker, EndOfImage];

    /// <summary>Two ways in which the file could go on. They decode alike only if no pixel is missing. Null if a whole scan is.</summary>
    public static (byte[] First, byte[] Second)? Continuations(ReadOnlySpan<byte> file)
    {
        if (CountScans(file) is not { } scans)
        {
            return null;
        }

        // Several scans are shown only at the end marker. After a single one, that marker would hide missing rows.
        ReadOnlySpan<byte> end = scans > 1 ? [Marker, EndOfImage] : [];
        var body = WithoutHalfMarker(file);
        return ([.. body, .. Padding(0x00), .. end], [.. body, .. Padding(0xB6), .. end]);

        static IEnumerable<byte> Padding(byte value) => Enumerable.Repeat(value, PaddingLength);
    }

    private static ReadOnlySpan<byte> WithoutHalfMarker(ReadOnlySpan<byte> file) => file.TrimEnd(Marker);

    /// <summary>Null unless the scans that begin would give each component the last bit of all 64 coefficients.</summary>
    private static int? CountScans(ReadOnlySpan<byte> file)
    {
        var finished = new Dictionary<byte, ulong>();
        var components = 0;
        var scans = 0;
        while (NextSegment(ref file, out var type, out var content))
        {
            var isFrame = type is 0xC0 or 0xC1 or 0xC2 or 0xC9 or 0xCA;
            if (isFrame && content.Length > 5)
            {
                components = content[5];
            }
            else if (type == StartOfScan && content is [_, .. var selectors, var first, var last, var bits])
            {
                scans++;
                var coefficients = (bits & 0xF) == 0 ? (ulong.MaxValue << first) & (ulong.MaxValue >> (63 - last)) : 0;
                for (var i = 0; i < selectors.Length; i += 2)
                {
                    finished[selectors[i]] = finished.GetValueOrDefault(selectors[i]) | coefficients;
                }
            }
        }

        return scans > 0 && finished.Values.Count(coefficients => coefficients == ulong.MaxValue) == components ? scans : null;
    }

    private static bool NextSegment(scoped ref ReadOnlySpan<byte> rest, out byte type, out ReadOnlySpan<byte> content)
    {
        content = default;
        type = 0;
        while (rest.IndexOf(Marker) is >= 0 and var at && at + 4 <= rest.Length)
        {
            type = rest[at + 1];
            rest = rest[(at + 1)..];

            // A stuffed zero, a fill byte, a restart and the image's start have no length.
            if (type is not (0 or Marker or (>= 0xD0 and <= EndOfImage)))
            {
                var length = BinaryPrimitives.ReadUInt16BigEndian(rest[1..]);
                if (length < 2 || length >= rest.Length)
                {
                    return false;
                }

                content = rest[3..(length + 1)];
                rest = rest[(length + 1)..];
                return true;
            }
        }

        return false;
    }
}
