using QHtml.Language.Templates;

namespace QHtml.Styles;

/// <summary>The part of a style that descendants inherit. Lengths are in pixels.</summary>
internal sealed class TextStyle
{
    public static readonly TextStyle Default = new();

    public StyleColor Color = new(0xFF000000, ColorSource.Automatic);

    /// <summary>What glyphs are filled with: <see cref="Color"/>, unless -webkit-text-fill-color says otherwise.</summary>
    public StyleColor FillColor = new(0xFF000000, ColorSource.Automatic, FollowsText: true);

    /// <summary>FONT's BGCOLOR, which lies behind each run of text.</summary>
    public StyleColor Highlight;

    /// <summary>A comma list without quotes, as FACE has it. Null is the default family.</summary>
    public string? Families;

    /// <summary>The line and column of the FACE, for the report of a missing font. Null where CSS gave the families.</summary>
    public Node? FamiliesPlace;

    /// <summary>The em. It is whole where only QHTML's tags and the options gave it, and may be 0.</summary>
    public float FontSize = 12;

    /// <summary>The em before QHTML's rounding, which SMALL, BIG and headings scale. NaN where CSS gave the size.</summary>
    public double UnroundedSize = 12;

    /// <summary>What 1rem is.</summary>
    public float RootSize = 12;

    public int Weight = 400;

    /// <summary>Whether CSS gave the weight. FONT's WEIGHT picks a face by the nearest hundred.</summary>
    public bool IsWeightExact;

    public bool IsItalic;

    /// <summary>Those of font-variant-numeric, then those of font-feature-settings. A later one wins.</summary>
    public FontFeature[] Features = [];

    /// <summary>How many of <see cref="Features"/> come from font-variant-numeric.</summary>
    public int NumericFeatureCount;

    /// <summary>LANG, as written.</summary>
    public string? Language;

    /// <summary>CHARSET's number, or -1.</summary>
    public int CharSet = -1;

    /// <summary>Null is <c>normal</c>.</summary>
    public float? LineHeight;

    /// <summary>A line-height without a unit, which descendants multiply by their own size.</summary>
    public float? LineHeightFactor;

    public float LetterSpacing;
    public float WordSpacing;
    public TextAlign Align;

    /// <summary>Whether an ALIGN gave it, which stops at a table.</summary>
    public bool IsAlignedByAttribute;

    public Length Indent;
    public TextTransform Transform;

    /// <summary>How far a run of a format 1 template stands above the baseline. Elements have vertical-align instead.</summary>
    public float Rise;

    /// <summary>The lines that this element or one around it draws through the text.</summary>
    public Decoration? Underline;
    public Decoration? Overline;
    public Decoration? LineThrough;

    /// <summary>The first is on top.</summary>
    public Shadow[] Shadows = [];

    public float StrokeWidth;
    public StyleColor StrokeColor = new(0xFF000000, ColorSource.Automatic, FollowsText: true);

    /// <summary>Whether paint-order puts the stroke under the fill.</summary>
    public bool IsStrokeFirst;

    public WhiteSpace WhiteSpace;
    public bool NoWrap;
    public bool IsBalanced;
    public OverflowWrap OverflowWrap;
    public WordBreak WordBreak;

    /// <summary>Null where nothing gives one, which is not the same as DIR=AUTO.</summary>
    public Direction? Direction;

    public ListStyle ListStyle;
    public bool IsHidden;
    public bool IsPixelated;

    public TextStyle Copy() => (TextStyle)MemberwiseClone();
}

/// <summary>An OpenType feature. The tag's first letter is its highest byte.</summary>
internal readonly record struct FontFeature(uint Tag, uint Value);

/// <summary>A line under, over or through text.</summary>
/// <param name="Color">Its colour.</param>
/// <param name="Style">Its shape.</param>
/// <param name="Thickness">Null is <c>auto</c>.</param>
/// <param name="Em">The font size of the element whose CSS draws it. Null for the line of U, S or A, which is the font's own.</param>
internal sealed record Decoration(StyleColor Color, DecorationStyle Style, float? Thickness, float? Em);
