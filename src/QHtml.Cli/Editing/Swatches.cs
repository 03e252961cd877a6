using QHtml.Language.Css;
using QHtml.Language.Diagnostics;
using QHtml.Language.Schema;
using QHtml.Language.Syntax;
using QHtml.Language.Templates;
using SkiaSharp;

namespace QHtml.Cli.Editing;

/// <summary>The colours in markup and CSS, and the ways to write one. A system colour shows as in the light theme.</summary>
internal static class Swatches
{
    public static IEnumerable<(SourceSpan Span, SKColor Color)> In(SourceFile file) => file.Css.Declarations
        .SelectMany(In)
        .Select(found => (found.Span, ValueOf(found.Color, QHtmlTheme.Light)))
        .Concat(InAttributes(file.Tokens))
        .OrderBy(swatch => swatch.Item1.Start);

    /// <summary>Each is a colour or a system colour. A font may have a colour's name.</summary>
    public static IEnumerable<(SourceSpan Span, Term Color)> In(CssDeclaration declaration) =>
        declaration.IsVariable || declaration.Property is { Name: not ("font" or "font-family") } ? In(declaration.Value) : [];

    public static SKColor ValueOf(Term color, QHtmlTheme theme) =>
        color.Kind == TermKind.SystemColor ? theme[(QHtmlSystemColor)color.Number] : new SKColor((uint)color.Number);

    public static string Describe(Term color)
    {
        var light = Hex(ValueOf(color, QHtmlTheme.Light));
        return color.Kind == TermKind.SystemColor
            ? $"A system colour: {light} in the light theme, and {Hex(ValueOf(color, QHtmlTheme.Dark))} in the dark one."
            : light;
    }

    /// <summary>Null for what is no colour, and for one that depends on something.</summary>
    public static Term? ColorOf(Component value)
    {
        try
        {
            var term = ColorValues.Color(new ValueReader([value], new ValueFailure()));
            return term?.Kind is TermKind.Color or TermKind.SystemColor ? term : null;
        }
        catch (CssLimitException)
        {
            return null;
        }
    }

    /// <summary>Reads a colour as an attribute takes it.</summary>
    public static Term? Parse(string text) => !ColorParser.TryParse(text, out var color) ? null
        : color.Kind == ValueKind.SystemColor ? Term.Color(color.SystemColor) : Term.Color(color.Argb);

    public static string Hex(SKColor color) =>
        $"#{color.Red:X2}{color.Green:X2}{color.Blue:X2}" + (color.Alpha == byte.MaxValue ? "" : $"{color.Alpha:X2}");

    /// <summary>None has a space, so each works without quotes.</summary>
    public static IEnumerable<string> Spellings(SKColor color)
    {
        string[] numeric = color.Alpha == byte.MaxValue ? [Hex(color), $"rgb({color.Red},{color.Green},{color.Blue})"] : [Hex(color)];
        var names = ColorNames.Table.Names
            .Where(name => ColorNames.Table.TryFind(name, out var named) && named == Value.Color((uint)color));
        return numeric.Concat(names);
    }

    private static IEnumerable<(SourceSpan Span, Term Color)> In(IReadOnlyList<Component> value) =>
        value.SelectMany(part => ColorOf(part) is { } color ? [(part.Span, color)] : In(part.Children));

    private static IEnumerable<(SourceSpan Span, SKColor Color)> InAttributes(TokenList source)
    {
        foreach (var token in source.Tokens.Where(token => token is { Kind: TokenKind.StartTag, AttributeCount: > 0 }))
        {
            foreach (var attribute in source.AttributesOf(token))
            {
                if (source.TakesColor(token, attribute) && Parse(Entities.Decode(source.Text, attribute.Value)) is { } color)
                {
                    yield return (attribute.Value, ValueOf(color, QHtmlTheme.Light));
                }
            }
        }
    }
}
