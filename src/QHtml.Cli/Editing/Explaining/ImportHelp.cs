using QHtml.Language.Messages;
using QHtml.Language.Syntax;

namespace QHtml.Cli.Editing;

/// <summary>Explains what IMPORT brings in: a component with its PARAMs, and a message with its arguments.</summary>
internal static class ImportHelp
{
    public static Help? OnTag(Scene scene, Token token)
    {
        if (scene.ComponentOf(token) is not { } component)
        {
            return null;
        }

        List<string> paragraphs = [$"The component {component.File.Name}."];
        paragraphs.AddRange(component.Parameters.Select(parameter => $"{parameter.Name}: {parameter.Description}"));
        if (component.SlotNames.Any())
        {
            paragraphs.Add($"Slots: {string.Join(", ", component.SlotNames)}.");
        }

        return new Help(token.Inner, component.Name, [.. paragraphs]) { Definitions = [new Definition(component.File, default)] };
    }

    public static Help? OnAttribute(Scene scene, Token token, AttributeSyntax attribute)
    {
        var name = scene.Tokens.TextOf(attribute.Name);
        if (scene.ComponentOf(token) is { } component)
        {
            var parameter = component.FindParameter(name);
            return parameter is null ? null : new Help(attribute.Name, parameter.Name, parameter.Description)
            {
                Definitions = [new Definition(component.File, parameter.Span)],
            };
        }

        return scene.MessageOf(scene.Tokens, token) is { } message ? InMessage(scene, message, attribute, name) : null;
    }

    private static Help? InMessage(Scene scene, Message message, AttributeSyntax attribute, string name)
    {
        var entry = message.Entry;
        if (Chars.Is(name, "KEY"))
        {
            return new Help(attribute.Value, entry.Key, Excerpts.OneLine(entry.Text!), $"In {message.File.Name}.")
            {
                Definitions = [new Definition(message.File, entry.KeySpan)],
            };
        }

        var (user, argument) = scene.ArgumentsOf(message).FirstOrDefault(each => ArgumentName.Comparer.Equals(each.Name.Text, name));
        if (argument is null)
        {
            return null;
        }

        return new Help(attribute.Name, argument.Text, $"An argument of {entry.Key}.", Excerpts.OneLine(user.Entry.Text!))
        {
            Definitions = [new Definition(user.File, user.Entry.InFile(argument.Span))],
        };
    }
}
