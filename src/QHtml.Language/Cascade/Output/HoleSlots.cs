using QHtml.Language.Css;
using QHtml.Language.Templates;

namespace QHtml.Language.Cascade;

/// <summary>What the cascade uses each hole as, and the slots that the binder then gives it: one for each use.</summary>
internal sealed class HoleSlots
{
    private readonly HashSet<(StyleHole, HoleUse)> _uses = [];
    private readonly Dictionary<(StyleHole, HoleUse), Value> _slots = [];
    private readonly HashSet<Term> _seen = [];

    public HoleSlots(IEnumerable<StyledElement> elements)
    {
        foreach (var element in elements)
        {
            foreach (var longhand in element.Declarations)
            {
                NoteUses(longhand.Value);
            }

            // A hole in a declaration that never wins is still checked for its type.
            foreach (var declaration in element.Attributes.Declarations)
            {
                Array.ForEach(declaration.Terms ?? [], NoteUses);
            }
        }
    }

    public bool IsUsedAs(StyleHole hole, HoleUse use) => _uses.Contains((hole, use));

    /// <summary>Any of a hole's slots also tells whether it is null.</summary>
    public void Give(StyleHole hole, HoleUse use, Value slot)
    {
        _slots[(hole, use)] = slot;
        _slots[(hole, HoleUse.Presence)] = slot;
    }

    /// <summary>The term with its slot. A hole that has none, for a mistake or for lack of a use, counts as null.</summary>
    public Term Resolve(HoleTerm term) => _slots.TryGetValue((term.Hole, term.Use), out var slot)
        ? new Term(term.Kind, slot.Number, term.Text)
        : term.Use == HoleUse.Picture ? Term.Of("") : Term.False;

    private void NoteUses(Term term)
    {
        if (term is HoleTerm hole)
        {
            _uses.Add((hole.Hole, hole.Use));
        }
        else if (term.Parts.Length > 0 && _seen.Add(term))
        {
            foreach (var part in term.Parts)
            {
                NoteUses(part);
            }
        }
    }
}
