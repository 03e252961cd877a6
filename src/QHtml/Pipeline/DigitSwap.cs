using QHtml.Boxes;
using QHtml.Fragments;
using QHtml.Painting;
using QHtml.Text;
using QHtml.Text.Shaping;
using QHtml.Values;

namespace QHtml.Pipeline;

/// <summary>
/// Most fonts give all digits one width, so a counter that ticks moves nothing. Where only digits have changed, and every new
/// glyph lies just where an old one did, this puts them into the fragments, and no layout is needed.
/// </summary>
internal static class DigitSwap
{
    /// <summary>After false, the fragments are only fit to be written anew.</summary>
    /// <param name="values">They are up to date.</param>
    /// <param name="since">Their clock when the fragments were last right.</param>
    /// <param name="holes">Where the fragments show them.</param>
    /// <param name="plan">Has the fragments.</param>
    public static bool Try(SlotStore values, int since, ReadOnlySpan<ShownHole> holes, RasterPlan plan)
    {
        if (values.ReshapedAt - since > 0)
        {
            return false;
        }

        foreach (ref readonly var slot in values.Slots.AsSpan())
        {
            if (slot.Text is { } text && slot.TextChangedAt - since > 0 && !TryEverywhere(text, holes, plan))
            {
                return false;
            }
        }

        return true;
    }

    private static bool TryEverywhere(ShapedText text, ReadOnlySpan<ShownHole> holes, RasterPlan plan)
    {
        var isShown = false;
        foreach (ref readonly var hole in holes)
        {
            if (hole.Text == text && !TryAt(hole, plan))
            {
                return false;
            }

            isShown |= hole.Text == text;
        }

        return isShown;
    }

    private static bool TryAt(in ShownHole hole, RasterPlan plan)
    {
        var list = plan.Fragments;
        var index = 0;
        while (index < list.Runs.Count && list.Runs[index].CharStart != hole.CharStart)
        {
            index++;
        }

        if (index == list.Runs.Count || hole.Style is null || !TryInRun(hole.Text, hole.Style.Font, list, list.Runs[index]))
        {
            return false;
        }

        plan.RenewGlyphs(index);
        return true;
    }

    private static bool TryInRun(ShapedText text, TextFont font, FragmentList list, in TextRun run)
    {
        var chars = list.Chars.Slice(run.CharStart, run.CharCount);
        if (!DifferInDigitsAlone(chars, text.Text))
        {
            return false;
        }

        if (text.ShapedWith != font)
        {
            font.Shape(text);
        }

        text.Text.CopyTo(chars);
        var isSameKind = text.IsPlain && text.RunCount == 1 && text.RunAt(0).Face == run.Face && run.ClusterOffset == run.CharStart;
        return isSameKind && HasSafeSeams(font, list.Chars.Slice(0), run) && TryCopy(text.Glyphs, list, run);
    }

    private static bool DifferInDigitsAlone(ReadOnlySpan<char> old, ReadOnlySpan<char> text)
    {
        var isAlike = old.Length == text.Length;
        for (var i = 0; isAlike && i < old.Length; i++)
        {
            isAlike = old[i] == text[i] || (char.IsAsciiDigit(old[i]) && char.IsAsciiDigit(text[i]));
        }

        return isAlike;
    }

    /// <summary>Whether the run's neighbours would leave its glyphs alone, and it theirs, if they had its font.</summary>
    private static bool HasSafeSeams(TextFont font, ReadOnlySpan<char> chars, in TextRun run)
    {
        var end = run.CharStart + run.CharCount;
        return IsSafeSeam(font, chars, run.CharStart) && IsSafeSeam(font, chars, end);
    }

    private static bool IsSafeSeam(TextFont font, ReadOnlySpan<char> chars, int seam)
    {
        var start = seam;
        while (start > 0 && start > seam - Seams.Reach && chars[start - 1] >= ' ')
        {
            start--;
        }

        var end = seam;
        while (end < chars.Length && end < seam + Seams.Reach && chars[end] >= ' ')
        {
            end++;
        }

        var isEdge = start == seam || end == seam;
        return isEdge || (PlainShaper.IsPlain(chars[start..end]) && font.IsSafeSeam(chars[start..seam], chars[seam..end]));
    }

    private static bool TryCopy(ReadOnlySpan<Glyph> glyphs, FragmentList list, in TextRun run)
    {
        var old = list.Glyphs.Slice(run.GlyphStart, run.GlyphCount);
        var isAlike = old.Length == glyphs.Length;
        for (var i = 0; isAlike && i < old.Length; i++)
        {
            ref readonly var glyph = ref glyphs[i];
            var isInPlace = glyph.Advance == old[i].Advance && glyph.OffsetX == old[i].OffsetX && glyph.OffsetY == old[i].OffsetY;
            var isBlankAlike = (glyph.Id == run.SpaceGlyph) == (old[i].Id == run.SpaceGlyph);
            isAlike = isInPlace && isBlankAlike && glyph.Cluster == old[i].Cluster && old[i].Id != 0;
            old[i].Id = glyph.Id;
        }

        return isAlike;
    }
}
