using QHtml.Language.Templates;

namespace QHtml.Layout;

/// <summary>Sections 9.5 and 9.6: puts items along their line, across it, and the lines across the container.</summary>
internal static class FlexAlignment
{
    public static void AlongMainAxis(Span<FlexItem> items, in FlexAxes axes, double size, double gap)
    {
        var free = size - (gap * (items.Length - 1));
        var autoMargins = 0;
        foreach (ref readonly var item in items)
        {
            free -= item.MainSize + item.MainMargins;
            autoMargins += (item.IsMainStartAuto ? 1 : 0) + (item.IsMainEndAuto ? 1 : 0);
        }

        var autoMargin = free > 0 && autoMargins > 0 ? free / autoMargins : 0;
        var (offset, between) = Distribute(axes.Justify, autoMargin > 0 ? 0 : free, items.Length, axes.MainOverflowShare);
        foreach (ref var item in items)
        {
            item.MainOffset = offset + item.MainMarginStart + (item.IsMainStartAuto ? autoMargin : 0);
            offset = item.MainOffset + item.MainSize + item.MainMarginEnd + (item.IsMainEndAuto ? autoMargin : 0) + gap + between;
        }
    }

    public static void PackLines(Span<FlexLine> lines, in FlexAxes axes, double free, double gap)
    {
        var (offset, between) = Distribute(axes.AlignContent, free, lines.Length, axes.CrossOverflowShare);
        foreach (ref var line in lines)
        {
            line.CrossOffset = offset;
            offset += line.CrossSize + gap + between;
        }
    }

    public static void AcrossLine(Span<FlexItem> items, in FlexLine line, in FlexAxes axes)
    {
        foreach (ref var item in items)
        {
            var free = line.CrossSize - item.CrossSize - item.CrossMargins;
            item.CrossOffset = line.CrossOffset + item.CrossMarginStart + RoomBefore(item, line, axes, free);
        }
    }

    private static double RoomBefore(in FlexItem item, in FlexLine line, in FlexAxes axes, double free)
    {
        if (item.HasAutoCrossMargin)
        {
            var share = !item.IsCrossStartAuto ? 0 : item.IsCrossEndAuto ? 0.5 : 1;
            return free * (free > 0 ? share : axes.CrossOverflowShare);
        }

        return item.AlignsBaseline ? line.Ascent - item.Ascent : free * FlexAxes.ShareBefore(item.Align);
    }

    /// <summary>The room before the first of some things, and that added between each two.</summary>
    private static (double Before, double Between) Distribute(FlexAlign align, double free, int count, double overflowShare) => align switch
    {
        FlexAlign.SpaceAround or FlexAlign.SpaceEvenly when free < 0 => (free * overflowShare, 0),
        FlexAlign.SpaceBetween when free > 0 && count > 1 => (0, free / (count - 1)),
        FlexAlign.SpaceAround => (free / count / 2, free / count),
        FlexAlign.SpaceEvenly => (free / (count + 1), free / (count + 1)),
        _ => (free * FlexAxes.ShareBefore(align), 0),
    };
}
