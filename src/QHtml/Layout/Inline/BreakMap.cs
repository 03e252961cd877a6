using QHtml.Boxes;
using QHtml.Language.Templates;
using QHtml.Primitives;
using QHtml.Styles;
using QHtml.Text.Unicode;

namespace QHtml.Layout;

/// <summary>What may happen just before a character.</summary>
internal enum Stop : byte
{
    /// <summary>Nothing: it is inside a grapheme or a ligature.</summary>
    None,

    /// <summary>An ellipsis may cut here, but the text asks not to be wrapped.</summary>
    Ellipsis,

    /// <summary>A word that cannot fit may be cut here.</summary>
    Cut,

    /// <summary>The same, and the text's least width reckons with it.</summary>
    Anywhere,

    /// <summary>The line may break here.</summary>
    Break,
}

/// <summary>One character of a paragraph.</summary>
internal struct Place
{
    /// <summary>A cluster's advance stands at its first character. The edges of spans count with the character inside them.</summary>
    public float Advance;

    public int Item;

    /// <summary>Its place among the tree's characters.</summary>
    public int Char;

    /// <summary>The first glyph of its cluster.</summary>
    public int Glyph;

    public Stop Stop;

    /// <summary>Whether the text on both sides has to be shaped again if a line ends here.</summary>
    public bool IsUnsafe;

    /// <summary>Whether it is a space or a tab that is dropped where a line wraps after it.</summary>
    public bool Hangs;

    public readonly bool MayBeCut => Stop is Stop.Cut or Stop.Anywhere or Stop.Break;
}

/// <summary>A paragraph, character by character: how wide each is, whose it is, and where lines may end.</summary>
internal sealed class BreakMap(BoxTree tree)
{
    private const char SoftHyphen = '\u00AD';

    private readonly ParagraphText _paragraph = new(tree);
    private BreakKind[] _breaks = [];
    private Place[] _places = [];

    public ReadOnlySpan<char> Text => _paragraph.Text;

    public int Length { get; private set; }

    public ref readonly Place this[int position] => ref _places[position];

    public void Read(in Paragraph paragraph)
    {
        _paragraph.Read(tree.Items.Slice(paragraph.First, paragraph.Count));
        Length = Text.Length;
        if (_places.Length < Length)
        {
            var room = Length + Math.Min(Length, 4096);
            _breaks = new BreakKind[room];
            _places = new Place[room];
        }

        LineBreaker.Find(Text, _breaks.AsSpan(0, Length));
        MapItems(paragraph);
        if (paragraph.Box.Has(BoxTraits.HasInlineBoxes) && Length > 0)
        {
            AddEdges(paragraph);
        }
    }

    /// <summary>The advance at a character that starts <paramref name="x"/> into its line, which only matters to a tab.</summary>
    public float AdvanceAt(int position, double x)
    {
        var advance = _places[position].Advance;
        return Text[position] == '\t' ? advance + Lengths.Tab(x, tree.Items[_places[position].Item].Style!.SpaceWidth) : advance;
    }

    /// <summary>Where a stretch ends that starts at <paramref name="x"/>, with the glyphs that it has in the whole paragraph.</summary>
    public double WidthOf(int start, int end, double x)
    {
        for (var i = start; i < end; i++)
        {
            x += AdvanceAt(i, x);
        }

        return x;
    }

    public bool MayEndAt(int position, Fit fit) =>
        fit == Fit.Floor ? _places[position].MayBeCut : _places[position].Stop is Stop.Anywhere or Stop.Break;

    public bool IsUnsafe(int position) => position > 0 && position < Length && _places[position].IsUnsafe;

    /// <summary>Whether a line that ends here shows a hyphen.</summary>
    public bool IsHyphenated(int next) => next > 0 && next < Length && Text[next - 1] == SoftHyphen;

    /// <summary>Where a line ends without the white space that hangs after it.</summary>
    public int Trim(int start, int end)
    {
        while (end > start && _places[end - 1].Hangs && _places[end - 1].Stop != Stop.None)
        {
            end--;
        }

        return end;
    }

    private static bool IsWordCharacter(char c) => char.IsLetterOrDigit(c) || char.IsSurrogate(c);

    private void MapItems(in Paragraph paragraph)
    {
        var position = 0;
        var afterNoWrap = false;
        var boxForbids = paragraph.Box.Has(BoxTraits.NoWrap);
        for (var index = paragraph.First; index < paragraph.End; index++)
        {
            ref readonly var item = ref tree.Items[index];
            if (item.Length == 0)
            {
                continue;
            }

            // A DOC or a control may have no style, and then counts as inside the NOBR whose space comes before it.
            var text = item.Style?.Text;
            var isNoWrap = boxForbids || (text?.NoWrap ?? (afterNoWrap && Text[position - 1] == ' '));
            var hangs = text?.WhiteSpace != WhiteSpace.BreakSpaces;
            for (var at = position; at < position + item.Length; at++)
            {
                ref var place = ref _places[at];
                place = new Place { Item = index, Char = item.CharStart + at - position, Glyph = item.GlyphStart, IsUnsafe = true };
                place.Hangs = hangs && Text[at] is ' ' or '\t' or '\u3000';
            }

            if (item.Kind == ItemKind.Text)
            {
                MapGlyphs(item, position, isNoWrap);
            }
            else
            {
                _places[position].Advance = item.Kind == ItemKind.Box ? item.Width : 0;
                _places[position].IsUnsafe = false;
            }

            var joinsNoWrap = isNoWrap && (afterNoWrap || boxForbids || paragraph.Box.Text.NoWrap);
            _places[position].Stop = StopAt(position, text ?? paragraph.Box.Text, joinsNoWrap);
            position += item.Length;
            afterNoWrap = isNoWrap;
        }
    }

    private void MapGlyphs(in Item item, int position, bool isNoWrap)
    {
        var text = item.Style!.Text;
        var clusterEnd = position + item.CharCount;
        var glyphs = tree.Glyphs.Slice(item.GlyphStart, item.GlyphCount);
        for (var i = glyphs.Length - 1; i >= 0; i--)
        {
            var at = position + glyphs[i].Cluster + item.ClusterOffset - item.CharStart;
            ref var place = ref _places[at];
            place.Advance += glyphs[i].Advance;
            if (i > 0 && glyphs[i - 1].Cluster == glyphs[i].Cluster)
            {
                continue;
            }

            place.Stop = StopAt(at, text, isNoWrap);
            place.IsUnsafe = glyphs[i].IsUnsafeToBreak;
            foreach (ref var member in _places.AsSpan(at..clusterEnd))
            {
                member.Glyph = item.GlyphStart + i;
            }

            if (clusterEnd > at + 1 && !isNoWrap)
            {
                OpenLigature(at, clusterEnd);
            }

            clusterEnd = at;
        }
    }

    /// <summary>A ligature can form across a soft hyphen or a zero-width space, where a line may still end.</summary>
    private void OpenLigature(int start, int end)
    {
        for (var at = start + 1; at < end; at++)
        {
            if (_breaks[at] != BreakKind.None && Text[at - 1] is SoftHyphen or '\u200B')
            {
                var share = _places[start].Advance / 2;
                _places[start].Advance -= share;
                _places[at].Advance += share;
                _places[at].Stop = Stop.Break;
                start = at;
            }
        }
    }

    private void AddEdges(in Paragraph paragraph)
    {
        var position = 0;
        foreach (ref readonly var item in tree.Items.Slice(paragraph.First, paragraph.Count))
        {
            if (item.IsSpanEdge)
            {
                var inside = item.Kind == ItemKind.SpanStart ? position : position - 1;
                _places[Math.Clamp(inside, 0, Length - 1)].Advance += item.Width;
            }

            position += item.Length;
        }
    }

    private Stop StopAt(int position, TextStyle text, bool isNoWrap)
    {
        if (isNoWrap)
        {
            return Stop.Ellipsis;
        }

        if (MayBreak(position, text))
        {
            return Stop.Break;
        }

        if (text.OverflowWrap == OverflowWrap.Anywhere || text.WordBreak == WordBreak.BreakWord)
        {
            return Stop.Anywhere;
        }

        return text.OverflowWrap == OverflowWrap.BreakWord ? Stop.Cut : Stop.Ellipsis;
    }

    private bool MayBreak(int position, TextStyle text)
    {
        if (position > 0 && text.WordBreak is WordBreak.BreakAll or WordBreak.KeepAll)
        {
            if (IsWordCharacter(Text[position - 1]) && IsWordCharacter(Text[position]))
            {
                return text.WordBreak == WordBreak.BreakAll;
            }
        }

        var followsKeptSpace = position > 0 && text.WhiteSpace == WhiteSpace.BreakSpaces && Text[position - 1] == ' ';
        return followsKeptSpace || _breaks[position] != BreakKind.None;
    }
}
