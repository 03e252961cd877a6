using System.Runtime.CompilerServices;
using Avalonia.Logging;
using Avalonia.Styling;

namespace QHtml.Avalonia.Tests;

public class ChangeTests
{
    private const string Bar = "<param name=W type=int default=10><table cp=0><tr><td width={W} height=5 bgcolor=red></td></tr></table>";

    [AvaloniaFact]
    public void It_repaints_when_a_nested_view_changes()
    {
        using var bar = QHtmlDocument.Parse(Bar);
        using var view = Pixels.Parse("<param name=Bar type=object>{Bar}");
        view.SetValue("Bar", bar);
        using var screen = new Screen(new QHtmlPresenter { View = view });
        Assert.Equal(10, screen.BoundsOf(SKColors.Red).Width);

        bar.SetValue("W", 30);
        Assert.Equal(30, screen.BoundsOf(SKColors.Red).Width);
    }

    [AvaloniaFact]
    public void Showing_a_view_does_not_change_it_and_one_change_is_announced_once()
    {
        using var view = QHtmlDocument.Parse(Bar + "aaaa bbbb cccc");
        var announced = 0;
        view.Invalidated += (_, _) => announced++;
        var size = view.Size;
        using var screen = new Screen(new QHtmlPresenter { View = view }, width: 40);
        screen.Window.RequestedThemeVariant = ThemeVariant.Dark;
        Screen.Settle();
        Assert.Equal((0, size), (announced, view.Size));
        Assert.Null(view.OwnOptions);
        Assert.Null(view.MaxWidth);

        view.SetValue("W", 30);
        Assert.Equal(30, screen.BoundsOf(SKColors.Red).Width);
        Assert.Equal(1, announced);
    }

    [AvaloniaFact]
    public void A_change_may_be_announced_on_another_thread()
    {
        using var view = Pixels.Parse(Bar);
        using var screen = new Screen(new QHtmlPresenter { View = view });
        var thread = new Thread(() => view.SetValue("W", 30));
        thread.Start();
        thread.Join();
        Assert.Equal(30, screen.BoundsOf(SKColors.Red).Width);
    }

    [AvaloniaFact]
    public void A_change_that_a_draw_callback_makes_is_shown()
    {
        using var view = Pixels.Parse(Bar + "<doc width=5 height=5>");
        var isFirst = true;
        view.DrawingDoc += (_, _) =>
        {
            if (isFirst)
            {
                isFirst = false;
                view.SetValue("W", 30);
            }
        };
        using var screen = new Screen(new QHtmlPresenter { View = view });
        Assert.Equal(30, screen.BoundsOf(SKColors.Red).Width);
    }

    [AvaloniaFact]
    public void A_draw_callback_may_replace_the_view()
    {
        using var view = Pixels.Parse("<doc width=5 height=5>");
        var presenter = new QHtmlPresenter { View = view, Markup = Bar };
        view.DrawingDoc += (_, _) => presenter.View = null;
        using var screen = new Screen(presenter);
        Assert.Equal(10, screen.BoundsOf(SKColors.Red).Width);
    }

    [AvaloniaFact]
    public void Two_presenters_of_one_view_each_draw_a_change_once()
    {
        using var view = Pixels.Parse("<doc width=5 height=5>");
        var draws = 0;
        view.DrawingDoc += (_, _) => draws++;
        using var screen = new Screen(new StackPanel { Children = { new QHtmlPresenter { View = view }, new QHtmlPresenter { View = view, Width = 50 } } });

        draws = 0;
        view.Invalidate();
        Screen.Settle();
        Screen.Settle();
        Assert.Equal(2, draws);
    }

    [AvaloniaFact]
    public void A_presenter_that_comes_back_shows_what_changed_meanwhile()
    {
        using var view = Pixels.Parse(Bar);
        var presenter = new QHtmlPresenter { View = view };
        using var screen = new Screen(presenter);
        screen.Window.Content = null;
        Screen.Settle();

        view.SetValue("W", 30);
        screen.Window.Content = presenter;
        Assert.Equal(30, screen.BoundsOf(SKColors.Red).Width);
        view.SetValue("W", 40);
        Assert.Equal(40, screen.BoundsOf(SKColors.Red).Width);
    }

    [AvaloniaFact]
    public void A_callback_that_throws_leaves_the_view_as_it_was()
    {
        using var view = QHtmlDocument.Parse("<doc width=5 height=5>");
        view.DrawingDoc += (_, _) => throw new FormatException();
        var presenter = new QHtmlPresenter { View = view };
        Assert.Throws<FormatException>(() => presenter.Arrange(new Rect(0, 0, 50, 50)));
        Assert.Null(view.OwnOptions);
        Assert.Null(view.MaxWidth);
    }

    [AvaloniaTheory]
    [InlineData(true)]
    [InlineData(false)]
    public void A_view_keeps_no_presenter_alive(bool wasInWindow)
    {
        using var view = Pixels.Parse(Bar);
        var panel = new Panel();
        using var screen = new Screen(panel);
        var presenter = ShowAndDrop(view, wasInWindow ? panel : new Panel());
        Screen.Settle();

        GC.Collect();
        GC.WaitForPendingFinalizers();
        GC.Collect();
        Assert.False(presenter.IsAlive);
        view.Invalidate();
    }

    [AvaloniaFact]
    public void A_mistake_in_markup_is_logged_once()
    {
        var (sink, before) = (new Sink(), Logger.Sink);
        Logger.Sink = sink;
        try
        {
            var presenter = new QHtmlPresenter { Markup = "<font color=nocolor>a</font>" };
            using var screen = new Screen(presenter);
            presenter.Width = 50;
            Screen.Settle();
            Assert.Contains("nocolor", Assert.Single(sink.Lines));
        }
        finally
        {
            Logger.Sink = before;
        }
    }

    [MethodImpl(MethodImplOptions.NoInlining)]
    private static WeakReference ShowAndDrop(QHtmlView view, Panel panel)
    {
        var presenter = new QHtmlPresenter { View = view };
        panel.Children.Add(presenter);
        presenter.Measure(Size.Infinity);
        Screen.Settle();
        panel.Children.Clear();
        return new WeakReference(presenter);
    }

    private sealed class Sink : ILogSink
    {
        public List<string> Lines { get; } = [];

        public bool IsEnabled(LogEventLevel level, string area) => area == "QHtml";

        public void Log(LogEventLevel level, string area, object source, string messageTemplate) => Lines.Add(messageTemplate);

        public void Log(LogEventLevel level, string area, object source, string messageTemplate, params object[] propertyValues) =>
            Lines.Add(string.Concat(propertyValues));
    }
}
