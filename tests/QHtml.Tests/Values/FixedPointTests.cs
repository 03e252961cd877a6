using System.Globalization;
using QHtml.Values;

namespace QHtml.Tests.Values;

/// <summary>The framework is the judge.</summary>
public class FixedPointTests
{
    private static readonly double[] Awkward =
    [
        0, -0.0, 0.5, 1.5, 2.5, 0.125, 1.005, 2.675, -0.001, 0.9999999, 999.9999994, 999_999_999.4, 999_999_999.6, 1e9, 1e300,
        0.49999999999999994, double.Epsilon, double.NaN, double.PositiveInfinity, double.NegativeInfinity,
    ];

    [Theory]
    [InlineData(".", "-")]
    [InlineData(",", "\u2212")]
    [InlineData("<>", "\u200E-")]
    public void A_number_reads_as_the_framework_writes_it(string point, string minus)
    {
        var culture = (CultureInfo)CultureInfo.InvariantCulture.Clone();
        culture.NumberFormat.NumberDecimalSeparator = point;
        culture.NumberFormat.NegativeSign = minus;
        var formatter = new ValueFormatter { Culture = culture };
        var random = new Random(1);
        var halves = Enumerable.Range(0, 2000).Select(_ => (random.Next(-99_999, 99_999) + 0.5) / Math.Pow(10, random.Next(7)));
        var others = Enumerable.Range(0, 2000).Select(_ => (random.NextDouble() - 0.5) * Math.Pow(10, random.Next(-7, 12)));
        foreach (var value in Awkward.Concat(halves).Concat(others))
        {
            foreach (var format in new[] { "F0", "F1", "f2", "F3", "F6", "F7", "F" })
            {
                Assert.Equal(value.ToString(format, culture), formatter.Formattable(value, format).ToString());
                Assert.Equal(((float)value).ToString(format, culture), formatter.Formattable((float)value, format).ToString());
            }
        }
    }

    [Fact]
    public void An_everyday_number_needs_no_framework() =>
        Assert.Equal("-12.35", FixedPoint.Write(-12.349, "F2", NumberFormatInfo.InvariantInfo, new char[32]).ToString());
}
