using System.Runtime.InteropServices;

namespace QHtml.Hosts.Windows;

/// <summary>Asks Windows for its fonts. Each framework has a copy, but scaled to a display, and renewed at a time of its own.</summary>
internal static class SystemFontReader
{
    private const uint GetNonClientMetrics = 0x29;
    private const int ViewDpi = 96;
    private const float PointsPerPixel = 72f / ViewDpi;

    /// <summary>Empty where Windows does not say.</summary>
    public static Dictionary<QHtmlFontRole, QHtmlFont> Read()
    {
        var metrics = new NonClientMetrics { Size = Marshal.SizeOf<NonClientMetrics>() };
        try
        {
            if (!SystemParametersInfoForDpi(GetNonClientMetrics, metrics.Size, ref metrics, 0, ViewDpi))
            {
                return [];
            }
        }
        catch (EntryPointNotFoundException)
        {
            // Windows Server 2012 lacks the function.
            return [];
        }

        return new()
        {
            [QHtmlFontRole.Message] = FontOf(metrics.MessageFont),
            [QHtmlFontRole.Caption] = FontOf(metrics.CaptionFont),
            [QHtmlFontRole.SmallCaption] = FontOf(metrics.SmallCaptionFont),
            [QHtmlFontRole.Menu] = FontOf(metrics.MenuFont),
            [QHtmlFontRole.Tooltip] = FontOf(metrics.StatusFont),
            [QHtmlFontRole.StatusBar] = FontOf(metrics.StatusFont),
        };
    }

    // The face may be one that only GDI knows, such as MS Shell Dlg. A height or a weight of 0 means the default.
    private static QHtmlFont FontOf(LogFont font) => new(
        $"{font.FaceName}, sans-serif",
        font.Height == 0 ? null : Math.Abs(font.Height) * PointsPerPixel,
        font.Weight == 0 ? 400 : Math.Clamp(font.Weight, 100, 900));

    [DllImport("user32.dll", ExactSpelling = true)]
    [DefaultDllImportSearchPaths(DllImportSearchPath.System32)]
    [return: MarshalAs(UnmanagedType.Bool)]
    private static extern bool SystemParametersInfoForDpi(uint action, int size, ref NonClientMetrics metrics, uint flags, uint dpi);

    [StructLayout(LayoutKind.Sequential, CharSet = CharSet.Unicode)]
    private struct LogFont
    {
        public int Height, Width, Escapement, Orientation, Weight;
        public byte Italic, Underline, StrikeOut, CharacterSet, OutPrecision, ClipPrecision, Quality, PitchAndFamily;

        [MarshalAs(UnmanagedType.ByValTStr, SizeConst = 32)]
        public string FaceName;
    }

    [StructLayout(LayoutKind.Sequential, CharSet = CharSet.Unicode)]
    private struct NonClientMetrics
    {
        public int Size, BorderWidth, ScrollWidth, ScrollHeight, CaptionWidth, CaptionHeight;
        public LogFont CaptionFont;
        public int SmallCaptionWidth, SmallCaptionHeight;
        public LogFont SmallCaptionFont;
        public int MenuWidth, MenuHeight;
        public LogFont MenuFont, StatusFont, MessageFont;
        public int PaddedBorderWidth;
    }
}
