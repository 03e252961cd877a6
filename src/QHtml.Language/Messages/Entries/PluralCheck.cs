using System.Globalization;
using QHtml.Language.Diagnostics;
using QHtml.Language.Syntax;

namespace QHtml.Language.Messages;

/// <summary>Compares a plural's forms with those of its language.</summary>
internal static class PluralCheck
{
    // Far enough for every form that counts things. French has one more for whole millions, which few translators give.
    private const int LastNumberTried = 200;

    public static IEnumerable<MarkupDiagnostic> Run(ChoicePart plural, string language)
    {
        var rules = PluralRules.For(language, plural.Kind == ChoiceKind.Ordinal);
        var given = plural.Forms.Where(form => form.Exact is null).ToList();
        var lacking = rules.Forms
            .Where(name => !given.Exists(form => Chars.Is(form.Key, name)))
            .Select(name => ExampleOf(name, plural, rules) is { } example ? $"'{name}' (for {example})" : null)
            .OfType<string>()
            .ToList();
        if (lacking.Count > 0)
        {
            yield return new MarkupDiagnostic(Rules.MissingForm, plural.Head,
                $"The language '{language}' also needs {string.Join(" and ", lacking)}. Without that, 'other' is drawn.");
        }

        foreach (var form in given.Where(form => !rules.Forms.Contains(form.Key, StringComparer.OrdinalIgnoreCase)))
        {
            var number = Array.IndexOf(PluralRules.AllForms, form.Key.ToLowerInvariant());
            var advice = number <= 2 ? $" Write ={Reporter.Figure(number)} for that very number." : "";
            yield return new MarkupDiagnostic(Rules.UnusedForm, form.Span,
                $"The language '{language}' has no form '{form.Key}', so it is never drawn.{advice}");
        }
    }

    // The least number that takes the form and has no wording of its own. Fractions count where a format is given for them.
    private static string? ExampleOf(string form, ChoicePart plural, PluralRules rules)
    {
        var format = plural.Format;
        var step = format == PluralNumber.DefaultFormat ? 1m : 0.5m;
        var exact = new HashSet<decimal?>(plural.Forms.Select(given => given.Exact));
        for (var number = 0m; number <= LastNumberTried; number += step)
        {
            var value = number + plural.Offset;
            if (!exact.Contains(value) && FormOf(number) == form)
            {
                return Reporter.Figure((double)value);
            }
        }

        return null;

        string? FormOf(decimal number) =>
            PluralNumber.Of(number, format, CultureInfo.InvariantCulture) is { } shown ? rules.FormOf(shown) : null;
    }
}
