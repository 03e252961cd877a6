namespace QHtml.WinForms.ToolTips;

/// <summary>Finds a tip's place on the screen.</summary>
internal static class TipPlacement
{
    // A cursor's picture is 32 pixels high, of which the arrow fills this much.
    private const int ArrowHeight = 20;

    public static Rectangle AroundPointer(Control control) => new(Cursor.Position, new Size(1, control.LogicalToDeviceUnits(ArrowHeight)));

    /// <summary>Under the avoided area, or over it where there is more room there, and in any case inside the screen.</summary>
    public static Rectangle Place(Size tip, Rectangle avoided, Rectangle screen, bool isRightToLeft)
    {
        var width = Math.Min(tip.Width, screen.Width);
        var height = Math.Min(tip.Height, screen.Height);
        var roomBelow = screen.Bottom - avoided.Bottom;
        var goesBelow = height <= roomBelow || roomBelow >= avoided.Top - screen.Top;
        var left = isRightToLeft ? avoided.Right - width : avoided.Left;
        var top = goesBelow ? avoided.Bottom : avoided.Top - height;
        return new Rectangle(
            Math.Clamp(left, screen.Left, screen.Right - width), Math.Clamp(top, screen.Top, screen.Bottom - height), width, height);
    }
}
