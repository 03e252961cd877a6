using Keys = System.Windows.Forms.Keys;

namespace QHtml.Windows.Tests.Both;

public abstract class LinkTests(Host host)
{
    private const string Two = "<body leftmargin=20 topmargin=10 bottommargin=5><a href=one>aaaa</a> bbbb <a href=two>cccc</a>";
    private static readonly SKPointI First = new(25, 15), Between = new(60, 15), Second = new(100, 15);
    private static readonly QHtmlOptions InvisibleLinks =
        Pixels.BoxOptions with { Theme = QHtmlTheme.Light.With(QHtmlSystemColor.HotLight, SKColors.White) };

    [Fact]
    public void A_click_reaches_the_view_and_then_the_presenter() => Stage.Run(host, stage =>
    {
        using var view = Pixels.Parse(Two);
        view.LinkClicked += (_, e) => stage.Clicks.Add("view " + e.Link.Href);
        stage.View = view;
        stage.Click(Second);
        stage.Eventually(() => Assert.Equal(["view two", "two"], stage.Clicks));
    });

    [Fact]
    public void A_link_is_clicked_where_it_is_shown() => Stage.Run(host, stage =>
    {
        stage.Markup = Two;
        stage.PresenterWidth = 80;
        stage.Click(new SKPointI(25, 30));
        stage.PresenterWidth = Stage.Width;
        stage.IsRightToLeft = true;
        stage.Click(new SKPointI(120, 15));
        stage.Eventually(() => Assert.Equal(["two", "one"], stage.Clicks));
    });

    [Fact]
    public void Only_a_left_release_over_the_pressed_link_clicks() => Stage.Run(host, stage =>
    {
        stage.Markup = Two;
        foreach (var (down, up) in new[] { (First, Second), (First, Between), (Between, First) })
        {
            stage.Button(down, isDown: true);
            stage.Button(up, isDown: false);
        }

        stage.Click(First, isRight: true);
        stage.IsEnabled = false;
        stage.Click(First);
        stage.IsEnabled = true;
        stage.Click(Second);
        stage.Eventually(() => Assert.Equal(["two"], stage.Clicks));
    });

    [Fact]
    public void A_press_outlives_a_change() => Stage.Run(host, stage =>
    {
        using var view = Pixels.Parse(Two);
        stage.View = view;
        stage.Button(First, isDown: true);
        view.Invalidate();
        stage.Button(First, isDown: false);
        stage.Eventually(() => Assert.Equal(["one"], stage.Clicks));
    });

    [Fact]
    public void The_cursor_is_a_hand_over_a_link_and_the_users_own_elsewhere() => Stage.Run(host, stage =>
    {
        stage.Markup = Two;
        stage.UseCrossCursor();
        stage.MoveTo(First);
        stage.Eventually(() => Assert.True(Desktop.ShowsHand));
        stage.MoveTo(First + new SKPointI(2, 0));
        stage.Eventually(() => Assert.True(Desktop.ShowsHand));
        stage.MoveTo(Between);
        stage.Eventually(() => Assert.True(Desktop.ShowsCross));

        stage.MoveTo(First);
        stage.Markup = "<body leftmargin=20 topmargin=10>no link now";
        stage.Eventually(() => Assert.True(Desktop.ShowsCross));
    });

    [Fact]
    public void Tab_visits_each_link_then_hosted_controls_and_Enter_clicks() => Stage.Run(host, stage =>
    {
        stage.Markup = Two + "<control id=1 width=30 height=20>";
        stage.AddButton("hosted", "1");
        stage.Settle();
        foreach (var isBackwards in Enumerable.Repeat(false, 4).Concat(Enumerable.Repeat(true, 4)))
        {
            stage.Press(Keys.Tab, withShift: isBackwards);
            stage.Press(Keys.Enter);
        }

        stage.Eventually(() => Assert.Equal(["one", "two", "hosted", "after", "hosted", "two", "one", "before"], stage.Clicks));
    });

    [Fact]
    public void Tab_passes_a_presenter_without_links() => Stage.Run(host, stage =>
    {
        stage.Markup = Two;
        stage.Settle();
        stage.Markup = "no link";
        stage.Settle();
        stage.Press(Keys.Tab);
        stage.Press(Keys.Enter);
        stage.Eventually(() => Assert.Equal(["after"], stage.Clicks));
    });

    [Fact]
    public void The_link_that_has_the_keyboard_is_marked() => Stage.Run(host, stage =>
    {
        using var unmarked = Pixels.Parse(Two.Replace("bbbb", "<font color=white>bbbb</font>"), InvisibleLinks);
        stage.View = unmarked;
        stage.AssertShows(_ => { });
        stage.Press(Keys.Tab);
        AssertMarks(stage, stage.ToPixels(18, 9, 28, 17));
        stage.Press(Keys.Tab);
        unmarked.Invalidate();
        AssertMarks(stage, stage.ToPixels(78, 9, 28, 17));
        stage.Press(Keys.Tab);
        stage.AssertShows(_ => { });
    });

    [Fact]
    public void Tab_scrolls_a_link_into_sight() => Stage.Run(host, stage =>
    {
        stage.MakeScrolling();
        stage.Markup = "<a href=one>a</a><br><control id=1 width=1 height=9000><br><a href=two><font color=red>b</font></a>";
        stage.Settle();
        stage.Press(Keys.Tab);
        stage.Press(Keys.Tab);
        var lastLine = stage.ToPixels(0, Stage.FreeHeight - 15, 0, 15);
        stage.Eventually(() => Assert.InRange(stage.BoundsOf(SKColors.Red).Bottom, lastLine.Top, lastLine.Bottom));
    });

    [Theory]
    [InlineData(0, 200, 190)]
    [InlineData(40, 40, 0)]
    public void A_link_is_clicked_in_a_view_that_is_partly_scrolled_away(int gap, int linkTop, int scrolled) => Stage.Run(host, stage =>
    {
        stage.MakeScrolling();
        stage.PresenterTop = gap;
        stage.Markup = $"<body topmargin={linkTop} bottommargin=500><a href=one>aaaa</a>";
        stage.Settle();
        stage.ScrollTo(scrolled);
        stage.Click(new SKPointI(10, gap + linkTop - scrolled + 7));
        stage.Eventually(() => Assert.Equal(["one"], stage.Clicks));
    });

    [Fact]
    public void A_screen_reader_gets_the_text_and_finds_and_clicks_links() => Stage.Run(host, stage =>
    {
        using var view = Pixels.Parse(
            "<param name=N type=int default=1><body leftmargin=4>{N}p <a href=x>more</a><br><control id=1 width=30 height=20>");
        stage.View = view;
        stage.AddButton("Stop", "1");
        stage.Settle();
        Assert.Equal("1p more", stage.SpokenName.Trim());
        Assert.Equal([("link", "more"), ("button", "Stop")], stage.SpokenChildren.Select(child => (child.Role, child.Name)));

        var link = stage.SpokenChildren[0];
        var place = stage.ToPixels(22, 0, 24, 15);
        place.Offset(stage.Corner);
        Assert.Equal(place, link.Bounds);
        view.SetValue("N", 2);
        stage.Eventually(() => Assert.Equal("2p more", stage.SpokenName.Trim()));
        link.Focus();
        link.Invoke();
        stage.Eventually(() => Assert.Equal(["x"], stage.Clicks));
        Assert.True(link.HasFocus());

        stage.View = null;
        stage.Eventually(() => Assert.DoesNotContain(stage.SpokenChildren, child => child.Role == "link"));
    });

    // Each framework has its own dashes, and smooths them or not, so this finds what is not white.
    private static void AssertMarks(Stage stage, SKRectI expected) => stage.Eventually(() =>
    {
        using var bitmap = stage.Capture();
        bitmap.Pixels = [.. bitmap.Pixels.Select(pixel => pixel == SKColors.White ? pixel : SKColors.Black)];
        Assert.Equal(expected, Pixels.BoundsOf(bitmap, SKColors.Black));
    });
}

public sealed class WinFormsLinkTests() : LinkTests(Host.WinForms);

public sealed class WpfLinkTests() : LinkTests(Host.Wpf);
