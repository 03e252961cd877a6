using QHtml.Language.Css;
using QHtml.Language.Diagnostics;
using QHtml.Language.Templates;

namespace QHtml.Language.Cascade;

/// <summary>Points out classes and rules that do nothing. A linked sheet serves other views too, so its rules are left alone.</summary>
/// <param name="sheets">The document's own. A component gets its hints when its own file is checked.</param>
/// <param name="isComplete">False where a sheet could not be read, which may be the one that names a class.</param>
/// <param name="reporter">The markup's.</param>
internal sealed class CssHints(List<UsedSheet> sheets, bool isComplete, Reporter reporter)
{
    public void Check(List<CssAttributes> attributes, HashSet<StyleRule> matched, VariableResolver variables)
    {
        var ownRules = sheets.Where(used => used.Sheet.File is null).SelectMany(used => used.Parsed.Rules).ToList();
        var explained = isComplete ? CheckClasses(attributes) : [];
        foreach (var rule in ownRules)
        {
            var isExplained = rule.Selectors.Exists(selector => Names(selector, explained));
            if (!matched.Contains(rule) && !rule.IsBoilerplate && rule.Media != Term.False && !isExplained)
            {
                reporter.Add(Rules.UnmatchedRule, rule.Span, $"'{reporter.Show(rule.Span)}' matches nothing in this file.");
            }
        }

        // A variable that nothing defines is a mistake even where its declaration never wins.
        var declarations = ownRules.SelectMany(rule => rule.Declarations).Concat(attributes.SelectMany(given => given.Declarations));
        foreach (var declaration in declarations)
        {
            variables.IsSound(declaration);
        }
    }

    private static bool Names(Selector? selector, HashSet<string> classes) =>
        selector is not null && (selector.Classes.Exists(classes.Contains) || Names(selector.Before, classes));

    // Gives the names that were suggested: that their rules match nothing is the same mistake.
    private HashSet<string> CheckClasses(List<CssAttributes> attributes)
    {
        var known = new HashSet<string>(sheets.SelectMany(used => used.Parsed.ClassNames));
        var suggested = new HashSet<string>();
        foreach (var named in attributes.SelectMany(given => given.Classes))
        {
            var isOwn = reporter.Sources.At(named.Span.Start).Markup.File is null;
            if (isOwn && !known.Contains(named.Name) && reporter.Wants(Rules.UnnamedClass, named.Span))
            {
                var meant = reporter.Speller.Nearest(named.Name, known);
                var advice = named.Name is ['{', ..] ? "Braces make a hole only in a file with a PARAM." : null;
                reporter.Suggest(Rules.UnnamedClass, named.Span, $"No rule names the class '{reporter.Show(named.Span)}'.", meant, advice);
                suggested.Add(meant ?? "");
            }
        }

        return suggested;
    }
}
