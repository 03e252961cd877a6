using System.Globalization;
using System.Text;
using QHtml.Text;
using QHtml.Text.Unicode;
using SkiaSharp;

namespace QHtml.Images.Metafiles.Gdi;

/// <summary>Text as clusters of glyphs from left to right. A file gives its advances by character, so they apply to whole clusters.</summary>
internal static class PlacedText
{
    public static List<Cluster> FromGlyphIndexes(string indexes, TextFont font)
    {
        var widths = font.Font.GetGlyphWidths(indexes.Select(index => (ushort)index).ToArray());
        return [.. indexes.Select((index, i) => new Cluster(i, i + 1, font.Font, [new() { Id = index, Advance = widths[i] }]))];
    }

    /// <summary>One sign for the character at an index. Null where no font has its outline.</summary>
    public static Cluster? FromSign(Rune sign, int index, TextFont font)
    {
        // An emoji's colour glyph has no outline, so its text form is asked for next.
        foreach (var text in (ReadOnlySpan<string>)[sign.ToString(), $"{sign}\uFE0E"])
        {
            var shaped = Shape(text, font, baseLevel: null)[0];
            var glyph = shaped.Glyphs[0];
            using var outline = shaped.Font.GetGlyphPath(glyph.Id);
            if (glyph.Id == 0 || (outline is not { IsEmpty: false } && !Rune.IsWhiteSpace(sign)))
            {
                continue;
            }

            // A symbol font's accent stands on its own, where Unicode's reaches back over the letter before it.
            if (outline is not null && Rune.GetUnicodeCategory(sign) == UnicodeCategory.NonSpacingMark)
            {
                glyph = new() { Id = glyph.Id, Advance = outline.Bounds.Width, OffsetX = -outline.Bounds.Left };
            }

            return new(index, index + 1, shaped.Font, [glyph]);
        }

        return null;
    }

    /// <param name="text">The characters.</param>
    /// <param name="font">The font, with its fallbacks.</param>
    /// <param name="baseLevel">0 for left to right, 1 for right to left, or null where the text is already in visual order.</param>
    public static List<Cluster> Shape(string text, TextFont font, int? baseLevel)
    {
        var levels = new byte[text.Length];
        if (baseLevel is { } level && (level == 1 || Bidi.IsNeeded(text)))
        {
            Bidi.Resolve(text, level, levels);
        }

        var clusters = new List<Cluster>();
        var shaped = new ShapedText();
        for (int start = 0, end; start < text.Length; start = end)
        {
            var length = levels.AsSpan(start).IndexOfAnyExcept(levels[start]);
            end = length < 0 ? text.Length : start + length;
            shaped.SetText(text.AsSpan(start..end));
            font.Shape(shaped, text.AsSpan(..start), text.AsSpan(end..), rightToLeft: levels[start] % 2 == 1);
            AddClusters(clusters, shaped, start, levels[start] % 2 == 1);
        }

        var order = new int[clusters.Count];
        Bidi.Reorder([.. clusters.Select(cluster => levels[cluster.Start])], order);
        return [.. order.Select(index => clusters[index])];
    }

    private static void AddClusters(List<Cluster> clusters, ShapedText shaped, int offset, bool rightToLeft)
    {
        var glyphs = shaped.Glyphs;
        for (int run = 0, first = 0; run < shaped.RunCount; run++)
        {
            var (face, runEnd) = shaped.RunAt(run);
            for (int next; first < runEnd; first = next)
            {
                for (next = first + 1; next < runEnd && glyphs[next].Cluster == glyphs[first].Cluster;)
                {
                    next++;
                }

                var members = glyphs[first..next].ToArray();
                if (rightToLeft)
                {
                    Array.Reverse(members);
                }

                var textEnd = next < glyphs.Length ? glyphs[next].Cluster : shaped.Text.Length;
                clusters.Add(new(offset + glyphs[first].Cluster, offset + textEnd, face.Font, members));
            }
        }
    }

    /// <summary>The glyphs of the text from one index up to another.</summary>
    internal sealed record Cluster(int Start, int End, SKFont Font, Glyph[] Glyphs)
    {
        public float Width => Glyphs.Sum(glyph => glyph.Advance);
    }
}
