using QHtml.CompilerServices;
using QHtml.Language.Cascade;
using QHtml.Language.Css;
using QHtml.Language.Diagnostics;
using QHtml.Language.Links;
using QHtml.Language.Schema;
using QHtml.Language.Syntax;
using QHtml.Language.Templates;
using QHtml.Language.Tree;

namespace QHtml.Language.Binding;

/// <summary>The binder's share of markup with CSS: it gives the holes in CLASS and STYLE their slots, and writes the spans.</summary>
internal sealed class StyleBinder(
    ElementTree tree,
    SourceMap sources,
    StyleCascade cascade,
    ContentWriter writer,
    ValueBinder values,
    HoleParser holes,
    LogicHeader header,
    Symbols symbols)
{
    private static readonly AttributeInfo ClassWord = new("CLASS", ValueSyntax.TextWithHoles, null, "");

    private static readonly (HoleUse Use, SlotType Type)[] ValueUses =
        [(HoleUse.Color, SlotType.Color), (HoleUse.Number, SlotType.Number), (HoleUse.Picture, SlotType.Picture)];

    private readonly CssCascade _css = cascade.Css!;
    private readonly HoleSlots _slots = new(cascade.Css!.Outline.Elements);
    private readonly ElementWriter _elements = new(writer, cascade.Css!.Root);
    private int _nextEdge;

    /// <summary>The root's attributes count wherever BODY stands, so their holes belong to the document.</summary>
    public void Start(Node root)
    {
        _css.Root.Node = root;
        BindHoles(_css.Root.PageAttributes);
        BindHoles(_css.Root.Attributes);
    }

    /// <summary>Takes an element at its start tag, where the scope is right for its holes.</summary>
    public void BindAttributes(Element element)
    {
        BindHoles(_css.AttributesOf(element));
        if (element.Tag is { TakesCustomAttributes: false } tag && tag.IndexOf("ID") < 0 && tree.FindAttribute(element, "id") is { } id)
        {
            values.Literal("ID", id);
        }
    }

    /// <summary>Starts and ends the spans that come before a step.</summary>
    public void WriteSpans(int step)
    {
        var edges = _css.Outline.SpanEdges;
        for (; _nextEdge < edges.Count && edges[_nextEdge].Step <= step; _nextEdge++)
        {
            var span = edges[_nextEdge].Span;
            if (edges[_nextEdge].IsStart)
            {
                span.Node = cascade.SpanOf(span.Element);
                writer.Places?.Add(span.Node, sources.Locate(tree.TokenOf(span.Element).Span));
                _elements.Open(span, span.Node, writer.Link);
            }
            else
            {
                _elements.Close();
                writer.Add(span.Node!);
            }
        }
    }

    /// <summary>Adds a tag that holds nothing. TXT is no element of the runtime's, so a span stands for it.</summary>
    public void WriteLeaf(Element leaf, Node node)
    {
        var element = _css.Outline.Of(leaf)!;
        element.Node = leaf.Kind == TagKind.TextSource ? new Node(NodeKind.Span) : node;
        if (element.Node != node)
        {
            element.Node.Add(node);
        }

        _elements.Add(element, element.Node);
    }

    public void OpenBox(Element box, Node node, Node? link) => _elements.Open(_css.Outline.Of(box)!, node, link);

    public void CloseBox() => _elements.Close();

    /// <summary>Takes a box's finished node, and the one that holds it with its caption if there is one.</summary>
    public void Complete(Element box, Node node, Node? wrapper = null)
    {
        var element = _css.Outline.Of(box)!;
        element.Node = node;
        element.Wrapper = wrapper;
    }

    public List<Term> Finish(List<FileMention> files, Reporter reporter) => new CssWriter(_css, _slots, tree, files, reporter).Write();

    private void BindHoles(CssAttributes attributes)
    {
        if (attributes.Dir is { } dir)
        {
            attributes.Direction = values.Bind(AttributeTable.Dir, dir);
        }

        var scope = symbols.Scope;
        foreach (var styleHole in attributes.StyleHoles)
        {
            var hole = holes.Parse(styleHole.Span, takesFormat: false);
            foreach (var (use, type) in ValueUses)
            {
                if (hole is not null && _slots.IsUsedAs(styleHole, use))
                {
                    _slots.Give(styleHole, use, scope.Bind(type, hole));
                }
            }
        }

        foreach (var (_, word) in attributes.VaryingClasses)
        {
            if (values.Bind(ClassWord, new AttributeSyntax(word.Span, word.Span, ValueForm.Bare)) is { Kind: ValueKind.Slot } slot)
            {
                _slots.Give(word, HoleUse.Class, slot);
            }
        }

        foreach (var (attribute, test) in attributes.Tests)
        {
            if (header.ReadTest(Reporter.Shorten(tree.Source.TextOf(attribute.Name)), attribute) is { } condition)
            {
                var slot = scope.NewSlot();
                scope.Bindings.Add(new IfBinding([new BranchBinding(slot, condition, [])]));
                _slots.Give(test, HoleUse.Test, Value.Slot(scope.Depth, slot));
            }
        }
    }
}
