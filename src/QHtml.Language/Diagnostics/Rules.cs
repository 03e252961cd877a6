namespace QHtml.Language.Diagnostics;

/// <summary>The mistakes that markup can hold. Users name these ids in their projects, so an id never changes its meaning.</summary>
internal static class Rules
{
    // First, because the rules below add themselves to it.
    private static readonly List<Rule> Defined = [];

    public static readonly Rule UnknownTag = Define("QH1001", Severity.Error, "Unknown tag");
    public static readonly Rule BadColor = Define("QH1002", Severity.Error, "Bad colour");
    public static readonly Rule BadNumber = Define("QH1003", Severity.Error, "Bad number");
    public static readonly Rule BadKeyword = Define("QH1004", Severity.Error, "Bad keyword");
    public static readonly Rule BadResource = Define("QH1005", Severity.Error, "Bad RES");
    public static readonly Rule BadCodePage = Define("QH1006", Severity.Error, "Unknown code page");
    public static readonly Rule UnterminatedTag = Define("QH1007", Severity.Error, "Unterminated tag");
    public static readonly Rule UnterminatedQuote = Define("QH1008", Severity.Error, "Unterminated quote");
    public static readonly Rule NeverClosed = Define("QH1009", Severity.Error, "Tag is never closed");
    public static readonly Rule OutOfPlace = Define("QH1010", Severity.Error, "Tag is out of place");
    public static readonly Rule TextBetweenCells = Define("QH1011", Severity.Error, "Content between cells");
    public static readonly Rule BadControlId = Define("QH1012", Severity.Error, "Missing, zero or repeated CONTROL ID");
    public static readonly Rule PastLimit = Define("QH1013", Severity.Error, "Past a limit");
    public static readonly Rule BadEncoding = Define("QH1014", Severity.Error, "File is not UTF-8");
    public static readonly Rule MissingAttribute = Define("QH1015", Severity.Error, "Missing attribute");
    public static readonly Rule BadHole = Define("QH1016", Severity.Error, "Bad hole");
    public static readonly Rule UnknownName = Define("QH1017", Severity.Error, "Unknown name in a hole");
    public static readonly Rule HoleNotAllowed = Define("QH1018", Severity.Error, "Hole is not allowed here");
    public static readonly Rule BadName = Define("QH1019", Severity.Error, "Name is no identifier");
    public static readonly Rule NameClash = Define("QH1020", Severity.Error, "Name is taken");
    public static readonly Rule BadType = Define("QH1021", Severity.Error, "Bad TYPE");
    public static readonly Rule BadDefault = Define("QH1022", Severity.Error, "Bad DEFAULT");
    public static readonly Rule CrossesBranch = Define("QH1023", Severity.Error, "Tag crosses the edge of IF or FOR");
    public static readonly Rule UnreadableLink = Define("QH1024", Severity.Error, "Linked file cannot be read");
    public static readonly Rule IgnoredLink = Define("QH1025", Severity.Warning, "LINK is ignored");
    public static readonly Rule BodyInsideLogic = Define("QH1026", Severity.Warning, "BODY inside IF or FOR");
    public static readonly Rule HtmlFontSize = Define("QH1027", Severity.Hint, "FONT SIZE is in points");
    public static readonly Rule SpacingWithoutColor = Define("QH1028", Severity.Hint, "CELLSPACING without a colour");
    public static readonly Rule TablesSideBySide = Define("QH1029", Severity.Hint, "Tables stand side by side");
    public static readonly Rule BodyWidth = Define("QH1030", Severity.Hint, "WIDTH on BODY");
    public static readonly Rule UnterminatedPageEnd = Define("QH1032", Severity.Hint, "A page's end tag is unterminated");

    public static readonly Rule UnknownAttribute = Define("QH1101", Severity.Warning, "Unknown attribute");
    public static readonly Rule RepeatedAttribute = Define("QH1102", Severity.Warning, "Repeated attribute");
    public static readonly Rule UnknownEntity = Define("QH1103", Severity.Warning, "Unknown entity");
    public static readonly Rule StrayEndTag = Define("QH1104", Severity.Warning, "Stray end tag");
    public static readonly Rule SecondBody = Define("QH1105", Severity.Warning, "Second BODY or BGSOUND");
    public static readonly Rule UnusedParameter = Define("QH1106", Severity.Warning, "Unused PARAM");
    public static readonly Rule NearlyBuiltIn = Define("QH1107", Severity.Warning, "Custom attribute is nearly a built-in one");
    public static readonly Rule HoleWithoutParameter = Define("QH1108", Severity.Warning, "Hole in a file with no PARAM");
    public static readonly Rule NoCss = Define("QH1109", Severity.Warning, "No CSS or scripts");
    public static readonly Rule BlockNeverClosed = Define("QH1110", Severity.Warning, "Block is never closed");
    public static readonly Rule SpanCut = Define("QH1111", Severity.Warning, "Span is cut to its limit");
    public static readonly Rule TooManyDiagnostics = Define("QH1112", Severity.Warning, "Too many diagnostics");

    public static readonly Rule StyleLeftOpen = Define("QH1201", Severity.Hint, "Style tag is left open");
    public static readonly Rule GradientWithoutColor = Define("QH1202", Severity.Hint, "GRAD without GFC");
    public static readonly Rule TextWithoutFormat = Define("QH1203", Severity.Hint, "TXT callback without FORMAT");
    public static readonly Rule OneSidedImage = Define("QH1204", Severity.Hint, "IMG gives one side only");

    public static readonly Rule UnknownProperty = Define("QH1301", Severity.Warning, "Unknown CSS property");
    public static readonly Rule BadCssValue = Define("QH1302", Severity.Warning, "Bad CSS value");
    public static readonly Rule UnsupportedCss = Define("QH1303", Severity.Warning, "CSS that is left out");
    public static readonly Rule BadSelector = Define("QH1304", Severity.Warning, "Bad selector");
    public static readonly Rule BadCssSyntax = Define("QH1305", Severity.Warning, "Bad CSS syntax");
    public static readonly Rule UndefinedVariable = Define("QH1306", Severity.Warning, "Variable is never defined");
    public static readonly Rule VariableCycle = Define("QH1307", Severity.Warning, "Variable depends on itself");
    public static readonly Rule BadFontFace = Define("QH1308", Severity.Warning, "Bad @font-face");
    public static readonly Rule UnnamedClass = Define("QH1320", Severity.Hint, "No rule names the class");
    public static readonly Rule UnmatchedRule = Define("QH1321", Severity.Hint, "Rule matches nothing");

    public static readonly Rule BadImport = Define("QH1401", Severity.Error, "Bad IMPORT");
    public static readonly Rule BadArgument = Define("QH1402", Severity.Error, "Missing, unknown or mistyped argument");
    public static readonly Rule BadComponent = Define("QH1403", Severity.Error, "File cannot be a component");
    public static readonly Rule BadSlot = Define("QH1404", Severity.Error, "Content has no SLOT");
    public static readonly Rule BadTest = Define("QH1405", Severity.Error, "Bad test");
    public static readonly Rule UnusedImport = Define("QH1406", Severity.Hint, "Unused IMPORT");

    public static readonly Rule BadResx = Define("QH1431", Severity.Error, "Bad .resx file");
    public static readonly Rule BadEntry = Define("QH1432", Severity.Error, "Bad entry");
    public static readonly Rule UnknownKey = Define("QH1433", Severity.Error, "Unknown key");
    public static readonly Rule RepeatedKey = Define("QH1434", Severity.Warning, "Repeated key");
    public static readonly Rule MissingForm = Define("QH1435", Severity.Warning, "Plural form is missing");
    public static readonly Rule UnusedForm = Define("QH1436", Severity.Hint, "Plural form is never drawn");

    public static IReadOnlyList<Rule> All => Defined;

    private static Rule Define(string id, Severity severity, string title)
    {
        var rule = new Rule(id, severity, title);
        Defined.Add(rule);
        return rule;
    }
}
