namespace QHtml.Hosts;

/// <summary>All that a view's layout takes from the control which shows it.</summary>
/// <param name="Options">For a view that has none of its own.</param>
/// <param name="Look">The control's colours and fonts.</param>
/// <param name="Room">The width for the view and its margins, or null for any.</param>
/// <param name="KeepsInkInside">Whether the control cannot paint past its edges, so that the overhang needs room inside them.</param>
internal readonly record struct Surroundings(QHtmlOptions? Options, HostLook Look, int? Room, bool KeepsInkInside = false)
{
    // Layout rounding can leave a width a hair short of a whole number.
    private const double WidthTolerance = 0.01;

    public static int? RoomIn(double width) => width < int.MaxValue ? (int)(Math.Max(0, width) + WidthTolerance) : null;

    public QHtmlOptions OptionsOf(QHtmlView view) => Look.Adapt(view.OwnOptions ?? Options ?? QHtmlOptions.Default);
}
