namespace QHtml.Saving.Png;

/// <summary>The checksum of a zlib stream (RFC 1950).</summary>
internal struct Adler32()
{
    private const uint Modulus = 65521;

    // Filtered rows are mostly zeros, which are skipped. After a byte that is not one, this many are added without looking.
    private const int Stretch = 64;

    private ulong _sum = 1;
    private ulong _sumOfSums;

    public readonly uint Value => (uint)((_sumOfSums << 16) | _sum);

    /// <param name="bytes">At most one row, so that the sums cannot overflow.</param>
    public void Add(ReadOnlySpan<byte> bytes)
    {
        var sum = _sum;
        var sumOfSums = _sumOfSums;
        while (bytes.IndexOfAnyExcept((byte)0) is var zeros and >= 0)
        {
            sumOfSums += sum * (ulong)zeros;
            var stretch = bytes.Slice(zeros, Math.Min(Stretch, bytes.Length - zeros));
            foreach (var value in stretch)
            {
                sum += value;
                sumOfSums += sum;
            }

            bytes = bytes[(zeros + stretch.Length)..];
        }

        _sumOfSums = (sumOfSums + (sum * (ulong)bytes.Length)) % Modulus;
        _sum = sum % Modulus;
    }

    public void AddWithZeros(byte first, int zeros)
    {
        _sum = (_sum + first) % Modulus;
        _sumOfSums = (_sumOfSums + (_sum * (ulong)(1 + zeros))) % Modulus;
    }
}
