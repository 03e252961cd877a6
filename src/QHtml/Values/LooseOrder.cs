using System.Globalization;

namespace QHtml.Values;

/// <summary>Compares values whose types are known only at run time, as C# would if it knew them.</summary>
internal static class LooseOrder
{
    public static bool AreEqual(object? left, object? right) =>
        left is null || right is null ? left == right
        : Of(left, right) is { } order ? order == 0
        : left.Equals(right);

    /// <summary>Below zero, zero or above, or NaN where one is NaN. Null where the two have no order.</summary>
    public static double? Of(object left, object right)
    {
        if (BoxedNumber.TryRead(left, out var first) && BoxedNumber.TryRead(right, out var second))
        {
            return left is double || right is double ? Of(first, second)
                : left is float || right is float ? Of((float)first, (float)second)
                : Convert.ToDecimal(left, CultureInfo.InvariantCulture).CompareTo(Convert.ToDecimal(right, CultureInfo.InvariantCulture));
        }

        var hasOrder = left is not (string or bool) && left.GetType() == right.GetType();
        return hasOrder && left is IComparable comparable ? comparable.CompareTo(right) : null;
    }

    private static double Of(double left, double right) => left == right ? 0 : left - right;
}
