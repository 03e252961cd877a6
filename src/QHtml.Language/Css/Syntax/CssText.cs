using System.Text;
using QHtml.Language.Diagnostics;
using QHtml.Language.Syntax;

namespace QHtml.Language.Css;

/// <summary>The characters to tokenize, and where each stands in its file. The two differ where an attribute has entities.</summary>
internal sealed class CssText
{
    private readonly int[]? _offsets;

    private CssText(CssSource source, string characters, SourceSpan range, int[]? offsets)
    {
        Source = source;
        Characters = characters;
        Range = range;
        _offsets = offsets;
    }

    public CssSource Source { get; }

    public string Characters { get; }

    /// <summary>The part of <see cref="Characters"/> that is CSS.</summary>
    public SourceSpan Range { get; }

    /// <summary>Whether braces make holes, as in a STYLE attribute.</summary>
    public bool HasHoles { get; private init; }

    /// <summary>The holes that the tokenizer has met.</summary>
    public List<StyleHole> Holes { get; } = [];

    public static CssText OfSheet(CssSource source, SourceSpan span) => new(source, source.Text, span, null);

    public static CssText OfAttribute(CssSource source, SourceSpan span, bool hasHoles)
    {
        var text = source.Text;
        if (text.IndexOf('&', span.Start, span.Length) < 0)
        {
            return new CssText(source, text, span, null) { HasHoles = hasHoles };
        }

        var decoded = new StringBuilder();
        var offsets = new List<int>();
        for (var at = span.Start; at < span.End;)
        {
            var entity = text[at] == '&' ? Entities.Read(text, at, span.End) : default;
            if (entity.Text is null)
            {
                decoded.Append(text[at]);
            }
            else
            {
                decoded.Append(entity.Text);
            }

            while (offsets.Count < decoded.Length)
            {
                offsets.Add(at);
            }

            at += entity.Text is null ? 1 : entity.Length;
        }

        offsets.Add(span.End);
        return new CssText(source, decoded.ToString(), new SourceSpan(0, decoded.Length), [.. offsets]) { HasHoles = hasHoles };
    }

    public int OffsetOf(int index) => _offsets is null ? index : _offsets[index];

    public SourceSpan SpanOf(int start, int end) => SourceSpan.Between(OffsetOf(start), OffsetOf(end));

    public StyleHole AddHole(int start, int end)
    {
        Holes.Add(new StyleHole(SpanOf(start, end)));
        return Holes[Holes.Count - 1];
    }

    /// <summary>Where the hole that opens at the index ends, or -1. A brace that is written as an entity makes no hole.</summary>
    public int EndOfHole(int index)
    {
        if (!HasHoles || index >= Range.End || Source.Text[OffsetOf(index)] != '{')
        {
            return -1;
        }

        var at = index + 1;
        while (at < Range.End && Source.Text[OffsetOf(at)] is not ('{' or '}'))
        {
            at++;
        }

        return at < Range.End && Source.Text[OffsetOf(at)] == '}' ? at + 1 : -1;
    }
}
