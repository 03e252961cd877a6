namespace QHtml.Windows.Tests.Both;

public abstract class ChangeTests(Host host)
{
    private const string Bar = "<param name=W type=int default=10><table cp=0><tr><td width={W} height=6 bgcolor=red></td></tr></table>";

    [Fact]
    public void Many_changes_in_a_row_are_drawn_once() => Stage.Run(host, stage =>
    {
        using var view = Pixels.Parse(Bar + "<doc width=5 height=5>");
        var draws = 0;
        view.DrawingDoc += (_, _) => draws++;
        stage.View = view;
        stage.AssertFills(SKColors.Red, 0, 0, 10, 6);

        draws = 0;
        for (var width = 11; width <= 30; width++)
        {
            view.SetValue("W", width);
        }

        stage.AssertFills(SKColors.Red, 0, 0, 30, 6);
        Assert.Equal(1, draws);
    });

    [Fact]
    public void Showing_a_view_does_not_change_it_and_one_change_is_announced_once() => Stage.Run(host, stage =>
    {
        using var view = QHtmlDocument.Parse(Bar);
        var announced = 0;
        view.Invalidated += (_, _) => announced++;
        stage.View = view;
        stage.AssertFills(SKColors.Red, 0, 0, 10, 6);
        view.SetValue("W", 30);
        stage.AssertFills(SKColors.Red, 0, 0, 30, 6);
        Assert.Equal(1, announced);
        Assert.Null(view.OwnOptions);
    });

    [Fact]
    public void A_change_may_be_announced_on_another_thread() => Stage.Run(host, stage =>
    {
        using var view = Pixels.Parse(Bar);
        stage.View = view;
        stage.AssertFills(SKColors.Red, 0, 0, 10, 6);
        var thread = new Thread(() => view.SetValue("W", 30));
        thread.Start();
        thread.Join();
        stage.AssertFills(SKColors.Red, 0, 0, 30, 6);
    });

    [Fact]
    public void A_change_that_a_draw_callback_makes_is_shown() => Stage.Run(host, stage =>
    {
        using var view = Pixels.Parse(Bar + "<doc width=5 height=5>");
        var width = 10;
        view.DrawingDoc += (_, _) =>
        {
            if (width < 16)
            {
                view.SetValue("W", ++width);
            }
        };
        stage.View = view;
        stage.AssertFills(SKColors.Red, 0, 0, 16, 6);
    });

    [Fact]
    public void A_draw_callback_may_replace_the_view() => Stage.Run(host, stage =>
    {
        using var view = Pixels.Parse("<doc width=5 height=5>");
        view.DrawingDoc += (_, _) => stage.View = null;
        stage.View = view;
        stage.Markup = Bar;
        stage.AssertFills(SKColors.Red, 0, 0, 10, 6);
    });

    [Fact]
    public void A_view_keeps_no_presenter_alive() => Stage.Run(host, stage =>
    {
        using var view = Pixels.Parse(Bar);
        var presenter = stage.ShowAndDrop(view);
        stage.Eventually(() =>
        {
            GC.Collect();
            Assert.False(presenter.IsAlive);
        });
        view.Invalidate();
    });
}

public sealed class WinFormsChangeTests() : ChangeTests(Host.WinForms);

public sealed class WpfChangeTests() : ChangeTests(Host.Wpf);
