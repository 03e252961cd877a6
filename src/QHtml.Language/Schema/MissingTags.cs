namespace QHtml.Language.Schema;

/// <summary>HTML's tags that the language lacks. None is a slip of the finger, however near one of ours it is.</summary>
internal static class MissingTags
{
    public const string SlotAdvice =
        "SLOT counts only on a tag that stands directly between a component's tags, which may be an IF or FOR.";

    private static readonly NameTable<string> AdviceByName = new(
    [
        .. Group("BUTTON INPUT SELECT TEXTAREA DATALIST OPTGROUP OPTION KEYGEN ISINDEX",
            "Use CONTROL to reserve room for a control of the host, or A for something to click."),
        .. Group("FORM FIELDSET DETAILS DIALOG HGROUP SEARCH NOSCRIPT NOFRAMES NOEMBED MULTICOL", "Use DIV."),
        .. Group("LEGEND SUMMARY", "Use DIV, or a heading such as H4."),
        .. Group("LABEL OUTPUT TIME DATA BLINK MARQUEE", "Use SPAN."),
        .. Group("ADDRESS", "Use DIV, with I inside it."),
        .. Group("DFN", "Use I."),
        .. Group("ACRONYM", "Use ABBR."),
        .. Group("LISTING PLAINTEXT XMP", "Use PRE, and write '&lt;' for each '<' in it."),
        .. Group("DIR MENU", "Use UL."),
        .. Group("BDO", "Use BDI, or DIR on a block."),
        .. Group("RUBY RB RP RT RTC", "Put the annotation in SUP, or in a row of a TABLE above its text."),
        .. Group("COL COLGROUP", "Give WIDTH to a TD of that column."),
        .. Group("SVG", "Save it as a file, and show that with IMG."),
        .. Group("PICTURE SOURCE IMAGE", "Use IMG."),
        .. Group("MATH", "Use SUB and SUP, or show a picture with IMG."),
        .. Group("CANVAS", "Use DOC, which the program draws."),
        .. Group("PROGRESS METER", "Use a DIV with a background, whose width is a hole."),
        .. Group("VIDEO TRACK EMBED OBJECT APPLET", "Use IMG for a still, or CONTROL to reserve room for a player."),
        .. Group("AUDIO", "Use BGSOUND, which the host plays."),
        .. Group("IFRAME FRAME FRAMESET", "Use TXT with FILE to bring in other markup, or a hole that holds a view."),
        .. Group("MAP AREA", "Use A around each picture."),
        .. Group("BASE", "Files are found from the markup's folder, and on the options' SearchPaths."),
        .. Group("BASEFONT", "Use FONT, or a rule for 'body'."),
        .. Group("SPACER", "Use a margin, or a TD with WIDTH."),
        .. Group("TEMPLATE", "Use FOR to repeat content, IF to show it at times, or IMPORT to share it."),
    ]);

    /// <summary>What to use in a tag's place, or null where the name is none of HTML's.</summary>
    public static string? AdviceFor(string name) => AdviceByName.TryFind(name, out var advice) ? advice : null;

    private static IEnumerable<(string, string)> Group(string names, string advice) => names.Split(' ').Select(name => (name, advice));
}
