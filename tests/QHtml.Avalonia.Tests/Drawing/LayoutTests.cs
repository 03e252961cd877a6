using Avalonia.Layout;

namespace QHtml.Avalonia.Tests.Drawing;

public class LayoutTests
{
    private const string Words = "aaaa bbbb cccc dddd";

    [AvaloniaTheory]
    [InlineData("", null, 200, 114, 15)]
    [InlineData("", null, 60, 54, 30)]
    [InlineData("<body leftmargin=5 rightmargin=5>", null, 60, 34, 60)]
    [InlineData("<body maxwidth=60>", null, 200, 54, 30)]
    [InlineData("<body maxwidth=60>", null, 30, 24, 60)]
    [InlineData("", 60, 200, 54, 30)]
    [InlineData("", 60, 30, 24, 60)]
    [InlineData("<body maxwidth=30>", 60, 200, 54, 30)]
    public void It_wraps_at_the_narrower_of_its_room_and_the_views_limit(string body, int? maxWidth, int room, int width, int height)
    {
        using var view = Pixels.Parse(body + Words);
        view.MaxWidth = maxWidth;
        var presenter = new QHtmlPresenter { View = view };
        using var screen = new Screen(presenter, room);
        Assert.Equal(new Size(width, height), presenter.DesiredSize);
        Assert.Equal(maxWidth, view.MaxWidth);
    }

    [AvaloniaFact]
    public void It_wraps_again_when_its_room_changes_even_to_nothing()
    {
        var presenter = new QHtmlPresenter { Markup = Words };
        var border = new Border { Child = presenter };
        using var screen = new Screen(new Canvas { Children = { border } });
        foreach (var (room, lines) in new[] { (60, 2), (0, 16), (150, 1), (double.NaN, 1) })
        {
            border.Width = room;
            Screen.Settle();
            Assert.Equal(15 * lines, presenter.DesiredSize.Height);
        }
    }

    [AvaloniaFact]
    public void A_percentage_is_of_the_width_that_a_panel_finally_gives()
    {
        var presenter = new QHtmlPresenter { Markup = "<table cp=0 width=50%><tr><td height=10 bgcolor=red>a</td></tr></table>", MinWidth = 120 };
        using var screen = new Screen(new StackPanel { Orientation = Orientation.Horizontal, Children = { presenter } });
        Assert.Equal(60, screen.BoundsOf(SKColors.Red).Right);
    }

    [AvaloniaFact]
    public void A_full_width_fills_the_room_and_a_flex_row_shrinks_and_wraps_in_it()
    {
        foreach (var (markup, in200, in100) in RoomCase.All)
        {
            var border = new Border { Width = 200, Child = new QHtmlPresenter { Markup = markup } };
            using var screen = new Screen(new Canvas { Children = { border } });
            Assert.Equal(in200, screen.BoundsOf(SKColors.Red));
            border.Width = 100;
            Screen.Settle();
            Assert.Equal(in100, screen.BoundsOf(SKColors.Red));
        }
    }

    [AvaloniaFact]
    public void A_views_own_options_beat_the_inherited_ones()
    {
        using var own = Pixels.Parse("ab");
        using var plain = QHtmlDocument.Parse("ab");
        var panel = new StackPanel { Children = { new QHtmlPresenter { View = own }, new QHtmlPresenter { View = plain } } };
        using var screen = new Screen(panel);

        QHtmlPresenter.SetOptions(panel, Pixels.BoxOptions with { FontSize = 18 });
        Screen.Settle();
        Assert.Equal([12, 24], panel.Children.Select(child => child.DesiredSize.Width));
        Assert.Same(Pixels.BoxOptions, own.Options);
        Assert.Null(plain.OwnOptions);
    }

    [AvaloniaFact]
    public void Rows_share_their_options()
    {
        var seen = new List<QHtmlOptions>();
        var panel = new StackPanel();
        for (var i = 0; i < 3; i++)
        {
            var row = QHtmlDocument.Parse("<doc width=5 height=5>");
            row.DrawingDoc += (_, _) => seen.Add(row.Options);
            panel.Children.Add(new QHtmlPresenter { View = row });
        }

        using var screen = new Screen(panel);
        Assert.InRange(seen.Count, 3, int.MaxValue);
        Assert.All(seen, options => Assert.Same(seen[0], options));
        Assert.Same(Pixels.BoxOptions.Fonts, seen[0].Fonts);
        Assert.Same(Pixels.BoxOptions.Culture, seen[0].Culture);
    }

    [AvaloniaFact]
    public void A_view_beats_markup_and_with_neither_it_is_empty()
    {
        using var view = Pixels.Parse("abc");
        var presenter = new QHtmlPresenter { View = view, Markup = "a" };
        using var screen = new Screen(presenter);
        Assert.Equal(18, presenter.DesiredSize.Width);

        presenter.View = null;
        Screen.Settle();
        Assert.Equal(6, presenter.DesiredSize.Width);

        presenter.Markup = null;
        screen.AssertShows(_ => { });
        Assert.Equal(default, presenter.DesiredSize);
        Assert.Equal("abc", view.PlainText);
    }
}
