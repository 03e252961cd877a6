using QHtml.Language.Cascade;
using QHtml.Language.Schema;
using QHtml.Language.Syntax;

namespace QHtml.Cli.Editing;

/// <summary>Explains what stands at one place, and says where it is defined.</summary>
internal static class HoverHelp
{
    public static IReadOnlyDictionary<string, string> CssAttributeHelp { get; } = new Dictionary<string, string>
    {
        ["CLASS"] = "Classes for rules to match, with spaces between. class:name={Test} gives one where its test is true.",
        ["ID"] = "A name for rules to match, and for FindElement.",
        ["STYLE"] = "CSS declarations for this element. A hole gives a colour, a number or a picture.",
        ["LANG"] = "The language of the text, which picks fonts and the forms of letters.",
        ["DIR"] = AttributeTable.Dir.Help,
    };

    public static Help? At(Scene scene, int offset) => HoleHelp.At(scene, offset) ?? CssHelp.At(scene, offset) ?? InTag(scene, offset);

    private static Help? InTag(Scene scene, int offset)
    {
        var source = scene.Tokens;
        if (source.TokenAt(offset) is not { IsTag: true } token)
        {
            return null;
        }

        if (offset <= token.Inner.End)
        {
            return ImportHelp.OnTag(scene, token) ?? (source.TagOf(token) is { } tag ? OnTag(token, tag) : null);
        }

        var attribute = source.AttributesOf(token).Find(each => each.Span.Touches(offset));
        return attribute == default
            ? null
            : ImportHelp.OnAttribute(scene, token, attribute) ?? OnAttribute(scene, token, attribute, offset);
    }

    private static Help OnTag(Token token, TagInfo tag) => new(token.Inner, tag.Name, tag.Attributes.Length == 0
        ? [tag.Help]
        : [tag.Help, $"Attributes: {string.Join(", ", tag.Attributes.Select(info => info.Name))}."]);

    private static Help? OnAttribute(Scene scene, Token token, AttributeSyntax attribute, int offset)
    {
        var source = scene.Tokens;
        var isOnValue = offset > attribute.Name.End;
        if (source.InfoOf(token, attribute) is not { } info)
        {
            var name = source.TextOf(attribute.Name).Split(':')[0].ToUpperInvariant();
            var isCss = source.TagOf(token) is { } tag && CssAttributes.Includes(tag, source.Text, attribute.Name);
            return isCss && !isOnValue && CssAttributeHelp.TryGetValue(name, out var help) ? new Help(attribute.Name, name, help) : null;
        }

        var value = Entities.Decode(source.Text, attribute.Value);
        if (isOnValue && source.TakesColor(token, attribute) && Swatches.Parse(value) is { } color)
        {
            return new Help(attribute.Value, value, Swatches.Describe(color), info.Help);
        }

        if (isOnValue && info.Syntax is ValueSyntax.File or ValueSyntax.Picture && Help.OnFile(scene, attribute.Value, value) is { } file)
        {
            return file;
        }

        var subject = info.Abbreviation is null ? info.Name : $"{info.Name} ({info.Abbreviation})";
        var standing = info.IsRequired ? " Required." : info.Default is null ? "" : $" Default: {info.Default}.";
        return new Help(isOnValue ? attribute.Span : attribute.Name, subject, info.Help, $"Value: {info.ValueHelp}.{standing}");
    }
}
