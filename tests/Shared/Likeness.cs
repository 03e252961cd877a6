using SkiaSharp;

namespace QHtml.Testing;

/// <summary>Compares pictures that different programs drew, which smooth their edges differently.</summary>
internal static class Likeness
{
    private const int Tolerance = 16;
    private const double MostWrong = 0.005;

    public static void AssertAlike(SKBitmap expected, SKBitmap actual, string name)
    {
        Assert.Equal(expected.Info.Size, actual.Info.Size);
        var wrong = Math.Max(CountWrong(expected, actual), CountWrong(actual, expected));
        Assert.True(wrong <= MostWrong * expected.Width * expected.Height, $"{name} has {wrong} wrong pixels of {expected.Info.Size}.");
    }

    public static bool AreAlike(SKBitmap one, SKBitmap other) =>
        Math.Max(CountWrong(one, other), CountWrong(other, one)) <= MostWrong * one.Width * one.Height;

    /// <summary>A pixel is wrong where a channel lies well outside the range of the 3 × 3 pixels around its place in the other.</summary>
    private static int CountWrong(SKBitmap picture, SKBitmap other)
    {
        var width = picture.Width;
        var own = picture.Pixels;
        var others = other.Pixels;
        bool IsOutside(int place, int shift)
        {
            var least = 255;
            var most = 0;
            for (var near = 0; near < 9; near++)
            {
                var x = Math.Clamp((place % width) + (near % 3) - 1, 0, width - 1);
                var y = Math.Clamp((place / width) + (near / 3) - 1, 0, picture.Height - 1);
                least = Math.Min(least, (byte)((uint)others[(y * width) + x] >> shift));
                most = Math.Max(most, (byte)((uint)others[(y * width) + x] >> shift));
            }

            var level = (byte)((uint)own[place] >> shift);
            return level < least - Tolerance || level > most + Tolerance;
        }

        return Enumerable.Range(0, own.Length).Count(i => own[i] != others[i] && (IsOutside(i, 0) || IsOutside(i, 8) || IsOutside(i, 16)));
    }
}
