using QHtml.Language.Schema;
using QHtml.Language.Templates;

namespace QHtml.Language.Css;

/// <summary>Words that may stand in a value, and what each compiles to.</summary>
internal sealed class Keywords(params (string Name, Term Value)[] entries)
{
    private readonly NameTable<Term> _table = new(entries);

    public IReadOnlyList<string> Names => _table.Names;

    /// <summary>Numbers the words from 0, as their enum does. A bar joins words of one meaning, and a dash skips a number.</summary>
    public static Keywords InOrder(string words)
    {
        var entries = new List<(string, Term)>();
        var number = 0;
        foreach (var synonyms in words.Split(' '))
        {
            var term = Term.Keyword(number++);
            entries.AddRange(synonyms.Split('|').Where(word => word != "-").Select(word => (word, term)));
        }

        return new Keywords([.. entries]);
    }

    public Term? Find(string name) => _table.TryFind(name, out var term) ? term : null;
}
