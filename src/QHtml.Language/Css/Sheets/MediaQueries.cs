using QHtml.Language.Diagnostics;
using QHtml.Language.Templates;

namespace QHtml.Language.Css;

/// <summary>Reads what an @media rule asks. A view is a screen, and only its theme can be asked about.</summary>
internal static class MediaQueries
{
    private const string Feature = "prefers-color-scheme";

    private static readonly Term IsLight = Term.Not(Term.IsDark);

    [Flags]
    private enum Themes { None = 0, Light = 1, Dark = 2, Both = Light | Dark }

    public static Term Parse(List<Component> prelude, Reporter reporter)
    {
        var themes = Themes.None;
        foreach (var query in ComponentParser.Split(prelude, ','))
        {
            themes |= Read(query, reporter);
        }

        return themes switch { Themes.Both => Term.True, Themes.Dark => Term.IsDark, Themes.Light => IsLight, _ => Term.False };
    }

    private static Themes Read(List<Component> query, Reporter reporter)
    {
        var themes = Themes.Both;
        var isNegated = query.Count > 0 && query[0].Is("not");
        foreach (var token in query.Skip(isNegated ? 1 : 0))
        {
            if (token.Children is [var name, var colon, var scheme] && name.Is(Feature) && colon.Is(':')
                && (scheme.Is("dark") || scheme.Is("light")))
            {
                themes &= scheme.Is("dark") ? Themes.Dark : Themes.Light;
            }
            else if (!token.Is("only") && !token.Is("screen") && !token.Is("all") && !token.Is("and"))
            {
                Report(token, reporter);
                return Themes.None;
            }
        }

        return isNegated ? Themes.Both & ~themes : themes;
    }

    private static void Report(Component token, Reporter reporter)
    {
        var message = $"QHTML's CSS cannot ask '{token.Shown}', so the rules under it are dropped.";
        foreach (var word in token.Children.Where(child => child.Kind == ComponentKind.Identifier))
        {
            // "height" is near "light", but no slip of the finger.
            var meant = word.Is("height") ? null : reporter.Speller.Nearest(word.Text, [Feature, "dark", "light"], mostEdits: 2);
            if (meant is not null && !word.Is(meant))
            {
                reporter.Suggest(Rules.UnsupportedCss, word.Span, message, meant);
                return;
            }
        }

        reporter.Add(Rules.UnsupportedCss, token.Span,
            $"{message} A view has no viewport or pages: only ({Feature}: dark) and light can be asked. Else set a class from C#.");
    }
}
