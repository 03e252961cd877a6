namespace QHtml.Language.Templates;

/// <summary>
/// A CSS longhand. Compiled libraries hold these numbers, so they never change. Each part of a computed style has a range
/// of its own with room to grow, and within it the properties are worked out in order. A keyword that only turns something
/// on, such as italic, is 1.
/// </summary>
internal enum Property : byte
{
    // TextStyle.
    Direction = 0,

    /// <summary>The font-size of <c>html</c> and <c>:root</c>, which is what 1rem is.</summary>
    RootFontSize = 1,
    FontSize = 2,
    Color = 3,
    TextFillColor = 4,

    /// <summary>A comma list without quotes.</summary>
    FontFamily = 5,

    /// <summary>A number, or the keyword 1 for bolder and -1 for lighter.</summary>
    FontWeight = 6,
    FontStyle = 7,

    /// <summary>A list of OpenType tags as numbers, each followed by its value. So is the next.</summary>
    FontVariantNumeric = 8,
    FontFeatureSettings = 9,

    /// <summary>A length, or a list of one factor.</summary>
    LineHeight = 10,
    LetterSpacing = 11,
    WordSpacing = 12,
    TextAlign = 13,
    TextIndent = 14,
    TextTransform = 15,
    TextDecorationLine = 16,
    TextDecorationColor = 17,
    TextDecorationStyle = 18,
    TextDecorationThickness = 19,

    /// <summary>A list of lists of x, y, blur, spread, colour, and 1 for inset.</summary>
    TextShadow = 20,
    TextStrokeWidth = 21,
    TextStrokeColor = 22,
    PaintOrder = 23,
    WhiteSpaceCollapse = 24,
    TextWrapMode = 25,
    TextWrapStyle = 26,
    OverflowWrap = 27,
    WordBreak = 28,
    ListStyleType = 29,
    Visibility = 30,
    ImageRendering = 31,

    /// <summary>LANG.</summary>
    Language = 32,

    // BoxStyle.
    Display = 48,
    Position = 49,
    BoxSizing = 50,
    Width = 51,
    Height = 52,
    MinWidth = 53,
    MinHeight = 54,
    MaxWidth = 55,
    MaxHeight = 56,

    /// <summary>A list of the width, the height, and 1 for auto.</summary>
    AspectRatio = 57,
    FlexDirection = 58,
    FlexWrap = 59,
    FlexGrow = 60,
    FlexShrink = 61,
    FlexBasis = 62,
    Order = 63,
    RowGap = 64,
    ColumnGap = 65,
    JustifyContent = 66,
    AlignItems = 67,
    AlignSelf = 68,
    AlignContent = 69,
    ZIndex = 70,
    OverflowX = 71,
    OverflowY = 72,
    TextOverflow = 73,
    LineClamp = 74,
    WebkitLineClamp = 75,
    WebkitBoxOrient = 76,

    /// <summary>A keyword, or a list of one length.</summary>
    VerticalAlign = 77,
    BorderCollapse = 78,

    // BoxStyle's sides, in runs of six. Start and End become Left and Right by the element's direction.
    MarginTop = 96,
    MarginRight = 97,
    MarginBottom = 98,
    MarginLeft = 99,
    MarginStart = 100,
    MarginEnd = 101,
    PaddingTop = 102,
    PaddingRight = 103,
    PaddingBottom = 104,
    PaddingLeft = 105,
    PaddingStart = 106,
    PaddingEnd = 107,
    InsetTop = 108,
    InsetRight = 109,
    InsetBottom = 110,
    InsetLeft = 111,
    InsetStart = 112,
    InsetEnd = 113,
    BorderTopWidth = 114,
    BorderRightWidth = 115,
    BorderBottomWidth = 116,
    BorderLeftWidth = 117,
    BorderStartWidth = 118,
    BorderEndWidth = 119,
    BorderTopStyle = 120,
    BorderRightStyle = 121,
    BorderBottomStyle = 122,
    BorderLeftStyle = 123,
    BorderStartStyle = 124,
    BorderEndStyle = 125,
    BorderTopColor = 126,
    BorderRightColor = 127,
    BorderBottomColor = 128,
    BorderLeftColor = 129,
    BorderStartColor = 130,
    BorderEndColor = 131,

    // PaintStyle.
    BackgroundColor = 144,

    /// <summary>This and the next six are lists with a part for each layer. A layer of none is Initial.</summary>
    BackgroundImage = 145,

    /// <summary>Each part is a keyword, or a list of two lengths.</summary>
    BackgroundSize = 146,
    BackgroundPositionX = 147,
    BackgroundPositionY = 148,

    /// <summary>Each part is 1 for across plus 2 for down.</summary>
    BackgroundRepeat = 149,
    BackgroundOrigin = 150,
    BackgroundClip = 151,

    /// <summary>A list of two lengths, as are the other radii, TransformOrigin and ObjectPosition.</summary>
    TopLeftRadius = 152,
    TopRightRadius = 153,
    BottomRightRadius = 154,
    BottomLeftRadius = 155,

    /// <summary>As TextShadow.</summary>
    BoxShadow = 156,
    Opacity = 157,

    /// <summary>A list of lists of a <see cref="TransformStep"/> and its arguments.</summary>
    Transform = 158,
    TransformOrigin = 159,
    ObjectFit = 160,
    ObjectPosition = 161,
}

internal enum TransformStep : byte { Translate, Scale, Rotate, Skew, Matrix }

internal static class Properties
{
    public const int FirstOfBox = 48;
    public const int FirstOfSides = 96;
    public const int FirstOfPaint = 144;
    public const int Count = 192;

    /// <summary>Top, right, bottom, left, start and end.</summary>
    public const int SidesInRun = 6;

    /// <summary>Whether <c>unset</c> inherits it. Decorations reach descendants in another way.</summary>
    public static bool IsInherited(this Property property) => property switch
    {
        Property.TextDecorationLine or Property.TextDecorationColor => false,
        Property.TextDecorationStyle or Property.TextDecorationThickness => false,
        _ => property.IsOfText() || property == Property.BorderCollapse,
    };

    public static bool IsOfText(this Property property) => (int)property < FirstOfBox;

    public static bool IsOfPaint(this Property property) => (int)property >= FirstOfPaint;

    public static bool IsOfSide(this Property property) => (int)property is >= FirstOfSides and < FirstOfPaint;
}
