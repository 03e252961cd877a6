using QHtml.Language.Schema;
using QHtml.Language.Syntax;

namespace QHtml.Cli.Editing;

/// <summary>Finds what could be typed in an attribute's value.</summary>
internal sealed class ValueCompleter(Scene scene, TokenList source, Token token, int offset)
{
    private static readonly string[] CommonTypes =
        ["string", "int", "long", "double", "decimal", "bool", "DateTime", "DateOnly", "TimeSpan", "SkiaSharp.SKColor"];

    /// <summary>The names of the slots of the component that a tag stands in.</summary>
    public static IEnumerable<string> SlotsAround(Scene scene, Token token) => scene.Components.Count == 0 ? [] :
        new Outline(scene.Tokens, token.Span.Start).Open
            .Select(scene.ComponentOf)
            .FirstOrDefault(component => component?.Slots.Any() == true)?.SlotNames ?? [];

    public Completion? Complete(AttributeSyntax attribute)
    {
        var start = attribute.Value.Start;
        var typed = source.Text[start..offset];
        var isInHole = typed.LastIndexOf('{') > typed.LastIndexOf('}');
        if (source.IsTest(token, attribute))
        {
            return typed.Contains('{') ? HoleCompleter.InTest(scene, start, offset) : From(start, Holes());
        }

        if (isInHole)
        {
            return source.MayHoldHoles(token, attribute) ? HoleCompleter.InText(scene, start, offset) : null;
        }

        if (scene.ComponentOf(token)?.FindParameter(source.TextOf(attribute.Name)) is { } parameter)
        {
            return typed.Contains('{') ? null : From(start, LiteralsOf(parameter, typed).Concat(Holes()));
        }

        return source.RoleOf(token, attribute) switch
        {
            CssRole.Style => CssCompleter.InAttribute(scene, start, offset),
            CssRole.Classes => Classes(attribute, typed),
            _ => typed.Contains('{') ? null : Plain(attribute, typed),
        };
    }

    private static IEnumerable<Choice> Words(IEnumerable<string> words, string typed) =>
        words.Select(word => new Choice(Completer.Cased(word, typed), ChoiceKind.Keyword));

    private static IEnumerable<Choice> Colors(string typed) =>
        ColorNames.Table.Names.Select(name => CssChoices.Color(Completer.Cased(name, typed), Swatches.Parse(name)!));

    private static IEnumerable<Choice> LiteralsOf(HoleName parameter, string typed) => parameter.Type!.TrimEnd('?').Split('.')[^1] switch
    {
        "SKColor" => Colors(typed),
        "bool" or "Boolean" => Words(["true", "false"], typed),
        _ => [],
    };

    private Completion From(int start, IEnumerable<Choice> choices) => Completion.Between(start, offset, choices);

    private IEnumerable<Choice> Holes() =>
        scene.File.Holes.At(token.Span.Start).Select(name => new Choice($"{{{name.Name}}}", ChoiceKind.Name, name.Description));

    private Completion Classes(AttributeSyntax attribute, string typed)
    {
        var start = attribute.Value.Start + typed.AsSpan().LastIndexOfAny(" \t\r\n") + 1;
        var given = source.WordsOf(attribute.Value).Where(word => !word.Touches(offset)).Select(source.TextOf);
        return From(start, CssChoices.RuledClasses(scene).ExceptBy(given, choice => choice.Text));
    }

    private Completion? Plain(AttributeSyntax attribute, string typed)
    {
        var start = attribute.Value.Start;
        var name = source.TextOf(attribute.Name).ToUpperInvariant();
        if (source.IsMessage(token))
        {
            return From(start, name == "KEY" ? MessageKeys() : Holes());
        }

        if (name == "SLOT")
        {
            return From(start, SlotsAround(scene, token).Select(slot => new Choice(slot, ChoiceKind.Keyword)));
        }

        if (source.InfoOf(token, attribute) is not { } info)
        {
            return name == "DIR" && source.TagOf(token) is not null ? From(start, Words(AttributeTable.Dir.Keywords!.Names, typed)) : null;
        }

        var holes = info.TakesHole ? Holes() : [];
        if (info.Syntax is ValueSyntax.File or ValueSyntax.Picture)
        {
            var files = FileChoices.After(scene, typed, offset, FileChoices.ExtensionsFor(source.TagOf(token)!, info));
            return files.Typed.Start == start ? From(start, files.Choices.Concat(holes)) : files;
        }

        var literals = info switch
        {
            _ when source.TakesColor(token, attribute) => Colors(typed),
            { Keywords: { } keywords } => Words(keywords.Names, typed),
            { Syntax: ValueSyntax.PixelsOrAuto } => Words(["AUTO"], typed),
            { Syntax: ValueSyntax.Type } => CommonTypes.Select(type => new Choice(type, ChoiceKind.Keyword)),
            _ => [],
        };
        return From(start, literals.Concat(holes));
    }

    private IEnumerable<Choice> MessageKeys() => scene.Messages.DistinctBy(message => message.Entry.Key)
        .Select(message => new Choice(message.Entry.Key, ChoiceKind.Message, message.File.Name, Excerpts.OneLine(message.Entry.Text!)));
}
