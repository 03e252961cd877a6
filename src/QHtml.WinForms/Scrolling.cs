namespace QHtml.WinForms;

/// <summary>WinForms scrolls only to whole controls, and a link is a part of one.</summary>
internal static class Scrolling
{
    /// <summary>Scrolls each panel around a control by the least that shows an area of it.</summary>
    public static void Reveal(Control control, Rectangle area)
    {
        foreach (var panel in PanelsAround(control))
        {
            var inPanel = new Rectangle(panel.PointToClient(control.PointToScreen(area.Location)), area.Size);
            panel.AutoScrollPosition = new Point(
                StepTo(inPanel.Left, inPanel.Right, panel.ClientSize.Width) - panel.AutoScrollPosition.X,
                StepTo(inPanel.Top, inPanel.Bottom, panel.ClientSize.Height) - panel.AutoScrollPosition.Y);
        }
    }

    /// <summary>A panel scrolls to a control that takes the focus, which would pull a pressed link from under the pointer.</summary>
    public static void FocusInPlace(Control control)
    {
        var positions = PanelsAround(control).ToDictionary(static panel => panel, static panel => panel.AutoScrollPosition);
        control.Focus();
        foreach (var (panel, position) in positions)
        {
            // The position reads as negative, and is set as positive.
            panel.AutoScrollPosition = new Point(-position.X, -position.Y);
        }
    }

    private static IEnumerable<ScrollableControl> PanelsAround(Control control)
    {
        for (var around = control.Parent; around is not null; around = around.Parent)
        {
            if (around is ScrollableControl { AutoScroll: true } panel)
            {
                yield return panel;
            }
        }
    }

    private static int StepTo(int start, int end, int room) => Math.Min(start, Math.Max(0, end - room));
}
