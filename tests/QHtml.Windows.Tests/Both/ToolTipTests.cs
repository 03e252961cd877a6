namespace QHtml.Windows.Tests.Both;

public abstract class ToolTipTests(Host host)
{
    private const string Bar =
        "<param name=W type=int default=10><table cp=0><tr><td width={W} height=6 bgcolor=#FE0102></td></tr></table>";
    private static readonly SKColor Ink = new(0xFFFE0102);
    private static readonly SKPointI OnButton = new(20, Stage.FreeHeight + 20), Away = new(150, 50);

    [Fact]
    public void Hovering_shows_a_live_view_and_leaves_the_focus_alone() => Stage.Run(host, stage =>
    {
        using var view = Pixels.Parse(Bar);
        stage.SetToolTip(view, null);
        var before = (Desktop.GetForegroundWindow(), Desktop.GetFocus());
        stage.MoveTo(OnButton);
        AssertTip(stage, 10, 6);
        view.SetValue("W", 300);
        AssertTip(stage, 300, 6);
        Assert.Equal(before, (Desktop.GetForegroundWindow(), Desktop.GetFocus()));

        stage.MoveTo(Away);
        AssertTip(stage, 0, 0);
    });

    [Fact]
    public void Markup_is_shown_with_the_options_each_time_it_opens() => Stage.Run(host, stage =>
    {
        foreach (var text in new[] { "ab", "abcd" })
        {
            stage.SetToolTip(null, $"<table cp=0 bgcolor=#FE0102><tr><td><font color=#FE0102>{text}</font><br>&#32;</td></tr></table>");
            stage.MoveTo(OnButton);
            AssertTip(stage, 6 * text.Length, 30);
            stage.MoveTo(Away);
            AssertTip(stage, 0, 0);
        }
    });

    [Fact]
    public void Clearing_it_takes_the_tip_away() => Stage.Run(host, stage =>
    {
        stage.SetToolTip(null, Bar);
        stage.MoveTo(OnButton);
        AssertTip(stage, 10, 6);
        stage.SetToolTip(null, null);
        AssertTip(stage, 0, 0);
    });

    private static void AssertTip(Stage stage, int width, int height) =>
        stage.Eventually(() => Assert.Equal(stage.ToPixels(0, 0, width, height).Size, Desktop.Find(Ink).Size));
}

public sealed class WinFormsToolTipTests() : ToolTipTests(Host.WinForms);

public sealed class WpfToolTipTests() : ToolTipTests(Host.Wpf);
