using QHtml.Primitives;
using QHtml.Text;
using SkiaSharp;

namespace QHtml.Fragments;

/// <summary>
/// What a layout gives every back end: fragments in paint order, and the tables that they point into. Entry 0 of the fragments,
/// the groups and the corners stands for none. Its buffers serve one layout after another.
/// </summary>
internal sealed class FragmentList
{
    public readonly Buffer<Fragment> Items = new();
    public readonly Buffer<Group> Groups = new();
    public readonly Buffer<Corners> Corners = new();
    public readonly Buffer<Edges> Widths = new();
    public readonly Buffer<TextRun> Runs = new();
    public readonly Buffer<Glyph> Glyphs = new();

    /// <summary>The view's plain text, followed by the characters of hyphens and ellipses.</summary>
    public readonly Buffer<char> Chars = new();

    public FragmentList()
    {
        Items.Add();
        Groups.Add().ToView = SKMatrix.Identity;
        Corners.Add();
    }

    /// <summary>The first fragment after BODY's background.</summary>
    public int FirstContent { get; set; } = 1;

    public ReadOnlySpan<char> CharsOf(in TextRun run) => Chars.Slice(run.CharStart, run.CharCount);

    public ReadOnlySpan<Glyph> GlyphsOf(in TextRun run) => Glyphs.Slice(run.GlyphStart, run.GlyphCount);

    public PlacedGlyphs Place(in Fragment text)
    {
        ref var run = ref Runs[text.Detail];
        return new PlacedGlyphs(GlyphsOf(run), text.Rect.Left, run.Baseline, run.IsRightToLeft);
    }

    public void Clear()
    {
        Items.Truncate(1);
        Groups.Truncate(1);
        Corners.Truncate(1);
        Widths.Clear();
        Runs.Clear();
        FirstContent = 1;

        // These two are always overwritten, so they need no zeros.
        Glyphs.Count = 0;
        Chars.Count = 0;
    }
}
