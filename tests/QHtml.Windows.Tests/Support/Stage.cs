using Xunit.Sdk;
using Keys = System.Windows.Forms.Keys;

namespace QHtml.Windows.Tests.Support;

public enum Host { WinForms, Wpf }

/// <summary>A child in a slot. Its bounds are in pixels, from the stage's top left.</summary>
internal sealed record Child(Func<SKRectI> Bounds, Func<bool> IsVisible, Action Hide, Action Remove);

/// <summary>What a screen reader finds. Its bounds are on the screen.</summary>
internal sealed record Spoken(string Role, string Name, SKRectI Bounds, Action Invoke, Action Focus, Func<bool> HasFocus);

/// <summary>
/// A white window without a frame, with a presenter across its top and two buttons at its bottom, before and after it in the tab order.
/// Its views use the box font, whose characters are 6 wide on lines 15 high. Points are in 96ths of an inch.
/// </summary>
internal abstract class Stage : IDisposable
{
    public const int Width = 200, Height = 160, FreeHeight = 120;

    // The screen is painted by other threads and programs, which give no word when they are done.
    private const int MostTries = 150;

    /// <summary>The HREFs of clicked links, and the names of clicked buttons.</summary>
    public List<string> Clicks { get; } = [];

    public abstract QHtmlView View { set; }

    public abstract string Markup { set; }

    public abstract QHtmlOptions Options { set; }

    public abstract int PresenterWidth { set; }

    public abstract int PresenterTop { set; }

    public abstract bool IsRightToLeft { set; }

    public abstract bool IsEnabled { set; }

    public abstract float Scale { get; }

    /// <summary>The top left of the window's inside, on the screen.</summary>
    public abstract SKPointI Corner { get; }

    public abstract string SpokenName { get; }

    public abstract IReadOnlyList<Spoken> SpokenChildren { get; }

    public static void Run(Host host, Action<Stage> test) => UiThread.Run(() =>
    {
        Desktop.MoveTo(new SKPointI(1, 1));
        using Stage stage = host == Host.WinForms ? new WinFormsStage() : new WpfStage();
        stage.Options = Pixels.BoxOptions;
        stage.Settle();
        test(stage);
    });

    public abstract Child AddButton(string name, string slot, object item = null);

    /// <summary>Puts the presenter, at its own height, in a panel of the free height that scrolls.</summary>
    public abstract void MakeScrolling();

    public abstract void ScrollTo(int top);

    /// <summary>Sends the messages with which Windows tells of a move to another monitor.</summary>
    public abstract void ChangeDpi(int dpi);

    public abstract void UseCrossCursor();

    /// <summary>Gives the button before the presenter a tooltip that opens at once.</summary>
    public abstract void SetToolTip(QHtmlView view, string markup);

    /// <summary>Shows a view in another presenter, and removes that again.</summary>
    public abstract WeakReference ShowAndDrop(QHtmlView view);

    public abstract void Dispose();

    public void Settle()
    {
        for (var i = 0; i < 3; i++)
        {
            Thread.Sleep(10);
            Pump();
        }
    }

    public void Eventually(Action assertion)
    {
        for (var tries = 1; ; tries++)
        {
            Settle();
            try
            {
                assertion();
                return;
            }
            catch (XunitException) when (tries < MostTries)
            {
            }
        }
    }

    /// <summary>Changes a system colour from outside, as the settings would, and returns what it was.</summary>
    public SKColor SetLinkColor(SKColor color)
    {
        var setting = Task.Run(() => Desktop.SetLinkColor(color));
        while (!setting.IsCompleted)
        {
            Settle();
        }

        return setting.Result;
    }

    public int ToPixels(float length) => (int)MathF.Floor((length * Scale) + 0.5f);

    public SKRectI ToPixels(int x, int y, int width, int height) =>
        new(ToPixels(x), ToPixels(y), ToPixels(x + width), ToPixels(y + height));

    /// <summary>The window above its buttons.</summary>
    public SKBitmap Capture() => Desktop.Capture(SKRectI.Create(Corner, ToPixels(0, 0, Width, FreeHeight).Size));

    public SKRectI BoundsOf(SKColor color)
    {
        using var bitmap = Capture();
        return Pixels.BoundsOf(bitmap, color);
    }

    public void AssertFills(SKColor color, int x, int y, int width, int height) =>
        Eventually(() => Assert.Equal(ToPixels(x, y, width, height), BoundsOf(color)));

    /// <summary>Asserts that the window holds what is drawn on white at the display's scale, and nothing else.</summary>
    public void AssertShows(Action<SKCanvas> draw) => Eventually(() =>
    {
        using var actual = Capture();
        using var expected = Pixels.Draw(actual.Width, actual.Height, canvas =>
        {
            canvas.Scale(Scale);
            draw(canvas);
        });

        // The framework blends a smoothed edge onto the window, and may round otherwise than Skia does.
        var alike = expected.Bytes.Zip(actual.Bytes).TakeWhile(static pair => Math.Abs(pair.First - pair.Second) <= 2).Count();
        if (alike < expected.ByteCount)
        {
            var (y, x) = Math.DivRem(alike / 4, expected.Width);
            Assert.Fail($"The pixel at {x},{y} is {actual.GetPixel(x, y)}, not {expected.GetPixel(x, y)}.");
        }
    });

    public void MoveTo(SKPointI point)
    {
        Desktop.MoveTo(Corner + new SKPointI(ToPixels(point.X), ToPixels(point.Y)));
        Settle();
    }

    public void Button(SKPointI point, bool isDown, bool isRight = false)
    {
        MoveTo(point);
        Desktop.Button(isDown, isRight);
        Settle();
    }

    public void Click(SKPointI point, bool isRight = false)
    {
        Button(point, isDown: true, isRight);
        Button(point, isDown: false, isRight);
    }

    public void Press(Keys key, bool withShift = false)
    {
        Keys[] keys = withShift ? [Keys.ShiftKey, key] : [key];
        Array.ForEach(keys, held => Desktop.Key(held, isDown: true));
        Settle();
        Array.ForEach(keys, held => Desktop.Key(held, isDown: false));
        Settle();
    }

    /// <summary>Handles the messages that are waiting.</summary>
    protected abstract void Pump();
}
