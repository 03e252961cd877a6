using QHtml.Text;
using SkiaSharp;

namespace QHtml.Fragments;

/// <summary>A glyph and where its origin lies.</summary>
internal readonly record struct PlacedGlyph(ushort Id, SKPoint Origin, float Advance, int Cluster);

/// <summary>Goes through a run's glyphs from left to right.</summary>
internal ref struct PlacedGlyphs(ReadOnlySpan<Glyph> glyphs, float left, float baseline, bool isRightToLeft)
{
    private readonly ReadOnlySpan<Glyph> _glyphs = glyphs;
    private double _pen = left;
    private int _next;

    public PlacedGlyph Current { get; private set; }

    public readonly PlacedGlyphs GetEnumerator() => this;

    public bool MoveNext()
    {
        if (_next == _glyphs.Length)
        {
            return false;
        }

        ref readonly var glyph = ref _glyphs[isRightToLeft ? _glyphs.Length - 1 - _next : _next];
        var origin = new SKPoint((float)_pen + glyph.OffsetX, baseline + glyph.OffsetY);
        Current = new PlacedGlyph(glyph.Id, origin, glyph.Advance, glyph.Cluster);
        _pen += glyph.Advance;
        _next++;
        return true;
    }
}
