using QHtml.Language.Diagnostics;
using QHtml.Language.Schema;
using QHtml.Language.Syntax;

namespace QHtml.Language.Expanding;

/// <summary>Tokens of a caller, up to but without the one at <paramref name="End"/>.</summary>
/// <param name="Start">The first.</param>
/// <param name="End">The one after the last.</param>
/// <param name="NamesSlot">Whether they are one child, whose SLOT attribute has done its work.</param>
internal readonly record struct TokenRange(int Start, int End, bool NamesSlot = false);

/// <summary>Sorts what stands between a component's tags by the SLOT that it goes to.</summary>
internal sealed class SlotFilling(PlacedFile caller, Token tag, LexedFile component, Reporter reporter)
{
    private readonly Dictionary<string, List<TokenRange>> _fills = new(StringComparer.OrdinalIgnoreCase);

    private LexedFile Caller => caller.Lexed;

    /// <summary>Null where the caller gives the slot nothing.</summary>
    public List<TokenRange>? Of(string slot) => _fills.TryGetValue(slot, out var ranges) ? ranges : null;

    public void Sort(int start, int end)
    {
        var unnamed = new List<TokenRange>();
        var runStart = start;
        for (var at = start; at < end;)
        {
            var token = Caller.Body[at];
            if (SlotAttributeOf(token) is not { } attribute)
            {
                at = (Caller.EndTagOf(at, end) ?? at) + 1;
                continue;
            }

            unnamed.Add(new TokenRange(runStart, at));
            runStart = EndOfChild(at, end);
            AddNamed(Caller.TextOf(token, "SLOT"), attribute, new TokenRange(at, runStart, NamesSlot: true), unnamed);
            at = runStart;
        }

        unnamed.Add(new TokenRange(runStart, end));
        AddUnnamed(unnamed);
    }

    private AttributeSyntax? SlotAttributeOf(Token token) =>
        token.Kind == TokenKind.StartTag ? Caller.Source.FindAttribute(token, "SLOT") : null;

    // A child such as P, whose end tag may be left out, lasts until the next one that names a slot.
    private int EndOfChild(int start, int limit)
    {
        var token = Caller.Body[start];
        if (Caller.EndTagOf(start, limit) is { } endTag)
        {
            return endTag + 1;
        }

        var holdsContent = !token.IsSelfClosing && TagTable.Find(Caller.Source.Text, token.Inner) is { EndTag: not EndTag.None };
        var end = start + 1;
        while (holdsContent && !Caller.Is(token, "SLOT") && end < limit && SlotAttributeOf(Caller.Body[end]) is null)
        {
            end = (Caller.EndTagOf(end, limit) ?? end) + 1;
        }

        return end;
    }

    private void AddNamed(string slot, AttributeSyntax attribute, TokenRange child, List<TokenRange> unnamed)
    {
        if (slot.Length == 0)
        {
            unnamed.Add(child);
        }
        else if (component.Slots.Contains(slot))
        {
            (Of(slot) ?? (_fills[slot] = [])).Add(child);
        }
        else
        {
            var names = component.Slots.Where(name => name.Length > 0).OrderBy(name => name, StringComparer.Ordinal).ToList();
            var advice = names.Count == 0 ? "Remove the attribute." : $"It has {Reporter.Shorten(string.Join(", ", names))}.";
            reporter.Suggest(Rules.BadSlot, caller.Text.Shift(attribute.Culprit),
                $"{Shown(tag.Inner)} has no SLOT named '{Reporter.Shorten(slot)}'.", reporter.Speller.Nearest(slot, names), advice);
        }
    }

    private void AddUnnamed(List<TokenRange> ranges)
    {
        var content = ranges
            .SelectMany(range => Enumerable.Range(range.Start, range.End - range.Start))
            .FirstOrDefault(index => !Caller.IsBlank(Caller.Body[index]));
        if (content == 0)
        {
            return;
        }

        if (component.Slots.Contains(""))
        {
            _fills[""] = ranges;
            return;
        }

        var lost = Chars.Trim(Caller.Source.Text, Caller.Body[content].Span);
        var advice = component.Slots.Count == 0 ? "Put <slot> where its file should show it." : "Give this content a SLOT attribute.";
        reporter.Add(Rules.BadSlot, caller.Text.Shift(lost),
            $"'{Shown(lost)}' is lost, because {Shown(tag.Inner)} has no SLOT without a name. {advice}");
    }

    private string Shown(SourceSpan span) => reporter.Show(caller.Text.Shift(span));
}
