using QHtml.Language;
using QHtml.Resources;

namespace QHtml.Images;

/// <summary>Counts all the bitmaps of one file against the pixel limit, before each is allocated.</summary>
internal sealed class PixelBudget(long limit = Limits.Pixels)
{
    public long Taken { get; private set; }

    public static void Check(double width, double height, long limit = Limits.Pixels)
    {
        if (!(width >= 1 && height >= 1))
        {
            throw ContentException.Damaged("it has no width or no height");
        }

        if (width * height > limit)
        {
            throw new ContentException(
                ProblemKind.TooLarge,
                FormattableString.Invariant($"is {width:N0} × {height:N0} pixels, which is past the limit of {limit / 1e6} megapixels"));
        }
    }

    public void Take(long width, long height)
    {
        Check(width, height, limit);
        Taken += width * height;
        if (Taken > limit)
        {
            throw new ContentException(ProblemKind.TooLarge, FormattableString.Invariant($"holds bitmaps past the limit of {limit / 1e6} megapixels in all"));
        }
    }
}
