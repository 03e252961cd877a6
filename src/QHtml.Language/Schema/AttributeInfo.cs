using QHtml.CompilerServices;
using QHtml.Language.Diagnostics;

namespace QHtml.Language.Schema;

/// <summary>How an attribute's value is written.</summary>
internal enum ValueSyntax
{
    Color,
    Pixels,
    PixelsOrPercent,
    PixelsOrAuto,
    Percent,
    FontSize,
    Integer,
    CellSpan,
    Keyword,
    KeywordOrInteger,

    /// <summary>On by being there.</summary>
    Flag,

    /// <summary>A 32-bit number, signed or not, in decimal or hex.</summary>
    SoundNumber,
    PlainText,
    TextWithHoles,
    Picture,
    File,

    /// <summary>TYPE:NAME, or NAME alone.</summary>
    Resource,
    CodePage,
    Identifier,
    Type,
    Hole,
}

/// <summary>One attribute of one or more tags.</summary>
/// <param name="Name">In upper case.</param>
/// <param name="Syntax">How its value is written.</param>
/// <param name="Setting">Where its value goes, or null where the tag's own rules read it.</param>
/// <param name="Help">One line for a reader.</param>
/// <param name="Default">What holds without it, for a reader.</param>
internal sealed record AttributeInfo(string Name, ValueSyntax Syntax, Setting? Setting, string Help, string? Default = null)
{
    public string? Abbreviation { get; init; }

    public NameTable<int>? Keywords { get; init; }

    public int Least { get; init; }

    public int Most { get; init; } = int.MaxValue;

    public bool IsRequired { get; init; }

    /// <summary>What the attribute means with no value, where that is allowed.</summary>
    public int? BareValue { get; init; }

    /// <summary>For a keyword or an integer, which as a rule take none.</summary>
    public bool AlsoTakesHole { get; init; }

    public bool TakesHole => AlsoTakesHole
        || Syntax is ValueSyntax.Color or ValueSyntax.Pixels or ValueSyntax.PixelsOrPercent or ValueSyntax.PixelsOrAuto
        or ValueSyntax.Percent or ValueSyntax.FontSize or ValueSyntax.Picture or ValueSyntax.TextWithHoles or ValueSyntax.Hole;

    /// <summary>What may be written as its value, for a reader.</summary>
    public string ValueHelp => AlsoTakesHole ? SyntaxHelp + " or hole" : SyntaxHelp;

    private string SyntaxHelp => Syntax switch
    {
        ValueSyntax.Color => "colour or hole",
        ValueSyntax.Pixels => "pixels or hole",
        ValueSyntax.PixelsOrPercent => "pixels, percentage or hole",
        ValueSyntax.PixelsOrAuto => "pixels, AUTO or hole",
        ValueSyntax.Percent => "percentage or hole",
        ValueSyntax.FontSize => "points, +n, -n or hole",
        ValueSyntax.Integer or ValueSyntax.CellSpan => Most == int.MaxValue ? "integer" : $"{Reporter.Figure(Least)} to {Reporter.Figure(Most)}",
        ValueSyntax.Keyword => string.Join(", ", Keywords!.Names),
        ValueSyntax.KeywordOrInteger => "integer, " + string.Join(", ", Keywords!.Names),
        ValueSyntax.Flag => "none",
        ValueSyntax.SoundNumber => "integer, or 0x and hex digits",
        ValueSyntax.TextWithHoles => "text and holes",
        ValueSyntax.Picture => "file or hole",
        ValueSyntax.File => "file",
        ValueSyntax.Resource => "resource",
        ValueSyntax.CodePage => "number or encoding name",
        ValueSyntax.Identifier => "C# identifier",
        ValueSyntax.Type => "C# type",
        ValueSyntax.Hole => "hole",
        _ => "text",
    };
}
