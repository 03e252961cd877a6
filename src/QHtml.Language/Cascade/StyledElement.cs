using QHtml.Language.Schema;
using QHtml.Language.Templates;
using QHtml.Language.Tree;

namespace QHtml.Language.Cascade;

/// <summary>A value that an element's property has where a condition holds.</summary>
internal readonly record struct Longhand(Property Property, Term Value, Term Condition);

/// <summary>An element as CSS sees it, and as the runtime enters it. An inline tag that overlaps others is several of these.</summary>
internal sealed class StyledElement(Element element, StyledElement? parent, CssAttributes attributes)
{
    public Element Element { get; } = element;

    /// <summary>IF and FOR are no elements, so they are no parents either.</summary>
    public StyledElement? Parent { get; } = parent;

    public CssAttributes Attributes { get; } = attributes;

    /// <summary>The root's HTML tag's, beside those of its BODY.</summary>
    public CssAttributes PageAttributes { get; init; } = CssAttributes.None;

    /// <summary>Whether an earlier piece of its tag has the id.</summary>
    public bool IsContinuation { get; init; }

    public string? TagName => Element.Tag?.Name ?? Element.Kind switch
    {
        TagKind.Body => "BODY",
        TagKind.Table => "TABLE",
        TagKind.Row => "TR",
        TagKind.Cell => "TD",
        _ => null,
    };

    public List<StyledElement> Children { get; } = [];

    /// <summary>Its place among the parent's children.</summary>
    public int Place { get; private set; }

    /// <summary>Whether an IF or FOR between it and its parent decides how often it is drawn.</summary>
    public bool IsRepeatedOrSkipped { get; private set; }

    /// <summary>The place of the first child that is so. Before it, a child's number is known.</summary>
    public int FirstVaryingChild { get; private set; } = int.MaxValue;

    public int LastVaryingChild { get; private set; } = -1;

    /// <summary>Whether the runtime must number its children.</summary>
    public bool NumbersChildren { get; set; }

    /// <summary>Whether it must also count them before it walks them.</summary>
    public bool CountsChildren { get; set; }

    /// <summary>SetFlag terms, each after those whose flags it reads.</summary>
    public List<Term> FlagSetters { get; } = [];

    /// <summary>
    /// SetFlag terms that tell the next sibling about this one. They run last, since the others read what they overwrite.
    /// </summary>
    public List<Term> SiblingFlagSetters { get; } = [];

    /// <summary>From the weakest to the strongest.</summary>
    public List<Longhand> Declarations { get; } = [];

    /// <summary>Those of the file that it is written in.</summary>
    public RuleIndex Rules { get; set; } = null!;

    public VariableScope? Variables { get; set; }

    /// <summary>Whether white-space may keep the spaces and line ends in it.</summary>
    public bool MayKeepWhiteSpace { get; set; }

    /// <summary>Whether white space beside it and at its ends is never drawn, however classes and holes turn out.</summary>
    public bool EndsLines { get; set; }

    /// <summary>Null until the binder has made it, and where a mistake drops it.</summary>
    public Node? Node { get; set; }

    /// <summary>The bare table that holds a table and its caption.</summary>
    public Node? Wrapper { get; set; }

    public void Adopt(StyledElement child, bool isInLogic)
    {
        child.Place = Children.Count;
        child.IsRepeatedOrSkipped = isInLogic;
        Children.Add(child);
        if (isInLogic)
        {
            FirstVaryingChild = Math.Min(FirstVaryingChild, child.Place);
            LastVaryingChild = child.Place;
        }
    }
}
