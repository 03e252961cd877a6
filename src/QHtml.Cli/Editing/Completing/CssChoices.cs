using QHtml.Language.Css;
using QHtml.Language.Templates;

namespace QHtml.Cli.Editing;

/// <summary>The names that a scene's CSS defines, as choices.</summary>
internal static class CssChoices
{
    public static Choice Color(string name, Term color) =>
        new(name, ChoiceKind.Color, Help: Swatches.Hex(Swatches.ValueOf(color, QHtmlTheme.Light)));

    /// <summary>The classes that selectors name.</summary>
    public static IEnumerable<Choice> RuledClasses(Scene scene) => scene.Styled
        .SelectMany(file => file.Css.Classes.Where(found => found.Rule is not null)
            .Select(found => new Choice(found.Name, ChoiceKind.Class, file.Name, Excerpts.OneLine(file.Text, found.Rule!.Value))))
        .DistinctBy(choice => choice.Text);

    /// <summary>The classes of elements and of selectors, less the one that is being typed.</summary>
    public static IEnumerable<Choice> AllClasses(Scene scene, int offset) => scene.Styled
        .SelectMany(file => file.Css.Classes.Where(found => found.Name.Length > 0 && !(file == scene.File && found.Span.Touches(offset))))
        .Select(found => new Choice(found.Name, ChoiceKind.Class))
        .Distinct();

    /// <summary>The custom properties, less the one that is being declared.</summary>
    public static IEnumerable<Choice> Variables(Scene scene, int offset) => scene.Variables
        .Where(found => !(found.File == scene.File && found.Declaration.Span.Touches(offset)))
        .Select(found => Variable(found.Declaration))
        .DistinctBy(choice => choice.Text);

    /// <summary>The families that @font-face gives, as they are written there.</summary>
    public static IEnumerable<Choice> Families(Scene scene) => scene.Styled
        .SelectMany(file => file.Css.Declarations)
        .Where(declaration => declaration.IsInFontFace && declaration.Name.Is("font-family") && declaration.Value.Count > 0)
        .Select(declaration => new Choice(declaration.ValueText.Replace('"', '\''), ChoiceKind.Name, "@font-face"))
        .Distinct();

    private static Choice Variable(CssDeclaration declaration) =>
        declaration.Value is [Component only] && Swatches.ColorOf(only) is { } color
            ? Color(declaration.Name.Text, color) with { Detail = declaration.ValueText }
            : new Choice(declaration.Name.Text, ChoiceKind.Name, declaration.ValueText);
}
