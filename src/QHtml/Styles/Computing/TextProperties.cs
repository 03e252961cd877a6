using QHtml.Language.Templates;

namespace QHtml.Styles;

/// <summary>Writes CSS's values into a text style whose size and colour are settled.</summary>
internal sealed class TextProperties(Evaluator evaluator, TextStyle text, TextStyle parent, TextStyle initial)
{
    public void Apply(Winners winners)
    {
        foreach (var property in winners.Declared)
        {
            var value = winners[property]!;
            Set(property, value, value == Term.Inherit ? parent : value == Term.Initial ? initial : null);
        }
    }

    // The table of CSS Fonts 4.
    private static int Bolder(int weight) => weight switch { < 350 => 400, < 550 => 700, < 900 => 900, _ => weight };

    private static int Lighter(int weight) => weight switch { < 100 => weight, < 550 => 100, < 750 => 400, _ => 700 };

    // "from" is the style to copy the property from, or null where the value is a real one.
    private void Set(Property property, Term value, TextStyle? from)
    {
        var keyword = (int)value.Number;
        switch (property)
        {
            case Property.Direction: text.Direction = from is null ? (Direction)keyword : from.Direction; break;
            case Property.TextFillColor: text.FillColor = from?.FillColor ?? evaluator.Color(value); break;
            case Property.FontFamily: SetFamilies(value, from); break;
            case Property.FontWeight: SetWeight(value, from); break;
            case Property.FontStyle: text.IsItalic = from?.IsItalic ?? keyword != 0; break;
            case Property.FontVariantNumeric: SetNumericFeatures(from?.Features[..from.NumericFeatureCount] ?? Features(value)); break;
            case Property.FontFeatureSettings: SetOtherFeatures(from?.Features[from.NumericFeatureCount..] ?? Features(value)); break;
            case Property.LineHeight: SetLineHeight(value, from); break;
            case Property.LetterSpacing: text.LetterSpacing = from?.LetterSpacing ?? evaluator.Pixels(value); break;
            case Property.WordSpacing: text.WordSpacing = from?.WordSpacing ?? evaluator.Pixels(value); break;
            case Property.TextAlign: SetAlign(from?.Align ?? (TextAlign)keyword); break;
            case Property.TextIndent: text.Indent = from?.Indent ?? evaluator.Length(value); break;
            case Property.TextTransform: text.Transform = from?.Transform ?? (TextTransform)keyword; break;
            case Property.TextShadow: text.Shadows = from?.Shadows ?? evaluator.Shadows(value); break;
            case Property.TextStrokeWidth: text.StrokeWidth = from?.StrokeWidth ?? evaluator.Pixels(value, least: 0); break;
            case Property.TextStrokeColor: text.StrokeColor = from?.StrokeColor ?? evaluator.Color(value); break;
            case Property.PaintOrder: text.IsStrokeFirst = from?.IsStrokeFirst ?? keyword != 0; break;
            case Property.WhiteSpaceCollapse: text.WhiteSpace = from?.WhiteSpace ?? (WhiteSpace)keyword; break;
            case Property.TextWrapMode: text.NoWrap = from?.NoWrap ?? keyword != 0; break;
            case Property.TextWrapStyle: text.IsBalanced = from?.IsBalanced ?? keyword != 0; break;
            case Property.OverflowWrap: text.OverflowWrap = from?.OverflowWrap ?? (OverflowWrap)keyword; break;
            case Property.WordBreak: text.WordBreak = from?.WordBreak ?? (WordBreak)keyword; break;
            case Property.ListStyleType: text.ListStyle = from?.ListStyle ?? (ListStyle)keyword; break;
            case Property.Visibility: text.IsHidden = from?.IsHidden ?? keyword != 0; break;
            case Property.ImageRendering: text.IsPixelated = from?.IsPixelated ?? keyword != 0; break;
            case Property.Language: text.Language = value.Text; break;
        }
    }

    private void SetFamilies(Term value, TextStyle? from)
    {
        text.Families = from is null ? value.Text : from.Families;
        text.FamiliesPlace = from?.FamiliesPlace;
    }

    private void SetWeight(Term value, TextStyle? from)
    {
        text.IsWeightExact = from?.IsWeightExact ?? true;
        text.Weight = from?.Weight ?? value switch
        {
            { Kind: TermKind.Keyword, Number: > 0 } => Bolder(parent.Weight),
            { Kind: TermKind.Keyword } => Lighter(parent.Weight),
            _ => (int)Math.Round(evaluator.Number(value, 1, 1000)),
        };
    }

    private void SetAlign(TextAlign align)
    {
        var isDefault = align == TextAlign.CenterUnlessInherited;
        var centers = isDefault && parent.Align == TextAlign.Unset;
        text.Align = centers ? TextAlign.Center : isDefault ? parent.Align : align;
        text.IsAlignedByAttribute = centers || (isDefault && parent.IsAlignedByAttribute);
    }

    private void SetLineHeight(Term value, TextStyle? from)
    {
        if (from is not null)
        {
            text.LineHeight = from.LineHeight;
            text.LineHeightFactor = from.LineHeightFactor;
        }
        else if (value.Kind == TermKind.List)
        {
            text.LineHeightFactor = evaluator.Number(value.Parts[0], least: 0);
        }
        else
        {
            text.LineHeight = evaluator.Pixels(value, text.FontSize, least: 0);
            text.LineHeightFactor = null;
        }
    }

    private FontFeature[] Features(Term list)
    {
        var features = new FontFeature[list.Parts.Length / 2];
        for (var i = 0; i < features.Length; i++)
        {
            features[i] = new FontFeature((uint)list.Parts[2 * i].Number, (uint)evaluator.Integer(list.Parts[(2 * i) + 1], least: 0));
        }

        return features;
    }

    private void SetNumericFeatures(FontFeature[] features)
    {
        text.Features = [.. features, .. text.Features.AsSpan(text.NumericFeatureCount)];
        text.NumericFeatureCount = features.Length;
    }

    private void SetOtherFeatures(FontFeature[] features) =>
        text.Features = [.. text.Features.AsSpan(0, text.NumericFeatureCount), .. features];
}
