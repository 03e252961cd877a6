using System.Windows;
using System.Windows.Automation.Peers;
using System.Windows.Automation.Provider;
using System.Windows.Controls;
using System.Windows.Input;
using System.Windows.Interop;
using System.Windows.Media;
using System.Windows.Threading;
using QHtml.Wpf;

namespace QHtml.Windows.Tests.Support;

internal sealed class WpfStage : Stage
{
    public WpfStage()
    {
        Before = NewButton("before", left: 0);
        Canvas.Children.Add(Before);
        Canvas.Children.Add(Presenter);
        Canvas.Children.Add(NewButton("after", left: 100));
        Window.Content = Canvas;
        Window.AddHandler(QHtmlPresenter.LinkClickedEvent, new EventHandler<QHtmlLinkClickedEventArgs>((_, e) => Clicks.Add(e.Link.Href)));
        ToolTipService.SetInitialShowDelay(Before, 1);
        Window.Resources[SystemParameters.ToolTipPopupAnimationKey] = System.Windows.Controls.Primitives.PopupAnimation.None;
        Window.Show();
        Window.Activate();
        Before.Focus();
    }

    public Window Window { get; } = new()
    {
        WindowStyle = WindowStyle.None,
        ResizeMode = ResizeMode.NoResize,
        Left = 60,
        Top = 60,
        Width = Width,
        Height = Height,
        Background = Brushes.White,
    };

    public Canvas Canvas { get; } = new();

    public QHtmlPresenter Presenter { get; } = new() { Width = Width };

    public Button Before { get; }

    public override QHtmlView View { set => Presenter.View = value; }

    public override string Markup { set => Presenter.Markup = value; }

    public override QHtmlOptions Options { set => QHtmlPresenter.SetOptions(Window, value); }

    public override int PresenterWidth { set => Presenter.Width = value; }

    public override int PresenterTop { set => Presenter.Margin = new Thickness(0, value, 0, 0); }

    public override bool IsRightToLeft { set => Canvas.FlowDirection = value ? FlowDirection.RightToLeft : FlowDirection.LeftToRight; }

    public override bool IsEnabled { set => Presenter.IsEnabled = value; }

    public override float Scale => (float)VisualTreeHelper.GetDpi(Window).DpiScaleX;

    public override SKPointI Corner => RectOf(new Rect(Window.PointToScreen(default), default(Size))).Location;

    public override string SpokenName => Peer.GetName();

    public override IReadOnlyList<Spoken> SpokenChildren =>
    [
        .. (Peer.GetChildren() ?? []).Select(static child => new Spoken(
            child.GetAutomationControlType().ToString().Replace("Hyper", "").ToLowerInvariant(),
            child.GetName(),
            RectOf(child.GetBoundingRectangle()),
            ((IInvokeProvider)child.GetPattern(PatternInterface.Invoke)).Invoke,
            child.SetFocus,
            child.HasKeyboardFocus)),
    ];

    private AutomationPeer Peer => UIElementAutomationPeer.CreatePeerForElement(Presenter);

    public static void Run(Action<WpfStage> test) => Run(Host.Wpf, stage => test((WpfStage)stage));

    public override Child AddButton(string name, string slot, object item = null)
    {
        var button = NewButton(name);
        QHtmlPresenter.SetSlot(button, slot);
        QHtmlPresenter.SetSlotItem(button, item);
        Presenter.Children.Add(button);
        return new Child(
            () => BoundsOf(button),
            () => button.Visibility == Visibility.Visible,
            () => button.Visibility = Visibility.Collapsed,
            () => Presenter.Children.Remove(button));
    }

    public override void MakeScrolling()
    {
        Canvas.Children.Remove(Presenter);
        var scroller = new ScrollViewer { Content = Presenter, Height = FreeHeight };
        scroller.VerticalScrollBarVisibility = ScrollBarVisibility.Hidden;
        Canvas.Children.Insert(1, scroller);
    }

    public override void ScrollTo(int top) => ((ScrollViewer)Presenter.Parent).ScrollToVerticalOffset(top);

    public override void ChangeDpi(int dpi)
    {
        const int DpiChanged = 0x2E0;
        var bounds = SKRectI.Create(Corner, new SKSizeI(Width * dpi / 96, Height * dpi / 96));
        Desktop.SendMessage(new WindowInteropHelper(Window).Handle, DpiChanged, (dpi << 16) | dpi, ref bounds);
    }

    public override void UseCrossCursor() => Presenter.Cursor = Cursors.Cross;

    public override void SetToolTip(QHtmlView view, string markup)
    {
        QHtmlToolTip.SetView(Before, view);
        QHtmlToolTip.SetMarkup(Before, markup);
    }

    public override WeakReference ShowAndDrop(QHtmlView view)
    {
        var presenter = new QHtmlPresenter { View = view };
        Canvas.Children.Add(presenter);
        Settle();
        Canvas.Children.Remove(presenter);
        return new WeakReference(presenter);
    }

    public override void Dispose()
    {
        Window.Close();
        Pump();
    }

    protected override void Pump()
    {
        var frame = new DispatcherFrame();
        Window.Dispatcher.BeginInvoke(() => frame.Continue = false, DispatcherPriority.ApplicationIdle);
        Dispatcher.PushFrame(frame);
    }

    private static SKRectI RectOf(Rect area)
    {
        static int Nearest(double edge) => (int)Math.Floor(edge + 0.5);
        return new SKRectI(Nearest(area.Left), Nearest(area.Top), Nearest(area.Right), Nearest(area.Bottom));
    }

    private SKRectI BoundsOf(UIElement element)
    {
        var bounds = element.TransformToAncestor(Window).TransformBounds(new Rect(element.RenderSize));
        bounds.Scale(Scale, Scale);
        return RectOf(bounds);
    }

    private Button NewButton(string name, int left)
    {
        var button = NewButton(name);
        button.Width = 60;
        button.Height = 30;
        Canvas.SetLeft(button, left);
        Canvas.SetTop(button, FreeHeight + 10);
        return button;
    }

    private Button NewButton(string name)
    {
        var button = new Button { Content = name };
        button.Click += (_, _) => Clicks.Add(name);
        return button;
    }
}
