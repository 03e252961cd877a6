using System.Text;
using SkiaSharp;
using static QHtml.Testing.Pixels;

namespace QHtml.Tests.Painting;

/// <summary>Each pixel gets the ink that it should, once.</summary>
public class InkTests
{
    private static readonly QHtmlOptions Bare = BoxOptions with { Background = QHtmlBackground.Never };

    private static readonly QHtmlEffect[] AllEffects =
        [QHtmlEffect.Disabled, QHtmlEffect.Dithered, QHtmlEffect.SingleColor(SKColors.Red), QHtmlEffect.SingleColor(0x80FF0000)];

    public static TheoryData<int> Effects => [0, 1, 2, 3];

    [Theory]
    [InlineData("<table border=2 radius=14 bc=black bgcolor=white><tr><td width=60 height=40></td></tr></table>", 1)]
    [InlineData("<table border=2 radius=14 bc=black bgcolor=white><tr><td width=60 height=40></td></tr></table>", 1.75f)]
    [InlineData("<table border=2 radius=14 bc=black><tr bgcolor=white><td width=60 height=40></td></tr></table>", 1)]
    [InlineData("<div style='width: 60px; height: 40px; border: 2px solid black; border-radius: 14px; background: white'></div>", 1)]
    public void No_fill_shows_past_its_frame(string markup, float scale)
    {
        using var bitmap = OnBlack(markup, scale);
        for (var y = 0; y < 14 * scale; y++)
        {
            for (var x = 0; x < 14 * scale; x++)
            {
                var fromCentre = SKPoint.Distance(new SKPoint(x + 0.5f, y + 0.5f), new SKPoint(14 * scale, 14 * scale));
                Assert.InRange<int>(bitmap.GetPixel(x, y).Red, 0, fromCentre > 13 * scale ? 4 : 255);
            }
        }
    }

    [Fact]
    public void A_tables_fill_does_not_show_around_the_row_that_covers_it()
    {
        using var bitmap = OnBlack("<table radius=14 bgcolor=white><tr bgcolor=black><td width=60 height=40></td></tr></table>", 1);

        Assert.Equal([SKColors.Black], bitmap.Pixels.Distinct());
    }

    [Theory]
    [InlineData("<table cp=3 cs=2 border=2 bc=#00000080><tr><td></td><td></td></tr><tr><td></td><td></td></tr></table>")]
    [InlineData("<table cp=3><tr bgcolor=#00000080><td rowspan=2></td><td></td></tr><tr bgcolor=#00000080><td></td></tr></table>")]
    [InlineData("<div style='width: 20px; height: 20px; border: 3px dashed #00000080'></div>")]
    public void No_translucent_pixel_is_painted_twice(string markup)
    {
        using var bitmap = Of(Parse(markup));

        Assert.InRange(bitmap.Pixels.Min(pixel => (int)pixel.Red), 126, 128);
    }

    [Theory]
    [InlineData("<table cp=0 bgcolor=white gfc=#ff000010><tr><td width=100 height=1></td></tr></table>")]
    [InlineData("<div style='width: 100px; height: 1px; background: linear-gradient(90deg, white, #ff000010)'></div>")]
    public void A_gradient_fades_evenly(string markup)
    {
        using var bitmap = Of(Parse(markup));

        Assert.All(Enumerable.Range(0, 100), x => Assert.InRange(bitmap.GetPixel(x, 0).Green - (255 - (16 * (x + 0.5) / 100)), -1.5, 1.5));
    }

    [Fact]
    public void What_lies_over_text_covers_it_and_text_over_text_keeps_its_order()
    {
        const string Over = "position: absolute; top: 0; left:";
        var view = Parse($"aaaa<div style='{Over} 6px; width: 6px; height: 15px; background: red'></div>"
            + $"<div style='{Over} 12px; color: blue'>aa</div><div style='{Over} 18px'>a</div>");
        using var bitmap = Of(view);

        Assert.Equal(
            [SKColors.Black, SKColors.Red, SKColors.Blue, SKColors.Black],
            Enumerable.Range(0, 4).Select(i => bitmap.GetPixel((6 * i) + 3, 5)));
    }

    [Theory]
    [InlineData("", 0, 0, 0, 0)]
    [InlineData("ab", 0, 0, 12, 12)]
    [InlineData("<div style='width: 10px; height: 10px; box-shadow: 5px 6px red'></div>", 5, 6, 15, 16)]
    [InlineData("<div style='width: 10px; height: 10px; white-space: nowrap'>abc</div>", 0, 0, 18, 12)]
    [InlineData("<div style='width: 10px; height: 10px; white-space: nowrap; overflow: hidden'>abc</div>", 0, 0, 10, 10)]
    [InlineData("<div style='width: 10px; height: 10px; background: red; transform: scale(2)'></div>", -5, -5, 15, 15)]
    public void InkBounds_is_the_least_that_holds_the_ink(string markup, int left, int top, int right, int bottom) =>
        Assert.Equal(new SKRectI(left, top, right, bottom), Parse(markup, Bare).InkBounds);

    [Theory]
    [InlineData("<font size=48><i>jiff</i></font>")]
    [InlineData("<div style='width: 30px; height: 20px; box-shadow: -3px 4px 9px 2px; transform: rotate(20deg)'></div>")]
    [InlineData("<span style='text-shadow: 4px -5px 6px; -webkit-text-stroke: 3px'>Way</span>")]
    public void Nothing_is_painted_outside_InkBounds(string markup)
    {
        var view = Parse(markup, new QHtmlOptions { Background = QHtmlBackground.Never });
        using var whole = Draw(300, 200, canvas => view.Draw(canvas, 50, 50));
        using var clipped = Draw(300, 200, canvas =>
        {
            canvas.Translate(50, 50);
            canvas.ClipRect(view.InkBounds);
            view.Draw(canvas);
        });

        Assert.Contains(whole.Pixels, pixel => pixel != SKColors.White);
        Assert.All(whole.Pixels.Zip(clipped.Pixels), pair => Assert.InRange(pair.Second.Red - pair.First.Red, -8, 8));
    }

    [Theory]
    [MemberData(nameof(Effects))]
    public void An_effect_is_vectors_on_vector_canvases(int effect)
    {
        var view = Parse("<table border=1><tr><td>Saved</td></tr></table>");
        using var svg = new MemoryStream();
        using (var canvas = SKSvgCanvas.Create(SKRect.Create(1920, 1080), svg))
        {
            view.Draw(canvas, 5, 5, AllEffects[effect]);
        }

        using var pdf = new MemoryStream();
        using (var document = SKDocument.CreatePdf(pdf))
        {
            view.Draw(document.BeginPage(1920, 1080), 5, 5, AllEffects[effect]);
        }

        Assert.Contains("<rect", Encoding.UTF8.GetString(svg.ToArray()));
        Assert.DoesNotContain("<image", Encoding.UTF8.GetString(svg.ToArray()));
        Assert.Contains("/Font", Encoding.Latin1.GetString(pdf.ToArray()));
        Assert.DoesNotContain("/Subtype /Image", Encoding.Latin1.GetString(pdf.ToArray()));
    }

    [Theory]
    [MemberData(nameof(Effects))]
    public void An_effect_reaches_no_further_than_the_view(int effect)
    {
        using var recorder = new SKPictureRecorder();
        Parse("Saved").Draw(recorder.BeginRecording(SKRect.Create(1920, 1080), useRTree: true), 500, 500, AllEffects[effect]);
        using var picture = recorder.EndRecording();

        Assert.InRange(picture.CullRect.Width * picture.CullRect.Height, 30 * 12, 100 * 100);
    }

    [Theory]
    [InlineData("<table border=1 radius=5 bgcolor=white gfc=red><tr><td><a href=x>jump</a></td></tr></table>")]
    [InlineData("<div style='padding: 4px; border: 2px dashed; border-radius: 9px; overflow: hidden; box-shadow: 0 0 4px, inset 0 0 3px;"
        + " opacity: .5; transform: rotate(3deg); text-shadow: 1px 1px 2px; background: radial-gradient(red, blue)'>a</div>")]
    [InlineData("<div style='width: 200px; height: 200px; background: linear-gradient(to right, red, blue)'>a</div>")]
    [InlineData("<div style='width: 60px; height: 30px; border-radius: 4px; background: linear-gradient(red, blue)'>a</div>")]
    public void A_repaint_allocates_nothing(string markup)
    {
        var view = Parse(markup);
        using var surface = SKSurface.Create(new SKImageInfo(100, 100));
        var canvas = surface.Canvas;
        view.Draw(canvas);
        var before = GC.GetAllocatedBytesForCurrentThread();
        view.Draw(canvas);

        Assert.Equal(0, GC.GetAllocatedBytesForCurrentThread() - before);
    }

    [Fact]
    public void Nor_does_one_with_margins_an_effect_or_a_stretch()
    {
        var view = Parse("<body lm=4 tm=2 bgcolor=red gfc=blue>a");
        using var surface = SKSurface.Create(new SKImageInfo(100, 100));
        var canvas = surface.Canvas;
        long allocated = 0;
        for (var round = 0; round < 2; round++)
        {
            var before = GC.GetAllocatedBytesForCurrentThread();
            view.DrawWithMargins(canvas);
            view.DrawStretched(canvas, SKRect.Create(12, 30));
            foreach (var effect in AllEffects)
            {
                view.Draw(canvas, 0, 0, effect);
            }

            allocated = GC.GetAllocatedBytesForCurrentThread() - before;
        }

        Assert.Equal(0, allocated);
    }

    [Fact]
    public void The_margins_follow_a_new_background()
    {
        var view = Parse("<param name=Fill type=SKColor><body lm=4 bgcolor={Fill}>a");
        foreach (var fill in new[] { SKColors.Red, SKColors.Blue })
        {
            view.SetValue("Fill", fill);
            using var bitmap = Draw(10, 10, canvas => view.DrawWithMargins(canvas));
            Assert.Equal(fill, bitmap.GetPixel(1, 1));
        }
    }

    private static SKBitmap OnBlack(string markup, float scale) => Draw(120, 90, canvas =>
    {
        canvas.Clear(SKColors.Black);
        canvas.Scale(scale);
        Parse(markup, Bare).Draw(canvas);
    });
}
