using System.Drawing;
using System.Windows.Forms;
using QHtml.WinForms;

namespace QHtml.Windows.Tests.WinForms;

public class SizeTests
{
    private const string Words = "aaaa bbbb cccc dddd";

    [Fact]
    public void AutoSize_takes_the_views_size_and_the_padding_within_the_limits() => WinFormsStage.Run(stage =>
    {
        var presenter = stage.Presenter;
        presenter.AutoSize = true;
        presenter.Markup = Words;
        Assert.Equal(PixelsOf(stage, 114, 15), presenter.Size);
        presenter.MaximumSize = new Size(stage.ToPixels(60), 0);
        Assert.Equal(PixelsOf(stage, 54, 30), presenter.Size);

        presenter.Padding = new Padding(stage.ToPixels(2));
        presenter.Markup = "<body bgcolor=red text=red>" + Words;
        Assert.Equal(PixelsOf(stage, 58, 34), presenter.Size);
        stage.AssertFills(SKColors.Red, 2, 2, 54, 30);
    });

    [Fact]
    public void An_italics_overhang_gets_room_inside_the_control() => WinFormsStage.Run(stage =>
    {
        using var view = Overhang.Italics();
        stage.Presenter.AutoSize = true;
        stage.View = view;
        stage.AssertShows(canvas => view.Draw(canvas));

        // The two words would fit on one line, but their overhang would not.
        stage.Presenter.AutoSize = false;
        stage.Presenter.Size = PixelsOf(stage, view.Size.Width + 1, Stage.FreeHeight);
        using var wrapped = Overhang.Italics();
        wrapped.MaxWidth = view.Size.Width - 1;
        stage.AssertShows(canvas => wrapped.Draw(canvas));
    });

    [Fact]
    public void Shadows_get_room_inside_the_control() => WinFormsStage.Run(stage =>
    {
        using var view = Overhang.Shadows();
        stage.Presenter.AutoSize = true;
        stage.View = view;
        stage.AssertShows(canvas => view.Draw(canvas, -view.InkBounds.Left, -view.InkBounds.Top));
    });

    [Theory]
    [InlineData(10, 10)]
    [InlineData(80, 50)]
    public void A_full_width_leaves_its_shadow_up_to_a_quarter_of_the_room_on_each_side(int spread, int kept) => WinFormsStage.Run(stage =>
    {
        stage.Markup = $"<div style='width: 100%; height: 10px; background: red; box-shadow: 0 0 0 {spread}px blue'></div>";
        stage.AssertFills(SKColors.Red, kept, kept, Stage.Width - (2 * kept), 10);

        // The presenter is taller than the view, so below there is room for more of the shadow.
        stage.AssertFills(SKColors.Blue, 0, 0, Stage.Width, Math.Min(kept + 10 + spread, Stage.FreeHeight));
    });

    [Fact]
    public void A_docked_presenter_takes_the_height_that_its_width_needs() => WinFormsStage.Run(stage =>
    {
        using var view = Pixels.Parse("<param name=Text default=a>{Text}");
        var presenter = new QHtmlPresenter { View = view, AutoSize = true, Dock = DockStyle.Top };
        using var panel = new Panel { Size = PixelsOf(stage, 60, 100), Controls = { presenter } };
        Assert.Equal(PixelsOf(stage, 60, 15), presenter.Size);

        // No window has been made yet, and the change comes on another thread.
        var thread = new Thread(() => view.SetValue("Text", Words));
        thread.Start();
        thread.Join();
        stage.Eventually(() => Assert.Equal(PixelsOf(stage, 60, 30), presenter.Size));
        panel.Width = stage.ToPixels(30);
        Assert.Equal(PixelsOf(stage, 30, 60), presenter.Size);
    });

    [Fact]
    public void A_table_layout_wraps_it_in_its_column() => WinFormsStage.Run(stage =>
    {
        var presenter = new QHtmlPresenter { Markup = Words, Options = Pixels.BoxOptions, AutoSize = true, Margin = Padding.Empty };
        using var table = new TableLayoutPanel { ColumnCount = 1, Size = PixelsOf(stage, 60, 100) };
        table.ColumnStyles.Add(new ColumnStyle(SizeType.Percent, 100));
        table.Controls.Add(presenter);
        Assert.Equal(PixelsOf(stage, 54, 30), presenter.Size);
    });

    [Fact]
    public void A_view_with_a_percentage_keeps_the_layout_that_gave_its_size() => WinFormsStage.Run(stage =>
    {
        stage.Presenter.AutoSize = true;
        stage.Presenter.MaximumSize = new Size(stage.ToPixels(120), 0);
        stage.Markup = $"<table cp=0 width=50% bgcolor=red><tr><td><font color=red>{Words}</font></td></tr></table>";
        stage.AssertFills(SKColors.Red, 0, 0, 60, 30);
    });

    [Fact]
    public void Asking_for_a_size_leaves_what_is_shown_and_asking_again_costs_no_layout() => WinFormsStage.Run(stage =>
    {
        stage.Markup = "<body bgcolor=red text=red>" + Words;
        Assert.Equal(PixelsOf(stage, 24, 60), stage.Presenter.GetPreferredSize(PixelsOf(stage, 30, 0)));
        var before = GC.GetAllocatedBytesForCurrentThread();
        stage.Presenter.GetPreferredSize(PixelsOf(stage, 30, 0));
        Assert.InRange(GC.GetAllocatedBytesForCurrentThread() - before, 0, 200);
        stage.AssertFills(SKColors.Red, 0, 0, 114, 15);
    });

    [Fact]
    public void Refresh_shows_a_change_at_once() => WinFormsStage.Run(stage =>
    {
        using var view = Pixels.Parse("<doc width=5 height=5>");
        var draws = 0;
        view.DrawingDoc += (_, _) => draws++;
        stage.View = view;
        stage.Eventually(() => Assert.Equal(1, draws));
        stage.Presenter.Refresh();
        Assert.Equal(1, draws);
        view.Invalidate();
        stage.Presenter.Refresh();
        Assert.Equal(2, draws);
    });

    [Fact]
    public void A_change_that_is_under_way_when_it_is_disposed_comes_to_nothing() => WinFormsStage.Run(stage =>
    {
        var view = Pixels.Parse("<doc width=5 height=5>");
        stage.View = view;
        stage.Settle();
        var draws = 0;
        view.DrawingDoc += (_, _) => draws++;
        view.Invalidate();
        stage.Presenter.Dispose();
        view.Dispose();
        stage.Settle();
        Assert.Equal(0, draws);
    });

    private static Size PixelsOf(Stage stage, int width, int height) => new(stage.ToPixels(width), stage.ToPixels(height));
}
