using QHtml.Language.Diagnostics;

namespace QHtml.Language.Schema;

/// <summary>What a tag does. Tags of one kind close each other.</summary>
internal enum TagKind
{
    Font, Bold, Italic, Underline, Strike, Code, Small, Big, Subscript, Superscript, Span, NoBreak, Link, Quote, Isolate,
    Table, Caption, Section, Row, Cell, Paragraph, Division, Center, Heading, List, ListItem, Definitions, Definition,
    If, Branch, For, ElseIf, Else, Break, WordBreak, Rule, Image, TextSource, Doc, Control,

    /// <summary>Holds a component, a slot's content or a message, once that is written out. Nothing crosses its edge.</summary>
    Part,
    Body, Sound, Parameter, Import, Slot, Message, Page, Meta, SheetLink, Title, Unsupported,
}

internal enum EndTag { Required, Optional, None }

/// <summary>One row of the tag table.</summary>
internal sealed class TagInfo
{
    public const int KindCount = (int)TagKind.Unsupported + 1;

    /// <summary>The kinds of tag that style text, and may overlap.</summary>
    public static readonly TagKind[] StyleKinds =
    [
        TagKind.Font, TagKind.Bold, TagKind.Italic, TagKind.Underline, TagKind.Strike, TagKind.Code, TagKind.Small, TagKind.Big,
        TagKind.Subscript, TagKind.Superscript, TagKind.Span, TagKind.NoBreak, TagKind.Link, TagKind.Quote, TagKind.Isolate,
    ];

    private readonly NameTable<int> _indexes;

    public TagInfo(string name, TagKind kind, EndTag endTag, string help, params AttributeInfo[] attributes)
    {
        Name = name;
        Kind = kind;
        EndTag = endTag;
        Help = help;
        Attributes = attributes;
        IsStyle = Array.IndexOf(StyleKinds, kind) >= 0;

        var names = new List<(string, int)>();
        for (var i = 0; i < attributes.Length; i++)
        {
            names.Add((attributes[i].Name, i));
            if (attributes[i].Abbreviation is { } abbreviation)
            {
                names.Add((abbreviation, i));
            }
        }

        _indexes = new NameTable<int>(names);
        NamesFiles = IndexOf("EMBED") >= 0;
    }

    /// <summary>In upper case.</summary>
    public string Name { get; }

    public TagKind Kind { get; }

    public EndTag EndTag { get; }

    public string Help { get; }

    public AttributeInfo[] Attributes { get; }

    /// <summary>CSS declarations that rank below every rule and attribute, for a look that no attribute could give.</summary>
    public string? DefaultStyle { get; init; }

    /// <summary>The attributes' names and abbreviations.</summary>
    public IReadOnlyList<string> AttributeNames => _indexes.Names;

    public bool IsStyle { get; }

    /// <summary>From 1 for H1 to 6 for H6.</summary>
    public int HeadingLevel => Name[1] - '0';

    public bool NamesFiles { get; }

    public bool TakesCustomAttributes => Kind is TagKind.Body or TagKind.Control;

    /// <summary>The place in <see cref="Attributes"/> of the name or abbreviation at the span, or -1.</summary>
    public int IndexOf(string text, SourceSpan name) => _indexes.TryFind(text, name, out var index) ? index : -1;

    public int IndexOf(string name) => _indexes.TryFind(name, out var index) ? index : -1;

    public AttributeInfo? Find(string name) => IndexOf(name) is >= 0 and var index ? Attributes[index] : null;
}
