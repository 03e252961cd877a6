using QHtml.Language.Binding;
using QHtml.Language.Diagnostics;
using QHtml.Language.Schema;
using QHtml.Language.Syntax;

namespace QHtml.Cli.Editing;

/// <summary>Help on a stretch of markup, as plain text.</summary>
internal sealed record Help(SourceSpan Span, string Subject, params string[] Paragraphs);

/// <summary>Explains the tag, attribute, colour or hole at one place.</summary>
internal static class HoverHelp
{
    public static Help? At(TokenList source, int offset) => source.TokenAt(offset) switch
    {
        { Kind: TokenKind.Text } => OnHole(source, offset),
        { } token when source.TagOf(token) is { } tag => offset <= token.Inner.End ? OnTag(token, tag) : OnAttribute(source, token, offset),
        _ => null,
    };

    private static Help OnTag(Token token, TagInfo tag) => new(token.Inner, tag.Name, tag.Attributes.Length == 0
        ? [tag.Help]
        : [tag.Help, $"Attributes: {string.Join(", ", tag.Attributes.Select(info => info.Name))}."]);

    private static Help? OnAttribute(TokenList source, Token token, int offset)
    {
        var attribute = source.AttributesOf(token).Find(each => each.Span.Touches(offset));
        if (attribute == default || source.InfoOf(token, attribute) is not { } info)
        {
            return null;
        }

        var isOnValue = offset > attribute.Name.End;
        if (isOnValue && info.TakesHole && OnHole(source, offset) is { } hole)
        {
            return hole;
        }

        if (isOnValue && source.TakesColor(token, attribute) && source.TextOf(attribute.Value) is var value && Swatches.Parse(value) is { } color)
        {
            var isThemed = ColorNames.Table.TryFind(value.Trim(), out var named) && named.Kind == Language.Templates.ValueKind.SystemColor;
            return new(attribute.Value, value, isThemed
                ? $"A system colour: {Swatches.Hex(color)} in the light theme, and {Swatches.Hex(QHtmlTheme.Dark[named.SystemColor])} in the dark one."
                : Swatches.Hex(color), info.Help);
        }

        var standing = info.IsRequired ? " Required." : info.Default is null ? "" : $" Default: {info.Default}.";
        return new(isOnValue ? attribute.Span : attribute.Name, info.Abbreviation is null ? info.Name : $"{info.Name} ({info.Abbreviation})",
            info.Help, $"Value: {info.ValueHelp}.{standing}");
    }

    private static Help? OnHole(TokenList source, int offset)
    {
        if (HoleNames.StartOfRoot(source.Text, offset) is not { } start)
        {
            return null;
        }

        var span = SourceSpan.Between(start, CSharpNames.EndOfIdentifier(source.Text, start, source.Text.Length));
        return HoleNames.At(source, offset).FirstOrDefault(known => known.Name == source.TextOf(span)) is { } name
            ? new(span, name.Name, name.Description)
            : null;
    }
}
