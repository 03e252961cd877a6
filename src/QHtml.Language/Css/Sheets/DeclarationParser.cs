using QHtml.Language.Diagnostics;
using QHtml.Language.Syntax;
using QHtml.Language.Templates;

namespace QHtml.Language.Css;

/// <summary>Reads what a rule's braces or a STYLE attribute hold. A wrong declaration is reported, and it alone is dropped.</summary>
internal sealed class DeclarationParser(Reporter reporter)
{
    public static bool IsCustom(string name) => name.Length > 2 && Chars.IsAt(name, 0, "--");

    /// <summary>The components with all that they hold.</summary>
    public static IEnumerable<Component> Flatten(IReadOnlyList<Component> components)
    {
        var pending = new Stack<Component>(components.Reverse());
        while (pending.Count > 0)
        {
            var component = pending.Pop();
            yield return component;
            for (var i = component.Children.Count - 1; i >= 0; i--)
            {
                pending.Push(component.Children[i]);
            }
        }
    }

    public List<Declaration> Parse(IReadOnlyList<Component> body)
    {
        var declarations = new List<Declaration>();
        foreach (var (name, value) in Split(body))
        {
            try
            {
                if (Read(name, value) is { } declaration)
                {
                    declarations.Add(declaration);
                }
            }
            catch (CssLimitException refusal)
            {
                reporter.Add(Rules.PastLimit, name.Span, refusal.Message);
            }
        }

        return declarations;
    }

    /// <summary>Each name, and what stands between its colon and its semicolon.</summary>
    public IEnumerable<(Component Name, List<Component> Value)> Split(IReadOnlyList<Component> body)
    {
        foreach (var tokens in ComponentParser.Split(body, ';'))
        {
            var start = SkipNestedRules(tokens);
            if (start == tokens.Count)
            {
                continue;
            }

            if (tokens[start].Kind == ComponentKind.Identifier && start + 1 < tokens.Count && tokens[start + 1].Is(':'))
            {
                yield return (tokens[start], tokens.GetRange(start + 2, tokens.Count - start - 2));
            }
            else
            {
                ReportShapeless(tokens.GetRange(start, tokens.Count - start));
            }
        }
    }

    private static bool IsWellFormed(Component variable) =>
        variable.Children is [{ Kind: ComponentKind.Identifier } name, ..] && IsCustom(name.Text)
        && (variable.Children.Count == 1 || variable.Children[1].Is(','));

    private static Term PresenceOfHoles(List<Component> value)
    {
        var presences = Flatten(value)
            .Where(token => token.Hole is not null)
            .Select(token => (Term)new HoleTerm(TermKind.HasValue, token.Hole!, HoleUse.Presence))
            .ToArray();
        return presences.Length switch { 0 => Term.True, 1 => presences[0], _ => Term.From(TermKind.And, presences) };
    }

    // A nested rule ends at its brace, so a declaration may follow it without a semicolon.
    private int SkipNestedRules(List<Component> tokens)
    {
        var start = 0;
        for (var at = 0; at < tokens.Count; at++)
        {
            var isDeclaration = at == start + 1 && tokens[at].Is(':')
                && (IsCustom(tokens[start].Text) || PropertyTable.Find(tokens[start].Text) is not null);
            if (isDeclaration)
            {
                break;
            }

            if (tokens[at].IsBrackets('{'))
            {
                reporter.Add(Rules.UnsupportedCss, SourceSpan.Between(tokens[start].Span.Start, tokens[at].Span.Start + 1),
                    "QHTML's CSS has no rules within rules, so this one is dropped. Write it on its own, or add a missing '}'.");
                start = at + 1;
            }
        }

        return start;
    }

    private void ReportShapeless(List<Component> tokens)
    {
        var span = Component.SpanOf(tokens);
        var first = tokens[0];
        var lacksColon = first.Kind == ComponentKind.Identifier && tokens.Count > 1 && PropertyTable.Find(first.Text) is not null;
        var fix = !lacksColon ? null : new Fix("Add ':'", tokens[1].Is('=') ? tokens[1].Span : new SourceSpan(first.Span.End, 0), ":");
        var advice = first.Kind == ComponentKind.Hole
            ? "A hole can give only a colour or a number in a value."
            : "Write a property, a colon and a value.";
        reporter.Add(Rules.BadCssSyntax, span, $"'{reporter.Show(span)}' is no declaration, so it is dropped. {advice}", fix);
    }

    private Declaration? Read(Component name, List<Component> value)
    {
        var isImportant = value is [.., var mark, var word] && mark.Is('!') && word.Is("important");
        if (isImportant)
        {
            value.RemoveRange(value.Count - 2, 2);
        }

        var property = PropertyTable.Find(name.Text);
        if (property is null && !IsCustom(name.Text))
        {
            ReportUnknown(name);
            return null;
        }

        if (!IsSound(name, value))
        {
            return null;
        }

        var condition = PresenceOfHoles(value);
        if (property is null || value.Exists(token => token.HasVariable))
        {
            return new Declaration(name, property, value, isImportant) { Condition = condition };
        }

        var failure = new ValueFailure();
        if (property.Parse(value, failure) is { } terms)
        {
            return new Declaration(name, property, value, isImportant) { Terms = terms, Condition = condition };
        }

        ValueMistakes.Report(property, value, failure, reporter);
        return null;
    }

    // What can be told of a value without its property's grammar.
    private bool IsSound(Component name, List<Component> value)
    {
        if (value.Sum(token => token.Size) > CssLimits.ValueTokens)
        {
            throw new CssLimitException($"The value has more tokens than the limit of {Reporter.Figure(CssLimits.ValueTokens)}.");
        }

        if (value.Count == 0 && !IsCustom(name.Text))
        {
            reporter.Add(Rules.BadCssValue, name.Span, $"'{name.Shown}' has no value, so the declaration is dropped.");
            return false;
        }

        if (value is [.., var mark, { Kind: ComponentKind.Identifier } word] && mark.Is('!'))
        {
            reporter.Suggest(Rules.BadCssValue, word.Span, $"'!{word.Shown}' means nothing, so the declaration is dropped.", "important");
            return false;
        }

        foreach (var token in Flatten(value))
        {
            if (token.IsUnclosed)
            {
                reporter.Add(Rules.BadCssSyntax, token.Span, $"'{token.Shown}' lacks its closing bracket, and takes all the CSS after it.");
                return false;
            }

            if (token.IsFunction("var") && !IsWellFormed(token))
            {
                reporter.Add(Rules.BadCssValue, token.Span,
                    $"'{token.Shown}' names no variable, so the declaration is dropped. Write var(--name).");
                return false;
            }
        }

        return true;
    }

    private void ReportUnknown(Component name)
    {
        var isWanted = reporter.Wants(Rules.UnknownProperty, name.Span) || reporter.Wants(Rules.UnsupportedCss, name.Span);
        if (!isWanted || Chars.IsAt(name.Text, 0, "-qt-"))
        {
            return;
        }

        if (LeftOut.Property(name.Text) is { } advice)
        {
            reporter.Add(Rules.UnsupportedCss, name.Span,
                $"QHTML's CSS leaves out '{name.Shown}', so the declaration is dropped. {advice}");
            return;
        }

        var meant = PropertyTable.Find(LeftOut.WithoutVendor(name.Text))?.Name ?? reporter.Speller.Nearest(name.Text, PropertyTable.Names);
        var message = $"'{name.Shown}' is no property of QHTML's CSS, so the declaration is dropped.";
        reporter.Suggest(Rules.UnknownProperty, name.Span, message, meant);
    }
}
