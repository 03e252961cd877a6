using System.Numerics;
using QHtml.Values;

namespace QHtml.CompilerServices;

// What a test needs beside C#'s own operators.
public sealed partial class ValueWriter
{
    /// <summary>False. It assigns the variable of a path that met null.</summary>
    public static bool Absent<T>(out T value)
    {
        value = default!;
        return false;
    }

    /// <summary>Whether two values are equal, where one is declared as an object.</summary>
    public static bool AreEqualObjects<TLeft, TRight>(TLeft left, TRight right) =>
        (typeof(TLeft) == typeof(object) || typeof(TRight) == typeof(object)) && LooseOrder.AreEqual(left, right);

    /// <summary>Below zero, zero or above as the value is to a number with a fraction, in the value's precision. NaN gives NaN.</summary>
    public static double Compare<T>(T value, decimal exact, double nearest)
        where T : struct, INumberBase<T>
    {
        if (typeof(T) == typeof(double) || typeof(T) == typeof(float) || typeof(T) == typeof(Half))
        {
            return double.CreateTruncating(value) - double.CreateTruncating(T.CreateTruncating(nearest));
        }

        return decimal.CreateSaturating(value).CompareTo(exact);
    }

    /// <summary>Makes a comparison of anything else a build error.</summary>
    [Obsolete("Only a number can be compared with a number.", error: true)]
    public static double Compare(object value, decimal exact, double nearest) => double.NaN;
}
