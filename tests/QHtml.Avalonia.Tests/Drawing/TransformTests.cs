using Avalonia.Layout;
using Avalonia.Media;

namespace QHtml.Avalonia.Tests.Drawing;

public class TransformTests
{
    private static readonly string Grid = "<table border=1 cs=1 cp=2 bc=red width=120>"
        + string.Concat(Enumerable.Repeat("<tr><td>ab</td><td bgcolor=lime>c</td></tr>", 9)) + "</table>";

    [AvaloniaTheory]
    [InlineData(0.75f, 1f)]
    [InlineData(0.5f, 1.5f)]
    [InlineData(1.25f, 1f)]
    public void In_a_Viewbox_the_pixels_are_those_of_a_direct_draw(float zoom, float displayScale)
    {
        using var expected = Pixels.Parse(Grid);
        var box = new Viewbox { Child = new QHtmlPresenter { Markup = Grid }, Width = expected.Size.Width * zoom };
        using var screen = new Screen(new Canvas { Children = { box }, UseLayoutRounding = false }, height: 300);
        screen.Window.SetRenderScaling(displayScale);
        screen.AssertShows(canvas =>
        {
            canvas.Scale(zoom * displayScale);
            expected.Draw(canvas);
        });
    }

    [AvaloniaTheory]
    [InlineData(0.75, 0, 0, 0.75)]
    [InlineData(0.96875, 0.25, -0.25, 0.96875)]
    [InlineData(0, 1, -1, 0)]
    public void A_transform_that_comes_later_around_it_is_followed(float scaleX, float skewY, float skewX, float scaleY)
    {
        var around = new Border { Child = new QHtmlPresenter { Markup = Grid }, RenderTransformOrigin = RelativePoint.TopLeft };
        using var screen = new Screen(new Canvas { Children = { around } }, width: 400, height: 300);
        around.RenderTransform = new MatrixTransform(new Matrix(scaleX, skewY, skewX, scaleY, 200, 10));
        Screen.Settle();

        using var expected = Pixels.Parse(Grid);
        screen.AssertShows(canvas =>
        {
            canvas.Concat(new SKMatrix(scaleX, skewX, 200, skewY, scaleY, 10, 0, 0, 1));
            expected.Draw(canvas);
        });
    }

    [AvaloniaFact]
    public void A_thumbnail_of_it_does_not_make_it_draw_for_ever()
    {
        using var view = Pixels.Parse("<doc width=40 height=40>");
        var draws = 0;
        view.DrawingDoc += (_, _) => draws++;
        var presenter = new QHtmlPresenter { View = view };
        var thumbnail = new Border { Width = 20, Height = 20, Background = new VisualBrush(presenter) };
        using var screen = new Screen(new StackPanel { Children = { presenter, thumbnail } });
        Screen.Settle();
        Screen.Settle();
        Assert.Equal(1, draws);
    }

    [AvaloniaFact]
    public void A_view_that_does_not_fit_is_cut_at_the_edges()
    {
        var presenter = new QHtmlPresenter
        {
            Markup = "<table cp=0><tr><td width=90 height=90 bgcolor=red><control id=1 width=90 height=9></td></tr></table>",
            Width = 40,
            Height = 30,
            HorizontalAlignment = HorizontalAlignment.Left,
            VerticalAlignment = VerticalAlignment.Top,
        };
        using var screen = new Screen(presenter);
        Assert.Equal(SKRectI.Create(40, 30), screen.BoundsOf(SKColors.Red));
    }
}
