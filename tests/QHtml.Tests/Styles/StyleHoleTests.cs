using QHtml.Language.Binding;
using QHtml.Tests.Language;
using SkiaSharp;

namespace QHtml.Tests.Styles;

public class StyleHoleTests
{
    private const string A = "<param name=A>";

    [Theory]
    [InlineData("color: {A}", "\"red\"", "color", "rgb(255, 0, 0)")]
    [InlineData("color: blue; color: {A}", "null", "color", "rgb(0, 0, 255)")]
    [InlineData("border: 1px solid {A}", "\"red\"", "border-top-color", "rgb(255, 0, 0)")]
    [InlineData("color: rgb({A} 0 0 / {A}%)", "20", "color", "rgba(20, 0, 0, 0.2)")]
    [InlineData("color: hsl({A}, 100%, 50%)", "120", "color", "rgb(0, 255, 0)")]
    [InlineData("width: {A}%", "12.5", "width", "12.5%")]
    [InlineData("width: calc(100% - {A} * 1em)", "2", "width", "calc(100% - 24px)")]
    [InlineData("width: {A}px", "-5", "width", "0px")]
    [InlineData("top: {A}pt", "-1e300", "top", "-1000000px")]
    [InlineData("top: calc(1px / {A})", "0", "top", "1000000px")]
    [InlineData("opacity: {A}", "7", "opacity", "1")]
    [InlineData("font-weight: {A}", "0", "font-weight", "1")]
    [InlineData("transform: rotate({A}turn)", "0.25", "transform", "matrix(0, 1, -1, 0, 0, 0)")]
    [InlineData("background: url({A})", "\"a.png\"", "images", "url(@0.0)")]
    [InlineData("--c: {A}; color: var(--c, blue)", "\"red\"", "color", "rgb(255, 0, 0)")]
    [InlineData("--c: {A}; color: var(--c, blue)", "null", "color", "rgb(0, 0, 255)")]
    [InlineData("--w: {A}em; --d: calc(var(--w) * 2); left: var(--d)", "2", "left", "48px")]
    [InlineData("color: blue; color: {A}", "\"red; display: none\"", "color", "rgb(0, 0, 255)")]
    public void A_hole_gives_a_colour_or_a_number(string style, string json, string property, string expected)
    {
        var markup = $"{A}<p id=a style='{style}'>";
        var walk = new StyleWalk(markup, Bound.Bind(markup)).With($$"""{ "A": {{json}} }""");
        Assert.Equal(expected, Spelling.Of(walk["a"], property));
    }

    [Fact]
    public void NaN_counts_as_no_value_and_infinity_is_clamped()
    {
        var walk = StyleWalk.Of(A + "<p id=a style='width: 5px; width: {A}%; line-height: {A}; font-size: {A}em'>");
        Assert.Equal("5px", Spelling.Of(walk.With("A", double.NaN)["a"], "width"));
        Assert.DoesNotMatch("NaN|Infinity", Spelling.All(walk.With("A", double.PositiveInfinity)["a"]));
    }

    [Fact]
    public void A_variables_use_gives_its_hole_a_type()
    {
        var document =
            Bound.Bind(A + "<style>b { color: var(--c); top: var(--y) }</style><p style='--c: {A}; --y: {A}px; --unused: {A}'><b></b>");
        Assert.Equal([SlotType.Color, SlotType.Number], document.Bindings.Cast<ValueBinding>().Select(binding => binding.Type));
    }

    [Theory]
    [InlineData("class='x {A}'", "Down", true)]
    [InlineData("class={A}", "up down", true)]
    [InlineData("class={A}", "downer", false)]
    [InlineData("class={A}", null, false)]
    [InlineData("class={A}", FileShare.Read | FileShare.Delete, true)]
    [InlineData("class=level-{A}", 3, true)]
    [InlineData("class:down={A}", true, true)]
    [InlineData("class:down={A}", 0, false)]
    [InlineData("class:down={!A}", "", true)]
    public void A_hole_gives_a_class(string attribute, object? value, bool matches)
    {
        var walk = StyleWalk.Of($"{A}<style>.down b, .level-3 b, .delete b {{ top: 1px }}</style><p {attribute}><b id=a></b>");
        Assert.Equal(matches, walk.With("A", value)["a"].Box.Inset.Top.IsNumeric);
    }

    [Fact]
    public void A_second_layout_allocates_nothing_for_its_styles()
    {
        var walk = StyleWalk.Of(
            A + "<style>p:nth-child(odd), .on + p { color: red } p:last-child b { top: 1em }</style>"
            + "<for each=row in={A}><p class={row.State} style='width: {row.Load}%'><b>a</b></p></for>",
            """{ "A": [{ "State": "on", "Load": 1 }, { "State": "off", "Load": 2 }, { "State": "off", "Load": 3 }] }""");

        var before = GC.GetAllocatedBytesForCurrentThread();
        walk.Run();
        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);
    }

    [Fact]
    public void A_box_that_varies_leaves_the_text_and_the_descendants_as_they_are()
    {
        var walk = StyleWalk.Of(A + "<p id=a style='color: red; background: {A}'><b id=b style='top: 1em'>a</b>");
        var first = walk.With("A", SKColors.Tan)["b"];
        for (var shade = 0u; shade < 100; shade++)
        {
            Assert.Equal(shade, walk.With("A", new SKColor(shade))["a"].Paint.BackgroundColor.Argb);
        }

        Assert.Same(first, walk["b"]);
    }

    [Fact]
    public void The_cache_starts_afresh_where_holes_give_styles_without_end()
    {
        var walk = StyleWalk.Of(A + "<p id=a style='width: {A}px'>");
        var first = walk.With("A", 0)["a"];
        for (var width = 1; width < 10_000; width++)
        {
            Assert.Equal(width, walk.With("A", width)["a"].Box.Width.Pixels);
        }

        Assert.NotSame(first, walk.With("A", 0)["a"]);
    }
}
