using System.Globalization;
using System.Text;
using QHtml.Language.Diagnostics;
using QHtml.Language.Schema;
using QHtml.Language.Syntax;
using QHtml.Language.Templates;

namespace QHtml.Language.Css;

/// <summary>Reads selectors, by Selectors Level 4. One that is wrong is reported, and the others in its list stand.</summary>
internal sealed class SelectorParser(Reporter reporter)
{
    private const int LargestIndex = 1_000_000_000;

    public static readonly string[] PseudoClasses =
        ["root", "first-child", "last-child", "only-child", "nth-child", "nth-last-child", "not"];

    // HTML's, and one letter from one of ours. A sheet that also serves a web page may well name them.
    private static readonly string[] ForeignTags = ["COL", "DFN", "RT", "RP", "BDO", "MAP", "FORM", "PATH", "G", "LABEL", "TIME"];

    private int _parts;

    public List<Selector> ParseList(IReadOnlyList<Component> prelude)
    {
        var selectors = new List<Selector>();
        foreach (var tokens in ComponentParser.Split(prelude, ','))
        {
            _parts = 0;
            if (Parse(tokens, prelude[prelude.Count - 1]) is { } selector)
            {
                selectors.Add(selector);
            }
        }

        return selectors;
    }

    // An+B, from its tokens' text. A sign may stand apart only between An and B.
    private static ChildPlace? ReadPlace(IReadOnlyList<Component> tokens, bool isFromEnd)
    {
        var spelt = new StringBuilder();
        foreach (var token in tokens)
        {
            spelt.Append(token.FollowsSpace ? " " : "").Append(token.Source.Text, token.Span.Start, token.Span.Length);
        }

        var text = spelt.ToString().Trim().ToUpperInvariant();
        if (text is "ODD" or "EVEN")
        {
            return new ChildPlace(2, text == "ODD" ? 1 : 0, isFromEnd);
        }

        var halves = text.Split('N');
        if (halves.Length != 2)
        {
            return Whole(text) is { } only ? new ChildPlace(0, only, isFromEnd) : null;
        }

        var step = halves[0] is "" or "+" or "-" ? Whole(halves[0] + "1") : Whole(halves[0]);
        var rest = halves[1].Trim();
        var offset = rest.Length == 0 ? 0 : rest[0] is '+' or '-' ? Whole(rest[0] + rest.Remove(0, 1).Trim()) : null;
        return step is null || offset is null ? null : new ChildPlace(step.Value, offset.Value, isFromEnd);

        static int? Whole(string digits) =>
            long.TryParse(digits, NumberStyles.AllowLeadingSign, CultureInfo.InvariantCulture, out var number)
                ? (int)Math.Max(-LargestIndex, Math.Min(number, LargestIndex))
                : null;
    }

    private Selector? Parse(List<Component> tokens, Component owner)
    {
        Selector? selector = null;
        for (var at = 0; at < tokens.Count;)
        {
            var combinator = tokens[at].Is('>') ? Combinator.Child : tokens[at].Is('+') ? Combinator.NextSibling : Combinator.Descendant;
            if (combinator != Combinator.Descendant && (selector is null || ++at == tokens.Count))
            {
                Refuse(tokens[selector is null ? at : at - 1], "needs a selector on both sides");
                return null;
            }

            selector = new Selector { Before = selector, Combinator = combinator, Specificity = selector?.Specificity ?? 0 };
            if (!ReadCompound(selector, tokens, ref at))
            {
                return null;
            }

            // HTML and BODY are one element here.
            if (selector is { Tag: "BODY", Before: { IsRoot: true, Before: null }, Combinator: not Combinator.NextSibling })
            {
                selector.Ids.AddRange(selector.Before.Ids);
                selector.Classes.AddRange(selector.Before.Classes);
                selector.Exclusions.AddRange(selector.Before.Exclusions);
                selector.Before = null;
            }
        }

        if (selector is null)
        {
            reporter.Add(Rules.BadSelector, owner.Span, "A selector is missing from this list. Remove the comma that is left over.");
        }

        return selector;
    }

    private bool ReadCompound(Selector selector, List<Component> tokens, ref int at)
    {
        var start = at;
        do
        {
            var token = tokens[at++];
            if (++_parts > CssLimits.SelectorParts)
            {
                reporter.Add(Rules.PastLimit, token.Span, $"The selector has more parts than the limit of {CssLimits.SelectorParts}.");
                return false;
            }

            var next = at < tokens.Count && !tokens[at].FollowsSpace ? tokens[at] : null;
            if (!ReadPart(selector, token, next, isFirst: at == start + 1))
            {
                return false;
            }

            at += token.Is('.') || token.Is(':') ? 1 : 0;
        }
        while (at < tokens.Count && !tokens[at].FollowsSpace && !tokens[at].Is('>') && !tokens[at].Is('+'));
        return true;
    }

    private bool ReadPart(Selector selector, Component token, Component? next, bool isFirst)
    {
        if (isFirst && (token.Is('*') || token.Kind == ComponentKind.Identifier))
        {
            return token.Is('*') || ReadTag(selector, token);
        }

        if (token.Kind == ComponentKind.Hash && !Chars.IsDigit(token.Source.Text[token.Span.Start + 1]))
        {
            selector.Ids.Add(token.Text);
            selector.Specificity += Selector.IdWeight;
            return true;
        }

        if (token.Is('.') && next is { Kind: ComponentKind.Identifier })
        {
            selector.Classes.Add(next.Text);
            selector.Specificity += Selector.ClassWeight;
            return true;
        }

        if (token.Is(':') && next is { Kind: ComponentKind.Identifier or ComponentKind.Function })
        {
            return ReadPseudoClass(selector, next);
        }

        if (token.Is(':') && next?.Is(':') == true)
        {
            return Unsupported(SourceSpan.Between(token.Span.Start, next.Span.End), LeftOut.PseudoElements);
        }

        return token.Is('~') || token.IsBrackets('[')
            ? Unsupported(token.Span, LeftOut.OtherSelectors)
            : Refuse(token, "cannot stand in a selector here");
    }

    private bool ReadTag(Selector selector, Component token)
    {
        var name = token.Text.ToUpperInvariant();
        var isKnown = TagTable.Find(name) is not null || ForeignTags.Contains(name);
        if (!isKnown && reporter.Speller.Nearest(name, TagTable.Names, mostEdits: 1) is { } meant)
        {
            var message = $"'{token.Shown}' is no tag, so the selector is dropped.";
            reporter.Suggest(Rules.BadSelector, token.Span, message, reporter.InCaseOf(token.Span, meant));
            return false;
        }

        // A sheet that also serves web pages may name HTML's other tags, and custom ones, which have a hyphen.
        if (!isKnown && MissingTags.AdviceFor(name) is null && !name.Contains('-'))
        {
            reporter.Add(Rules.BadSelector, token.Span,
                $"'{token.Shown}' is no tag, so the selector is dropped. Write '.{token.Shown}' for a class.");
            return false;
        }

        selector.IsRoot = name == "HTML";
        selector.Tag = selector.IsRoot ? null : name;
        selector.Specificity += Selector.TagWeight;
        return true;
    }

    private bool ReadPseudoClass(Selector selector, Component token)
    {
        if (token.IsFunction("not"))
        {
            return ReadExclusions(selector, token);
        }

        selector.Specificity += Selector.ClassWeight;
        if (token.IsFunction("nth-child") || token.IsFunction("nth-last-child"))
        {
            var place = ReadPlace(token.Children, isFromEnd: token.IsFunction("nth-last-child"));
            selector.Places.Add(place ?? default);
            return place is not null || Refuse(token, "must hold odd, even, a number, or a form such as 2n+1");
        }

        if (token.Is("first-child") || token.Is("only-child"))
        {
            selector.Places.Add(new ChildPlace(0, 1, IsFromEnd: false));
        }

        if (token.Is("last-child") || token.Is("only-child"))
        {
            selector.Places.Add(new ChildPlace(0, 1, IsFromEnd: true));
        }

        selector.IsRoot |= token.Is("root");
        return token.Is("root") || token.Is("first-child") || token.Is("last-child") || token.Is("only-child") || RefusePseudoClass(token);
    }

    private bool ReadExclusions(Selector selector, Component function)
    {
        var strongest = 0;
        foreach (var tokens in ComponentParser.Split(function.Children, ','))
        {
            if (Parse(tokens, function) is not { } exclusion)
            {
                return false;
            }

            selector.Exclusions.Add(exclusion);
            strongest = Math.Max(strongest, exclusion.Specificity);
        }

        selector.Specificity += strongest;
        return true;
    }

    private bool RefusePseudoClass(Component token)
    {
        var name = new SourceSpan(token.Span.Start, Math.Min(token.Text.Length, token.Span.Length));
        if (LeftOut.PseudoClass(token.Text) is { } advice)
        {
            return Unsupported(SourceSpan.Between(name.Start - 1, name.End), advice);
        }

        var meant = reporter.Speller.Nearest(token.Text, PseudoClasses);
        if (meant is not null && Chars.Is(token.Text, meant))
        {
            return Refuse(token, token.Kind == ComponentKind.Function ? "takes no brackets" : "needs brackets");
        }

        reporter.Suggest(Rules.BadSelector, name, $"':{reporter.Show(name)}' is no pseudo-class, so the selector is dropped.", meant);
        return false;
    }

    private bool Unsupported(SourceSpan span, string advice)
    {
        reporter.Add(Rules.UnsupportedCss, span, $"QHTML's CSS leaves out '{reporter.Show(span)}', so the selector is dropped. {advice}");
        return false;
    }

    private bool Refuse(Component token, string problem)
    {
        reporter.Add(Rules.BadSelector, token.Span, $"'{token.Shown}' {problem}, so the selector is dropped.");
        return false;
    }
}
