using SkiaSharp;
using static QHtml.Testing.Pixels;

namespace QHtml.Tests.Layout;

/// <summary>Boxes that are very deep, very many, very large or far away.</summary>
public class BoxLimitTests
{
    private static readonly string[] Declarations =
    [
        "width: {N}px; height: {N}%", "min-width: {N}%; max-height: {N}px", "margin: {N}px", "padding: {N}%", "aspect-ratio: {N}",
        "flex: {N} {N} {N}px", "display: flex; flex-wrap: wrap; gap: {N}px", "order: {N}", "position: absolute; inset: {N}px; z-index: {N}",
        "border: {N}px dashed; border-radius: {N}px", "border: 1px dotted; width: {N}px", "box-shadow: {N}px {N}px {N}px {N}px",
        "box-shadow: inset 0 0 {N}px {N}px", "text-shadow: 0 {N}px {N}px", "-webkit-text-stroke: {N}px", "opacity: {N}",
        "transform: scale({N}) rotate({N}deg); opacity: .5", "transform: skew({N}deg) translate({N}%); overflow: hidden",
        "background: repeating-linear-gradient({N}deg, red, blue {N}px)", "background: radial-gradient({N}px at {N}px, red, blue)",
        "background: linear-gradient(red, blue) {N}px 0 / {N}px {N}px", "line-height: {N}; letter-spacing: {N}px; text-indent: {N}px",
        "font-size: {N}px; line-clamp: {N}",
    ];

    [Theory]
    [InlineData(double.NaN)]
    [InlineData(double.PositiveInfinity)]
    [InlineData(-1e300)]
    [InlineData(1e300)]
    [InlineData(1e-9)]
    [InlineData(-5)]
    [InlineData(0)]
    public void No_number_hangs_or_throws(double number) => Assert.All(Declarations, declarations =>
    {
        var view = Parse("<param name=N type=double><div style='display: flex; flex-wrap: wrap'>"
            + $"<div style='{declarations}'><b>a</b> <b>b</b></div>c</div>");
        view.SetValue("N", number);
        using var bitmap = Draw(60, 60, canvas => view.Draw(canvas));
        view.HitTest(3, 3);

        Assert.True(view.Size is { Width: >= 0, Height: >= 0 } && view.InkBounds is { Width: >= 0, Height: >= 0 });
        Assert.EndsWith("c", view.PlainText);
    });

    [Theory]
    [InlineData("display: flex")]
    [InlineData("display: flex; flex-direction: column; align-items: center")]
    [InlineData("display: inline-flex; flex-wrap: wrap; flex: 1; align-items: baseline")]
    [InlineData("display: inline-block; position: relative; overflow: hidden; opacity: .999")]
    public void Boxes_nest_250_deep(string style) => SmallStack.Run(() =>
    {
        var view = Parse($"<style>div {{ {style}; padding-left: 1px }}</style>{Repeat("<div>", 250)}<b id=a>a</b>{Repeat("</div>", 250)}");
        using var bitmap = Of(view);

        Assert.Empty(view.Diagnostics);
        Assert.Equal(SKRectI.Create(250, 0, 6, 15), view.FindElement("a").Bounds);
    });

    [Fact]
    public void Ten_thousand_items_shrink_each_to_its_own_limit()
    {
        var view = Parse("<param name=L type=T><div style='display: flex; width: 1px'>"
            + "<for each=n in={L}><div id=a style='width: 20px; min-width: {n}px'></div></for></div>");
        view.SetValue("L", Enumerable.Range(0, 10_000).Select(i => i % 20).ToArray());

        Assert.Equal(500 * 190, view.Elements[^1].Bounds.Right);
    }

    [Theory]
    [InlineData("<div style='height: 10px; box-shadow: 0 500px red'></div>")]
    [InlineData("<div style='height: 10px'><div style='position: relative; top: 500px; height: 10px; background: red'></div></div>")]
    [InlineData("<div style='height: 10px; background: red; transform: translateY(500px)'></div>")]
    [InlineData("<div style='height: 10px; text-shadow: 0 500px red'>a</div>")]
    [InlineData("<table cp=0><tr><td><div style='width: 9px; height: 10px; box-shadow: 0 500px red'></div></td></tr></table>")]
    public void What_reaches_into_the_clip_from_afar_is_drawn(string first)
    {
        var view = Parse($"{first}{Repeat("<div style='padding-left: 20px'>a</div>", 200)}");
        using var bitmap = Draw(30, 10, canvas => view.Draw(canvas, 0, -500));

        Assert.Equal(SKColors.Red, bitmap.GetPixel(3, 5));
    }

    [Fact]
    public void Rows_outside_the_clip_are_not_drawn()
    {
        var view = Parse(Repeat("<div style='display: flex; border-radius: 3px; background: red; overflow: hidden'>a</div>", 2000));
        using var recorder = new SKPictureRecorder();
        var canvas = recorder.BeginRecording(SKRect.Create(30, 30));
        view.Draw(canvas, 0, -9000);
        using var picture = recorder.EndRecording();

        Assert.InRange(picture.ApproximateOperationCount, 4, 60);
    }

    [Theory]
    [InlineData("opacity: .5")]
    [InlineData("box-shadow: 0 0 4px")]
    [InlineData("text-shadow: 0 0 4px")]
    [InlineData("background: linear-gradient(red, blue); background-clip: text; color: transparent")]
    public void A_layer_or_blur_is_no_larger_than_what_it_covers(string style)
    {
        var view = Parse($"<div style='padding: 400px'><div style='{style}'>ab<b style='background: red'>c</b></div></div>");
        view.Options = BoxOptions with { Background = QHtmlBackground.Never };
        using var recorder = new SKPictureRecorder();
        view.Draw(recorder.BeginRecording(SKRect.Create(1000, 1000), useRTree: true));
        using var picture = recorder.EndRecording();

        Assert.InRange(picture.CullRect.Width * picture.CullRect.Height, 18 * 12, 90 * 90);
    }

    private static string Repeat(string text, int count) => string.Concat(Enumerable.Repeat(text, count));
}
