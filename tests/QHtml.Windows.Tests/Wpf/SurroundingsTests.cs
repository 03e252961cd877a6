using System.Windows;
using System.Windows.Controls;
using System.Windows.Media;
using QHtml.Wpf;

namespace QHtml.Windows.Tests.Wpf;

public class SurroundingsTests
{
    private const string Bar = "<param name=W type=int default=10><table cp=0><tr><td width={W} height=6 bgcolor=red></td></tr></table>";

    private static readonly string Grid =
        "<table border=1 cs=1 cp=2 bc=red>"
        + string.Concat(Enumerable.Repeat("<tr><td>ab</td><td bgcolor=lime>c</td></tr>", 5)) + "</table>";

    [Fact]
    public void Under_a_scale_that_comes_later_the_pixels_are_those_of_a_direct_draw() => WpfStage.Run(stage =>
    {
        using var expected = Pixels.Parse(Grid);
        stage.Markup = Grid;
        stage.Canvas.Children.OfType<Button>().ToList().ForEach(stage.Canvas.Children.Remove);
        stage.Settle();
        stage.Canvas.RenderTransform = new ScaleTransform(0.75, 0.75);
        stage.AssertShows(canvas =>
        {
            canvas.Scale(0.75f);
            expected.Draw(canvas);
        });
    });

    [Fact]
    public void Between_two_pixels_it_stays_sharp() => WpfStage.Run(stage =>
    {
        using var expected = Pixels.Parse(Grid);
        stage.Markup = Grid;
        stage.Presenter.Margin = new Thickness(4.2, 2.2, 0, 0);
        stage.AssertShows(canvas => expected.Draw(canvas, 4.2f, 2.2f));
    });

    [Fact]
    public void An_italics_overhang_is_drawn_past_the_edges() => WpfStage.Run(stage =>
    {
        using var view = Overhang.Italics();
        stage.View = view;
        stage.PresenterWidth = view.Size.Width;
        stage.Presenter.Margin = new Thickness(20);
        stage.AssertShows(canvas => view.Draw(canvas, 20, 20));
    });

    [Fact]
    public void Shadows_are_drawn_past_the_edges() => WpfStage.Run(stage =>
    {
        using var view = Overhang.Shadows();
        stage.View = view;
        stage.PresenterWidth = view.Size.Width;
        stage.Presenter.Margin = new Thickness(30);
        stage.AssertShows(canvas => view.Draw(canvas, 30, 30));
    });

    [Fact]
    public void Of_a_tall_view_it_keeps_only_what_is_near_the_window() => WpfStage.Run(stage =>
    {
        stage.MakeScrolling();
        var rows = string.Concat(Enumerable.Repeat("<tr><td height=1000></td></tr>", 200));
        stage.Markup = $"<table cp=0 width=100%>{rows}</table>{Bar}";
        stage.Settle();
        stage.ScrollTo(300_000);
        stage.AssertFills(SKColors.Red, 0, Stage.FreeHeight - 6, 10, 6);
        Assert.InRange(VisualTreeHelper.GetContentBounds(stage.Presenter).Height, 100, 3 * Stage.Height);
    });

    [Fact]
    public void A_presenter_that_comes_back_shows_what_changed_meanwhile() => WpfStage.Run(stage =>
    {
        using var view = Pixels.Parse(Bar);
        stage.View = view;
        stage.AssertFills(SKColors.Red, 0, 0, 10, 6);
        stage.Canvas.Children.Remove(stage.Presenter);
        stage.Settle();

        view.SetValue("W", 30);
        stage.Canvas.Children.Add(stage.Presenter);
        stage.AssertFills(SKColors.Red, 0, 0, 30, 6);
        view.SetValue("W", 40);
        stage.AssertFills(SKColors.Red, 0, 0, 40, 6);
    });

    [Fact]
    public void Clearing_a_tooltip_brings_back_the_elements_own() => WpfStage.Run(stage =>
    {
        stage.Before.ToolTip = "plain";
        stage.SetToolTip(null, "<b>rich</b>");
        Assert.IsType<QHtmlPresenter>(stage.Before.ToolTip);
        stage.SetToolTip(null, null);
        Assert.Equal("plain", stage.Before.ToolTip);
    });
}
