using QHtml.Language.Cascade;
using QHtml.Language.Css;
using QHtml.Language.Diagnostics;
using QHtml.Language.Schema;

namespace QHtml.Cli.Editing;

/// <summary>Finds what could be typed in CSS. It parses all up to the cursor's word, with a probe in that word's place.</summary>
internal sealed class CssCompleter
{
    private static readonly string[] AtRules = ["media", "font-face"];
    private static readonly string[] MediaQueries = ["prefers-color-scheme: dark", "prefers-color-scheme: light"];
    private static readonly string[] GenericFamilies = ["system-ui", "sans-serif", "serif", "monospace"];

    private readonly Scene _scene;
    private readonly int _offset;
    private readonly int _word;
    private readonly CssSource _probed;
    private readonly SourceSpan _span;

    private CssCompleter(Scene scene, int start, int offset)
    {
        _scene = scene;
        _offset = offset;
        _word = offset;
        while (_word > start && scene.Text[_word - 1] is var letter && (char.IsLetterOrDigit(letter) || letter is '-' or '_'))
        {
            _word--;
        }

        _probed = new CssSource(scene.Text[.._word] + CssWords.Probe);
        _span = SourceSpan.Between(start, _probed.Text.Length);
    }

    private string Word => _scene.Text[_word.._offset];

    public static Completion? InSheet(Scene scene, int start, int offset)
    {
        var completer = new CssCompleter(scene, start, offset);
        return completer.InRules(CssOutline.Parse(CssText.OfSheet(completer._probed, completer._span)));
    }

    public static Completion? InAttribute(Scene scene, int start, int offset)
    {
        var completer = new CssCompleter(scene, start, offset);
        var text = CssText.OfAttribute(completer._probed, completer._span, hasHoles: true);
        return completer.InDeclarations(CssOutline.Parse(text), isInFontFace: false);
    }

    private static IEnumerable<Choice> Keywords(IEnumerable<string> words) => words.Select(word => new Choice(word, ChoiceKind.Keyword));

    private static Choice PseudoClass(string name) =>
        name == "not" || name.StartsWith("nth-", StringComparison.Ordinal)
            ? CssWords.Function(name)
            : new Choice(name, ChoiceKind.Keyword);

    // The tokens at the cursor, and the function or brackets that they are in.
    private static (IReadOnlyList<Component> Tokens, Component? Owner) Innermost(IReadOnlyList<Component> tokens, Component? owner) =>
        tokens is [.., { IsUnclosed: true } open] ? Innermost(open.Children, open) : (tokens, owner);

    private static bool IsProbe(Component token) => token is { Kind: ComponentKind.Identifier, Text: CssWords.Probe };

    private static Component? Touching(IReadOnlyList<Component> tokens) =>
        tokens is [.., var before, { FollowsSpace: false }] ? before : null;

    private Completion From(IEnumerable<Choice> choices, bool waitsForLetter = false) =>
        Completion.Between(_word, _offset, choices) with { WaitsForLetter = waitsForLetter };

    private Completion? InRules(IReadOnlyList<Component> components)
    {
        var body = components is [.., { IsUnclosed: true } last] && last.IsBrackets('{') ? last : null;
        List<Component> prelude = [.. components.SkipLast(body is null ? 0 : 1)];
        prelude.RemoveRange(0, prelude.FindLastIndex(token => token.IsBrackets('{') || token.Is(';') || token.Is('}')) + 1);
        if (body is null)
        {
            return InPrelude(prelude);
        }

        return CssOutline.IsAtRule(prelude, "media")
            ? InRules(body.Children)
            : InDeclarations(body.Children, CssOutline.IsAtRule(prelude, "font-face"));
    }

    private Completion? InPrelude(List<Component> prelude)
    {
        if (prelude is [{ Kind: ComponentKind.AtKeyword, Text: CssWords.Probe }])
        {
            return From(Keywords(AtRules));
        }

        var (tokens, owner) = Innermost(prelude, null);
        if (tokens is not [.., var last] || !IsProbe(last))
        {
            return null;
        }

        if (prelude[0].Kind == ComponentKind.AtKeyword)
        {
            return CssOutline.IsAtRule(prelude, "media") ? InMediaQuery(tokens, owner) : null;
        }

        if (owner is not null && !owner.IsFunction("not"))
        {
            return owner.Kind == ComponentKind.Function ? From(Keywords(["odd", "even"])) : null;
        }

        return Touching(tokens) switch
        {
            { } dot when dot.Is('.') => From(CssChoices.AllClasses(_scene, _offset)),
            { } colon when colon.Is(':') => From(SelectorParser.PseudoClasses.Select(PseudoClass)),
            _ => From(TagTable.All.Where(CssAttributes.IsDrawn)
                .Select(tag => new Choice(Completer.Cased(tag.Name, Word), ChoiceKind.Tag, Help: tag.Help)), waitsForLetter: true),
        };
    }

    private Completion InMediaQuery(IReadOnlyList<Component> tokens, Component? brackets) => brackets is null
        ? From(Keywords(MediaQueries.Select(query => $"({query})")), waitsForLetter: tokens.Count > 2)
        : From(Keywords(tokens.Count == 1 ? MediaQueries : ["dark", "light"]));

    private Completion? InDeclarations(IReadOnlyList<Component> components, bool isInFontFace)
    {
        var parts = ComponentParser.Split(components, ';')[^1];
        if (parts is [var only] && IsProbe(only))
        {
            return From(isInFontFace ? FontFaceParser.Descriptors.Select(Name) : Properties(), waitsForLetter: true);
        }

        return parts is [{ Kind: ComponentKind.Identifier } name, var colon, _, ..] && colon.Is(':')
            ? InValue(new CssDeclaration(name, parts[2..], isInFontFace))
            : null;
    }

    private IEnumerable<Choice> Properties() => PropertyTable.All
        .Select(property => Name(property.Name) with { Help = ValueMistakes.Takes(property) })
        .Concat(CssChoices.Variables(_scene, _offset).Select(variable => Name(variable.Text) with { Detail = variable.Detail }));

    private Choice Name(string name)
    {
        var hasColon = _scene.Text.AsSpan(_offset).TrimStart("abcdefghijklmnopqrstuvwxyz- ") is [':', ..];
        return new Choice(name, ChoiceKind.Attribute) { Opening = hasColon ? "" : ": " };
    }

    private Completion? InValue(CssDeclaration declaration)
    {
        var (tokens, owner) = Innermost(declaration.Value, null);
        if (tokens is [.., { Kind: ComponentKind.Url } url] && url.Text.EndsWith(CssWords.Probe, StringComparison.Ordinal))
        {
            var extensions = declaration.IsInFontFace ? FileChoices.Fonts : FileChoices.Pictures;
            return FileChoices.After(_scene, url.Text[..^1] + Word, _offset, extensions);
        }

        var isNumber = Word.TrimStart('-') is [>= '0' and <= '9', ..] || Touching(tokens)?.Is('.') == true;
        if (tokens is not [.., var last] || !IsProbe(last) || isNumber)
        {
            return null;
        }

        if (Touching(tokens)?.Is('!') == true)
        {
            return From(Keywords(["important"]));
        }

        return owner?.IsFunction("var") == true && tokens.Count == 1
            ? From(CssChoices.Variables(_scene, _offset))
            : From(Values(declaration), waitsForLetter: declaration.Value.Count > 1 || owner is not null);
    }

    private IEnumerable<Choice> Values(CssDeclaration declaration)
    {
        if (declaration.IsInFontFace)
        {
            return declaration.Name.Is("src") ? [CssWords.Function("url")] : [];
        }

        var variables = CssChoices.Variables(_scene, _offset).Select(variable => variable with { Text = $"var({variable.Text})" });
        if ((declaration.IsVariable ? PropertyTable.Find("color") : declaration.Property) is not { } property)
        {
            return [];
        }

        var typed = _scene.Text[Math.Min(declaration.Value[0].Span.Start, _word).._word];
        var words = CssWords.TakesAnyName(property, typed)
            ? CssChoices.Families(_scene).Concat(Keywords(GenericFamilies))
            : CssWords.After(property, typed);

        // The few words that are the property's own come before the many colours.
        return words.Concat(variables).OrderBy(choice => choice switch
        {
            _ when CssWords.ForAnyProperty.Contains(choice.Text) => 3,
            _ when choice.Text.StartsWith("var(", StringComparison.Ordinal) => 1,
            { Kind: ChoiceKind.Color } => 2,
            _ => 0,
        });
    }
}
