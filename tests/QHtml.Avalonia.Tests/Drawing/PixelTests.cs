using Avalonia.Media;
using Avalonia.Styling;

namespace QHtml.Avalonia.Tests.Drawing;

public class PixelTests
{
    private const string Grid = "<table border=1 cs=1 cp=3 bc=red><tr><td bgcolor=lime>ab</td><td><b>c</b></td></tr><tr><td>d</td></tr></table>";
    private const string Swatch = "<table cp=0><tr><td width=10 height=10 bgcolor=windowtext></td></tr></table>";

    [AvaloniaTheory]
    [InlineData(1f)]
    [InlineData(1.25f)]
    [InlineData(1.5f)]
    [InlineData(2f)]
    public void The_pixels_are_those_of_a_canvas_at_the_displays_scale(float scale)
    {
        using var screen = new Screen(new QHtmlPresenter { Markup = Grid, Margin = new Thickness(8, 4) });
        screen.Window.SetRenderScaling(scale);
        using var expected = Pixels.Parse(Grid);
        screen.AssertShows(canvas =>
        {
            canvas.Scale(scale);
            expected.Draw(canvas, 8, 4);
        });
    }

    [AvaloniaFact]
    public void It_is_transparent_unless_BODY_names_a_background_which_covers_the_margins()
    {
        var presenter = new QHtmlPresenter { Markup = "&#32;&#32;" };
        using var screen = new Screen(new Border { Background = Brushes.Blue, Child = presenter });
        screen.AssertShows(canvas => canvas.Clear(SKColors.Blue));

        presenter.Markup = "<body bgcolor=red leftmargin=3 topmargin=4 rightmargin=5 bottommargin=6>" + Swatch;
        Assert.Equal(SKRectI.Create(18, 20), screen.BoundsOf(SKColors.Red));
        Assert.Equal(SKRectI.Create(3, 4, 10, 10), screen.BoundsOf(SKColors.Black));
        Assert.Equal(new Size(18, 20), presenter.DesiredSize);
    }

    [AvaloniaFact]
    public void It_follows_the_theme()
    {
        using var view = Pixels.Parse(Swatch);
        using var screen = new Screen(new QHtmlPresenter { View = view });
        var lightText = QHtmlTheme.Dark[QHtmlSystemColor.WindowText];
        foreach (var (theme, color) in new[] { (ThemeVariant.Dark, lightText), (ThemeVariant.Light, SKColors.Black), (new("Dusk", ThemeVariant.Dark), lightText) })
        {
            screen.Window.RequestedThemeVariant = theme;
            Assert.Equal(SKRectI.Create(10, 10), screen.BoundsOf(color));
        }
    }

    [AvaloniaFact]
    public void A_theme_of_the_users_own_is_kept()
    {
        using var view = Pixels.Parse(Swatch, Pixels.BoxOptions with { Theme = QHtmlTheme.Light.With(QHtmlSystemColor.WindowText, SKColors.Red) });
        using var screen = new Screen(new QHtmlPresenter { View = view });
        screen.Window.RequestedThemeVariant = ThemeVariant.Dark;
        Assert.Equal(SKRectI.Create(10, 10), screen.BoundsOf(SKColors.Red));
    }

    [AvaloniaFact]
    public void One_view_shows_in_two_themes_and_at_two_widths()
    {
        using var view = Pixels.Parse("<table cp=0 width=100%><tr><td height=10 bgcolor=windowtext></td></tr></table>");
        var dark = new ThemeVariantScope { RequestedThemeVariant = ThemeVariant.Dark, Child = new QHtmlPresenter { View = view, Width = 100 } };
        using var screen = new Screen(new StackPanel { Children = { new QHtmlPresenter { View = view }, dark } });
        Assert.Equal(SKRectI.Create(200, 10), screen.BoundsOf(SKColors.Black));
        Assert.Equal(SKRectI.Create(50, 10, 100, 10), screen.BoundsOf(QHtmlTheme.Dark[QHtmlSystemColor.WindowText]));
    }

    [AvaloniaFact]
    public void Opacity_fades_the_picture_as_a_whole()
    {
        var presenter = new QHtmlPresenter { Markup = "<body bgcolor=red>" + Swatch, Opacity = 0.5 };
        using var screen = new Screen(presenter);
        using var bitmap = screen.Capture();
        var pixel = bitmap.GetPixel(5, 5);
        Assert.All(new[] { pixel.Red, pixel.Green, pixel.Blue }, channel => Assert.InRange(channel, 126, 129));
    }

    [AvaloniaFact]
    public void A_right_to_left_window_has_it_at_the_right_and_does_not_mirror_it()
    {
        using var screen = new Screen(new QHtmlPresenter { Markup = Grid });
        screen.Window.FlowDirection = FlowDirection.RightToLeft;
        using var expected = Pixels.Parse(Grid);
        screen.AssertShows(canvas => expected.Draw(canvas, 200 - expected.Size.Width));
    }

    [AvaloniaFact]
    public void A_right_to_left_BODY_is_at_the_right_with_its_links_and_controls()
    {
        const string Markup = "<body dir=rtl><a href=x>ab</a><control id=1 width=30 height=20>";
        var child = new Border { [QHtmlPresenter.SlotProperty] = "1" };
        var presenter = new QHtmlPresenter { Markup = Markup, Children = { child } };
        var clicks = 0;
        presenter.LinkClicked += (_, _) => clicks++;
        using var screen = new Screen(presenter);
        using var expected = Pixels.Parse(Markup);
        var left = 200 - expected.Size.Width;
        screen.AssertShows(canvas => expected.Draw(canvas, left));
        Assert.Equal(left + expected.Controls[0].Bounds.Left, child.Bounds.X);

        var link = expected.Links[0].Bounds[0];
        screen.Click(new Point(left + link.MidX, link.MidY));
        Assert.Equal(1, clicks);
    }

    [AvaloniaFact]
    public void An_italics_overhang_is_drawn_past_the_edges()
    {
        using var expected = Overhang.Italics();
        var presenter = new QHtmlPresenter { View = expected, Margin = new Thickness(20) };
        using var screen = new Screen(new Canvas { Children = { presenter } });
        Assert.Equal(expected.Size.Width, presenter.Bounds.Width);
        screen.AssertShows(canvas => expected.Draw(canvas, 20, 20));
    }

    [AvaloniaFact]
    public void Shadows_are_drawn_past_the_edges_and_go_with_the_view()
    {
        using var expected = Overhang.Shadows();
        var presenter = new QHtmlPresenter { View = expected, Margin = new Thickness(30) };
        using var screen = new Screen(new Canvas { Children = { presenter } });
        screen.AssertShows(canvas => expected.Draw(canvas, 30, 30));
        presenter.View = null;
        screen.AssertShows(_ => { });
    }

    [AvaloniaFact]
    public void A_repaint_plays_the_picture_and_leaves_the_view_alone()
    {
        var (view, draws) = (Pixels.Parse("<doc width=10 height=10 border=0>"), 0);
        view.DrawingDoc += (_, e) =>
        {
            draws++;
            e.Canvas.DrawColor(SKColors.Red);
        };
        var presenter = new QHtmlPresenter { View = view };
        using var screen = new Screen(presenter);
        var drawsBefore = draws;

        view.Dispose();
        presenter.InvalidateVisual();
        screen.Window.Background = Brushes.Blue;
        Assert.Equal(SKRectI.Create(10, 10), screen.BoundsOf(SKColors.Red));
        Assert.Equal(drawsBefore, draws);
    }
}
