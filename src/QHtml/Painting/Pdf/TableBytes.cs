namespace QHtml.Painting.Pdf;

/// <summary>The bytes of a font's table, with numbers written high byte first.</summary>
internal sealed class TableBytes : List<byte>
{
    public TableBytes Words(params int[] values)
    {
        foreach (var value in values)
        {
            Add((byte)(value >> 8));
            Add((byte)value);
        }

        return this;
    }

    public TableBytes Longs(params int[] values)
    {
        foreach (var value in values)
        {
            Words(value >> 16, value);
        }

        return this;
    }

    public TableBytes Zeros(int count)
    {
        AddRange(new byte[count]);
        return this;
    }

    public void Align() => Zeros(-Count & 3);

    /// <summary>The sum of its 32-bit numbers.</summary>
    public int Checksum()
    {
        var sum = 0;
        for (var i = 0; i < Count; i++)
        {
            sum += this[i] << (8 * (3 - (i & 3)));
        }

        return sum;
    }
}
