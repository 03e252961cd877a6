namespace QHtml.Saving.Png;

/// <summary>
/// Writes a deflate block (RFC 1951) of rows that each repeat the one above: the filter Up, and then zeros. Most rows of a card are
/// such, and zlib would take as long to find that out as to deflate the others.
/// </summary>
internal ref struct RepeatedRows
{
    /// <summary>In bytes. With shorter rows zlib does better, since one of its matches spans several.</summary>
    public const int ShortestRow = 1024;

    private const int EndOfBlock = 256, FirstLengthSymbol = 257, LongestMatchSymbol = 285;
    private const int ShortestMatch = 3, LongestMatch = 258;

    private readonly Stream _output;
    private uint _bits;
    private int _bitCount;

    private RepeatedRows(Stream output) => _output = output;

    /// <summary>The block refers to nothing before it, is not the last, and ends on a whole byte.</summary>
    /// <param name="output">A deflate stream that has come to a whole byte.</param>
    /// <param name="rowLength">The zeros in each row.</param>
    /// <param name="count">How many rows there are.</param>
    public static void Write(Stream output, int rowLength, int count)
    {
        // A row is its filter, a zero, copies of the byte before, and up to two zeros that are too few for a copy.
        var wholeCopies = Math.DivRem(rowLength - 1, LongestMatch, out var rest);
        var last = LengthCode(Math.Max(ShortestMatch, rest));
        var block = new RepeatedRows(output);
        block.WriteHeader(last.Symbol);
        for (var row = 0; row < count; row++)
        {
            block.Add(Code.Up);
            block.Add(Code.Zero);
            for (var copy = 0; copy < wholeCopies; copy++)
            {
                block.Add(Code.LongestCopy);
                block.Add(Code.OneBack);
            }

            block.WriteRest(rest, last.Extra);
        }

        block.Add(Code.End);
        block.Align();
    }

    /// <summary>A match's symbol and extra bits. After the first eight lengths, each four symbols take one more bit.</summary>
    private static (int Symbol, Code Extra) LengthCode(int length)
    {
        var above = length - ShortestMatch;
        var extraBits = Math.Max(0, int.Log2(above) - 2);
        return (FirstLengthSymbol + (4 * extraBits) + (above >> extraBits), new Code(above & ((1 << extraBits) - 1), extraBits));
    }

    private void WriteHeader(int lastCopySymbol)
    {
        const int DynamicCodes = 2, Distances = 2;
        Add(new Code(DynamicCodes << 1, 3));
        Add(new Code(LongestMatchSymbol + 1 - FirstLengthSymbol, 5));
        Add(new Code(Distances - 1, 5));

        // The lengths of the codes in which the lengths below are written. Those are 0, 1 and 3, and 18 for a run of zeros.
        ReadOnlySpan<byte> order = [16, 17, 18, 0, 8, 7, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1];
        Add(new Code(order.Length - 4, 4));
        foreach (var symbol in order)
        {
            Add(new Code(symbol is 0 or 1 or 3 or 18 ? 2 : 0, 3));
        }

        var previous = -1;
        foreach (var symbol in (ReadOnlySpan<int>)[0, RowFilter.Up, EndOfBlock, lastCopySymbol, LongestMatchSymbol])
        {
            WriteUnused(symbol - previous - 1);
            Add(symbol == LongestMatchSymbol ? Code.OneBitLong : Code.ThreeBitsLong);
            previous = symbol;
        }

        Add(Code.OneBitLong);
        Add(Code.OneBitLong);
    }

    private void WriteUnused(int symbols)
    {
        const int ShortestRun = 11, LongestRun = 138;
        while (symbols > 0)
        {
            var run = symbols < ShortestRun ? 1 : Math.Min(symbols, LongestRun);
            Add(run == 1 ? Code.Unused : Code.RunOfUnused);
            Add(run == 1 ? default : new Code(run - ShortestRun, 7));
            symbols -= run;
        }
    }

    private void WriteRest(int zeros, Code extra)
    {
        if (zeros >= ShortestMatch)
        {
            Add(Code.LastCopy);
            Add(extra);
            Add(Code.OneBack);
            return;
        }

        for (var i = 0; i < zeros; i++)
        {
            Add(Code.Zero);
        }
    }

    // An empty stored block is the format's way to reach a whole byte.
    private void Align()
    {
        Add(new Code(0, 3));
        Add(new Code(0, -_bitCount & 7));
        _output.Write([0, 0, 0xFF, 0xFF]);
    }

    private void Add(Code code)
    {
        _bits |= (uint)code.Bits << _bitCount;
        for (_bitCount += code.Length; _bitCount >= 8; _bitCount -= 8)
        {
            _output.WriteByte((byte)_bits);
            _bits >>= 8;
        }
    }

    /// <summary>Bits as they are written, from the lowest up. So a Huffman code stands here backwards.</summary>
    private readonly record struct Code(int Bits, int Length)
    {
        public static Code LongestCopy => new(0, 1);

        public static Code Zero => new(0b001, 3);

        public static Code Up => new(0b101, 3);

        public static Code End => new(0b011, 3);

        public static Code LastCopy => new(0b111, 3);

        public static Code OneBack => new(0, 1);

        public static Code Unused => new(0b00, 2);

        public static Code OneBitLong => new(0b10, 2);

        public static Code ThreeBitsLong => new(0b01, 2);

        public static Code RunOfUnused => new(0b11, 2);
    }
}
