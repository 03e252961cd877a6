using QHtml.CompilerServices;
using QHtml.Language.Schema;
using QHtml.Language.Templates;
using QHtml.Language.Tree;

namespace QHtml.Language.Cascade;

/// <summary>What QHTML's own tags and attributes do to text.</summary>
internal static class TagStyles
{
    public static readonly Value BoldWeight = Value.Of(700);

    private static readonly double[] HeadingScales = [2, 1.5, 1.17, 1, 0.83, 0.67];

    /// <param name="style">What the element inherits.</param>
    /// <param name="element">An element that has a tag.</param>
    /// <param name="settings">FONT's attributes, or A's LinkStart node, which a mere anchor lacks.</param>
    /// <param name="offset">Where the tag starts.</param>
    public static TextStyle Apply(TextStyle style, Element element, Node? settings, int offset) => element.Kind switch
    {
        TagKind.Font => ApplyFont(style, settings!, offset),
        TagKind.Bold => style with { IsBold = true },
        TagKind.Italic => style with { IsItalic = true },
        TagKind.Underline => style with { IsUnderlined = true },
        TagKind.Strike => style with { IsStruck = true },
        TagKind.NoBreak => style with { NeverWraps = true },
        TagKind.Code => style with { Face = Value.Of("monospace"), FaceOffset = offset },
        TagKind.Small => style with { Size = style.Size.Stepped(-1) },
        TagKind.Big => style with { Size = style.Size.Stepped(1) },
        TagKind.Subscript => style with { Size = style.Size.Lowered() },
        TagKind.Superscript => style with { Size = style.Size.Raised() },
        TagKind.Link when settings is not null =>
            style with { Link = settings, Color = Value.Of(QHtmlSystemColor.HotLight), IsUnderlined = true },
        TagKind.Heading => style with { Weight = BoldWeight, Size = style.Size.InHeading(HeadingScales[element.Tag!.HeadingLevel - 1]) },
        TagKind.Cell when element.Tag!.Name == "TH" => style with { Weight = BoldWeight },
        _ => style,
    };

    private static TextStyle ApplyFont(TextStyle style, Node font, int offset)
    {
        var hasFace = font[Setting.Face] is { Kind: not ValueKind.Absent, Text: not "" };
        var hasSize = font.Has(Setting.Size) || font.Has(Setting.SizeDelta);
        return style with
        {
            Color = Given(Setting.Color, style.Color),
            Fill = Given(Setting.FillColor, style.Fill),
            CharSet = Given(Setting.CharSet, style.CharSet),
            Weight = Given(Setting.Weight, style.Weight),
            Face = hasFace ? font[Setting.Face] : style.Face,
            FaceOffset = hasFace ? offset : style.FaceOffset,
            Size = hasSize ? style.Size.Exactly(font[Setting.Size], font[Setting.SizeDelta]) : style.Size,
        };

        Value Given(Setting key, Value inherited) => font.Has(key) ? font[key] : inherited;
    }
}
