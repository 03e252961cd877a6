using static QHtml.Language.Schema.AttributeTable;

namespace QHtml.Language.Schema;

/// <summary>The tag table's rows for the rest of the HTML that people paste. They look as they do in a browser.</summary>
internal static class HtmlTags
{
    private const string Indented = "margin: 1em 40px";

    private static readonly string[] PlainBlocks = ["HEADER", "FOOTER", "MAIN", "SECTION", "ARTICLE", "ASIDE", "NAV", "FIGCAPTION"];

    public static TagInfo[] All() =>
    [
        Inline("TT", TagKind.Code, "The same as CODE."),
        Inline("KBD", TagKind.Code, "The same as CODE."),
        Inline("SAMP", TagKind.Code, "The same as CODE."),
        Inline("VAR", TagKind.Italic, "The same as I."),
        Inline("CITE", TagKind.Italic, "The same as I."),
        new("INS", TagKind.Underline, EndTag.Required, "The same as U.", Unused("CITE"), Unused("DATETIME")),
        new("MARK", TagKind.Span, EndTag.Required, "Black text on yellow.") { DefaultStyle = "background-color: yellow; color: black" },
        new("ABBR", TagKind.Span, EndTag.Required, "The same as SPAN.", Unused("TITLE")),
        new("Q", TagKind.Quote, EndTag.Required, "Text in double quotation marks, or in single ones inside another Q.", Unused("CITE")),
        Inline("BDI", TagKind.Isolate, "Text that takes its own direction, and does not disturb the order of what is around it."),
        new("WBR", TagKind.WordBreak, EndTag.None, "A place where a word may wrap. In PlainText it is U+200B."),
        Block("PRE", "A block in a fixed-width font, which keeps its spaces and line ends.",
            "white-space: pre; font-family: monospace; margin: 1em 0"),
        Block("BLOCKQUOTE", "A block that is indented on both sides.", Indented, Unused("CITE")),
        Block("FIGURE", "The same as BLOCKQUOTE.", Indented),
        .. PlainBlocks.Select(name => Block(name, "The same as DIV.", null)),
        new("DL", TagKind.Definitions, EndTag.Required, "A list of terms and their meanings.", Alignment, Dir)
        {
            DefaultStyle = "margin: 1em 0",
        },
        new("DT", TagKind.Definition, EndTag.Optional, "A term of a DL.", Alignment, Dir),
        new("DD", TagKind.Definition, EndTag.Optional, "A term's meaning, indented.", Alignment, Dir)
        {
            DefaultStyle = "margin-inline-start: 40px",
        },
    ];

    private static TagInfo Inline(string name, TagKind kind, string help) => new(name, kind, EndTag.Required, help);

    private static TagInfo Block(string name, string help, string? style, params AttributeInfo[] more) =>
        new(name, TagKind.Division, EndTag.Required, help, [Alignment, Dir, .. more]) { DefaultStyle = style };

    private static AttributeInfo Unused(string name) => new(name, ValueSyntax.PlainText, null, "Accepted, and not drawn.");
}
