using QHtml.Language.Css;
using QHtml.Language.Diagnostics;

namespace QHtml.Cli.Editing;

/// <summary>Asks a property's own grammar what may come next, so that no word is offered which the build would refuse.</summary>
internal static class CssWords
{
    /// <summary>A name that no grammar knows. It stands at the cursor.</summary>
    public const string Probe = "\uE000";

    public static readonly string[] ForAnyProperty = ["inherit", "initial", "unset"];

    /// <param name="property">Whose value it is.</param>
    /// <param name="typed">The value, up to the word at the cursor.</param>
    public static IEnumerable<Choice> After(PropertyInfo property, string typed)
    {
        // What a variable stands for is not known here.
        var known = typed.Contains("var(", StringComparison.OrdinalIgnoreCase) ? "" : typed;
        return Expected(property, known, Probe).Union(Expected(property, known, Probe + "()"))
            .Select(word => ChoiceOf(property, known, word))
            .DistinctBy(choice => choice.Text, StringComparer.OrdinalIgnoreCase);
    }

    /// <summary>Whether any name would do next, as for a font's family.</summary>
    public static bool TakesAnyName(PropertyInfo property, string typed) => Fail(property, typed + Probe) is null;

    public static Choice Function(string name) => new(name, ChoiceKind.Function) { Opening = "(", Closing = ")" };

    private static IEnumerable<string> Expected(PropertyInfo property, string typed, string next) =>
        Fail(property, typed + next) is { Culprit.Text: Probe } failure ? failure.ExpectedWords.SelectMany(words => words) : [];

    private static Choice ChoiceOf(PropertyInfo property, string typed, string word)
    {
        var name = new Component(ComponentKind.Identifier, word, new CssSource(word), new SourceSpan(0, word.Length));
        if (Swatches.ColorOf(name) is { } color)
        {
            return CssChoices.Color(word.Any(char.IsLower) ? word : word.ToLowerInvariant(), color);
        }

        var needsBrackets = Fail(property, typed + word)?.Culprit is { Kind: ComponentKind.Identifier } culprit && culprit.Text == word;
        return needsBrackets ? Function(word) : new Choice(word, ChoiceKind.Keyword);
    }

    // Null where the value is sound.
    private static ValueFailure? Fail(PropertyInfo property, string value)
    {
        var failure = new ValueFailure();
        var text = CssText.OfAttribute(new CssSource(value), new SourceSpan(0, value.Length), hasHoles: true);
        try
        {
            return property.Parse(CssOutline.Parse(text), failure) is null ? failure : null;
        }
        catch (CssLimitException)
        {
            return new ValueFailure();
        }
    }
}
