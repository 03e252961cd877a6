using QHtml.Language.Cascade;
using QHtml.Language.Schema;
using QHtml.Language.Syntax;

namespace QHtml.Cli.Editing;

/// <summary>Finds what could be typed at one place.</summary>
internal sealed class Completer
{
    private readonly Scene _scene;
    private readonly TokenList _whole;
    private readonly int _offset;

    // While a tag is being typed, what follows the cursor would be misread as the rest of it.
    private readonly TokenList _before;

    private Completer(Scene scene, int offset)
    {
        _scene = scene;
        _whole = scene.Tokens;
        _offset = offset;
        _before = Lexer.Read(scene.Text[..offset]);
    }

    /// <summary>What it replaces is on one line, as the protocol demands.</summary>
    public static Completion? At(Scene scene, int offset)
    {
        var found = scene.File.Kind == FileKind.Sheet ? CssCompleter.InSheet(scene, 0, offset) : new Completer(scene, offset).Complete();
        return found is null || scene.Text.AsSpan(found.Typed.Start, found.Typed.Length).ContainsAny('\r', '\n') ? null : found;
    }

    /// <summary>Names follow the case of what has been typed, and are in lower case before that.</summary>
    public static string Cased(string name, ReadOnlySpan<char> typed) =>
        typed is [var first, ..] && char.IsUpper(first) && !typed.ContainsAnyInRange('a', 'z')
            ? name.ToUpperInvariant()
            : name.ToLowerInvariant();

    private static string HelpFor(string cssAttribute) => HoverHelp.CssAttributeHelp[cssAttribute];

    private Completion? Complete()
    {
        if (_offset == 0 || _whole.TokenAt(_offset - 1) is not { } around)
        {
            return null;
        }

        if (around.Kind is TokenKind.Comment or TokenKind.Speech && _offset < around.Span.End)
        {
            return null;
        }

        if (around.Kind == TokenKind.StartTag && FinishedValue(around) is { } value)
        {
            return new ValueCompleter(_scene, _whole, around, _offset).Complete(value);
        }

        var token = _before.Tokens[^1];
        return token switch
        {
            { Kind: TokenKind.RawText } => _before.OpensSheet(_before.Tokens[^2]) ? InStyle(token) : null,
            { Kind: TokenKind.Text } when _whole.Text[_offset - 1] == '<' => Tags(_offset),
            { Kind: TokenKind.Text } => HoleCompleter.InText(_scene, token.Span.Start, _offset),
            _ when _before.OpensSheet(token) => CssCompleter.InSheet(_scene, _offset, _offset),
            { IsTag: false } or { IsUnterminated: false } => null,
            { Kind: TokenKind.EndTag } => token.Inner.End == _offset ? EndTags(token) : null,
            _ when token.Inner.End == _offset => Tags(token.Inner.Start),
            _ => InsideTag(token),
        };
    }

    // Cut at the cursor, a value that holds '>', '=' or a space would end too early.
    private AttributeSyntax? FinishedValue(Token token)
    {
        foreach (var attribute in _whole.AttributesOf(token))
        {
            var isBareTest = attribute.Form == ValueForm.Bare && _whole.IsTest(token, attribute) && _offset > attribute.Value.Start;
            if (attribute.Value.Touches(_offset) && (attribute.Form == ValueForm.Quoted || isBareTest))
            {
                return attribute;
            }
        }

        return null;
    }

    private Completion? InStyle(Token content)
    {
        var typed = _before.TextOf(content.Span);
        var endTag = typed.LastIndexOf("</", StringComparison.Ordinal);
        return endTag >= 0 && "style".StartsWith(typed[(endTag + 2)..], StringComparison.OrdinalIgnoreCase)
            ? From(content.Span.Start + endTag + 2, [new Choice(_before.TextOf(_before.Tokens[^2].Inner), ChoiceKind.Tag)])
            : CssCompleter.InSheet(_scene, content.Span.Start, _offset);
    }

    private Completion From(int start, IEnumerable<Choice> choices) => Completion.Between(start, _offset, choices);

    private string Cased(string name, int start) => Cased(name, _whole.Text.AsSpan(start, _offset - start));

    private Completion Tags(int start)
    {
        var components = _scene.Components.Select(tag => new Choice(tag.Name, ChoiceKind.Tag, tag.File.Name));
        var tags = TagTable.All.Where(tag => tag.Kind != TagKind.Unsupported || tag.Name == "STYLE")
            .Select(tag => new Choice(Cased(tag.Name, start), ChoiceKind.Tag, Help: tag.Help));
        return From(start, components.Concat(tags));
    }

    private Completion EndTags(Token token) =>
        From(token.Inner.Start, AwaitingEnd(token).Select(open => new Choice(_before.TextOf(open.Inner), ChoiceKind.Tag)).Distinct());

    private IEnumerable<Token> AwaitingEnd(Token next) => new Outline(_before, next.Span.Start).Open
        .Where(open => _scene.ComponentOf(open) is { } component ? component.Slots.Any() : _before.TagOf(open) is not null);

    private Completion? InsideTag(Token token) => _before.AttributesOf(token) switch
    {
        [.., { Form: ValueForm.None } last] when last.Name.End == _offset => _before.RoleOf(token, last) == CssRole.ClassTest
            ? From(MarkupText.TestedClassOf(last).Start, CssChoices.RuledClasses(_scene))
            : Attributes(token, last.Name.Start),
        [.., { Form: ValueForm.Bare or ValueForm.MissingQuote } last] when last.Value.End == _offset =>
            new ValueCompleter(_scene, _before, token, _offset).Complete(last),
        _ => Chars.IsSpace(_whole.Text[_offset - 1]) ? Attributes(token, _offset) : null,
    };

    private Completion Attributes(Token typed, int start)
    {
        var finished = _whole.TokenAt(typed.Span.Start)!.Value;
        var isFinished = !finished.IsUnterminated && finished.Span.Start == typed.Span.Start;
        var source = isFinished ? _whole : _before;
        var token = isFinished ? finished : typed;
        var given = source.AttributesOf(token)
            .Where(attribute => attribute.Name.Start != start || start == _offset)
            .Select(attribute => source.InfoOf(token, attribute)?.Name ?? source.TextOf(attribute.Name));
        var choices = OwnAttributes(source, token, start).Concat(SlotAttribute(token, start));
        return From(start, choices.ExceptBy(given, choice => choice.Text, StringComparer.OrdinalIgnoreCase));
    }

    private IEnumerable<Choice> OwnAttributes(TokenList source, Token token, int start)
    {
        if (_scene.ComponentOf(token) is { } component)
        {
            return component.Parameters.OrderByDescending(parameter => parameter.IsRequired)
                .Select(parameter => new Choice(parameter.Name, ChoiceKind.Attribute, parameter.Description));
        }

        if (source.TagOf(token) is not { } tag)
        {
            return [];
        }

        var arguments = (_scene.MessageOf(source, token) is { } message ? _scene.ArgumentsOf(message) : [])
            .Select(argument => new Choice(argument.Name.Text, ChoiceKind.Attribute, $"An argument in {argument.Message.File.Name}"));
        var own = tag.Attributes.OrderByDescending(info => info.IsRequired)
            .Select(info => new Choice(Cased(info.Name, start), ChoiceKind.Attribute, info.ValueHelp, info.Help));
        var css = CssAttributes.Names.Where(_ => CssAttributes.IsDrawn(tag))
            .Select(name => new Choice(Cased(name, start), ChoiceKind.Attribute, Help: HelpFor(name)));
        return arguments.Concat(own).Concat(css);
    }

    private IEnumerable<Choice> SlotAttribute(Token token, int start) => ValueCompleter.SlotsAround(_scene, token).Any()
        ? [new Choice(Cased("SLOT", start), ChoiceKind.Attribute, Help: "The component's SLOT that this element fills.")]
        : [];
}
