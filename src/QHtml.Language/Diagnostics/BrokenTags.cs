namespace QHtml.Language.Diagnostics;

/// <summary>
/// The places of errors where a tag may have been lost, such as <c>/tr&gt;</c> or <c>&lt;t/d&gt;</c>. That the tag is then missing
/// is the same mistake, and is not reported again.
/// </summary>
internal sealed class BrokenTags
{
    // A file with more is not worth sparing, and each question goes through them all.
    private const int MostPlaces = 32;
    private const int LongestText = 200;

    // A lost slash leaves two start tags without an end tag.
    private const int MostConsequences = 2;

    private readonly List<Place> _places = [];

    /// <summary>Takes a place that has been reported as an error.</summary>
    public void Note(string text, SourceSpan span)
    {
        if (_places.Count < MostPlaces)
        {
            _places.Add(new Place(span, text.Substring(span.Start, Math.Min(LongestText, text.Length - span.Start))));
        }
    }

    /// <summary>Whether a place between two offsets looks like a start or end tag of that name. It then counts as one.</summary>
    public bool Explains(string tag, int from, int to)
    {
        var place = _places.FindLast(each => each.Span.Start >= from && each.Span.Start <= to && each.MayBe(tag));
        place?.Claim(tag);
        return place is not null;
    }

    public bool OneEndsAt(int offset) => _places.Exists(place => place.Span.End == offset);

    /// <summary>Whether a place looks like a PARAM or a FOR that has the name in it.</summary>
    public bool MayDeclare(string name) => _places.Exists(place => place.Has(name) && (place.IsLike("PARAM") || place.IsLike("FOR")));

    private sealed class Place(SourceSpan span, string textFromThere)
    {
        private string? _tag;
        private int _consequences;

        public SourceSpan Span { get; } = span;

        public bool MayBe(string tag) => _tag is null ? IsLike(tag) : _tag == tag && _consequences < MostConsequences;

        public void Claim(string tag)
        {
            _tag = tag;
            _consequences++;
        }

        public bool Has(string name) =>
            textFromThere.IndexOf(name, 0, Math.Min(Span.Length, textFromThere.Length), StringComparison.Ordinal) >= 0;

        // Its first letters are the name's in any order, but for one. A name of one letter is there, or nothing is, as in "</>".
        public bool IsLike(string tag)
        {
            var letters = textFromThere.Where(char.IsLetterOrDigit).Take(tag.Length).Select(char.ToUpperInvariant).ToList();
            var mayLackOne = tag.Length > 1 || !textFromThere.Take(Span.Length).Any(char.IsLetterOrDigit);
            return tag.Count(letter => !letters.Remove(letter)) <= (mayLackOne ? 1 : 0);
        }
    }
}
