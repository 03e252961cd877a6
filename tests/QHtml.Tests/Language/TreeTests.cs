using QHtml.CompilerServices;
using QHtml.Language;
using QHtml.Language.Binding;
using QHtml.Language.Diagnostics;
using QHtml.Language.Mending;
using QHtml.Language.Schema;
using QHtml.Language.Syntax;
using QHtml.Language.Templates;
using QHtml.Language.Tree;

namespace QHtml.Tests.Language;

public class TreeTests
{
    [Theory]
    [InlineData("<p>a<b>b</b><br><p>c", "P(B BR) P")]
    [InlineData("<ul><li>a<li><i>b</ul><hr>", "UL(LI LI(I)) HR")]
    [InlineData("<td>a</td>", "Table(Row(TD))")]
    [InlineData("<table><tr><td><b>a</td><td></b></td></tr></table>", "TABLE(TR(TD(B) TD))")]
    [InlineData("<table><tr><b><td></td><td></td></b></tr></table>", "TABLE(TR(TD TD))")]
    [InlineData("<if test={A}><br><else><hr></if>", "IF(Branch(BR) Branch(HR))")]
    [InlineData("<html><head><style>p{}</style></head><body><img></body></html>", "IMG")]
    public void Elements_know_their_parents_and_siblings(string markup, string expected) =>
        Assert.Equal(expected, Children(Read(markup).Root));

    [Theory]
    [InlineData("<b><i>x</b>y</i>", "x:I<B y:I")]
    [InlineData("<b><div>x</b>y</div>z", "x:DIV<B y:DIV z:")]
    [InlineData("<div><b>x</div><p>y</b>", "x:B<DIV y:P<B")]
    public void Text_inherits_through_the_tags_that_are_open(string markup, string expected)
    {
        var tree = Read(markup);
        var texts = tree.Steps.Where(step => step.Kind == StepKind.Text)
            .Select(step => tree.Source.TextOf(step.Text) + ":" + string.Join("<", Around(step.Piece).Select(Name)));
        Assert.Equal(expected, string.Join(" ", texts));
    }

    [Fact]
    public void A_piece_holds_exactly_the_open_elements_whatever_the_markup() => PropertyTests.Sample(PropertyTests.Tags, markup =>
    {
        var open = new List<Element>();
        foreach (var step in Read(markup).Steps.Where(step => step.Kind != StepKind.Leaf))
        {
            if (step.Kind == StepKind.Open)
            {
                open.Insert(0, step.Element);
            }
            else if (step.Kind == StepKind.Close)
            {
                Assert.True(open.Remove(step.Element));
            }

            Assert.Equal(open, Around(step.Piece));
        }

        Assert.Empty(open);
    });

    [Fact]
    public void Overlaps_stop_at_their_limit()
    {
        static string Crossed(int count) =>
            Bound.Repeat("<b>", count) + Bound.Repeat("<i>", count) + Bound.Repeat("a</b>", count) + Bound.Repeat("</i>", count);

        Assert.Empty(Markup.Bind(Crossed((int)Math.Sqrt(Limits.Overlaps))).Diagnostics);
        var found = Assert.Single(Markup.Bind(Crossed(50_000)).Diagnostics, one => one.Rule.Severity != Severity.Hint);
        Assert.Contains("1,000,000", found.Message);
    }

    [Fact]
    public void Binding_can_be_cancelled() => Assert.Throws<OperationCanceledException>(
        () => Markup.Bind("<b>a</b>", new BindOptions { Cancellation = new CancellationToken(canceled: true) }));

    [Fact]
    public void A_node_keeps_settings_apart_whose_numbers_differ_by_64()
    {
        var node = new Node(NodeKind.Block).Set(Setting.Style + 64, Value.Of(1));
        Assert.False(node.Has(Setting.Style));

        node.Set(Setting.Style, Value.Of(2));
        Assert.Equal([1, 2], new[] { node[Setting.Style + 64].Number, node[Setting.Style].Number });
    }

    [Fact]
    public void A_tag_may_have_any_number_of_attributes()
    {
        var attributes = Enumerable.Range(0, 70).Select(number => new AttributeInfo($"A{number}", ValueSyntax.PlainText, null, ""));
        var source = Lexer.Read("<x a69=last a32=middle>");
        var reporter = new Reporter(source.Text);
        var symbols = new Symbols();
        var values = new ValueBinder(source.Text, symbols, new HoleParser(source.Text, symbols, reporter), reporter, isFragment: false);
        var reader = new TagReader(source, values, reporter);

        reader.MoveTo(source.Tokens[0], new TagInfo("X", TagKind.Meta, EndTag.None, "", [.. attributes]));

        Assert.Equal(["last", "middle", null, null], new[] { "A69", "A32", "A0", "A5" }.Select(reader.Literal));
    }

    private static ElementTree Read(string markup) =>
        TreeMender.Read(Lexer.Read(markup), new TreeBuffers(), new Reporter(markup), hasParameters: true, isComponent: false, default);

    private static string Name(Element element) => element.Kind == TagKind.Branch ? "Branch" : element.Tag?.Name ?? element.Kind.ToString();

    private static IEnumerable<Element> Around(Piece piece)
    {
        for (; piece.Outer is not null; piece = piece.Outer)
        {
            yield return piece.Element;
        }
    }

    private static string Children(Element parent)
    {
        var names = new List<string>();
        for (var child = parent.FirstChild; child is not null; child = child.NextSibling)
        {
            Assert.Same(parent, child.Parent);
            Assert.Same(child, child.NextSibling?.PreviousSibling ?? parent.LastChild);
            names.Add(child.FirstChild is null ? Name(child) : $"{Name(child)}({Children(child)})");
        }

        return string.Join(" ", names);
    }
}
