using QHtml.Language.Css;

namespace QHtml.Cli.Editing;

/// <summary>Explains a class, a property, a variable, a colour or a url().</summary>
internal static class CssHelp
{
    private const int MostShown = 6;

    public static Help? At(Scene scene, int offset)
    {
        var css = scene.File.Css;
        if (css.Classes.Find(found => found.Span.Touches(offset)) is { } mention)
        {
            return OnClass(scene, mention);
        }

        if (css.Declarations.Find(found => found.Span.Touches(offset)) is not { } declaration)
        {
            return null;
        }

        if (declaration.Name.Span.Touches(offset))
        {
            return declaration.IsVariable ? OnVariable(scene, declaration.Name) : OnProperty(declaration);
        }

        return InValue(scene, declaration, offset);
    }

    private static Help? OnClass(Scene scene, ClassMention mention)
    {
        var rules = scene.Styled
            .SelectMany(file => file.Css.Classes.Where(found => found.Name == mention.Name && found.Rule is not null)
                .Select(found => (File: file, found.Span, Rule: found.Rule!.Value)))
            .DistinctBy(found => (found.File, found.Rule))
            .ToList();
        var shown = rules.Take(MostShown).Select(found => Excerpts.OneLine(found.File.Text, found.Rule));
        return rules.Count == 0 ? null : new Help(mention.Span, "." + mention.Name, [.. shown])
        {
            Definitions = rules.ConvertAll(found => new Definition(found.File, found.Span)),
        };
    }

    private static Help? OnProperty(CssDeclaration declaration)
    {
        var name = declaration.Name;
        if (declaration.Property is not { } property)
        {
            return LeftOut.Property(name.Text) is { } advice
                ? new Help(name.Span, name.Text, $"QHTML's CSS leaves it out. {advice}")
                : null;
        }

        return new Help(name.Span, property.Name, ValueMistakes.Takes(property));
    }

    private static Help? OnVariable(Scene scene, Component name)
    {
        var found = scene.Variables.Where(each => each.Declaration.Name.Text == name.Text).ToList();
        var shown = found.Take(MostShown).Select(each => $"{each.Declaration.ValueText}, in {each.File.Name ?? "this file"}");
        return found.Count == 0 ? null : new Help(name.Span, name.Text, [.. shown])
        {
            Definitions = found.ConvertAll(each => new Definition(each.File, each.Declaration.Name.Span)),
        };
    }

    private static Help? InValue(Scene scene, CssDeclaration declaration, int offset)
    {
        foreach (var (span, color) in Swatches.In(declaration))
        {
            if (span.Touches(offset))
            {
                return new Help(span, Excerpts.OneLine(scene.Text, span), Swatches.Describe(color));
            }
        }

        var touched = DeclarationParser.Flatten(declaration.Value).Where(token => token.Span.Touches(offset)).ToList();
        if (touched.Find(token => token is { Kind: ComponentKind.Url, Hole: null }) is { } url)
        {
            return Help.OnFile(scene, url.Span, url.Text);
        }

        return touched.FindLast(token => token.IsFunction("var")) is { Children: [var name, ..] } ? OnVariable(scene, name) : null;
    }
}
