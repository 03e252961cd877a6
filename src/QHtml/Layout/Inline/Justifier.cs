using QHtml.Boxes;
using QHtml.Text;

namespace QHtml.Layout;

/// <summary>Widens a line to its room, at its spaces and between its ideographs.</summary>
internal static class Justifier
{
    public static void Spread(BoxTree tree, int firstPiece, double spare)
    {
        var pieces = tree.Pieces.Slice(firstPiece);
        if (spare <= 0 || pieces.IsEmpty)
        {
            return;
        }

        var places = 0;
        var endsInPlace = false;
        foreach (ref readonly var piece in pieces)
        {
            endsInPlace &= tree.Items[piece.Item].Kind != ItemKind.Box;
            foreach (ref readonly var glyph in tree.Glyphs.Slice(piece.GlyphStart, piece.GlyphCount))
            {
                endsInPlace = Widens(tree, piece, glyph);
                places += endsInPlace ? 1 : 0;
            }
        }

        // Room after the line's last glyph would not show.
        places -= endsInPlace ? 1 : 0;
        var share = places > 0 ? (float)(spare / places) : 0;
        foreach (ref var piece in pieces)
        {
            Widen(tree, ref piece, share, ref places);
        }
    }

    // The item's own glyphs may be set again in another room, so the piece gets copies.
    private static void Widen(BoxTree tree, ref Piece piece, float share, ref int placesLeft)
    {
        var original = tree.Glyphs.Slice(piece.GlyphStart, piece.GlyphCount);
        piece.GlyphStart = tree.Glyphs.Count;
        tree.Glyphs.AddRange(original);
        foreach (ref var glyph in tree.Glyphs.Slice(piece.GlyphStart))
        {
            if (placesLeft > 0 && Widens(tree, piece, glyph))
            {
                glyph.Advance += share;
                piece.Width += share;
                placesLeft--;
            }
        }
    }

    private static bool Widens(BoxTree tree, in Piece piece, in Glyph glyph)
    {
        var character = tree.Chars[glyph.Cluster + tree.Items[piece.Item].ClusterOffset];
        return glyph.Advance > 0 && character is ' ' or '\u00A0' or (>= '\u3000' and <= '\u9FFF') or (>= '\uFF00' and <= '\uFF60');
    }
}
