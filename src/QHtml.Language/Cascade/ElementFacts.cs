using QHtml.Language.Schema;
using QHtml.Language.Templates;

namespace QHtml.Language.Cascade;

/// <summary>Completes an element's declarations, and reads from them what the binder can already settle of white space.</summary>
internal static class ElementFacts
{
    public static void Settle(StyledElement element, bool hasAlign)
    {
        if (element.TagName == "TH" && !hasAlign)
        {
            var centered = Term.Keyword((int)TextAlign.CenterUnlessInherited);
            element.Declarations.Insert(0, new Longhand(Property.TextAlign, centered, Term.True));
        }

        if ((element.Attributes.Language ?? element.PageAttributes.Language) is { } language)
        {
            var value = language.Length == 0 ? Term.Initial : Term.Of(language);
            element.Declarations.Add(new Longhand(Property.Language, value, Term.True));
        }

        element.MayKeepWhiteSpace = element.Parent?.MayKeepWhiteSpace ?? false;
        element.EndsLines = element.Element.Tag is not { IsStyle: true }
            && element.Element.Kind is not (TagKind.Image or TagKind.Doc or TagKind.Control or TagKind.TextSource);
        foreach (var (property, value, condition) in element.Declarations)
        {
            Read(element, property, value, isCertain: condition == Term.True);
        }
    }

    private static void Read(StyledElement element, Property property, Term value, bool isCertain)
    {
        var keyword = value.Kind == TermKind.Keyword ? (int)value.Number : -1;
        switch (property)
        {
            case Property.WhiteSpaceCollapse when keyword == (int)WhiteSpace.Collapse || value == Term.Initial:
                element.MayKeepWhiteSpace &= !isCertain;
                break;
            case Property.WhiteSpaceCollapse:
                element.MayKeepWhiteSpace |= value != Term.Inherit || element.Parent is { MayKeepWhiteSpace: true };
                break;
            case Property.Display:
                element.EndsLines &= (Display)keyword is Display.Block or Display.Flex or Display.FlowRoot or Display.ListItem;
                break;
            case Property.Position:
                element.EndsLines &= (Positioning)keyword is Positioning.Static or Positioning.Relative;
                break;
        }
    }
}
