using System.Drawing;
using System.Drawing.Imaging;
using System.Runtime.InteropServices;
using System.Windows.Forms;

namespace QHtml.Windows.Tests.Support;

/// <summary>The real mouse, keyboard and screen, in the screen's pixels.</summary>
internal static class Desktop
{
    public static bool ShowsHand => GetCursor() == Cursors.Hand.Handle;

    public static bool ShowsCross => GetCursor() == Cursors.Cross.Handle;

    public static SKRectI WorkArea => RectOf(Screen.PrimaryScreen.WorkingArea);

    public static SKRectI RectOf(Rectangle area) => new(area.Left, area.Top, area.Right, area.Bottom);

    public static void MoveTo(SKPointI point)
    {
        Cursor.Position = new Point(point.X, point.Y);
        mouse_event(0x1, 0, 0, 0, 0);
    }

    public static void Button(bool isDown, bool isRight) => mouse_event((isDown ? 0x2u : 0x4u) << (isRight ? 2 : 0), 0, 0, 0, 0);

    public static void Key(Keys key, bool isDown) => keybd_event((byte)key, 0, isDown ? 0u : 2u, 0);

    public static SKBitmap Capture(SKRectI area)
    {
        using var shot = new Bitmap(area.Width, area.Height, PixelFormat.Format32bppRgb);
        using (var graphics = Graphics.FromImage(shot))
        {
            graphics.CopyFromScreen(area.Left, area.Top, 0, 0, shot.Size);
        }

        var pixels = shot.LockBits(new Rectangle(default, shot.Size), ImageLockMode.ReadOnly, PixelFormat.Format32bppArgb);
        var format = new SKImageInfo(area.Width, area.Height, SKColorType.Bgra8888);
        using var image = SKImage.FromPixelCopy(format, pixels.Scan0, pixels.Stride);
        shot.UnlockBits(pixels);
        return Pixels.Draw(area.Width, area.Height, canvas => canvas.DrawImage(image, 0, 0));
    }

    /// <summary>The smallest rectangle of the screen that holds every pixel of a colour.</summary>
    public static SKRectI Find(SKColor color)
    {
        using var screen = Capture(RectOf(Screen.PrimaryScreen.Bounds));
        return Pixels.BoundsOf(screen, color);
    }

    /// <summary>Changes a system colour for this logon, and returns what it was.</summary>
    public static SKColor SetLinkColor(SKColor color)
    {
        const int HotLight = 26;
        var before = new SKColor((uint)SystemColors.HotTrack.ToArgb());
        Assert.True(SetSysColors(1, [HotLight], [ColorTranslator.ToWin32(Color.FromArgb(color.Red, color.Green, color.Blue))]));
        return before;
    }

    [DllImport("user32.dll")]
    public static extern nint GetForegroundWindow();

    [DllImport("user32.dll", EntryPoint = "SendMessageW")]
    public static extern nint SendMessage(nint window, int message, nint word, ref SKRectI area);

    [DllImport("user32.dll")]
    public static extern nint GetFocus();

    [DllImport("user32.dll")]
    public static extern nint SetThreadDpiAwarenessContext(nint context);

    [DllImport("user32.dll")]
    private static extern nint GetCursor();

    [DllImport("user32.dll")]
    private static extern bool SetSysColors(int count, int[] names, int[] colors);

    [DllImport("user32.dll")]
    private static extern void mouse_event(uint flags, int x, int y, uint data, nint extra);

    [DllImport("user32.dll")]
    private static extern void keybd_event(byte key, byte scan, uint flags, nint extra);
}
