using QHtml.Language.Diagnostics;
using QHtml.Language.Syntax;
using QHtml.Language.Templates;

namespace QHtml.Language.Css;

/// <summary>The way from CSS text to rules and declarations. It never throws: what is wrong is reported and dropped.</summary>
internal sealed class SheetParser
{
    private static readonly string[] AtRules = ["@media", "@font-face"];

    // Qt Designer writes these into every snippet. QHTML has no check lists, so the rules for their markers have nothing to do.
    private static readonly string[] QtMarkers = ["li.unchecked::marker", "li.checked::marker"];
    private static readonly string[] QtRules = ["p, li { white-space: pre-wrap; }", "hr { height: 1px; border-width: 0; }"];

    private readonly ParsedSheet _sheet;
    private readonly Reporter _reporter;
    private readonly SelectorParser _selectors;
    private readonly DeclarationParser _declarations;

    private SheetParser(CssSource source, Reporter reporter)
    {
        _sheet = new ParsedSheet(source);
        _reporter = reporter;
        _selectors = new SelectorParser(reporter);
        _declarations = new DeclarationParser(reporter);
    }

    /// <param name="source">The markup, or a linked file.</param>
    /// <param name="span">The part of it that is CSS.</param>
    /// <param name="reporter">That file's own.</param>
    public static ParsedSheet Parse(CssSource source, SourceSpan span, Reporter reporter)
    {
        var parser = new SheetParser(source, reporter);
        parser.ReadRules(ComponentParser.Parse(CssText.OfSheet(source, span), reporter), Term.True);
        return parser._sheet;
    }

    /// <summary>Reads a STYLE attribute.</summary>
    public static List<Declaration> ParseDeclarations(CssText text, Reporter reporter) =>
        new DeclarationParser(reporter).Parse(ComponentParser.Parse(text, reporter));

    private void ReadRules(IReadOnlyList<Component> components, Term media)
    {
        var prelude = new List<Component>();
        foreach (var component in components)
        {
            if (component.IsBrackets('{') || (component.Is(';') && prelude is [{ Kind: ComponentKind.AtKeyword }, ..]))
            {
                ReadRule(prelude, component, media);
                prelude.Clear();
            }
            else if (prelude.Count == 0 && (component.Is('}') || component.Is(';')))
            {
                _reporter.Add(Rules.BadCssSyntax, component.Span, $"This '{component.Text}' ends nothing.",
                    new Fix($"Remove '{component.Text}'", component.Span, ""));
            }
            else
            {
                prelude.Add(component);
            }
        }

        if (prelude.Count > 0)
        {
            var span = Component.SpanOf(prelude);
            _reporter.Add(Rules.BadCssSyntax, span,
                $"'{_reporter.Show(span)}' is no rule, so it is dropped. Write a selector, and then declarations in braces.");
        }
    }

    private void ReadRule(List<Component> prelude, Component body, Term media)
    {
        var opening = new SourceSpan(body.Span.Start, 1);
        if (body.IsUnclosed && body.Children is not [.., { IsUnclosed: true }] and not [.., { Kind: ComponentKind.Brackets }])
        {
            _reporter.Add(Rules.BadCssSyntax, opening, "This '{' has no '}'.", new Fix("Add '}'", new SourceSpan(body.Span.End, 0), "}"));
        }

        if (prelude.Count == 0)
        {
            _reporter.Add(Rules.BadSelector, opening, "This rule has no selector, so it is dropped.");
        }
        else if (prelude[0].Kind == ComponentKind.AtKeyword)
        {
            ReadAtRule(prelude[0], prelude.GetRange(1, prelude.Count - 1), body, media);
        }
        else
        {
            ReadStyleRule(prelude, body, media);
        }
    }

    private void ReadStyleRule(List<Component> prelude, Component body, Term media)
    {
        Component? previous = null;
        foreach (var token in DeclarationParser.Flatten(prelude))
        {
            if (previous?.Is('.') == true)
            {
                _sheet.ClassNames.Add(token.Text);
            }

            previous = token;
        }

        var text = _sheet.Source.Text;
        var span = Component.SpanOf(prelude);
        if (Array.Exists(QtMarkers, marker => Chars.Is(text, span, marker))
            || _selectors.ParseList(prelude) is not { Count: > 0 } selectors)
        {
            return;
        }

        _sheet.Rules.Add(new StyleRule(selectors, _declarations.Parse(body.Children), media, span)
        {
            IsBoilerplate = Array.Exists(QtRules, rule => Chars.IsAt(text, span.Start, rule)),
        });
    }

    private void ReadAtRule(Component keyword, List<Component> prelude, Component body, Term media)
    {
        if (Chars.Is(keyword.Text, "media"))
        {
            ReadRules(body.Children, Term.And(media, MediaQueries.Parse(prelude, _reporter)));
        }
        else if (Chars.Is(keyword.Text, "font-face"))
        {
            if (new FontFaceParser(_reporter).Parse(keyword, _declarations.Split(body.Children)) is { } face)
            {
                _sheet.FontFaces.Add(face);
            }
        }
        else if (LeftOut.AtRule(keyword.Text) is { } advice)
        {
            _reporter.Add(Rules.UnsupportedCss, keyword.Span,
                $"QHTML's CSS leaves out '{keyword.Shown}', so the rule is dropped. {advice}");
        }
        else if (!Chars.Is(keyword.Text, "charset"))
        {
            _reporter.Suggest(Rules.BadCssSyntax, keyword.Span, $"'{keyword.Shown}' is no rule of CSS, so it is dropped.",
                _reporter.Speller.Nearest("@" + keyword.Text, AtRules));
        }
    }
}
