using QHtml.CompilerServices;
using QHtml.Language.Templates;
using static QHtml.Language.Schema.ValueSyntax;

namespace QHtml.Language.Schema;

/// <summary>The attributes that several tags share, and the lists of keywords.</summary>
internal static class AttributeTable
{
    public static readonly NameTable<int> CharSets = new(
    [
        ("ANSI", 0), ("DEFAULT", 1), ("SYMBOL", 2), ("MAC", 77), ("SHIFTJIS", 128), ("HANGUL", 129), ("JOHAB", 130), ("GB2312", 134),
        ("CHINESEBIG5", 136), ("GREEK", 161), ("TURKISH", 162), ("VIETNAMESE", 163), ("HEBREW", 177), ("ARABIC", 178),
        ("BALTIC", 186), ("RUSSIAN", 204), ("THAI", 222), ("EASTEUROPE", 238), ("OEM", 255),
    ]);

    public static readonly (string, int)[] Sides =
        [("LEFT", (int)Align.Left), ("CENTER", (int)Align.Center), ("MIDDLE", (int)Align.Center), ("RIGHT", (int)Align.Right)];

    public static readonly AttributeInfo Alignment = new("ALIGN", Keyword, Setting.Align, "Where each line stands across the room.", "LEFT")
    {
        Keywords = new([.. Sides, ("JUSTIFY", (int)Align.Justify)]),
    };

    public static readonly AttributeInfo CellAlignment = new("VALIGN", Keyword, Setting.VAlign, "Where content stands in a cell's height.", "TOP")
    {
        Keywords = new([("TOP", (int)VAlign.Top), ("MIDDLE", (int)VAlign.Middle), ("CENTER", (int)VAlign.Middle), ("BOTTOM", (int)VAlign.Bottom)]),
    };

    public static readonly AttributeInfo BoxAlignment = new("VALIGN", Keyword, Setting.VAlign, "Where the box stands in its line.", "TOP")
    {
        Keywords = new(
        [
            ("TOP", (int)VAlign.Top), ("MIDDLE", (int)VAlign.Middle), ("CENTER", (int)VAlign.Middle),
            ("BOTTOM", (int)VAlign.Bottom), ("BASELINE", (int)VAlign.Baseline),
        ]),
    };

    public static readonly AttributeInfo Dir =
        new("DIR", Keyword, Setting.Direction, "The direction of text and its default ALIGN. LOCALE follows the UICulture.", "AUTO")
        {
            Keywords = InOrder("AUTO", "LTR", "RTL", "LOCALE"),
            AlsoTakesHole = true,
        };

    public static readonly AttributeInfo FillColor = new("BGCOLOR", Color, Setting.FillColor, "The fill, or where a gradient starts.");

    public static readonly AttributeInfo GradientColor =
        new("GFC", Color, Setting.GradientColor, "Makes the fill a gradient from BGCOLOR (black where absent) to this colour.");

    public static readonly AttributeInfo Gradient = new("GRAD", Keyword, Setting.GradientVertical, "Which way the gradient runs.", "HOR")
    {
        Keywords = InOrder("HOR", "VERT"),
    };

    public static readonly AttributeInfo Background =
        new("BACKGROUND", Picture, Setting.Source, "A picture tiled over the fill. With RES, the resource file.") { Abbreviation = "BG" };

    public static readonly AttributeInfo Res = new("RES", Resource, Setting.Resource, "Takes the picture from a resource.");

    public static readonly AttributeInfo Embed =
        new("EMBED", Keyword, null, "FALSE keeps the tag's files out of the assembly, so that they are read at run time.", "TRUE")
        {
            Keywords = InOrder("FALSE", "TRUE"),
            BareValue = 1,
        };

    public static readonly AttributeInfo[] Fill = [FillColor, GradientColor, Gradient, Background, Res, Embed];

    public static readonly AttributeInfo Border = new("BORDER", Pixels, Setting.Border, "The frame's thickness; 1 with no value.", "0")
    {
        BareValue = 1,
    };

    public static readonly AttributeInfo BorderColor = new("BORDERCOLOR", Color, Setting.BorderColor, "The frame's colour.", "WINDOWTEXT")
    {
        Abbreviation = "BC",
    };

    public static readonly AttributeInfo Radius = new("RADIUS", Pixels, Setting.Radius, "Rounds the corners of frame, fill and content.", "0");

    public static readonly AttributeInfo Param = new("PARAM", TextWithHoles, Setting.Param, "Text that is passed to the callbacks.");

    public static readonly AttributeInfo[] Box =
    [
        new("WIDTH", Pixels, Setting.Width, "The width, which the measure callback may change.", "0"),
        new("HEIGHT", Pixels, Setting.Height, "The height, which the measure callback may change.", "0"),
        BoxAlignment,
        Param,
    ];

    public static readonly AttributeInfo[] Cell =
    [
        Alignment with { Default = "the row's" },
        CellAlignment with { Default = "the row's" },
        new("WIDTH", PixelsOrPercent, Setting.Width, "The least width, padding included.", "0"),
        new("HEIGHT", Pixels, Setting.Height, "The least height, padding included.", "0"),
        new("COLSPAN", CellSpan, Setting.ColumnSpan, "How many columns the cell covers.", "1") { Least = 1, Most = Limits.ColumnSpan },
        new("ROWSPAN", CellSpan, Setting.RowSpan, "How many rows the cell covers; 0 is all that follow.", "1") { Most = Limits.RowSpan },
        new("NOWRAP", Flag, Setting.NoWrap, "Keeps the cell's lines from wrapping."),
        Radius,
        Dir,
        .. Fill,
    ];

    public static readonly AttributeInfo[] Section = [Alignment, CellAlignment, FillColor with { Help = "The fill of rows that give none." }];

    public static readonly AttributeInfo Test =
        new("TEST", Hole, null, "True where the value is true, not zero, not empty or not null. {!Name} is the opposite.") { IsRequired = true };

    /// <summary>Keywords that stand for 0, 1, 2 and so on.</summary>
    public static NameTable<int> InOrder(params string[] words) => new(words.Select((word, index) => (word, index)).ToList());
}
