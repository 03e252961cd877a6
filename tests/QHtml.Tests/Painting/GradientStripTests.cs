using SkiaSharp;
using static QHtml.Testing.Pixels;

namespace QHtml.Tests.Painting;

/// <summary>Straight gradients are copied from one line. A recording has Skia's own gradient, and so judges the copies.</summary>
public class GradientStripTests
{
    [Theory]
    [InlineData("background: linear-gradient(to right, #0f172a, #1d4ed8)")]
    [InlineData("background: linear-gradient(to top, red, yellow 30.3%, blue 30.3%, white)")]
    [InlineData("background: linear-gradient(to left, #ff000010, blue)")]
    [InlineData("background: repeating-linear-gradient(90deg, red, blue 17.3px)")]
    [InlineData("background: linear-gradient(red, blue); border-radius: 30px; border: 3px solid green")]
    [InlineData("background: linear-gradient(to right, red, blue); opacity: .5; height: 21px")]
    [InlineData("background: linear-gradient(red, blue); opacity: .5")]
    [InlineData("background: linear-gradient(91deg, black, white)")]
    [InlineData("background: linear-gradient(red, blue); transform: scale(.7)")]
    public void A_gradient_looks_as_Skia_draws_it_at_each_scale(string style)
    {
        var view = Parse($"<div style='overflow: hidden; border-radius: 40px; padding: 7px 0 0 5px'>"
            + $"<div style='width: 203px; height: 141px; {style}'></div></div>");
        foreach (var scale in new SKPoint[] { new(1, 1), new(1.25f, 1.25f), new(2, 0.4f), new(-1, 1), new(1, 1) })
        {
            void Paint(SKCanvas canvas)
            {
                canvas.Translate(scale.X < 0 ? 300 : 3.4f, 2);
                canvas.Scale(scale);
                view.Draw(canvas, 4, 1);
            }

            using var recorder = new SKPictureRecorder();
            Paint(recorder.BeginRecording(SKRect.Create(450, 200)));
            using var recording = recorder.EndRecording();
            using var expected = Draw(450, 200, canvas => canvas.DrawPicture(recording));
            using var drawn = Draw(450, 200, Paint);

            Assert.InRange(expected.Bytes.Zip(drawn.Bytes, (a, b) => Math.Abs(a - b)).Max(), 0, 2);
        }
    }
}
