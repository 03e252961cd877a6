using QHtml.Language.Diagnostics;
using QHtml.Language.Messages;
using QHtml.Language.Schema;

namespace QHtml.Language.Expanding;

/// <summary>What a token stands for where expanding has put it in. It has the place of the tag that caused it.</summary>
internal class Mark(TagInfo tag)
{
    public static readonly TagInfo PartTag = new("component", TagKind.Part, EndTag.Required, "");

    public static readonly Mark PartEnd = new(PartTag);

    /// <summary>Starts what a caller has put in a SLOT.</summary>
    public static readonly Mark SlotContent = new(PartTag);

    /// <summary>Starts what a SLOT holds itself, where no caller has filled it.</summary>
    public static readonly Mark SlotFallback = new(PartTag);

    public static readonly Mark Else = new(TagTable.Find("ELSE")!);

    public static readonly Mark IfEnd = new(TagTable.Find("IF")!);

    /// <summary>The tag that the later stages take the token for.</summary>
    public TagInfo Tag => tag;

    protected static TagInfo BranchTag(bool isFirst) => TagTable.Find(isFirst ? "IF" : "ELSEIF")!;
}

/// <summary>Starts a component's markup. The token has the attributes of the tag that uses it.</summary>
internal sealed class ComponentMark(Segment component) : Mark(PartTag)
{
    public Segment Component => component;
}

/// <summary>Starts an entry in all its languages. The token has the attributes of MESSAGE.</summary>
internal sealed class MessageMark(IReadOnlyList<Wording> wordings) : Mark(PartTag)
{
    /// <summary>The translations, and then the neutral one.</summary>
    public IReadOnlyList<Wording> Wordings => wordings;
}

internal sealed class LanguageMark(string language, bool isFirst) : Mark(BranchTag(isFirst))
{
    public string Language => language;
}

internal sealed class FormMark(ChoicePart choice, Form form, string language, bool isFirst) : Mark(BranchTag(isFirst))
{
    public ChoicePart Choice => choice;

    public Form Form => form;

    public string Language => language;
}

/// <summary>A plural's number sign.</summary>
internal sealed class CountMark(CountPart count) : Mark(PartTag)
{
    public CountPart Count => count;
}
