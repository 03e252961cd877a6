using System.Buffers;
using System.Numerics;
using System.Runtime.CompilerServices;

namespace QHtml.Saving.Png;

/// <summary>Filters each row in the way that leaves the smallest differences, as the PNG specification suggests.</summary>
internal sealed class RowFilter : IDisposable
{
    public const byte Up = 2;

    private const byte None = 0, Sub = 1, Average = 3, Paeth = 4;
    private const int Filters = 5;

    // Zeros on both sides of each row: the first pixel's left neighbour, and the rest of the last vector.
    private const int Margin = 64;

    // One array holds this row, the row above, a row that repeats it, and each filter's result.
    private readonly byte[] _bytes;
    private readonly int _length;
    private readonly int _bytesPerPixel;
    private readonly int _stride;
    private int _current;
    private int _above;

    public RowFilter(int length, int bytesPerPixel)
    {
        _length = length;
        _bytesPerPixel = bytesPerPixel;
        _stride = length + (2 * Margin);
        _bytes = ArrayPool<byte>.Shared.Rent(_stride * (3 + Filters));
        _bytes.AsSpan(0, _stride * 3).Clear();
        _current = Margin;
        _above = Margin + _stride;
    }

    /// <summary>Where the caller writes the next row.</summary>
    public Span<byte> NextRow()
    {
        var free = _above;
        _above = _current;
        _current = free;
        return _bytes.AsSpan(_current, _length);
    }

    /// <summary>A row that is the same as the last.</summary>
    public ReadOnlySpan<byte> Repeat() => Labelled(Margin + (2 * _stride), Up);

    public ReadOnlySpan<byte> Unfiltered()
    {
        _bytes.AsSpan(_current, _length).CopyTo(_bytes.AsSpan(ResultOf(None)));
        return Labelled(ResultOf(None), None);
    }

    [MethodImpl(MethodImplOptions.AggressiveOptimization)]
    public ReadOnlySpan<byte> Best()
    {
        Span<Vector<uint>> costs = stackalloc Vector<uint>[Filters];
        for (var x = 0; x < _length; x += Vector<byte>.Count)
        {
            var here = new Vector<byte>(_bytes, _current + x);
            var left = new Vector<byte>(_bytes, _current + x - _bytesPerPixel);
            var above = new Vector<byte>(_bytes, _above + x);
            var aboveLeft = new Vector<byte>(_bytes, _above + x - _bytesPerPixel);
            var mean = (left & above) + Vector.ShiftRightLogical(left ^ above, 1);
            costs[None] += Keep(None, x, here);
            costs[Sub] += Keep(Sub, x, here - left);
            costs[Up] += Keep(Up, x, here - above);
            costs[Average] += Keep(Average, x, here - mean);
            costs[Paeth] += Keep(Paeth, x, here - Predict(left, above, aboveLeft));
        }

        var best = None;
        for (var filter = Sub; filter < Filters; filter++)
        {
            best = Vector.Sum(costs[filter]) < Vector.Sum(costs[best]) ? filter : best;
        }

        return Labelled(ResultOf(best), best);
    }

    public void Dispose() => ArrayPool<byte>.Shared.Return(_bytes);

    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<byte> Distance(Vector<byte> a, Vector<byte> b) => Vector.Max(a, b) - Vector.Min(a, b);

    /// <summary>Paeth's predictor: whichever of the three is nearest to left + above - aboveLeft.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private static Vector<byte> Predict(Vector<byte> left, Vector<byte> above, Vector<byte> aboveLeft)
    {
        var toLeft = Distance(above, aboveLeft);
        var toAbove = Distance(left, aboveLeft);

        // Where both lie on one side of the corner, its distance is the sum of theirs, and so is never the least.
        var isOneSide = ~(Vector.GreaterThanOrEqual(left, aboveLeft) ^ Vector.GreaterThanOrEqual(above, aboveLeft));
        var toCorner = Distance(toLeft, toAbove) | isOneSide;
        var other = Vector.ConditionalSelect(Vector.LessThanOrEqual(toAbove, toCorner), above, aboveLeft);
        return Vector.ConditionalSelect(Vector.LessThanOrEqual(toLeft, Vector.Min(toAbove, toCorner)), left, other);
    }

    /// <summary>Stores a filter's differences, and returns sums of their sizes.</summary>
    [MethodImpl(MethodImplOptions.AggressiveInlining)]
    private Vector<uint> Keep(byte filter, int x, Vector<byte> differences)
    {
        differences.CopyTo(_bytes, ResultOf(filter) + x);
        var sizes = Vector.AsVectorUInt32(Vector.Min(differences, Vector<byte>.Zero - differences));
        var pairs = (sizes & new Vector<uint>(0x00FF00FF)) + (Vector.ShiftRightLogical(sizes, 8) & new Vector<uint>(0x00FF00FF));
        return (pairs & new Vector<uint>(0xFFFF)) + Vector.ShiftRightLogical(pairs, 16);
    }

    private int ResultOf(byte filter) => Margin + ((3 + filter) * _stride);

    private ReadOnlySpan<byte> Labelled(int start, byte filter)
    {
        _bytes[start - 1] = filter;
        return _bytes.AsSpan(start - 1, _length + 1);
    }
}
