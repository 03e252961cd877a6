using QHtml.Language.Diagnostics;
using QHtml.Language.Messages;
using QHtml.Language.Syntax;

namespace QHtml.Language.Binding;

/// <summary>
/// Compares the arguments that a MESSAGE gives with those that its entry names in each language. A translation may leave one
/// out, or use one that only it needs.
/// </summary>
internal sealed class ArgumentCheck(
    Token tag, Dictionary<string, AttributeSyntax> given, IReadOnlyList<Wording> wordings, Reporter reporter)
{
    private readonly HashSet<string> _named = new(
        wordings.SelectMany(wording => wording.Entry.Parsed.Arguments).Select(name => name.Text), ArgumentName.Comparer);

    // The names whose mistake has been reported under another.
    private readonly HashSet<string> _explained = new(ArgumentName.Comparer);

    /// <summary>Also declares what is not given as broken, so that its holes report nothing more.</summary>
    public void Run(Frame frame)
    {
        var neutral = wordings[wordings.Count - 1];
        var needed = neutral.Entry.Parsed.Arguments.Select(name => name.Text).Distinct(ArgumentName.Comparer).ToList();
        var lacking = needed.FindAll(name => !given.ContainsKey(name));
        foreach (var pair in given.Where(pair => !_named.Contains(pair.Key)))
        {
            ReportUnused(pair.Key, pair.Value, lacking, needed);
        }

        foreach (var wording in wordings)
        {
            CheckNames(wording, needed);
        }

        lacking.RemoveAll(_explained.Contains);
        if (lacking.Count > 0)
        {
            var names = Reporter.Shorten(string.Join(", ", lacking));
            var key = Reporter.Shorten(neutral.Entry.Key);
            reporter.Add(Rules.BadArgument, tag.Span, $"The entry '{key}' needs {names}. Add an attribute.");
        }

        foreach (var name in _named.Where(name => !given.ContainsKey(name)))
        {
            frame.ByName[name] = new Symbol(name, tag.Span, 0) { IsBroken = true };
        }
    }

    private void ReportUnused(string name, AttributeSyntax attribute, List<string> lacking, List<string> needed)
    {
        var meant = reporter.Speller.Nearest(name, lacking);
        _explained.Add(meant ?? "");
        var advice = needed.Count == 0 ? "It takes none." : $"It takes {Reporter.Shorten(string.Join(", ", needed))}.";
        reporter.Suggest(Rules.BadArgument, attribute.Name, $"The entry has no argument '{Reporter.Shorten(name)}'.", meant, advice);
    }

    // The neutral entry is at fault only where its name is nearly one that is given, and that another entry has.
    private void CheckNames(Wording wording, List<string> needed)
    {
        var unknown = wording.Entry.Parsed.Arguments.Where(name => !given.ContainsKey(name.Text));
        foreach (var name in unknown.GroupBy(name => name.Text, (_, same) => same.First(), ArgumentName.Comparer))
        {
            var meant = reporter.Speller.Nearest(name.Text, given.Keys.Where(_named.Contains));
            var isAtFault = wording.IsNeutral ? meant is not null : !needed.Contains(name.Text, ArgumentName.Comparer);
            if (isAtFault)
            {
                _explained.Add(name.Text);
                var spelling = needed.Find(each => ArgumentName.Comparer.Equals(each, meant)) ?? meant;
                var advice = spelling is null ? "" : $" Did you mean '{spelling}'?";
                reporter.For(wording.File).Add(Rules.BadArgument, wording.Entry.InFile(name.Span),
                    $"'{Reporter.Shorten(name.Text)}' is no argument that a MESSAGE gives this entry.{advice}");
            }
        }
    }
}
