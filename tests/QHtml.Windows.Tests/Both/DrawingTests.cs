using System.Diagnostics;

namespace QHtml.Windows.Tests.Both;

public abstract class DrawingTests(Host host)
{
    private const string Grid =
        "<table border=1 cs=1 cp=3 bc=red><tr><td bgcolor=lime>ab</td><td><b>c</b></td></tr><tr><td>d</td></tr></table>";

    private const string Words = "aaaa bbbb cccc dddd";

    [Fact]
    public void The_pixels_are_those_of_a_canvas_at_the_monitors_DPI() => Stage.Run(host, stage =>
    {
        // A run that is meant for another DPI must not pass at the usual one.
        if (Environment.GetEnvironmentVariable("QHTML_TEST_DPI") is { } dpi)
        {
            Assert.Equal(dpi, $"{stage.Scale * 96}");
        }

        using var expected = Pixels.Parse(Grid);
        stage.Markup = Grid;
        stage.AssertShows(canvas => expected.Draw(canvas));
    });

    [Fact]
    public void On_a_monitor_of_another_DPI_it_is_drawn_anew() => Stage.Run(host, stage =>
    {
        stage.Markup = "<table cp=0><tr><td width=10 height=10 bgcolor=red></td></tr></table>";
        stage.AssertFills(SKColors.Red, 0, 0, 10, 10);
        stage.ChangeDpi(192);
        stage.Eventually(() =>
        {
            using var corner = Desktop.Capture(SKRectI.Create(stage.Corner, new SKSizeI(30, 30)));
            Assert.Equal(SKRectI.Create(20, 20), Pixels.BoundsOf(corner, SKColors.Red));
        });
    });

    [Fact]
    public void It_wraps_at_its_width_unless_the_views_limit_is_narrower() => Stage.Run(host, stage =>
    {
        using var view = Pixels.Parse("<body bgcolor=red text=red>" + Words);
        stage.View = view;
        stage.AssertFills(SKColors.Red, 0, 0, 114, 15);
        stage.PresenterWidth = 60;
        stage.AssertFills(SKColors.Red, 0, 0, 54, 30);
        Assert.Null(view.MaxWidth);
        view.MaxWidth = 30;
        stage.AssertFills(SKColors.Red, 0, 0, 24, 60);
    });

    [Fact]
    public void A_full_width_fills_the_room_and_a_flex_row_shrinks_and_wraps_in_it() => Stage.Run(host, stage =>
    {
        foreach (var (markup, in200, in100) in RoomCase.All)
        {
            stage.Markup = markup;
            stage.PresenterWidth = 200;
            stage.AssertFills(SKColors.Red, in200.Left, in200.Top, in200.Width, in200.Height);
            stage.PresenterWidth = 100;
            stage.AssertFills(SKColors.Red, in100.Left, in100.Top, in100.Width, in100.Height);
        }
    });

    [Fact]
    public void A_view_beats_markup_and_with_neither_it_is_empty() => Stage.Run(host, stage =>
    {
        using var view = Pixels.Parse("<body bgcolor=red text=red>abc");
        stage.View = view;
        stage.Markup = "<body bgcolor=red text=red>a";
        stage.AssertFills(SKColors.Red, 0, 0, 18, 15);
        stage.View = null;
        stage.AssertFills(SKColors.Red, 0, 0, 6, 15);
        stage.Options = Pixels.BoxOptions with { FontSize = 18 };
        stage.Eventually(() => Assert.Equal(stage.ToPixels(12), stage.BoundsOf(SKColors.Red).Width));
        stage.Markup = null;
        stage.AssertShows(_ => { });
    });

    [Fact]
    public void A_right_to_left_window_has_it_at_the_right_and_does_not_mirror_it() => Stage.Run(host, stage =>
    {
        using var expected = Pixels.Parse(Grid);
        stage.Markup = Grid;
        stage.IsRightToLeft = true;
        stage.AssertShows(canvas => expected.Draw(canvas, Stage.Width - expected.Size.Width));
    });

    [Fact]
    public void A_right_to_left_BODY_is_at_the_right() => Stage.Run(host, stage =>
    {
        using var view = Pixels.Parse("<body dir=rtl>" + Grid);
        stage.View = view;
        stage.AssertShows(canvas => view.Draw(canvas, Stage.Width - view.Size.Width));
    });

    [Fact]
    public void It_follows_the_systems_colours_unless_it_has_a_theme_of_its_own() => Stage.Run(host, stage =>
    {
        stage.Markup = "<table cp=0><tr><td width=10 height=10 bgcolor=hotlight></td></tr></table>";
        var before = stage.SetLinkColor(SKColors.Orchid);
        try
        {
            stage.AssertFills(SKColors.Orchid, 0, 0, 10, 10);

            // A link in this colour could not be read.
            stage.SetLinkColor(SKColors.WhiteSmoke);
            stage.AssertFills(QHtmlTheme.Light[QHtmlSystemColor.HotLight], 0, 0, 10, 10);
        }
        finally
        {
            stage.SetLinkColor(before);
        }

        stage.Options = Pixels.BoxOptions with { Theme = QHtmlTheme.Dark };
        stage.AssertFills(QHtmlTheme.Dark[QHtmlSystemColor.HotLight], 0, 0, 10, 10);
    });

    [Fact]
    public void The_font_is_the_systems_message_font_as_far_as_the_options_name_none() => Stage.Run(host, stage =>
    {
        using var system = System.Drawing.SystemFonts.MessageBoxFont;
        using var view = QHtmlDocument.Parse("<doc width=5 height=5>");
        QHtmlOptions seen = null;
        view.DrawingDoc += (_, _) => seen = view.Options;
        stage.Options = null;
        stage.View = view;
        stage.Eventually(() => Assert.NotNull(seen));
        var font = seen.FontRoles[QHtmlFontRole.Message];
        Assert.StartsWith(System.Windows.SystemFonts.MessageFontFamily.Source + ",", font.Family);
        Assert.Equal(system.SizeInPoints, font.Size.Value, tolerance: 0.5);

        stage.Options = new QHtmlOptions { FontSize = 20 };
        stage.Eventually(() => Assert.Equal(font with { Size = null }, seen.FontRoles[QHtmlFontRole.Message]));
        stage.Options = new QHtmlOptions { FontFamily = "serif" };
        stage.Eventually(() => Assert.Empty(seen.FontRoles));
    });

    [Fact]
    public void A_mistake_in_markup_is_traced_once_and_the_systems_font_is_none() => Stage.Run(host, stage =>
    {
        using var lines = new StringWriter();
        using var listener = new TextWriterTraceListener(lines);
        Trace.Listeners.Add(listener);
        try
        {
            stage.Options = null;
            stage.Markup = "<font color=nocolor>a</font>";
            stage.Settle();
            stage.PresenterWidth = 50;
            stage.Settle();
            Assert.Contains("nocolor", Assert.Single(lines.ToString().Split('\n', StringSplitOptions.RemoveEmptyEntries)));
        }
        finally
        {
            Trace.Listeners.Remove(listener);
        }
    });
}

public sealed class WinFormsDrawingTests() : DrawingTests(Host.WinForms);

public sealed class WpfDrawingTests() : DrawingTests(Host.Wpf);
