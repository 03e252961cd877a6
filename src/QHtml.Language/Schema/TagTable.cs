using QHtml.CompilerServices;
using QHtml.Language.Diagnostics;
using QHtml.Language.Templates;
using static QHtml.Language.Schema.AttributeTable;
using static QHtml.Language.Schema.ValueSyntax;

namespace QHtml.Language.Schema;

/// <summary>Every tag of the language. Binding, suggestions, editor help and docs/tags.md all come from here.</summary>
internal static class TagTable
{
    public static IReadOnlyList<TagInfo> All { get; } =
        [.. Styles(), .. Lines(), .. Tables(), .. Boxes(), .. Document(), .. Data(), .. Page(), .. HtmlTags.All()];

    // After All, which it is made from.
    private static readonly NameTable<TagInfo> ByName = new(All.Select(tag => (tag.Name, tag)).ToList());

    public static IReadOnlyList<string> Names => ByName.Names;

    public static TagInfo? Find(string name) => ByName.TryFind(name, out var tag) ? tag : null;

    public static TagInfo? Find(string text, SourceSpan name) => ByName.TryFind(text, name, out var tag) ? tag : null;

    private static TagInfo Pair(string name, TagKind kind, string help, params AttributeInfo[] attributes) =>
        new(name, kind, EndTag.Required, help, attributes);

    private static TagInfo Open(string name, TagKind kind, string help, params AttributeInfo[] attributes) =>
        new(name, kind, EndTag.Optional, help, attributes);

    private static TagInfo Lone(string name, TagKind kind, string help, params AttributeInfo[] attributes) =>
        new(name, kind, EndTag.None, help, attributes);

    private static TagInfo[] Styles() =>
    [
        Pair("FONT", TagKind.Font, "Changes the font and colours of text.",
            new("COLOR", Color, Setting.Color, "The text's colour."),
            new("BGCOLOR", Color, Setting.FillColor, "A fill behind the text."),
            new("FACE", TextWithHoles, Setting.Face, "Font families with commas between; the first one installed is used."),
            new("SIZE", FontSize, Setting.Size, "The size. +n and -n count from the document's default size.", "9"),
            new("WEIGHT", Integer, Setting.Weight, "How heavy the strokes are. B overrides it.", "400")
            {
                Least = 100,
                Most = 900,
                AlsoTakesHole = true,
            },
            new("CHARSET", KeywordOrInteger, Setting.CharSet, "A language hint for shaping and font fallback.") { Keywords = CharSets, Most = 255 }),
        Pair("B", TagKind.Bold, "Bold text."),
        Pair("STRONG", TagKind.Bold, "The same as B."),
        Pair("I", TagKind.Italic, "Italic text."),
        Pair("EM", TagKind.Italic, "The same as I."),
        Pair("U", TagKind.Underline, "Underlined text."),
        Pair("S", TagKind.Strike, "Text with a line through it."),
        Pair("STRIKE", TagKind.Strike, "The same as S."),
        Pair("DEL", TagKind.Strike, "The same as S."),
        Pair("CODE", TagKind.Code, "Text in a fixed-width font."),
        Pair("SMALL", TagKind.Small, "Text one step smaller."),
        Pair("BIG", TagKind.Big, "Text one step larger."),
        Pair("SUB", TagKind.Subscript, "Smaller text below the baseline."),
        Pair("SUP", TagKind.Superscript, "Smaller text above the baseline."),
        Pair("SPAN", TagKind.Span, "Groups text and changes nothing."),
        Pair("NOBR", TagKind.NoBreak, "Text that never wraps."),
        Pair("A", TagKind.Link, "A link: underlined, in HOTLIGHT, and found by hit testing.",
            new("HREF", TextWithHoles, Setting.Href, "The target, which is handed to the program and never opened."),
            new("NAME", PlainText, Setting.Name, "An identifier gives the callback On<Name>Clicked. Other text without HREF is only an anchor.")),
    ];

    private static TagInfo[] Lines() =>
    [
        Lone("BR", TagKind.Break, "Ends the line."),
        Lone("HR", TagKind.Rule, "A horizontal rule on a line of its own.",
            new("SIZE", Pixels, Setting.Size, "The thickness.", "2"),
            new("WIDTH", Percent, Setting.Width, "The share of the document's or cell's width.", "100"),
            Alignment with { Help = "Where the rule stands across the room.", Keywords = new(Sides) },
            new("COLOR", Color, Setting.Color, "The rule's colour.", "WINDOWTEXT"),
            new("SHAPE", Keyword, Setting.Shape, "The rule's outline.", "RECT") { Keywords = InOrder("RECT", "ROUND", "ELLIPSE") }),
        Open("P", TagKind.Paragraph, "A paragraph, with room above and below.", Alignment, Dir),
        Pair("DIV", TagKind.Division, "A block on lines of its own.", Alignment, Dir),
        Pair("CENTER", TagKind.Center, "A block whose lines are centred.", Alignment with { Default = "CENTER" }),
        .. "123456".Select(level => Pair("H" + level, TagKind.Heading, $"A bold heading of level {level}.", Alignment)),
        Pair("UL", TagKind.List, "A list with bullets.",
            Alignment,
            new("TYPE", Keyword, Setting.Marker, "The bullet.", "by depth") { Keywords = InOrder("DISC", "CIRCLE", "SQUARE") }),
        Pair("OL", TagKind.List, "A numbered list.",
            Alignment,
            new("TYPE", Keyword, Setting.Marker, "Digits, letters or Roman numerals. Here case counts: a and i give lower case.", "1")
            {
                Keywords = new([("1", (int)ListMarker.Decimal), ("A", (int)ListMarker.UpperLetter), ("I", (int)ListMarker.UpperRoman)]),
            },
            new("START", Integer, Setting.Start, "The first item's number.", "1") { Least = int.MinValue }),
        Open("LI", TagKind.ListItem, "A list item, which hangs beside its marker.",
            Alignment,
            new("VALUE", Integer, Setting.Start, "This item's number, which later ones count on from.") { Least = int.MinValue }),
    ];

    private static TagInfo[] Tables() =>
    [
        Pair("TABLE", TagKind.Table, "A grid of rows and cells, which stands in its line like a picture.",
        [
            Border,
            BorderColor with { Help = "The colour of the frame and of the lines between cells." },
            new("CELLSPACING", Pixels, Setting.Spacing, "The thickness of the lines between cells.", "0") { Abbreviation = "CS" },
            new("CELLPADDING", Pixels, Setting.Padding, "The room around each cell's content.", "2") { Abbreviation = "CP" },
            new("WIDTH", PixelsOrPercent, Setting.Width, "The least width."),
            Radius,
            .. Fill,
        ]),
        Open("CAPTION", TagKind.Caption, "A title above its table, in which it must come first.", Alignment with { Default = "CENTER" }),
        Pair("TR", TagKind.Row, "A row of cells.", [Alignment, CellAlignment, .. Fill]),
        Pair("TD", TagKind.Cell, "A cell.", Cell),
        Pair("TH", TagKind.Cell, "A cell that is bold, and centred unless it or its row gives ALIGN.", Cell),
        Open("THEAD", TagKind.Section, "The rows at a table's top.", Section),
        Open("TBODY", TagKind.Section, "A group of rows.", Section),
        Open("TFOOT", TagKind.Section, "The rows at a table's bottom.", Section),
    ];

    private static TagInfo[] Boxes() =>
    [
        Lone("IMG", TagKind.Image, "A picture.",
            new("SRC", Picture, Setting.Source, "The picture's file. With RES, the resource file."),
            Res,
            new("ALT", TextWithHoles, Setting.Alt, "Text for a box that stands in where the picture cannot be loaded."),
            new("WIDTH", PixelsOrAuto, Setting.Width, "The drawn width. AUTO keeps the proportions.", "the picture's"),
            new("HEIGHT", PixelsOrAuto, Setting.Height, "The drawn height. AUTO keeps the proportions.", "the picture's"),
            Border, BorderColor, Radius, BoxAlignment, FillColor, GradientColor, Gradient, Embed),
        Lone("TXT", TagKind.TextSource, "Text from a callback, a file or a resource.",
            new("ID", Integer, Setting.Id, "Takes the text from the callback GetText<Id>.") { Least = int.MinValue },
            new("NAME", Identifier, Setting.Name, "Takes the text from the callback Get<Name>Text."),
            new("FILE", ValueSyntax.File, Setting.File, "The text's file. With RES, the resource file."),
            new("RES", Resource, Setting.Resource, "A resource, a .resx string's name, or # and a string table's number."),
            new("FORMAT", Keyword, Setting.Format, "NONE is one plain line, SIMPLE keeps line ends, HTML is markup, and AUTO looks for a tag.", "AUTO")
            {
                Keywords = InOrder("AUTO", "NONE", "SIMPLE", "HTML"),
            },
            new("CODEPAGE", CodePage, Setting.CodePage, "How the bytes are decoded.", "detected") { Abbreviation = "CP" },
            new("SIZE", Integer, Setting.Size, "The most bytes to read; 0 is 65,536.", "0"),
            Embed),
        Lone("DOC", TagKind.Doc, "A box that the program draws.",
        [
            new("NAME", Identifier, Setting.Name, "Gives the callbacks Draw<Name> and Measure<Name>.", "Document"),
            .. Box,
            new("FILE", ValueSyntax.File, Setting.File, "A file that the callbacks can open."),
            Border,
            BorderColor with { Default = "blue" },
            .. Fill,
        ]),
        Lone("CONTROL", TagKind.Control, "Reserves room for a control of the host. Takes custom attributes.",
        [
            new("ID", Integer, Setting.Id, "Unique in the file, and not zero.") { Least = int.MinValue, IsRequired = true },
            new("NAME", PlainText, Setting.Name, "Free text. A unique identifier names the members <Name>Bounds and Measure<Name>."),
            .. Box,
        ]),
    ];

    private static TagInfo[] Document() =>
    [
        Open("BODY", TagKind.Body, "Settings of the whole document, wherever it stands. Takes custom attributes.",
        [
            new("TEXT", Color, Setting.Color, "The colour of text that names none.", "WINDOWTEXT"),
            new("FONT", Keyword, Setting.FontRole, "The font role, which the options map to a font.", "MSG")
            {
                Keywords = InOrder("MSG", "CAPT", "SCAPT", "MENU", "TOOL", "SBAR"),
            },
            Margin("LEFT", Setting.LeftMargin),
            Margin("TOP", Setting.TopMargin),
            Margin("RIGHT", Setting.RightMargin),
            Margin("BOTTOM", Setting.BottomMargin),
            new("MAXWIDTH", Pixels, Setting.MaxWidth, "Wraps lines at this width."),
            new("MAXLINES", Integer, Setting.MaxLines, "Ends the text in an ellipsis after this many lines.") { Least = 1 },
            Dir,
            FillColor with { Default = "WINDOW" },
            .. Fill.Skip(1),
        ]),
        Lone("BGSOUND", TagKind.Sound, "A sound and its settings, for the host to play.",
            new("FILE", ValueSyntax.File, Setting.File, "The sound's file. With RES, the resource file."),
            Res with { Help = "Takes the sound from a resource." },
            new("PLAYFROM", Keyword, null, "How the host should hold the sound.", "CUSTOM")
            {
                Keywords = InOrder("GLOBAL", "HEAP", "STREAM", "RESOURCE", "FILE", "VFILE", "CUSTOM"),
            },
            new("PARAM", PlainText, null, "A number or text for the host.", "0"),
            new("SIZE", SoundNumber, null, "The most bytes to load; 0 is no limit.", "0"),
            new("VOLUME", SoundNumber, null, "The volume, in the host's units.", "0xFFFFFFFF"),
            new("BALANCE", SoundNumber, null, "The balance, in the host's units.", "0"),
            new("FREQUENCY", SoundNumber, null, "The frequency, in the host's units.", "0"),
            new("STARTPOS", SoundNumber, null, "Where playing starts.", "0"),
            new("ENDPOS", SoundNumber, null, "Where playing ends.", "0"),
            new("LOOP", SoundNumber, null, "How often it plays; 0 is for ever.", "1"),
            new("DELAY", SoundNumber, null, "The wait before it first plays.", "0"),
            new("PAUSE", SoundNumber, null, "The wait between repeats.", "0"),
            new("INFO", PlainText, null, "A description, such as a title."),
            Embed),
    ];

    private static TagInfo[] Data() =>
    [
        Lone("PARAM", TagKind.Parameter, "Declares a typed property, which holes such as {Name} show.",
            new("NAME", Identifier, null, "The property's name.") { IsRequired = true },
            new("TYPE", ValueSyntax.Type, null, "The property's type. Quote one that holds spaces or angle brackets.", "string"),
            new("DEFAULT", PlainText, null, "Makes a string, number, bool or SKColor optional."),
            new("OBSERVE", Keyword, null,
                "Redraws when the value, or an object that a hole reaches through it, tells of a change.", "FALSE")
            {
                Keywords = InOrder("FALSE", "TRUE"),
                BareValue = 1,
            }),
        Lone("IMPORT", TagKind.Import, "Makes a .qhtml file a tag, or brings in the entries of a .resx file.",
            new("SRC", ValueSyntax.File, null, "The file, from the markup's folder.") { IsRequired = true },
            new("AS", PlainText, null, "The tag's name.", "the file's"),
            new("LANG", PlainText, null, "The language of the .resx file itself, whose plural rules its entries follow.", "en")),
        Open("SLOT", TagKind.Slot,
            "In a component, stands for what its caller puts between the tags. What it holds shows where that is nothing.",
            new AttributeInfo("NAME", PlainText, null, "Takes the caller's children whose SLOT attribute has this name.")),
        Lone("MESSAGE", TagKind.Message, "Draws an entry of an imported .resx file. Its other attributes are the entry's arguments.",
            new AttributeInfo("KEY", PlainText, null, "The entry's name.") { IsRequired = true }),
        Pair("IF", TagKind.If, "Shows content, cells or rows only where its test is true.", Test),
        Lone("ELSEIF", TagKind.ElseIf, "Starts a branch of IF for where the earlier tests are false and this one is true.", Test),
        Lone("ELSE", TagKind.Else, "Starts the branch of IF for where all tests are false."),
        Pair("FOR", TagKind.For, "Repeats content, cells or rows for each item of a sequence.",
            new("EACH", Identifier, null, "The name by which holes know the item.") { IsRequired = true },
            new("IN", Hole, null, "The sequence.") { IsRequired = true },
            new("TYPE", ValueSyntax.Type, null, "The item's type in callbacks.", "object")),
    ];

    private static TagInfo[] Page() =>
    [
        Open("HTML", TagKind.Page, "Accepted so that pasted pages work."),
        Open("HEAD", TagKind.Page, "Accepted so that pasted pages work."),
        Open("QT", TagKind.Page, "The same as HTML, as Qt spells it."),
        Lone("META", TagKind.Meta, "Accepted so that pasted pages work."),
        Pair("TITLE", TagKind.Title, "The title of a saved PDF. Its text is not drawn."),
        Pair("STYLE", TagKind.Unsupported, "Holds CSS, which applies to the whole file."),
        Lone("LINK", TagKind.SheetLink, "Links a style sheet, which applies to the whole file.",
            new("REL", Keyword, null, "A link of another kind, such as an icon, is skipped.")
            {
                Keywords = InOrder("STYLESHEET"),
                IsRequired = true,
            },
            new("HREF", ValueSyntax.File, null, "The sheet's file, from the markup's folder.") { IsRequired = true }),
        Pair("SCRIPT", TagKind.Unsupported, "Skipped with a warning: QHTML has no scripts."),
    ];

    private static AttributeInfo Margin(string side, Setting setting) =>
        new(side + "MARGIN", Pixels, setting, "Room that hosts and saved files add on this side.", "0") { Abbreviation = side[0] + "M" };
}
