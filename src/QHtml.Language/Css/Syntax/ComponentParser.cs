using QHtml.Language.Diagnostics;

namespace QHtml.Language.Css;

/// <summary>Nests tokens by their brackets.</summary>
internal sealed class ComponentParser
{
    private readonly CssText _text;
    private readonly Tokenizer _tokenizer;
    private int _count;
    private SourceSpan _place;

    private ComponentParser(CssText text, Reporter reporter)
    {
        _text = text;
        _tokenizer = new Tokenizer(text, reporter);
    }

    /// <summary>Gives nothing for CSS that is past a limit.</summary>
    public static List<Component> Parse(CssText text, Reporter reporter)
    {
        var parser = new ComponentParser(text, reporter);
        try
        {
            return parser.ReadUpTo(null, 0, out _);
        }
        catch (CssLimitException refusal)
        {
            reporter.Add(Rules.PastLimit, parser._place, refusal.Message);
            return [];
        }
    }

    /// <summary>The stretches between the delimiters, of which there is one more than of delimiters.</summary>
    public static List<List<Component>> Split(IEnumerable<Component> components, char delimiter)
    {
        List<List<Component>> parts = [[]];
        foreach (var component in components)
        {
            if (component.Is(delimiter))
            {
                parts.Add([]);
            }
            else
            {
                parts[parts.Count - 1].Add(component);
            }
        }

        return parts;
    }

    private List<Component> ReadUpTo(char? closing, int depth, out Component? closer)
    {
        if (depth > CssLimits.Nesting)
        {
            throw new CssLimitException($"Brackets in CSS are nested deeper than the limit of {CssLimits.Nesting}.");
        }

        var components = new List<Component>();
        while ((closer = _tokenizer.Next()) is { } token && !(closing is { } wanted && token.Is(wanted)))
        {
            _place = token.Span;
            if (++_count > CssLimits.Tokens)
            {
                throw new CssLimitException($"The CSS has more tokens than the limit of {Reporter.Figure(CssLimits.Tokens)}.");
            }

            components.Add(token.Kind is ComponentKind.Function or ComponentKind.Brackets ? Fill(token, depth) : token);
        }

        return components;
    }

    private Component Fill(Component opener, int depth)
    {
        var closing = opener.IsBrackets('{') ? '}' : opener.IsBrackets('[') ? ']' : ')';
        var children = ReadUpTo(closing, depth + 1, out var closer);
        opener.Close(children, closer?.Span.End ?? _text.OffsetOf(_text.Range.End));
        opener.IsUnclosed = closer is null;
        return opener.IsFunction("url") && children is [{ Kind: ComponentKind.String } address]
            ? new Component(ComponentKind.Url, address.Text, opener.Source, opener.Span) { FollowsSpace = opener.FollowsSpace }
            : opener;
    }
}
