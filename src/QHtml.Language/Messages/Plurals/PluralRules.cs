using System.Globalization;

namespace QHtml.Language.Messages;

/// <summary>Tells which of a language's plural forms a number takes.</summary>
internal sealed class PluralRules
{
    public const string Other = "other";

    public static readonly string[] AllForms = ["zero", "one", "two", "few", "many", Other];

    private static readonly PluralRules OnlyOther = new("");
    private static readonly Lazy<Dictionary<string, PluralRules>> Cardinal = new(() => ReadTable(CldrTables.Cardinal));
    private static readonly Lazy<Dictionary<string, PluralRules>> Ordinal = new(() => ReadTable(CldrTables.Ordinal));

    // A form applies where all the relations of any one alternative hold.
    private readonly (string Name, Relation[][] Alternatives)[] _forms;

    private PluralRules(string forms) => _forms = Array.ConvertAll(Split(forms, ';'), ReadForm);

    /// <summary>In CLDR's order, which ends with "other".</summary>
    public IEnumerable<string> Forms => _forms.Select(form => form.Name).Append(Other);

    /// <summary>A language that CLDR has no rules for has the one form "other".</summary>
    public static PluralRules For(string language, bool isOrdinal)
    {
        var table = (isOrdinal ? Ordinal : Cardinal).Value;
        for (var name = language; name.Length > 0; name = LanguageNames.ParentOf(name))
        {
            if (table.TryGetValue(name, out var rules))
            {
                return rules;
            }
        }

        return OnlyOther;
    }

    public string FormOf(PluralNumber number)
    {
        foreach (var (name, alternatives) in _forms)
        {
            if (Array.Exists(alternatives, relations => Array.TrueForAll(relations, relation => relation.Holds(number))))
            {
                return name;
            }
        }

        return Other;
    }

    private static string[] Split(string text, params char[] separators) => text.Split(separators, StringSplitOptions.RemoveEmptyEntries);

    private static long Number(string digits) => long.Parse(digits, CultureInfo.InvariantCulture);

    private static Dictionary<string, PluralRules> ReadTable(string table)
    {
        var byLanguage = new Dictionary<string, PluralRules>(StringComparer.OrdinalIgnoreCase);
        foreach (var line in Split(table, '\n'))
        {
            var halves = Split(line, ':');
            var rules = new PluralRules(halves[1]);
            foreach (var language in Split(halves[0], ' '))
            {
                byLanguage[language] = rules;
            }
        }

        return byLanguage;
    }

    private static (string, Relation[][]) ReadForm(string form)
    {
        var halves = Split(form, ' ');
        return (halves[0], Array.ConvertAll(Split(halves[1], '|'), all => Array.ConvertAll(Split(all, '&'), ReadRelation)));
    }

    // As in "i%100!12-14,20".
    private static Relation ReadRelation(string text)
    {
        var sides = Split(text, '=', '!');
        var operand = Split(sides[0], '%');
        var ranges = Array.ConvertAll(Split(sides[1], ','), range => Array.ConvertAll(Split(range, '-'), Number));
        return new Relation(text[0], operand.Length > 1 ? Number(operand[1]) : long.MaxValue, text[sides[0].Length] == '!', ranges);
    }

    private sealed class Relation(char operand, long modulus, bool isNegated, long[][] ranges)
    {
        public bool Holds(PluralNumber number)
        {
            // A range holds whole numbers only.
            if (operand == 'n' && !number.IsWhole)
            {
                return isNegated;
            }

            var value = number.Operand(operand) % modulus;
            return Array.Exists(ranges, range => value >= range[0] && value <= range[range.Length - 1]) != isNegated;
        }
    }
}
