using QHtml.Language.Css;
using QHtml.Language.Templates;

namespace QHtml.Language.Cascade;

/// <summary>A template's distinct terms, each after its parts, with slots for holes and paths for pictures.</summary>
internal sealed class TermTable(HoleSlots slots, Func<UrlTerm, Term> locate)
{
    private readonly Dictionary<Term, int> _indexes = new(new SameParts());
    private readonly Dictionary<Term, Term> _finished = [];

    public List<Term> Terms { get; } = [];

    public int IndexOf(Term term) => _indexes[Finish(term)];

    private Term Finish(Term term)
    {
        if (_finished.TryGetValue(term, out var known))
        {
            return known;
        }

        var plain = term switch { HoleTerm hole => slots.Resolve(hole), UrlTerm url => locate(url), _ => term };
        var parts = Array.ConvertAll(plain.Parts, Finish);
        var finished = plain.Kind == TermKind.Choice && parts[1] == parts[2]
            ? parts[1]

            // Adding zero turns -0 into 0, which generated code could not tell apart.
            : Intern(Term.Create(plain.Kind, plain.Number + 0, plain.Text, parts));

        // A declaration belongs to one element, so it is never met again.
        return term.Kind == TermKind.Declaration ? finished : _finished[term] = finished;
    }

    private Term Intern(Term term)
    {
        if (!_indexes.TryGetValue(term, out var index))
        {
            _indexes[term] = index = Terms.Count;
            Terms.Add(term);
        }

        return Terms[index];
    }

    // The parts are in the table already, so equal ones are the same object.
    private sealed class SameParts : IEqualityComparer<Term>
    {
        public bool Equals(Term? x, Term? y) =>
            x!.Kind == y!.Kind && x.Number == y.Number && x.Text == y.Text && x.Parts.SequenceEqual(y.Parts);

        public int GetHashCode(Term term)
        {
            var hash = (term.Kind, term.Number, term.Text).GetHashCode();
            foreach (var part in term.Parts)
            {
                hash = unchecked((hash * 31) + part.GetHashCode());
            }

            return hash;
        }
    }
}
