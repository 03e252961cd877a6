using QHtml.Language.Diagnostics;

namespace QHtml.Language.Css;

/// <summary>Words the report of a value that its property does not take.</summary>
internal static class ValueMistakes
{
    public static string Takes(PropertyInfo property) => $"{property.Name} takes {property.Values.Replace("`", "")}.";

    public static void Report(PropertyInfo property, IReadOnlyList<Component> value, ValueFailure failure, Reporter reporter)
    {
        var span = failure.Culprit?.Span ?? Component.SpanOf(value);
        if (!reporter.Wants(Rules.BadCssValue, span) && !reporter.Wants(Rules.UnsupportedCss, span))
        {
            return;
        }

        var shown = reporter.Show(span);
        var message = $"'{shown}' does not fit {property.Name}, so the declaration is dropped.";
        if (failure.Culprit is not { } culprit)
        {
            reporter.Add(Rules.BadCssValue, span, $"{message} {Takes(property)}");
        }
        else if (LeftOut.Value(property.Name, culprit) is { } advice)
        {
            reporter.Add(Rules.UnsupportedCss, span, $"QHTML's CSS leaves out '{shown}', so the declaration is dropped. {advice}");
        }
        else if (LacksSemicolon(value, culprit) is { } previous)
        {
            var fix = new Fix("Add ';'", new SourceSpan(previous.Span.End, 0), ";");
            reporter.Add(Rules.BadCssValue, span, $"A ';' is missing before the next property, so {property.Name} is dropped too.", fix);
        }
        else if (failure.Reason is null && Suggestion(culprit, failure, reporter) is var (place, word))
        {
            reporter.Suggest(Rules.BadCssValue, place, message, word);
        }
        else
        {
            reporter.Add(Rules.BadCssValue, span, $"{message} {failure.Reason ?? ReasonFor(culprit) ?? Takes(property)}");
        }
    }

    private static string? ReasonFor(Component culprit) => culprit.Kind switch
    {
        ComponentKind.Hole => "A hole gives a colour, or a number with the unit that follows it. For a keyword, use a class.",
        ComponentKind.Broken => "A string must end on its line, and a url() with spaces or brackets needs quotes.",
        ComponentKind.Brackets when culprit.IsBrackets('{') =>
            "A sheet has no holes. Write style=\"--name: {Hole}\" on an element, and var(--name) here.",
        _ => null,
    };

    // The token after which the next declaration starts.
    private static Component? LacksSemicolon(IReadOnlyList<Component> value, Component culprit)
    {
        for (var i = 2; i < value.Count; i++)
        {
            var isNextName = value[i].Is(':') && value[i - 1].Kind == ComponentKind.Identifier;
            if (isNextName && (culprit == value[i] || culprit == value[i - 1]))
            {
                return value[i - 2];
            }
        }

        return null;
    }

    private static (SourceSpan Place, string Word)? Suggestion(Component culprit, ValueFailure failure, Reporter reporter)
    {
        var typed = culprit.Source.Text.Substring(culprit.Span.Start, culprit.Span.Length);
        var isQuantity = culprit.Kind is ComponentKind.Number or ComponentKind.Hole;
        if (isQuantity && failure.ExpectedLength && typed.Length < 40 && typed.EndsWith(culprit.Text, StringComparison.Ordinal))
        {
            var unit = culprit.Text.Length == 0 ? "px" : reporter.Speller.Nearest(culprit.Text, Quantities.UnitNames);
            var isNew = unit is not null && !string.Equals(unit, culprit.Text, StringComparison.OrdinalIgnoreCase);
            return isNew ? (culprit.Span, typed.Remove(typed.Length - culprit.Text.Length, culprit.Text.Length) + unit) : null;
        }

        if (culprit.Kind is not (ComponentKind.Identifier or ComponentKind.Function)
            || !typed.StartsWith(culprit.Text, StringComparison.Ordinal))
        {
            return null;
        }

        var word = reporter.Speller.Nearest(culprit.Text, failure.ExpectedWords.SelectMany(words => words));
        return word is null || string.Equals(word, culprit.Text, StringComparison.OrdinalIgnoreCase)
            ? null
            : (new SourceSpan(culprit.Span.Start, culprit.Text.Length), word);
    }
}
