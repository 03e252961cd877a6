namespace QHtml.Layout;

/// <summary>Section 9.7: shares a line's free space among its items, each within its limits.</summary>
internal static class FlexibleLengths
{
    // Each round freezes at least one item. Real lines need two or three, and the bound keeps contrived ones linear.
    private const int MostRounds = 64;

    /// <param name="items">The line.</param>
    /// <param name="space">The container's inner main size, less the gaps between the items.</param>
    public static void Resolve(Span<FlexItem> items, double space)
    {
        var grows = OuterHypotheticalSize(items) < space;
        FreezeInflexibleItems(items, grows);
        var initialFreeSpace = FreeSpace(items, space);
        for (var round = 0; round < MostRounds && SumOfFactors(items, grows) is > 0 and var factors; round++)
        {
            var freeSpace = FreeSpace(items, space);
            if (factors < 1 && Math.Abs(initialFreeSpace * factors) < Math.Abs(freeSpace))
            {
                freeSpace = initialFreeSpace * factors;
            }

            Distribute(items, freeSpace, grows);
            FixViolations(items);
        }
    }

    public static double OuterHypotheticalSize(ReadOnlySpan<FlexItem> items)
    {
        double sum = 0;
        foreach (ref readonly var item in items)
        {
            sum += item.HypotheticalSize + item.MainMargins;
        }

        return sum;
    }

    private static double FactorOf(in FlexItem item, bool grows) => grows ? item.Box.Style.FlexGrow : item.Box.Style.FlexShrink;

    /// <summary>
    /// An item shrinks in proportion to its inner base size too, so that a small one is not gone before a large one gives.
    /// </summary>
    private static double WeightOf(in FlexItem item, bool grows) => FactorOf(item, grows) * (grows ? 1 : item.BaseSize - item.MainInset);

    private static void FreezeInflexibleItems(Span<FlexItem> items, bool grows)
    {
        foreach (ref var item in items)
        {
            item.MainSize = item.HypotheticalSize;
            var isPastLimit = grows ? item.BaseSize > item.MainSize : item.BaseSize < item.MainSize;
            item.IsFrozen = FactorOf(item, grows) == 0 || isPastLimit;
        }
    }

    private static double FreeSpace(ReadOnlySpan<FlexItem> items, double space)
    {
        foreach (ref readonly var item in items)
        {
            space -= (item.IsFrozen ? item.MainSize : item.BaseSize) + item.MainMargins;
        }

        return space;
    }

    private static double SumOfFactors(ReadOnlySpan<FlexItem> items, bool grows)
    {
        double sum = 0;
        foreach (ref readonly var item in items)
        {
            sum += item.IsFrozen ? 0 : FactorOf(item, grows);
        }

        return sum;
    }

    private static void Distribute(Span<FlexItem> items, double freeSpace, bool grows)
    {
        double weights = 0;
        foreach (ref readonly var item in items)
        {
            weights += item.IsFrozen ? 0 : WeightOf(item, grows);
        }

        var hasSpace = weights > 0 && (grows ? freeSpace > 0 : freeSpace < 0);
        foreach (ref var item in items)
        {
            if (!item.IsFrozen)
            {
                item.MainSize = item.BaseSize + (hasSpace ? freeSpace * WeightOf(item, grows) / weights : 0);
            }
        }
    }

    /// <summary>Clamps the items, and freezes those whose limits matter most.</summary>
    private static void FixViolations(Span<FlexItem> items)
    {
        double total = 0;
        foreach (ref readonly var item in items)
        {
            total += item.Clamp(item.MainSize) - item.MainSize;
        }

        foreach (ref var item in items)
        {
            var violation = item.Clamp(item.MainSize) - item.MainSize;
            item.IsFrozen |= total == 0 || (total > 0 ? violation > 0 : violation < 0);
            item.MainSize = item.Clamp(item.MainSize);
        }
    }
}
