using System.Windows.Forms;

namespace QHtml.Windows.Tests.Support;

/// <summary>
/// Has a control's messages handled as those of a PerMonitorV2 window. Wine handles them as the first version's, and WinForms then
/// reports the system's DPI.
/// </summary>
internal sealed class PerMonitorWindow : NativeWindow
{
    private const nint PerMonitorV2 = -4;

    public PerMonitorWindow(Control control) => AssignHandle(control.Handle);

    protected override void WndProc(ref Message m)
    {
        var before = Desktop.SetThreadDpiAwarenessContext(PerMonitorV2);
        base.WndProc(ref m);
        Desktop.SetThreadDpiAwarenessContext(before);
    }
}
